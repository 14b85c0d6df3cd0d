//! What a test can do to the chip and to the bus.

use std::fmt;

use embedded_hal::{digital, i2c, pwm, spi};

/// An upset that the driver is not told of. See [`Emulator::inject`](crate::Emulator::inject).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// Random bytes in all RAM.
    Noise,
    /// A brown-out: the chip is in its reset state, and listens again at once.
    Reset,
    /// One stray pulse. A parallel bus latches whatever is on its lines, which on four lines
    /// loses the nibble phase. A serial bus gains a bit, in the current transfer or else the next,
    /// and stays shifted until its bit count is restarted.
    Strobe,
}

/// How much of an operation has taken effect when it is interrupted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum When {
    /// None of it.
    Before,
    /// About half: an odd number of bytes, so that a pixel is split. Nothing of a single step.
    Partway,
    /// All of it.
    After,
}

impl When {
    /// Every choice, for loops.
    pub const ALL: [Self; 3] = [Self::Before, Self::Partway, Self::After];

    pub(crate) fn steps_done(self, steps: usize) -> usize {
        match self {
            Self::Before => 0,
            Self::Partway => ((steps / 2) | 1).min(steps.saturating_sub(1)),
            Self::After => steps,
        }
    }
}

/// The error of every emulated pin and bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// The failure asked for with [`Emulator::fail_operation`](crate::Emulator::fail_operation).
    Injected,
    /// Nothing answers at this I2C address.
    NoAcknowledge(u8),
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Injected => f.write_str("injected bus failure"),
            Self::NoAcknowledge(address) => write!(f, "no I2C device at address {address:02x}"),
        }
    }
}

impl std::error::Error for BusError {}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl pwm::Error for BusError {
    fn kind(&self) -> pwm::ErrorKind {
        pwm::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Other,
            Self::NoAcknowledge(_) => {
                i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address)
            }
        }
    }
}
