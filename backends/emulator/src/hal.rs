//! The host's side of the wires, as embedded-hal traits.

mod delay;
mod i2c;
mod pin;
mod spi;

use std::{ops::Range, task::Poll};

pub use self::{
    delay::Delay,
    i2c::I2c,
    pin::{Pin, Port, Pwm},
    spi::{SpiBus, SpiDevice},
};
use crate::{BusError, Emulator, device::Line};

/// # Pins and buses
///
/// Take what the wiring needs, as often as you like. A line that nobody drives idles: chip select
/// inactive; reset, /WR, /RD and data high; D/C, E and R/W low. A line that the wiring lacks
/// leads nowhere.
impl Emulator {
    /// Chip select: active low, but active high on the UC1608.
    pub fn cs(&self) -> Pin {
        Pin::new(self, Line::Cs)
    }

    /// D/C, also called RS, A0 or CD: high for data.
    pub fn dc(&self) -> Pin {
        Pin::new(self, Line::Dc)
    }

    /// Reset, active low.
    pub fn reset(&self) -> Pin {
        Pin::new(self, Line::Reset)
    }

    /// The 8080 bus's write strobe, which latches as it rises.
    pub fn wr(&self) -> Pin {
        Pin::new(self, Line::Wr)
    }

    /// The 8080 bus's read strobe, active low.
    pub fn rd(&self) -> Pin {
        Pin::new(self, Line::Rd)
    }

    /// The enable strobe of the 6800 bus and the HD44780, which latches as it falls.
    pub fn e(&self) -> Pin {
        Pin::new(self, Line::E)
    }

    /// R/W of the 6800 bus and the HD44780: high to read.
    pub fn rw(&self) -> Pin {
        Pin::new(self, Line::Rw)
    }

    /// The wired data lines, lowest first. They are open drain: set them high before reading.
    ///
    /// # Panics
    /// If the wiring does not have `N` data lines.
    #[track_caller]
    pub fn data_pins<const N: usize>(&self) -> [Pin; N] {
        let wired = self.device().data_lines();
        assert!(N == wired, "{N} data pins were asked for, but this wiring has {wired}");
        std::array::from_fn(|index| Pin::new(self, Line::Data(index as u8)))
    }

    /// All wired data lines at once.
    pub fn port(&self) -> Port {
        Port(self.clone())
    }

    /// A pin that switches the backlight, on when high.
    pub fn backlight_pin(&self) -> Pin {
        Pin::new(self, Line::Backlight)
    }

    /// A backlight dimmer: channel 0, or channels 0 to 2 for red, green and blue.
    ///
    /// # Panics
    /// If `channel` is above 2.
    #[track_caller]
    pub fn pwm(&self, channel: usize) -> Pwm {
        assert!(channel < 3, "there is no backlight channel {channel}, only 0 to 2");
        Pwm { emulator: self.clone(), channel }
    }

    /// The bare SPI bus. The chip ignores it unless selected.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus(self.clone())
    }

    /// The SPI bus with chip select at this chip's polarity.
    pub fn spi_device(&self) -> SpiDevice {
        SpiDevice { emulator: self.clone(), is_display: true }
    }

    /// Another device on the same SPI bus. Using it while the display is selected is a violation.
    pub fn other_spi_device(&self) -> SpiDevice {
        SpiDevice { emulator: self.clone(), is_display: false }
    }

    /// The I2C bus.
    pub fn i2c(&self) -> I2c {
        I2c(self.clone())
    }

    /// Delays that advance the virtual clock and return at once.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    /// Runs an operation of `steps` steps, as far as an injected failure lets it.
    fn operate(&self, steps: usize, run: impl FnOnce(Range<usize>)) -> Result<(), BusError> {
        let (done, outcome) = self.board().begin_operation(steps);
        run(0..done);
        outcome
    }

    /// As `operate`, pending once at the await point.
    async fn operate_async(
        &self,
        steps: usize,
        mut run: impl FnMut(Range<usize>),
    ) -> Result<(), BusError> {
        let (done, outcome) = self.board().begin_operation(steps);
        let early = self.board().await_point.steps_done(steps).min(done);
        run(0..early);
        pend_once().await;
        run(early..done);
        outcome
    }
}

async fn pend_once() {
    let mut polled = false;
    std::future::poll_fn(|context| {
        if std::mem::replace(&mut polled, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
