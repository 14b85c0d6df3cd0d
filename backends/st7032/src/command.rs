//! The ST7032's instructions, but for those that the HD44780's driver sends for it.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const DISPLAY_OFF: u8 = 0x08;

/// Function Set for two lines, with the HD44780's instructions.
pub(crate) const NORMAL_TABLE: u8 = 0x38;
/// The same with the instructions below, which take the codes of shifts and glyph addresses.
pub(crate) const EXTENDED_TABLE: u8 = 0x39;

/// A bias of 1/5, and 183 frames a second.
pub(crate) const OSCILLATOR: u8 = 0x14;
/// With the contrast's two high bits.
pub(crate) const POWER: u8 = 0x50;
pub(crate) const BOOSTER: u8 = 0x04;
/// With the ratio's three bits.
pub(crate) const FOLLOWER_ON: u8 = 0x68;
/// With the contrast's four low bits.
pub(crate) const CONTRAST: u8 = 0x70;
