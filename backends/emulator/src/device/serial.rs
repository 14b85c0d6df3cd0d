//! SPI, in 8- and 9-bit words.

use super::{Device, limits::SPI_READ_HZ};
use crate::{ViolationKind, Wiring};

/// The chip's input shift register.
#[derive(Clone, Default)]
pub(super) struct Shifter {
    bits: u32,
    count: u32,
    /// A stray clock edge that comes ahead of the next word.
    stray: bool,
}

impl Shifter {
    pub fn restart(&mut self) {
        self.count = 0;
    }

    pub fn add_stray_clock(&mut self) {
        self.stray = true;
    }

    fn is_aligned(&self) -> bool {
        self.count == 0 && !self.stray
    }

    pub fn push(&mut self, word: u16, width: u32) {
        let stray = u32::from(std::mem::take(&mut self.stray));
        self.bits = self.bits << (width + stray) | u32::from(word) & ((1 << width) - 1);
        self.count += width + stray;
    }

    pub fn pop(&mut self, width: u32) -> Option<u16> {
        self.count = self.count.checked_sub(width)?;
        Some((self.bits >> self.count & ((1 << width) - 1)) as u16)
    }
}

impl Device {
    fn hears_spi(&self) -> bool {
        self.is_listening()
            && matches!(self.module.wiring, Wiring::Spi | Wiring::Spi8uc | Wiring::Spi9)
    }

    /// The bits in a `u16` word.
    pub fn wide_word(&self) -> u32 {
        if self.module.wiring == Wiring::Spi9 { 9 } else { 16 }
    }

    /// Clocks one word in.
    pub fn spi_word(&mut self, word: u16, width: u32) {
        let hz = self.module.spi_hz;
        self.pass_clocks(width as usize, hz);
        self.journal.counters.wire_bytes += 1;
        if !self.hears_spi() {
            return;
        }
        self.check_clock("SPI", hz, self.limits.spi_hz);
        self.shifter.push(word, width);
        let nine = self.module.wiring == Wiring::Spi9;
        while let Some(word) = self.shifter.pop(if nine { 9 } else { 8 }) {
            self.receive(if nine { word > 0xff } else { self.is_data }, word as u8);
        }
    }

    /// As `spi_word`, in a transfer whose answer the host keeps.
    pub fn spi_exchange(&mut self, word: u16, width: u32) -> u16 {
        if !(self.hears_spi() && self.chip.is_answering()) {
            self.spi_word(word, width);
            return u16::MAX;
        }
        let hz = self.module.spi_hz;
        self.pass_clocks(width as usize, hz);
        self.journal.counters.wire_bytes += 1;
        self.check_clock("SPI read", hz, SPI_READ_HZ);
        (0..width / 8)
            .fold(0, |answer, _| answer << 8 | u16::from(self.chip.read(&mut self.journal)))
    }

    pub fn spi_bytes(&mut self, bytes: &[u8]) {
        let is_plain_data = self.hears_spi()
            && self.is_data
            // A character controller is busy after every byte.
            && !self.module.model.is_character()
            && self.module.wiring != Wiring::Spi9
            && self.shifter.is_aligned()
            && self.reset_since.is_none()
            && self.journal.now >= self.journal.deaf.end();
        if is_plain_data && !bytes.is_empty() {
            self.check_clock("SPI", self.module.spi_hz, self.limits.spi_hz);
            self.pass_clocks(bytes.len() * 8, self.module.spi_hz);
            self.journal.counters.wire_bytes += bytes.len() as u64;
            self.execute_data(bytes);
        } else {
            for &byte in bytes {
                self.spi_word(byte.into(), 8);
            }
        }
    }

    /// Another chip on the same SPI bus has been selected.
    pub fn neighbour_selected(&mut self) {
        if self.hears_spi() {
            let cause = format_args!("another SPI device was selected while this one still was");
            self.journal.report(ViolationKind::BusContention, cause);
        }
    }
}
