//! An SPI device that can be brought to rest after a write was dropped.

use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, spi::SpiDevice as AsyncSpiDevice};

/// The deepest FIFO that goes on sending, the STM32H7's 16 bytes, and the shift register.
const FIFO_BYTES: u8 = 17;
/// A byte at 100 kHz, the slowest clock that is allowed for.
const BYTE_US: u32 = 80;

/// Dropping a write stops the DMA of embassy-rp and embassy-stm32, but their FIFO drains on, and
/// `flush` does not wait for it. embedded-hal-bus also leaves the chip selected.
#[derive(Debug)]
pub(super) struct SpiWriter<SPI> {
    spi: SPI,
    /// After a write that did not end well, how many of its bytes may be yet to leave.
    draining: Option<u8>,
}

impl<SPI> SpiWriter<SPI> {
    pub(super) const fn new(spi: SPI) -> Self {
        Self { spi, draining: None }
    }

    pub(super) fn release(self) -> SPI {
        self.spi
    }
}

impl<SPI: SpiDevice> SpiWriter<SPI> {
    pub(super) fn write(&mut self, bytes: &[u8]) -> Result<(), SPI::Error> {
        self.spi.write(bytes)
    }

    /// Lets a dropped write drain, and releases chip select so that the chip discards half a word.
    pub(super) fn rest(&mut self, delay: &mut impl DelayNs) -> Result<(), SPI::Error> {
        if let Some(bytes) = self.draining {
            delay.delay_us(u32::from(bytes) * BYTE_US);
            self.spi.transaction(&mut [])?;
            self.draining = None;
        }
        Ok(())
    }
}

impl<SPI: AsyncSpiDevice> SpiWriter<SPI> {
    pub(super) async fn write_async(&mut self, bytes: &[u8]) -> Result<(), SPI::Error> {
        self.draining = Some(FIFO_BYTES);
        self.spi.write(bytes).await?;
        self.draining = None;
        Ok(())
    }

    /// It waits a byte at a time, so that a flush that is dropped often still gets through.
    pub(super) async fn rest_async(
        &mut self,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), SPI::Error> {
        while let Some(bytes) = self.draining {
            match bytes {
                0 => self.spi.transaction(&mut []).await?,
                _ => delay.delay_us(BYTE_US).await,
            }
            self.draining = bytes.checked_sub(1);
        }
        Ok(())
    }
}
