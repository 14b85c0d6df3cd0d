//! A colour chip's settings.

use std::collections::BTreeMap;

use super::{commands::*, panel::Scan};
use crate::{
    chip::bit,
    module::{ColourChip, ColourGlass},
};

#[derive(Clone)]
pub(super) struct Registers {
    pub chip: ColourChip,
    pub glass: ColourGlass,
    pub awake: bool,
    pub on: bool,
    pub inverse: bool,
    pub idle: bool,
    pub partial: bool,
    pub scrolling: bool,
    /// Which of the ST7796S's two keys have been given.
    keys: [bool; 2],
    pub parameters: BTreeMap<u8, Vec<u8>>,
}

impl Registers {
    pub fn after_reset(chip: ColourChip, glass: ColourGlass) -> Self {
        Self {
            chip,
            glass,
            awake: false,
            on: false,
            inverse: false,
            idle: false,
            partial: false,
            scrolling: false,
            keys: [false; 2],
            parameters: BTreeMap::new(),
        }
    }

    pub fn is_locked(&self, command: u8) -> bool {
        self.chip == ColourChip::St7796s && needs_keys(command) && self.keys != [true; 2]
    }

    /// Tells whether the byte is one of the four keys.
    pub fn take_key(&mut self, key: u8) -> bool {
        match key {
            0xc3 | 0x3c => self.keys[0] = key == 0xc3,
            0x96 | 0x69 => self.keys[1] = key == 0x96,
            _ => return false,
        }
        true
    }

    pub fn is_little_endian(&self) -> bool {
        self.chip == ColourChip::St7789 && bit(self.byte(RAM_CONTROL, 1, 0), 3)
    }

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

    /// The bits of an ST7789's panel control that differ from the vendor's. Each inverts a setting.
    fn inverted(&self) -> u8 {
        if self.chip == ColourChip::St7789 { self.byte(PANEL_CONTROL, 0, 0x2c) ^ 0x2c } else { 0 }
    }

    /// Whether rows and columns are exchanged, and whether x and y are mirrored.
    pub fn orientation(&self) -> (bool, bool, bool) {
        let (madctl, inverted) = (self.byte(MADCTL, 0, 0), self.inverted());
        let flag = |own, inverter| bit(madctl, own) != bit(inverted, inverter);
        (flag(5, 1), flag(6, 3), flag(7, 6))
    }

    pub fn bits_per_pixel(&self) -> Option<u8> {
        match self.byte(PIXEL_FORMAT, 0, 0x66) & 7 {
            3 if matches!(self.chip, ColourChip::St7735s | ColourChip::St7789) => Some(12),
            5 => Some(16),
            6 => Some(18),
            _ => None,
        }
    }

    fn rows(&self) -> u16 {
        self.glass.ram.1 as u16
    }

    pub fn scroll_area(&self) -> [usize; 3] {
        let height = self.word(SCROLL_AREA, 1, self.rows());
        [self.word(SCROLL_AREA, 0, 0), height, self.word(SCROLL_AREA, 2, 0)]
    }

    pub fn scan(&self) -> Scan {
        if !(self.on && self.awake) {
            return Scan::BLANK;
        }
        let [top, height, _] = self.scroll_area();
        let scroll = (self.scrolling && height > 0 && top + height <= self.glass.ram.1)
            .then(|| {
                (top, height, (self.word(SCROLL_START, 0, 0) + height - top % height) % height)
            })
            .filter(|&(_, _, offset)| offset != 0);
        Scan {
            visible: true,
            negative: self.inverse ^ bit(self.inverted(), 4) ^ self.glass.ips,
            bgr: bit(self.byte(MADCTL, 0, 0), 3) ^ bit(self.inverted(), 5) ^ self.glass.bgr,
            eight_colours: self.idle,
            partial: self.partial.then(|| {
                (self.word(PARTIAL_AREA, 0, 0), self.word(PARTIAL_AREA, 1, self.rows() - 1))
            }),
            scroll,
        }
    }

    pub fn power_mode(&self) -> u8 {
        let flags = [self.awake, self.idle, self.partial, self.awake, !self.partial, self.on];
        flags.into_iter().fold(0, |bits, flag| bits << 1 | u8::from(flag)) << 2
    }
}
