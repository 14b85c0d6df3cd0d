//! The ST7565R's commands. Their arguments are sent as commands too.

/// Harmless as a command, and the mildest value if it is taken for a missing argument.
pub(crate) const COLUMN_LOW_ZERO: u8 = 0x00;
pub(crate) const REGULATOR_RATIO: u8 = 0x20;
pub(crate) const POWER_BOOSTER: u8 = 0x2C;
pub(crate) const POWER_BOOSTER_REGULATOR: u8 = 0x2E;
pub(crate) const POWER_ALL: u8 = 0x2F;
pub(crate) const START_LINE: u8 = 0x40;
pub(crate) const VOLUME: u8 = 0x81;
pub(crate) const COLUMNS_REVERSED: u8 = 0xA1;
pub(crate) const COLUMNS_NORMAL: u8 = 0xA0;
pub(crate) const BIAS_NINTH: u8 = 0xA2;
pub(crate) const BIAS_SEVENTH: u8 = 0xA3;
pub(crate) const SHOW_RAM: u8 = 0xA4;
pub(crate) const ALL_DOTS_ON: u8 = 0xA5;
pub(crate) const INVERSE: u8 = 0xA6;
pub(crate) const NORMAL_MODE: [u8; 2] = [0xAD, 0x00];
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const ROWS_NORMAL: u8 = 0xC0;
pub(crate) const ROWS_REVERSED: u8 = 0xC8;
pub(crate) const SOFT_RESET: u8 = 0xE2;
pub(crate) const END_READ_MODIFY_WRITE: u8 = 0xEE;
pub(crate) const BOOSTER_4X: [u8; 2] = [0xF8, 0x00];
