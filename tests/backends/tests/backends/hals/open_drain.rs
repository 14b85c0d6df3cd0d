//! A character LCD's data lines with no pull-ups but the module's own.

use std::{cell::Cell, rc::Rc, time::Duration};

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use faceplate_emulator::{BusError, Emulator, Pin};

/// 1 µs to rise, and the chip's setup time.
const SETTLING: Duration = Duration::from_nanos(1_000 + 80);

/// A data line, or the strobe that must not latch it while it rises.
pub struct Line {
    pin: Pin,
    chip: Emulator,
    is_strobe: bool,
    is_high: bool,
    settled_at: Rc<Cell<Duration>>,
}

/// The data lines and E.
pub fn lines<const N: usize>(chip: &Emulator) -> ([Line; N], Line) {
    let settled_at = Rc::new(Cell::new(Duration::ZERO));
    let line = |pin, is_strobe: bool| {
        let (chip, settled_at) = (chip.clone(), settled_at.clone());
        Line { pin, chip, is_strobe, is_high: !is_strobe, settled_at }
    };
    (chip.data_pins().map(|pin| line(pin, false)), line(chip.e(), true))
}

impl ErrorType for Line {
    type Error = BusError;
}

impl OutputPin for Line {
    fn set_low(&mut self) -> Result<(), BusError> {
        if std::mem::replace(&mut self.is_high, false) && self.is_strobe {
            assert!(self.chip.counters().elapsed >= self.settled_at.get(), "latched while rising");
        }
        self.pin.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        if !std::mem::replace(&mut self.is_high, true) && !self.is_strobe {
            self.settled_at.set(self.chip.counters().elapsed + SETTLING);
        }
        self.pin.set_high()
    }
}

impl InputPin for Line {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.pin.is_high()
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.pin.is_low()
    }
}
