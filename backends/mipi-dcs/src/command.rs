//! The commands that all these chips have. Their parameters are sent as data.

pub(crate) const SOFT_RESET: u8 = 0x01;
pub(crate) const SLEEP_IN: u8 = 0x10;
pub(crate) const SLEEP_OUT: u8 = 0x11;
pub(crate) const NORMAL_MODE: u8 = 0x13;
pub(crate) const INVERSION: u8 = 0x20;
pub(crate) const DISPLAY_OFF: u8 = 0x28;
pub(crate) const DISPLAY_ON: u8 = 0x29;
pub(crate) const COLUMN_RANGE: u8 = 0x2A;
pub(crate) const ROW_RANGE: u8 = 0x2B;
pub(crate) const WRITE_MEMORY: u8 = 0x2C;
pub(crate) const IDLE_MODE_OFF: u8 = 0x38;
pub(crate) const PIXEL_FORMAT: u8 = 0x3A;
pub(crate) const RGB565: u8 = 0x55;

pub(crate) const MEMORY_ACCESS: u8 = 0x36;
pub(crate) const MIRROR_Y: u8 = 0x80;
pub(crate) const MIRROR_X: u8 = 0x40;
pub(crate) const SWAP_AXES: u8 = 0x20;
pub(crate) const BGR: u8 = 0x08;
