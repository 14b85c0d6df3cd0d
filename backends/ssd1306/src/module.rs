//! What differs from chip to chip, and from glass to glass.

use crate::command::*;

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Chip {
    pub(crate) columns: u8,
    pub(crate) clock_mhz: u8,
    /// Sent once, with the display off.
    pub(crate) start: &'static [u8],
    pub(crate) setup: &'static [u8],
}

const SSD1306: Chip = Chip {
    columns: 128,
    clock_mhz: 10,
    start: &[],
    setup: &[CHARGE_PUMP, 0x14, ADDRESSING, BY_PAGE, STOP_SCROLLING],
};

/// It has no charge pump. While it is locked it ignores every other command, Display Off included.
const SSD1309: Chip = Chip {
    start: &[LOCK, UNLOCKED, DISPLAY_OFF],
    setup: &[LOCK, UNLOCKED, ADDRESSING, BY_PAGE, STOP_SCROLLING],
    ..SSD1306
};

/// Its converter may be switched only while the display is off. A reset leaves it enabled.
const SH1106: Chip =
    Chip { columns: 132, clock_mhz: 4, start: &[DC_DC, 0x8B], setup: &[PUMP_8_VOLTS] };

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Module {
    pub(crate) chip: Chip,
    pub(crate) width: u8,
    pub(crate) height: u8,
    /// The column of RAM at the left edge of upright glass.
    pub(crate) offset: u8,
    pub(crate) contrast: u8,
    /// The clock and the voltages that suit the glass.
    pub(crate) drive: &'static [u8],
}

impl Module {
    /// The columns of RAM that the glass does not show.
    pub(crate) const fn spare_columns(&self) -> u8 {
        self.chip.columns - self.width
    }

    pub(crate) const fn row_pins(&self) -> u8 {
        if self.height > 32 { ALTERNATING } else { SEQUENTIAL }
    }
}

pub(crate) const OLED_128X64: Module = Module {
    chip: SSD1306,
    width: 128,
    height: 64,
    offset: 0,
    contrast: 0xCF,
    drive: &[CLOCK, 0x80, PRECHARGE, 0xF1, VCOM, 0x40],
};

pub(crate) const OLED_128X32: Module = Module { height: 32, contrast: 0x8F, ..OLED_128X64 };

pub(crate) const OLED_96X16: Module = Module {
    chip: SSD1306,
    width: 96,
    height: 16,
    offset: 0,
    contrast: 0xAF,
    drive: &[CLOCK, 0x80, PRECHARGE, 0xF1, VCOM, 0x20],
};

/// These modules are dim without the chip's own current reference.
pub(crate) const OLED_72X40: Module = Module {
    chip: SSD1306,
    width: 72,
    height: 40,
    offset: 28,
    contrast: 0xAF,
    drive: &[CLOCK, 0x80, PRECHARGE, 0x22, VCOM, 0x20, CURRENT_REFERENCE, 0x30],
};

pub(crate) const OLED_64X48: Module = Module {
    chip: SSD1306,
    width: 64,
    height: 48,
    offset: 32,
    contrast: 0xCF,
    drive: &[CLOCK, 0x80, PRECHARGE, 0x22, VCOM, 0x00],
};

pub(crate) const SSD1309_128X64: Module = Module {
    chip: SSD1309,
    contrast: 0x6F,
    drive: &[CLOCK, 0xA0, PRECHARGE, 0xD3, VCOM, 0x20],
    ..OLED_128X64
};

pub(crate) const SH1106_128X64: Module = Module {
    chip: SH1106,
    offset: 2,
    contrast: 0xFF,
    drive: &[CLOCK, 0x50, PRECHARGE, 0x22, VCOM, 0x35],
    ..OLED_128X64
};
