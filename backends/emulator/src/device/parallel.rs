//! The 8080 and 6800 buses, on eight or four data lines.

use super::Device;
use crate::{
    ViolationKind::{BusContention, EarlyRead, ShortHold, ShortPulse, ShortSetup},
    Wiring,
};

#[derive(Clone)]
pub(super) struct Parallel {
    /// What the host puts on the wired data lines. Released lines are pulled high.
    levels: u8,
    /// The lines that the host drives.
    driven: u8,
    /// The level of R/W.
    pub read_mode: bool,
    /// While a strobe is active, whether it reads.
    pub strobe: Option<bool>,
    pub second_half: bool,
    /// The byte being assembled from nibbles, or being read.
    latch: u8,
    /// The first nibble came while the chip was not listening.
    spoiled: bool,
    began: Option<u64>,
    ended: Option<u64>,
    write_ended: Option<u64>,
    control_changed: Option<u64>,
    data_changed: Option<u64>,
}

impl Parallel {
    pub fn new() -> Self {
        Self {
            levels: 0xff,
            driven: 0,
            read_mode: false,
            strobe: None,
            second_half: false,
            latch: 0,
            spoiled: false,
            began: None,
            ended: None,
            write_ended: None,
            control_changed: None,
            data_changed: None,
        }
    }

    pub fn restart(&mut self) {
        self.second_half = false;
    }
}

impl Device {
    pub fn data_lines(&self) -> usize {
        match self.module.wiring {
            Wiring::I8080 | Wiring::M6800 => 8,
            Wiring::I8080x4 | Wiring::M6800x4 | Wiring::Backpack(_) => 4,
            _ => 0,
        }
    }

    fn wired_mask(&self) -> u8 {
        if self.data_lines() == 8 { 0xff } else { 0x0f }
    }

    pub(super) fn takes_nibbles(&self) -> bool {
        if self.module.model.is_hd44780() {
            self.chip.wants_nibbles()
        } else {
            self.data_lines() == 4
        }
    }

    /// The data lines as the chip sees them, with four wired lines as the high nibble.
    fn bus(&self) -> u8 {
        if self.data_lines() == 8 { self.parallel.levels } else { self.parallel.levels << 4 | 0x0f }
    }

    pub(super) fn control_changed(&mut self, name: &str) {
        self.parallel.control_changed = Some(self.journal.now);
        if !self.is_listening() {
            return;
        }
        if self.parallel.strobe.is_some() {
            self.journal.report(ShortSetup, format_args!("{name} changed during a strobe"));
        } else {
            let hold = self.limits.control_hold;
            self.journal.require(ShortHold, "RS and R/W hold", self.parallel.ended, hold);
        }
    }

    pub(super) fn set_read_mode(&mut self, read: bool) {
        if std::mem::replace(&mut self.parallel.read_mode, read) != read {
            self.control_changed("R/W");
        }
    }

    /// Data pins are open drain: only a low level is driven.
    pub(super) fn set_data_pin(&mut self, index: u8, high: bool) {
        let Parallel { levels, driven, .. } = self.parallel;
        let mask = 1 << index;
        if high {
            self.set_data(levels | mask, driven & !mask);
        } else {
            self.set_data(levels & !mask, driven | mask);
        }
    }

    pub fn set_data(&mut self, levels: u8, driven: u8) {
        let levels = levels | !self.wired_mask();
        self.parallel.driven = driven & self.wired_mask();
        if std::mem::replace(&mut self.parallel.levels, levels) != levels {
            self.parallel.data_changed = Some(self.journal.now);
            if self.is_listening() {
                let hold = self.limits.data_hold;
                self.journal.require(ShortHold, "data hold", self.parallel.write_ended, hold);
            }
        }
        self.check_contention();
    }

    fn is_driving(&self) -> bool {
        self.is_listening() && self.parallel.strobe == Some(true)
    }

    fn check_contention(&mut self) {
        if self.is_driving() && self.parallel.driven != 0 {
            let lines = self.parallel.driven;
            let cause = format_args!("the host drives data lines {lines:#010b} during a read");
            self.journal.report(BusContention, cause);
        }
    }

    pub(super) fn set_enable(&mut self, high: bool) {
        self.set_strobe(high, self.parallel.strobe.unwrap_or(self.parallel.read_mode));
    }

    pub(super) fn set_strobe(&mut self, active: bool, read: bool) {
        match (self.parallel.strobe, active) {
            (None, true) => self.begin_strobe(read),
            (Some(current), false) if current == read => self.end_strobe(read),
            (Some(current), true) if current != read && self.is_listening() => {
                self.journal.report(BusContention, format_args!("/WR and /RD are both low"));
            }
            _ => {}
        }
    }

    fn begin_strobe(&mut self, read: bool) {
        let Parallel { began, ended, control_changed, .. } = self.parallel;
        self.parallel.strobe = Some(read);
        self.parallel.began = Some(self.journal.now);
        if !self.is_listening() {
            return;
        }
        let limits = &self.limits;
        let cycle = if read { limits.read_cycle } else { limits.write_cycle };
        self.journal.require(ShortPulse, "the strobe cycle", began, cycle);
        self.journal.require(ShortPulse, "the gap between strobes", ended, limits.gap);
        self.journal.require(ShortSetup, "RS and R/W setup", control_changed, limits.control_setup);
        self.check_contention();
        if read && self.is_data && !self.parallel.second_half && self.is_ready("a data read") {
            self.parallel.latch = self.chip.read(&mut self.journal);
        }
    }

    fn end_strobe(&mut self, read: bool) {
        self.parallel.strobe = None;
        if !self.is_listening() {
            return;
        }
        let Parallel { began, data_changed, .. } = self.parallel;
        let pulse = if read { self.limits.read_pulse } else { self.limits.write_pulse };
        self.journal.require(ShortPulse, "the strobe pulse", began, pulse);
        self.journal.counters.transfers += 1;
        self.parallel.ended = Some(self.journal.now);
        if !read {
            self.journal.require(ShortSetup, "data setup", data_changed, self.limits.data_setup);
            self.parallel.write_ended = self.parallel.ended;
        }
        self.finish_pulse(read);
    }

    pub(super) fn stray_pulse(&mut self) {
        self.finish_pulse(self.parallel.read_mode);
    }

    /// Every pulse toggles the nibble phase: reads too, and whatever RS and R/W did meanwhile.
    fn finish_pulse(&mut self, read: bool) {
        let (bus, nibbles, second_half) =
            (self.bus(), self.takes_nibbles(), self.parallel.second_half);
        self.parallel.second_half = nibbles && !second_half;
        if read {
            self.parallel.spoiled = false;
            return;
        }
        let ready = self.is_ready(if self.is_data { "data" } else { "a command" });
        if nibbles && !second_half {
            self.parallel.latch = bus;
            self.parallel.spoiled = !ready;
        } else if ready && !(nibbles && self.parallel.spoiled) {
            let byte = if nibbles { self.parallel.latch & 0xf0 | bus >> 4 } else { bus };
            self.execute(self.is_data, byte);
        }
    }

    /// The levels of the wired data lines, as the host reads them.
    pub fn sample_data(&mut self) -> u8 {
        let mut output = 0xff;
        if self.is_driving() {
            let (began, access) = (self.parallel.began, self.limits.access);
            self.journal.require(EarlyRead, "the time from strobe to sample", began, access);
            output =
                if self.is_data { self.parallel.latch } else { self.chip.status(&self.journal) };
            if self.parallel.second_half {
                output = output << 4 | 0x0f;
            }
            if self.data_lines() == 4 {
                output >>= 4;
            }
        }
        output & self.parallel.levels & self.wired_mask()
    }

    /// Whether the line that carries the busy flag says "ready" at this moment.
    pub fn signals_ready(&self) -> bool {
        let flag = if self.parallel.second_half { 0x08 } else { 0x80 };
        self.is_driving() && !self.is_data && self.chip.status(&self.journal) & flag == 0
    }
}
