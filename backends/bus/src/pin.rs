//! Pins that are absent or inverted.

use core::{convert::Infallible, marker::PhantomData};

use embedded_hal::digital::{Error, ErrorType, OutputPin};

/// Stands for a pin that is strapped on the board. `E` is the error of the link's other pins.
#[derive(Debug)]
pub struct NoPin<E = Infallible>(PhantomData<fn() -> E>);

impl<E> NoPin<E> {
    /// The pin that is not there.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<E> Default for NoPin<E> {
    fn default() -> Self {
        Self::new()
    }
}

impl<E: Error> ErrorType for NoPin<E> {
    type Error = E;
}

impl<E: Error> OutputPin for NoPin<E> {
    fn set_low(&mut self) -> Result<(), E> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), E> {
        Ok(())
    }
}

/// Inverts a pin, for a chip select that is active high, as the UC1608's is.
///
/// ```
/// # use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
/// # fn build<P: OutputPin>(bus: impl SpiBus, cs: P, delay: impl DelayNs) -> Result<(), P::Error> {
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use faceplate_bus::ActiveHigh;
///
/// let spi = ExclusiveDevice::new(bus, ActiveHigh::new(cs), delay)?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct ActiveHigh<P>(P);

impl<P> ActiveHigh<P> {
    /// Wraps the pin.
    pub const fn new(pin: P) -> Self {
        Self(pin)
    }

    /// Gives back the pin.
    pub fn release(self) -> P {
        self.0
    }
}

impl<P: ErrorType> ErrorType for ActiveHigh<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for ActiveHigh<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }
}
