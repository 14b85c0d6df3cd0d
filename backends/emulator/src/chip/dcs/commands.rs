//! Which commands each chip has.

use crate::module::ColourChip::{self, *};

pub(super) const SOFT_RESET: u8 = 0x01;
pub(super) const SLEEP_IN: u8 = 0x10;
pub(super) const SLEEP_OUT: u8 = 0x11;
pub(super) const COLUMN_WINDOW: u8 = 0x2a;
pub(super) const ROW_WINDOW: u8 = 0x2b;
pub(super) const WRITE: u8 = 0x2c;
pub(super) const PARTIAL_AREA: u8 = 0x30;
pub(super) const SCROLL_AREA: u8 = 0x33;
pub(super) const MADCTL: u8 = 0x36;
pub(super) const SCROLL_START: u8 = 0x37;
pub(super) const PIXEL_FORMAT: u8 = 0x3a;
pub(super) const WRITE_MORE: u8 = 0x3c;
/// These two have other meanings on chips other than the ST7789.
pub(super) const RAM_CONTROL: u8 = 0xb0;
pub(super) const PANEL_CONTROL: u8 = 0xc0;
/// The ST7796S's keys to its commands for voltages, timing and gamma.
pub(super) const KEY: u8 = 0xf0;

/// The most parameters that a command takes, if the chip has the command.
pub(super) fn parameter_count(chip: ColourChip, command: u8) -> Option<usize> {
    Some(match command {
        0x00 | SOFT_RESET | 0x10..=0x13 | 0x20 | 0x21 | 0x28 | 0x29 | 0x34 | 0x38 | 0x39 => 0,
        WRITE => 0,
        // Reads.
        0x04 | 0x09..=0x0f | 0x2e | 0xda..=0xdc => 0,
        0x26 | 0x35 | MADCTL | PIXEL_FORMAT => 1,
        SCROLL_START => 2,
        COLUMN_WINDOW | ROW_WINDOW | PARTIAL_AREA => 4,
        SCROLL_AREA => 6,
        WRITE_MORE | 0x3e | 0x45 | 0x52 | 0x54 | 0x56 | 0x5f if chip != St7735s => 0,
        0x51 | 0x53 | 0x55 | 0x5e if chip != St7735s => 1,
        0x44 if chip != St7735s => 2,
        _ => match chip {
            Ili9341 => ili9341(command)?,
            St7735s => st7735s(command)?,
            St7789 => st7789(command)?,
            St7796s => st7796s(command)?,
        },
    })
}

/// Whether an ST7796S takes this command only after its keys.
pub(super) fn needs_keys(command: u8) -> bool {
    command != KEY && st7796s(command).is_some()
}

fn ili9341(command: u8) -> Option<usize> {
    Some(match command {
        0xd3 => 0,
        0xb0 | 0xb4 | 0xb7..=0xbc | 0xbe..=0xc1 | 0xc7 | 0xf2 | 0xf7 => 1,
        0xb1..=0xb3 | 0xc5 | 0xea => 2,
        // EF is not in the datasheet, but the common drivers all send it.
        0xcf | 0xe8 | 0xe9 | 0xef | 0xf6 => 3,
        0xb5 | 0xb6 | 0xed => 4,
        0xcb => 5,
        0xe0 | 0xe1 => 15,
        0xe2 => 16,
        0xe3 => 64,
        0x2d => 128,
        _ => return None,
    })
}

fn st7735s(command: u8) -> Option<usize> {
    Some(match command {
        0xb4 | 0xc1 | 0xc5 | 0xc7 | 0xfc => 1,
        0xc2..=0xc4 => 2,
        0xb1 | 0xb2 | 0xc0 => 3,
        0xb3 => 6,
        0xe0 | 0xe1 => 16,
        0x2d => 128,
        _ => return None,
    })
}

fn st7789(command: u8) -> Option<usize> {
    Some(match command {
        0xb7 | 0xba..=0xbc | 0xbe | PANEL_CONTROL | 0xc3..=0xc8 | 0xca | 0xcc => 1,
        0xd2 | 0xd6 | 0xe7 | 0xe8 => 1,
        RAM_CONTROL | 0xc2 | 0xd0 => 2,
        0xb1 | 0xb3 | 0xc1 | 0xe4 | 0xe9 => 3,
        0xb8 | 0xdf => 4,
        0xb2 => 5,
        0xe0 | 0xe1 => 14,
        0xe2 | 0xe3 => 64,
        _ => return None,
    })
}

fn st7796s(command: u8) -> Option<usize> {
    Some(match command {
        0xb0 | 0xb4 | 0xb7 | 0xc1 | 0xc2 | 0xc5 | 0xc6 | KEY => 1,
        0xb1..=0xb3 | 0xb9 | 0xc0 => 2,
        0xb6 => 3,
        0xb5 => 4,
        0xe8 => 8,
        0xe0 | 0xe1 => 14,
        _ => return None,
    })
}
