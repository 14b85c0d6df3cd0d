//! Broken datasheet rules.

use std::{fmt, time::Duration};

/// One broken rule. `Display` gives the time, the chip and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// Which rule.
    pub kind: ViolationKind,
    /// Virtual time since power-on.
    pub at: Duration,
    /// The chip and the cause, with the measured and the required figure.
    pub message: String,
}

/// The rules that the chips check.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViolationKind {
    /// A character controller was accessed while still executing. The byte is lost.
    WriteWhileBusy,
    /// A strobe, the gap between two, or their cycle was too short.
    ShortPulse,
    /// A line changed too shortly before a strobe's edge, or during the strobe.
    ShortSetup,
    /// A line changed too shortly after a strobe.
    ShortHold,
    /// The data lines were sampled before the chip's access time had passed.
    EarlyRead,
    /// The reset pulse was too short. The chip ignores it.
    ShortReset,
    /// Traffic came during a reset, or too soon after power-on, a reset, a sleep command or
    /// the start of an ST7032's follower.
    TooEarly,
    /// The SPI or I2C clock is above the chip's limit.
    ClockTooFast,
    /// A factory-test or unlisted command, or one that the chip's present state does not allow.
    ForbiddenCommand,
    /// A parameter that the chip does not define, or data that no command asked for.
    BadParameter,
    /// A window or an address that was used lies outside RAM.
    OutsideRam,
    /// A UC1608 was turned on with the gain that reset left, which overdrives the glass.
    DisplayOnBeforeGain,
    /// An ST7565R's regulator is on and set above the absolute maximum.
    V0TooHigh,
    /// Two parties drove the bus, or two chips were selected, at once.
    BusContention,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}: {}", self.kind, self.at, self.message)
    }
}

impl std::error::Error for Violation {}
