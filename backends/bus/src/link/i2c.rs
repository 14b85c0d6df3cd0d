//! I2C with a control byte.

use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    i2c::{self, ErrorType, Operation},
};
use embedded_hal_async::i2c as async_i2c;
use faceplate::controller::{Step, Timing};

use super::{AsyncLink, BlockingLink, Link};
use crate::{Error, LinkError, NoPin};

const COMMANDS_FOLLOW: &[u8] = &[0x00];
const DATA_FOLLOWS: &[u8] = &[0x40];

/// I2C to a controller that speaks it, such as the SSD1306. For a character LCD's backpack, see
/// [`Pcf8574`](crate::Pcf8574).
///
/// ```
/// # fn build(i2c: impl embedded_hal::i2c::I2c) {
/// let link = faceplate_bus::I2c::new(i2c, 0x3C);
/// # }
/// ```
#[derive(Debug)]
pub struct I2c<I2C, RST = NoPin> {
    i2c: I2C,
    reset: RST,
    address: u8,
}

impl<I2C> I2c<I2C> {
    /// A link to the chip at this 7-bit address, with no reset pin.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self { i2c, reset: NoPin::new(), address }
    }

    /// Adds a reset pin that is active low.
    #[must_use]
    pub fn with_reset<RST: OutputPin>(self, reset: RST) -> I2c<I2C, RST> {
        I2c { i2c: self.i2c, reset, address: self.address }
    }
}

impl<I2C, RST: OutputPin> I2c<I2C, RST> {
    /// Gives back the bus and the pin.
    pub fn release(self) -> (I2C, RST) {
        (self.i2c, self.reset)
    }

    /// Sets the pin for a step, and returns its transaction if it has one.
    fn prepare<'a>(&mut self, step: Step<'a>) -> Result<Option<[Operation<'a>; 2]>, RST::Error> {
        let (control, bytes) = match step {
            Step::Command(bytes) | Step::Strobes(bytes) => (COMMANDS_FOLLOW, bytes),
            Step::Data(bytes) => (DATA_FOLLOWS, bytes),
            Step::Reset(held) => return self.reset.set_state((!held).into()).map(|()| None),
            _ => return Ok(None),
        };
        Ok(Some([Operation::Write(control), Operation::Write(bytes)]))
    }
}

impl<I2C: ErrorType, RST: OutputPin> Link for I2c<I2C, RST> {
    type BusError = I2C::Error;
    type PinError = RST::Error;

    /// The address and the control byte.
    fn transfer_cost(&self, _: Timing) -> u16 {
        2
    }
}

impl<I2C: i2c::I2c, RST: OutputPin> BlockingLink for I2c<I2C, RST> {
    fn send(
        &mut self,
        step: Step<'_>,
        _: Timing,
        _: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        let Some(mut writes) = self.prepare(step).map_err(Error::Pin)? else { return Ok(()) };
        self.i2c.transaction(self.address, &mut writes).map_err(Error::Bus)
    }
}

impl<I2C: async_i2c::I2c, RST: OutputPin, D> AsyncLink<D> for I2c<I2C, RST> {
    async fn send_async(
        &mut self,
        step: Step<'_>,
        _: Timing,
        _: &mut D,
    ) -> Result<(), LinkError<Self>> {
        let Some(mut writes) = self.prepare(step).map_err(Error::Pin)? else { return Ok(()) };
        self.i2c.transaction(self.address, &mut writes).await.map_err(Error::Bus)
    }
}
