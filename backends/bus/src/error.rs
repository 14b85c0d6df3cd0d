//! What can go wrong in a flush.

use core::fmt;

use faceplate::SetupError;

/// Why a flush stopped. Flushing again picks up where it stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P> {
    /// The SPI device, the I2C bus or the data port failed.
    Bus(B),
    /// A control pin failed.
    Pin(P),
    /// The busy flag stayed set: the display is missing, unpowered or a nibble out of step.
    Busy,
    /// The scene does not suit the display.
    Setup(SetupError),
    /// The controller wrote a stage that is longer than `Steps::CAPACITY`.
    StageTooLong,
}

impl<B, P> From<SetupError> for Error<B, P> {
    fn from(error: SetupError) -> Self {
        Self::Setup(error)
    }
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {error:?}"),
            Self::Pin(error) => write!(f, "a control pin of the display failed: {error:?}"),
            Self::Busy => f.write_str("the display stayed busy; check its supply and wiring"),
            Self::Setup(error) => error.fmt(f),
            Self::StageTooLong => f.write_str("the controller wrote too many bytes in one stage"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}
