//! The ST7735S and its modules.

use super::Chip;
use crate::{
    Tft,
    command::{MIRROR_X, MIRROR_Y},
};

/// An ST7735S on its glass. [`Tft::new`] assumes TN glass in RGB order, and 132x162 of memory.
pub type St7735s = Tft<St7735sChip>;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct St7735sChip;

impl Chip for St7735sChip {
    const MEMORY: (u16, u16) = (132, 162);
    const CLOCK_HZ: u32 = 15_000_000;
    const UPRIGHT: u8 = MIRROR_X | MIRROR_Y;
    const IPS: bool = false;
    const BGR: bool = false;
    const TUNING: &[(u8, &[u8])] = TUNING;
}

impl St7735s {
    /// The 1.8-inch modules whose glass begins at column 0, row 0.
    pub const fn tft_128x160() -> Self {
        Self::new(128, 160, 0, 0).with_memory(128, 160)
    }

    /// The 1.44-inch modules.
    pub const fn tft_128x128() -> Self {
        Self::new(128, 128, 2, 3).with_memory(132, 132).with_bgr()
    }

    /// The 0.96-inch IPS modules.
    pub const fn tft_80x160() -> Self {
        Self { ips: true, ..Self::new(80, 160, 26, 1).with_bgr() }
    }

    /// States the memory that the module's straps select: 132x162, 132x132 or 128x160.
    ///
    /// It decides where the glass lies once it is turned. What lies outside it is cut off.
    #[must_use]
    pub const fn with_memory(mut self, columns: u16, rows: u16) -> Self {
        self.placement = self.placement.within((columns, rows));
        let rotation = self.rotation;
        self.with_rotation(rotation)
    }
}

const FRAME_RATE: u8 = 0xB1;
const IDLE_FRAME_RATE: u8 = 0xB2;
const PARTIAL_FRAME_RATE: u8 = 0xB3;
const POLARITY_PATTERN: u8 = 0xB4;
const SOURCE_VOLTAGES: u8 = 0xC0;
const GATE_VOLTAGES: u8 = 0xC1;
const POWER: u8 = 0xC2;
const IDLE_POWER: u8 = 0xC3;
const PARTIAL_POWER: u8 = 0xC4;
const VCOM: u8 = 0xC5;
const POSITIVE_GAMMA: u8 = 0xE0;
const NEGATIVE_GAMMA: u8 = 0xE1;

/// The values that Adafruit's library sends for all three sizes.
#[rustfmt::skip]
const TUNING: &[(u8, &[u8])] = &[
    (FRAME_RATE, &[0x01, 0x2C, 0x2D]),
    (IDLE_FRAME_RATE, &[0x01, 0x2C, 0x2D]),
    (PARTIAL_FRAME_RATE, &[0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D]),
    (POLARITY_PATTERN, &[0x07]),
    (SOURCE_VOLTAGES, &[0xA2, 0x02, 0x84]),
    (GATE_VOLTAGES, &[0xC5]),
    (POWER, &[0x0A, 0x00]),
    (IDLE_POWER, &[0x8A, 0x2A]),
    (PARTIAL_POWER, &[0x8A, 0xEE]),
    (VCOM, &[0x0E]),
    (POSITIVE_GAMMA, &[0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00, 0x01, 0x03, 0x10]),
    (NEGATIVE_GAMMA, &[0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00, 0x00, 0x02, 0x10]),
];
