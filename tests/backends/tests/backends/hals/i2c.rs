//! An I2C bus that does only what every HAL does.

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use faceplate_emulator::BusError;

const NO_TRANSACTION: &str = "stm32f1xx-hal has no `transaction`, and others restart within one";

pub struct StrictI2c<I>(pub I);

fn check(bytes: &[u8]) {
    assert!(!bytes.is_empty(), "embassy-rp refuses an empty transfer");
    assert!(bytes.len() <= 255, "the nRF52832 refuses {} bytes", bytes.len());
}

impl<I> ErrorType for StrictI2c<I> {
    type Error = BusError;
}

impl<I: I2c<Error = BusError>> I2c for StrictI2c<I> {
    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), BusError> {
        check(bytes);
        self.0.read(address, bytes)
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        check(bytes);
        self.0.write(address, bytes)
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), BusError> {
        panic!("{NO_TRANSACTION}")
    }
}

impl<I: embedded_hal_async::i2c::I2c<Error = BusError>> embedded_hal_async::i2c::I2c
    for StrictI2c<I>
{
    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), BusError> {
        check(bytes);
        self.0.read(address, bytes).await
    }

    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        check(bytes);
        self.0.write(address, bytes).await
    }

    async fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), BusError> {
        panic!("{NO_TRANSACTION}")
    }
}
