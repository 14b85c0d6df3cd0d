//! What a rig asks of its chip, which is an emulated or a made-up one.

use std::time::Duration;

use embedded_graphics::pixelcolor::Rgb888;
use faceplate_emulator::{Cell, Emulator, LogEntry};

use super::ideal::Ideal;
use crate::{Fault, Sent};

pub(super) enum Chip {
    Emulated(Emulator),
    Ideal(Ideal),
}

impl Chip {
    /// The totals since power-on.
    pub(super) fn sent(&self) -> Sent {
        match self {
            Self::Emulated(chip) => {
                let counters = chip.counters();
                Sent { bytes: counters.bytes as usize, transfers: counters.transfers as usize }
            }
            Self::Ideal(chip) => chip.sent(),
        }
    }

    /// The first rule that was broken since the last call.
    pub(super) fn take_violation(&self) -> Option<String> {
        match self {
            Self::Emulated(chip) => chip.take_violations().first().map(ToString::to_string),
            Self::Ideal(_) => None,
        }
    }

    pub(super) fn take_log(&self) -> Vec<LogEntry> {
        match self {
            Self::Emulated(chip) => chip.take_log(),
            Self::Ideal(chip) => chip.take_log(),
        }
    }

    pub(super) fn wait(&self, ms: u32) {
        if let Self::Emulated(chip) = self {
            chip.advance(Duration::from_millis(ms.into()));
        }
    }

    pub(super) fn inject(&self, fault: Fault) {
        match self {
            Self::Emulated(chip) => chip.inject(fault),
            Self::Ideal(chip) => chip.inject(fault),
        }
    }

    /// The colour of each dot, row by row of the unturned glass.
    pub(super) fn dots(&self) -> Vec<Rgb888> {
        match self {
            Self::Emulated(chip) => {
                chip.picture().dots().iter().map(|&[r, g, b]| Rgb888::new(r, g, b)).collect()
            }
            Self::Ideal(chip) => chip.dots(),
        }
    }

    pub(super) fn cells(&self) -> Vec<Vec<Cell>> {
        match self {
            Self::Emulated(chip) => chip.cells(),
            Self::Ideal(chip) => chip.cells(),
        }
    }

    /// Whether each dot was written since the last call, row by row of the unturned glass.
    pub(super) fn take_written(&self) -> Vec<bool> {
        let written = match self {
            Self::Emulated(chip) => chip.written(),
            Self::Ideal(chip) => chip.written(),
        };
        match self {
            Self::Emulated(chip) => chip.mark(),
            Self::Ideal(chip) => chip.mark(),
        }
        written
    }
}
