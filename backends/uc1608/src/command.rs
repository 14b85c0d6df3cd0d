//! The UC1608's commands. Their arguments are sent as commands too.

/// Harmless as a command, and the lowest voltage if it is taken for a missing argument.
pub(crate) const COLUMN_LOW_ZERO: u8 = 0x00;
pub(crate) const ROWS_128_AND_SLOPE: u8 = 0x24;
pub(crate) const INTERNAL_PUMP_90_NF: u8 = 0x2F;
pub(crate) const START_LINE: u8 = 0x40;
pub(crate) const GAIN_AND_POTENTIOMETER: u8 = 0x81;
pub(crate) const WRAP_TO_NEXT_PAGE: u8 = 0x89;
pub(crate) const FIXED_LINES: u8 = 0x90;
pub(crate) const SHOW_RAM: u8 = 0xA4;
pub(crate) const INVERSE: u8 = 0xA6;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const MAPPING: u8 = 0xC0;
pub(crate) const MIRROR_X: u8 = 0x04;
pub(crate) const MIRROR_Y: u8 = 0x08;
pub(crate) const SYSTEM_RESET: u8 = 0xE2;
pub(crate) const BIAS_TWELFTH: u8 = 0xEA;
pub(crate) const CURSOR_MODE_OFF: u8 = 0xEE;
