//! The commands of the SSD1306 and the SH1106. Their arguments are sent as commands too.

pub(crate) const CONTRAST: u8 = 0x81;
pub(crate) const COLUMNS_REVERSED: u8 = 0xA1;
pub(crate) const COLUMNS_NORMAL: u8 = 0xA0;
pub(crate) const INVERSE: u8 = 0xA6;
pub(crate) const LAST_ROW: u8 = 0xA8;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const ROWS_NORMAL: u8 = 0xC0;
pub(crate) const ROWS_REVERSED: u8 = 0xC8;
pub(crate) const ROW_PINS: u8 = 0xDA;
pub(crate) const SEQUENTIAL: u8 = 0x02;
pub(crate) const ALTERNATING: u8 = 0x12;
pub(crate) const NOP: u8 = 0xE3;

const ADDRESSING: u8 = 0x20;
const BY_PAGE: u8 = 0x02;
const STOP_SCROLLING: u8 = 0x2E;
const PUMP_8_VOLTS: u8 = 0x32;
const START_LINE_ZERO: u8 = 0x40;
const CHARGE_PUMP: u8 = 0x8D;
const SHOW_RAM: u8 = 0xA4;
const DC_DC: u8 = 0xAD;
const ROW_OFFSET: u8 = 0xD3;
const CLOCK: u8 = 0xD5;
const PRECHARGE: u8 = 0xD9;
const VCOM: u8 = 0xDB;

#[rustfmt::skip]
pub(crate) const SSD1306_SETUP: &[u8] = &[
    CLOCK, 0x80,
    ROW_OFFSET, 0,
    START_LINE_ZERO,
    CHARGE_PUMP, 0x14,
    ADDRESSING, BY_PAGE,
    PRECHARGE, 0xF1,
    VCOM, 0x40,
    STOP_SCROLLING,
    SHOW_RAM,
];

#[rustfmt::skip]
pub(crate) const SH1106_SETUP: &[u8] = &[
    CLOCK, 0x50,
    ROW_OFFSET, 0,
    START_LINE_ZERO,
    DC_DC, 0x8B,
    PUMP_8_VOLTS,
    PRECHARGE, 0x22,
    VCOM, 0x35,
    SHOW_RAM,
];
