//! The ST7796S and its modules.

use super::Chip;
use crate::{Tft, command::MIRROR_X};

/// An ST7796S on its glass. [`Tft::new`] assumes TN glass in BGR order.
pub type St7796s = Tft<St7796sChip>;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct St7796sChip;

impl Chip for St7796sChip {
    const MEMORY: (u16, u16) = (320, 480);
    const CLOCK_HZ: u32 = 15_000_000;
    const UPRIGHT: u8 = MIRROR_X;
    const IPS: bool = false;
    const BGR: bool = true;
    const TUNING: &[(u8, &[u8])] = TUNING;
}

impl St7796s {
    /// The 3.5-inch and 4-inch modules.
    pub const fn tft_320x480() -> Self {
        Self::new(320, 480, 0, 0)
    }
}

const POLARITY_PATTERN: u8 = 0xB4;
const SOURCE_VOLTAGES: u8 = 0xC1;
const DRIVE_CURRENT: u8 = 0xC2;
const VCOM: u8 = 0xC5;
const POSITIVE_GAMMA: u8 = 0xE0;
const NEGATIVE_GAMMA: u8 = 0xE1;
const OUTPUT_TIMING: u8 = 0xE8;
/// Two keys unlock the commands above, and two more lock them again.
const KEY: u8 = 0xF0;

/// The voltages and gamma that TFT_eSPI sends.
#[rustfmt::skip]
const TUNING: &[(u8, &[u8])] = &[
    (KEY, &[0xC3]),
    (KEY, &[0x96]),
    (POLARITY_PATTERN, &[0x01]),
    (OUTPUT_TIMING, &[0x40, 0x8A, 0x00, 0x00, 0x29, 0x19, 0xA5, 0x33]),
    (SOURCE_VOLTAGES, &[0x06]),
    (DRIVE_CURRENT, &[0xA7]),
    (VCOM, &[0x18]),
    (POSITIVE_GAMMA, &[0xF0, 0x09, 0x0B, 0x06, 0x04, 0x15, 0x2F, 0x54, 0x42, 0x3C, 0x17, 0x14, 0x18, 0x1B]),
    (NEGATIVE_GAMMA, &[0xE0, 0x09, 0x0B, 0x06, 0x04, 0x03, 0x2B, 0x43, 0x42, 0x3B, 0x16, 0x14, 0x17, 0x1B]),
    (KEY, &[0x3C]),
    (KEY, &[0x69]),
];
