//! The ST7789's command set and settings.

use std::collections::BTreeMap;

use super::panel::{RAM_HEIGHT, Scan};
use crate::chip::bit;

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
pub(super) const RAM_CONTROL: u8 = 0xb0;
pub(super) const PANEL_CONTROL: u8 = 0xc0;

/// The most parameters that a command takes, if the chip has the command.
pub(super) fn parameter_count(command: u8) -> Option<usize> {
    Some(match command {
        0x00 | SOFT_RESET | 0x10..=0x13 | 0x20 | 0x21 | 0x28 | 0x29 | 0x34 | 0x38 | 0x39 => 0,
        WRITE | WRITE_MORE => 0,
        // Reads.
        0x04 | 0x09..=0x0f | 0x2e | 0x3e | 0x45 | 0x52 | 0x54 | 0x56 | 0x5f | 0xda..=0xdc => 0,
        0x26 | 0x35 | MADCTL | PIXEL_FORMAT | 0x51 | 0x53 | 0x55 | 0x5e => 1,
        0xb7 | 0xba..=0xbc | 0xbe | PANEL_CONTROL | 0xc3..=0xc8 | 0xca | 0xcc => 1,
        0xd2 | 0xd6 | 0xe7 | 0xe8 => 1,
        SCROLL_START | 0x44 | RAM_CONTROL | 0xc2 | 0xd0 => 2,
        0xb1 | 0xb3 | 0xc1 | 0xe4 | 0xe9 => 3,
        COLUMN_WINDOW | ROW_WINDOW | PARTIAL_AREA | 0xb8 | 0xdf => 4,
        0xb2 => 5,
        SCROLL_AREA => 6,
        0xe0 | 0xe1 => 14,
        0xe2 | 0xe3 => 64,
        _ => return None,
    })
}

#[derive(Clone, Default)]
pub(super) struct Registers {
    pub awake: bool,
    pub on: bool,
    pub inverse: bool,
    pub idle: bool,
    pub partial: bool,
    pub scrolling: bool,
    pub parameters: BTreeMap<u8, Vec<u8>>,
}

impl Registers {
    pub fn byte(&self, command: u8, index: usize, after_reset: u8) -> u8 {
        let stored = self.parameters.get(&command).and_then(|bytes| bytes.get(index));
        stored.copied().unwrap_or(after_reset)
    }

    pub fn word(&self, command: u8, index: usize, after_reset: u16) -> usize {
        let [high, low] = after_reset.to_be_bytes();
        let bytes = [self.byte(command, index * 2, high), self.byte(command, index * 2 + 1, low)];
        u16::from_be_bytes(bytes).into()
    }

    /// Each parameter acts as it arrives, so a command that is cut short is half applied.
    pub fn set(&mut self, command: u8, index: usize, byte: u8) {
        let bytes = self.parameters.entry(command).or_default();
        bytes.resize(bytes.len().max(index + 1), 0);
        bytes[index] = byte;
    }

    /// The bits of the panel control that differ from the vendor's, each of which inverts a setting.
    fn inverted(&self) -> u8 {
        self.byte(PANEL_CONTROL, 0, 0x2c) ^ 0x2c
    }

    /// Whether rows and columns are exchanged, and whether x and y are mirrored.
    pub fn orientation(&self) -> (bool, bool, bool) {
        let (madctl, inverted) = (self.byte(MADCTL, 0, 0), self.inverted());
        let flag = |own, inverter| bit(madctl, own) != bit(inverted, inverter);
        (flag(5, 1), flag(6, 3), flag(7, 6))
    }

    pub fn bits_per_pixel(&self) -> Option<u8> {
        match self.byte(PIXEL_FORMAT, 0, 0x66) & 7 {
            3 => Some(12),
            5 => Some(16),
            6 => Some(18),
            _ => None,
        }
    }

    pub fn scroll_area(&self) -> [usize; 3] {
        [self.word(SCROLL_AREA, 0, 0), self.word(SCROLL_AREA, 1, 320), self.word(SCROLL_AREA, 2, 0)]
    }

    pub fn scan(&self) -> Scan {
        if !(self.on && self.awake) {
            return Scan::BLANK;
        }
        let [top, height, _] = self.scroll_area();
        let scroll = (self.scrolling && height > 0 && top + height <= RAM_HEIGHT)
            .then(|| {
                (top, height, (self.word(SCROLL_START, 0, 0) + height - top % height) % height)
            })
            .filter(|&(_, _, offset)| offset != 0);
        Scan {
            visible: true,
            negative: self.inverse == bit(self.inverted(), 4),
            bgr: bit(self.byte(MADCTL, 0, 0), 3) != bit(self.inverted(), 5),
            eight_colours: self.idle,
            partial: self
                .partial
                .then(|| (self.word(PARTIAL_AREA, 0, 0), self.word(PARTIAL_AREA, 1, 319))),
            scroll,
        }
    }

    pub fn power_mode(&self) -> u8 {
        let flags = [self.awake, self.idle, self.partial, self.awake, !self.partial, self.on];
        flags.into_iter().fold(0, |bits, flag| bits << 1 | u8::from(flag)) << 2
    }
}
