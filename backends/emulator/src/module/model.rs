//! The chips, and how glass is bonded to them.

use super::Wiring;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Model {
    Aip31066,
    Splc780,
    St7032,
    St7565,
    Uc1608,
    Colour(ColourChip, ColourGlass),
    Oled(OledChip, OledGlass),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColourChip {
    Ili9341,
    St7735s,
    St7789,
    St7796s,
}

/// Each pair is columns, then rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ColourGlass {
    /// The RAM that the chip is strapped for.
    pub ram: (usize, usize),
    /// The lowest RAM address that is shown, with MADCTL at 00.
    pub first: (usize, usize),
    pub size: (usize, usize),
    /// Whether those addresses run from right to left, and from bottom to top.
    pub reversed: (bool, bool),
    /// IPS glass is black when undriven, so without the inversion command it shows a negative.
    pub ips: bool,
    pub bgr: bool,
}

impl ColourGlass {
    /// TN glass in RGB order that shows all of the RAM.
    pub const fn filling(ram: (usize, usize)) -> Self {
        Self { ram, first: (0, 0), size: ram, reversed: (false, false), ips: false, bgr: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OledChip {
    Sh1106,
    Ssd1306,
    Ssd1309,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OledGlass {
    pub size: (usize, usize),
    /// The RAM column at the left edge, after command A1.
    pub left: usize,
}

impl Model {
    pub fn name(self) -> &'static str {
        match self {
            Self::Aip31066 => "AIP31066L",
            Self::Splc780 => "SPLC780D1",
            Self::St7032 => "ST7032",
            Self::St7565 => "ST7565R",
            Self::Uc1608 => "UC1608",
            Self::Colour(ColourChip::Ili9341, _) => "ILI9341",
            Self::Colour(ColourChip::St7735s, _) => "ST7735S",
            Self::Colour(ColourChip::St7789, _) => "ST7789",
            Self::Colour(ColourChip::St7796s, _) => "ST7796S",
            Self::Oled(OledChip::Sh1106, _) => "SH1106",
            Self::Oled(OledChip::Ssd1306, _) => "SSD1306",
            Self::Oled(OledChip::Ssd1309, _) => "SSD1309",
        }
    }

    /// Whether it has the HD44780's bus, with no chip select and no reset pin.
    pub fn is_hd44780(self) -> bool {
        matches!(self, Self::Aip31066 | Self::Splc780)
    }

    pub fn is_character(self) -> bool {
        self.is_hd44780() || self == Self::St7032
    }

    pub(super) fn supports(self, wiring: Wiring) -> bool {
        use Wiring::*;
        match self {
            Self::Aip31066 | Self::Splc780 => matches!(wiring, M6800 | M6800x4 | Backpack(_)),
            Self::St7565 => matches!(wiring, Spi | I8080 | M6800),
            Self::Uc1608 => !matches!(wiring, I2c | Backpack(_)),
            Self::Colour(..) => matches!(wiring, Spi | I8080),
            Self::St7032 | Self::Oled(..) => matches!(wiring, Spi | I2c),
        }
    }
}
