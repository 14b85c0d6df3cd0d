//! I2C with a control byte.

use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    i2c::{self, ErrorType},
};
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, i2c as async_i2c};
use faceplate::controller::{Step, Timing};

use super::{AsyncLink, BlockingLink, Link, step::prepare};
use crate::{Error, LinkError, NoPin, wait};

const COMMANDS_FOLLOW: u8 = 0x00;
const DATA_FOLLOWS: u8 = 0x40;
/// The widest page of these controllers. The nRF52832 sends no more than 255 bytes at once.
const TRANSFER_BYTES: usize = 132;

/// I2C to a controller that speaks it, such as the SSD1306. For a character LCD's backpack, see
/// [`Pcf8574`](crate::Pcf8574).
///
/// Each transfer is one `write` from RAM: a control byte and at most 132 bytes, or one byte if the
/// chip has an execution time.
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
}

/// Puts the bytes behind the control byte. Not every HAL joins the writes of a transaction, so
/// the two must be one slice.
fn join<'a>(is_data: bool, bytes: &[u8], message: &'a mut [u8; 1 + TRANSFER_BYTES]) -> &'a [u8] {
    let [first, rest @ ..] = message;
    *first = if is_data { DATA_FOLLOWS } else { COMMANDS_FOLLOW };
    rest.iter_mut().zip(bytes).for_each(|(place, byte)| *place = *byte);
    message.get(..=bytes.len()).unwrap_or_default()
}

impl<I2C: ErrorType, RST: OutputPin> Link for I2c<I2C, RST> {
    type BusError = I2C::Error;
    type PinError = RST::Error;

    /// The address and the control byte, unless each byte has those in any case.
    fn transfer_cost(&self, timing: Timing) -> u16 {
        if timing.execution_us() == 0 { 2 } else { 0 }
    }
}

impl<I2C: i2c::I2c, RST: OutputPin> BlockingLink for I2c<I2C, RST> {
    fn send(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        let (is_data, bytes) = prepare(step, &mut self.reset).map_err(Error::Pin)?;
        let mut buffer = [0; 1 + TRANSFER_BYTES];
        for transfer in bytes.chunks(wait::bytes_per_transfer(timing, TRANSFER_BYTES)) {
            let message = join(is_data, transfer, &mut buffer);
            self.i2c.write(self.address, message).map_err(Error::Bus)?;
            wait::execution(timing, delay);
        }
        Ok(())
    }
}

impl<I2C: async_i2c::I2c, RST: OutputPin, D: AsyncDelayNs> AsyncLink<D> for I2c<I2C, RST> {
    async fn send_async(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut D,
    ) -> Result<(), LinkError<Self>> {
        let (is_data, bytes) = prepare(step, &mut self.reset).map_err(Error::Pin)?;
        let mut buffer = [0; 1 + TRANSFER_BYTES];
        for transfer in bytes.chunks(wait::bytes_per_transfer(timing, TRANSFER_BYTES)) {
            let message = join(is_data, transfer, &mut buffer);
            self.i2c.write(self.address, message).await.map_err(Error::Bus)?;
            wait::execution_async(timing, delay).await;
        }
        Ok(())
    }
}
