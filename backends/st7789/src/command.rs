//! The ST7789's commands. Their parameters are sent as data.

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
pub(crate) const DEM170320_TUNING: &[(u8, &[u8])] = &[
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
