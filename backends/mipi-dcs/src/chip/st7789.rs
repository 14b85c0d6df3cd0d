//! The ST7789 and its modules.

use super::Chip;
use crate::Tft;

/// An ST7789 on its glass. [`Tft::new`] assumes IPS glass in RGB order, and sends no tuning.
pub type St7789 = Tft<St7789Chip>;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct St7789Chip;

impl Chip for St7789Chip {
    const MEMORY: (u16, u16) = (240, 320);
    const CLOCK_HZ: u32 = 62_500_000;
    const UPRIGHT: u8 = 0;
    const IPS: bool = true;
    const BGR: bool = false;
    const TUNING: &[(u8, &[u8])] = &[];
}

impl St7789 {
    /// The DEM 170320A, with its maker's voltages and gamma.
    pub const fn dem170320() -> Self {
        Self::new(170, 320, 35, 0).with_tuning(DEM170320_TUNING)
    }

    /// The 1.14-inch IPS modules.
    pub const fn tft_135x240() -> Self {
        Self::new(135, 240, 52, 40)
    }

    /// The 1.3-inch and 1.54-inch IPS modules.
    pub const fn tft_240x240() -> Self {
        Self::new(240, 240, 0, 0)
    }

    /// The 2-inch IPS modules.
    pub const fn tft_240x320() -> Self {
        Self::new(240, 320, 0, 0)
    }
}

const PORCHES: u8 = 0xB2;
const GATE_VOLTAGES: u8 = 0xB7;
const VCOM: u8 = 0xBB;
const PANEL_CONTROL: u8 = 0xC0;
const VOLTAGES_FROM_REGISTERS: u8 = 0xC2;
const VRH: u8 = 0xC3;
const VDV: u8 = 0xC4;
const FRAME_RATE: u8 = 0xC6;
const POWER_CONTROL: u8 = 0xD0;
/// The module's maker sends it without saying why.
const UNDOCUMENTED: u8 = 0xD6;
const POSITIVE_GAMMA: u8 = 0xE0;
const NEGATIVE_GAMMA: u8 = 0xE1;

/// The maker's settings. Its list sets VCOM twice; the first would flicker when healing.
#[rustfmt::skip]
const DEM170320_TUNING: &[(u8, &[u8])] = &[
    (PORCHES, &[0x0C, 0x0C, 0x00, 0x33, 0x33]),
    (GATE_VOLTAGES, &[0x35]),
    (PANEL_CONTROL, &[0x2C]),
    (VOLTAGES_FROM_REGISTERS, &[0x01]),
    (VRH, &[0x0B]),
    (VDV, &[0x20]),
    (FRAME_RATE, &[0x0F]),
    (POWER_CONTROL, &[0xA4, 0xA1]),
    (UNDOCUMENTED, &[0xA1]),
    (VCOM, &[0x1A]),
    (POSITIVE_GAMMA, &[0xD0, 0x06, 0x0B, 0x07, 0x07, 0x24, 0x2E, 0x32, 0x46, 0x37, 0x13, 0x13, 0x2D, 0x33]),
    (NEGATIVE_GAMMA, &[0xD0, 0x02, 0x06, 0x09, 0x08, 0x05, 0x29, 0x44, 0x42, 0x38, 0x14, 0x14, 0x2A, 0x30]),
];
