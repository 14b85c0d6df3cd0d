//! The HD44780's instructions.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;
pub(crate) const ENTRY_LEFT_TO_RIGHT: u8 = 0x06;

pub(crate) const DISPLAY: u8 = 0x08;
pub(crate) const ON: u8 = 0x04;
pub(crate) const UNDERLINE: u8 = 0x02;
pub(crate) const BLINK: u8 = 0x01;

pub(crate) const FUNCTION: u8 = 0x20;
pub(crate) const EIGHT_BIT: u8 = 0x10;
pub(crate) const TWO_LINES: u8 = 0x08;

pub(crate) const GLYPH_ADDRESS: u8 = 0x40;
pub(crate) const TEXT_ADDRESS: u8 = 0x80;
pub(crate) const SECOND_LINE: u8 = 0x40;
pub(crate) const LINE_LENGTH: u8 = 40;
