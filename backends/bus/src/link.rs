//! The ways a controller can be wired.

mod busy_flag;
mod i2c;
mod parallel;
mod pcf8574;
mod spi;
mod spi9;
mod spi_writer;
mod step;

use embedded_hal::delay::DelayNs;
use faceplate::controller::{Step, Timing};

pub use busy_flag::BusyFlag;
pub use i2c::I2c;
pub use parallel::Parallel;
pub use pcf8574::{Pcf8574, PinMap};
pub use spi::Spi;
pub use spi9::Spi9;

use crate::LinkError;

/// The wires to a controller.
pub trait Link {
    /// The error of the SPI device, the I2C bus or the data port.
    type BusError;
    /// The error of the control pins.
    type PinError;

    /// Whether a byte goes as two nibbles.
    const FOUR_BIT: bool = false;

    /// How many bytes could be sent in the time that starting a transfer takes.
    fn transfer_cost(&self, _timing: Timing) -> u16 {
        0
    }
}

/// A link that blocks.
pub trait BlockingLink: Link {
    /// Does one step, leaving the chip its execution time after each byte.
    /// Steps that the link has no wire for are skipped.
    ///
    /// # Errors
    /// If the bus or a pin fails. Any part of the step may have been done.
    fn send(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>>;
}

/// A link that awaits, given a delay of type `D`.
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, futures need not be `Send`")]
pub trait AsyncLink<D>: Link {
    /// The async form of [`BlockingLink::send`].
    ///
    /// # Errors
    /// If the bus or a pin fails. Any part of the step may have been done.
    ///
    /// # Cancel safety
    /// Dropping it is like an error: the display sends [`Step::Rest`] before anything else.
    async fn send_async(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut D,
    ) -> Result<(), LinkError<Self>>;
}

/// What the user has said of an SPI bus's speed.
#[derive(Clone, Copy, Debug)]
struct Speed {
    /// 0 stands for the chip's limit.
    clock_100khz: u16,
    transfer_ns: u16,
}

impl Speed {
    const USUAL: Self = Self { clock_100khz: 0, transfer_ns: 2_000 };

    const fn new(clock_hz: u32, transfer_ns: u16) -> Self {
        Self { clock_100khz: clock_hz.div_ceil(100_000) as u16, transfer_ns }
    }

    fn transfer_cost(self, timing: Timing, bits_per_byte: u32) -> u16 {
        if timing.execution_us() > 0 {
            // Each byte is a transfer of its own in any case.
            return 0;
        }
        let clock = match self.clock_100khz {
            0 => timing.clock_hz() / 100_000,
            stated => stated.into(),
        };
        let byte = bits_per_byte * 10_000;
        (clock * u32::from(self.transfer_ns) + byte / 2).checked_div(byte).unwrap_or(0) as u16
    }
}
