//! The ILI9341 and its modules.

use super::Chip;
use crate::{Tft, command::MIRROR_X};

/// An ILI9341 on its glass. [`Tft::new`] assumes TN glass in BGR order.
pub type Ili9341 = Tft<Ili9341Chip>;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ili9341Chip;

impl Chip for Ili9341Chip {
    const MEMORY: (u16, u16) = (240, 320);
    const CLOCK_HZ: u32 = 10_000_000;
    const UPRIGHT: u8 = MIRROR_X;
    const IPS: bool = false;
    const BGR: bool = true;
    const TUNING: &[(u8, &[u8])] = TUNING;
}

impl Ili9341 {
    /// The 2.2-inch to 3.2-inch modules.
    pub const fn tft_240x320() -> Self {
        Self::new(240, 320, 0, 0)
    }
}

const GAMMA_CURVE: u8 = 0x26;
const FRAME_RATE: u8 = 0xB1;
const SCAN: u8 = 0xB6;
const GVDD: u8 = 0xC0;
const STEP_UP: u8 = 0xC1;
const VCOM: u8 = 0xC5;
const VCOM_OFFSET: u8 = 0xC7;
const POWER_A: u8 = 0xCB;
const POWER_B: u8 = 0xCF;
const POSITIVE_GAMMA: u8 = 0xE0;
const NEGATIVE_GAMMA: u8 = 0xE1;
const DRIVER_TIMING_A: u8 = 0xE8;
const DRIVER_TIMING_B: u8 = 0xEA;
const POWER_ON_SEQUENCE: u8 = 0xED;
const THREE_GAMMAS: u8 = 0xF2;
const PUMP_RATIO: u8 = 0xF7;

/// The values that TFT_eSPI sends, but with the chip's own frame rate of 70 Hz.
#[rustfmt::skip]
const TUNING: &[(u8, &[u8])] = &[
    (POWER_B, &[0x00, 0xC1, 0x30]),
    (POWER_ON_SEQUENCE, &[0x64, 0x03, 0x12, 0x81]),
    (DRIVER_TIMING_A, &[0x85, 0x00, 0x78]),
    (POWER_A, &[0x39, 0x2C, 0x00, 0x34, 0x02]),
    (PUMP_RATIO, &[0x20]),
    (DRIVER_TIMING_B, &[0x00, 0x00]),
    (GVDD, &[0x23]),
    (STEP_UP, &[0x10]),
    (VCOM, &[0x3E, 0x28]),
    (VCOM_OFFSET, &[0x86]),
    (FRAME_RATE, &[0x00, 0x1B]),
    (SCAN, &[0x08, 0x82, 0x27]),
    (THREE_GAMMAS, &[0x00]),
    (GAMMA_CURVE, &[0x01]),
    (POSITIVE_GAMMA, &[0x0F, 0x31, 0x2B, 0x0C, 0x0E, 0x08, 0x4E, 0xF1, 0x37, 0x07, 0x10, 0x03, 0x0E, 0x09, 0x00]),
    (NEGATIVE_GAMMA, &[0x00, 0x0E, 0x14, 0x03, 0x11, 0x07, 0x31, 0xC1, 0x48, 0x08, 0x0F, 0x0C, 0x31, 0x36, 0x0F]),
];
