//! The commands of the SSD1306, SSD1309 and SH1106. Their arguments are sent as commands too.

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

pub(crate) const ADDRESSING: u8 = 0x20;
pub(crate) const BY_PAGE: u8 = 0x02;
pub(crate) const STOP_SCROLLING: u8 = 0x2E;
pub(crate) const PUMP_8_VOLTS: u8 = 0x32;
pub(crate) const START_LINE_ZERO: u8 = 0x40;
pub(crate) const CHARGE_PUMP: u8 = 0x8D;
pub(crate) const SHOW_RAM: u8 = 0xA4;
/// The SH1106 and the SSD1306 give this byte different meanings.
pub(crate) const DC_DC: u8 = 0xAD;
pub(crate) const CURRENT_REFERENCE: u8 = 0xAD;
pub(crate) const ROW_OFFSET: u8 = 0xD3;
pub(crate) const CLOCK: u8 = 0xD5;
pub(crate) const PRECHARGE: u8 = 0xD9;
pub(crate) const VCOM: u8 = 0xDB;
pub(crate) const LOCK: u8 = 0xFD;
pub(crate) const UNLOCKED: u8 = 0x12;
