//! A character LCD's parallel bus with R/W wired.

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use faceplate::controller::{Step, Timing};

use super::{AsyncLink, BlockingLink, Link, Parallel};
use crate::{Error, LinkError, NoPin, Port, ReadPort, wait};

/// Polling gives up after this many times the chip's worst execution time.
const PATIENCE: u32 = 4;

/// A character LCD's bus on which the busy flag is polled after each byte.
///
/// The LCD drives the data lines to its own supply, so on a 5 V module they must tolerate 5 V.
/// An async flush does not poll: it awaits the worst-case time, which leaves the processor free.
///
/// ```
/// # use embedded_hal::digital::{InputPin, OutputPin};
/// # fn build<P: OutputPin + InputPin>(open_drain_pins: [P; 8], rs: P, rw: P, e: P) {
/// let link = faceplate_bus::Parallel::m6800(open_drain_pins, rs, e).with_busy_flag(rw);
/// # }
/// ```
#[derive(Debug)]
pub struct BusyFlag<PORT, RS: OutputPin, E, RW> {
    bus: Parallel<PORT, RS, E, NoPin<RS::Error>, NoPin<RS::Error>>,
    rw: RW,
}

impl<PORT: Port, DC: OutputPin, STROBE: OutputPin<Error = DC::Error>>
    Parallel<PORT, DC, STROBE, NoPin<DC::Error>, NoPin<DC::Error>>
{
    /// Polls a character LCD's busy flag instead of waiting for the worst case.
    #[must_use]
    pub const fn with_busy_flag<RW>(self, rw: RW) -> BusyFlag<PORT, DC, STROBE, RW>
    where
        PORT: ReadPort,
        RW: OutputPin<Error = DC::Error>,
    {
        BusyFlag { bus: self, rw }
    }
}

impl<PORT, RS, E, RW> BusyFlag<PORT, RS, E, RW>
where
    PORT: ReadPort,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
{
    /// Gives back the port, RS, E and R/W.
    pub fn release(self) -> (PORT, RS, E, RW) {
        let (port, rs, e, ..) = self.bus.release();
        (port, rs, e, self.rw)
    }

    /// E must fall before R/W does, or a read that was cut short would end as a write.
    fn rest(&mut self, timing: Timing, delay: &mut impl DelayNs) -> Result<(), LinkError<Self>> {
        self.bus.end_strobe(timing, delay)?;
        self.rw.set_low().map_err(Error::Pin)
    }

    fn poll(&mut self, timing: Timing, delay: &mut impl DelayNs) -> Result<(), LinkError<Self>> {
        self.bus.port.float().map_err(Error::Bus)?;
        self.bus.dc.set_low().map_err(Error::Pin)?;
        self.rw.set_high().map_err(Error::Pin)?;
        wait::half_cycle(timing, delay);
        let mut is_busy = true;
        let poll_us = wait::slow_half_cycle_us(timing) * if PORT::FOUR_BIT { 4 } else { 2 };
        // The AIP31066L needs 3 µs more after its flag clears. Four half cycles pass before the
        // next byte is latched.
        for _ in 0..=(PATIENCE * timing.execution_us()).checked_div(poll_us).unwrap_or(0) {
            self.bus.edge(true, timing, delay)?;
            is_busy = self.bus.port.is_top_high().map_err(Error::Bus)?;
            self.bus.edge(false, timing, delay)?;
            if PORT::FOUR_BIT {
                self.bus.edge(true, timing, delay)?;
                self.bus.edge(false, timing, delay)?;
            }
            if !is_busy {
                break;
            }
        }
        self.rw.set_low().map_err(Error::Pin)?;
        if is_busy { Err(Error::Busy) } else { Ok(()) }
    }
}

impl<PORT: ReadPort, RS: OutputPin, E, RW> Link for BusyFlag<PORT, RS, E, RW> {
    type BusError = PORT::Error;
    type PinError = RS::Error;
    const FOUR_BIT: bool = PORT::FOUR_BIT;
}

impl<PORT, RS, E, RW> BlockingLink for BusyFlag<PORT, RS, E, RW>
where
    PORT: ReadPort,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
{
    fn send(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        let (Step::Command(bytes) | Step::Data(bytes)) = step else {
            self.rest(timing, delay)?;
            return self.bus.send(step, timing, delay);
        };
        for byte in bytes {
            // Each poll leaves RS low.
            self.bus.open(step, timing, delay)?;
            self.bus.write(*byte, step, timing, delay)?;
            self.poll(timing, delay)?;
        }
        Ok(())
    }
}

impl<PORT, RS, E, RW, D> AsyncLink<D> for BusyFlag<PORT, RS, E, RW>
where
    PORT: ReadPort,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
    D: DelayNs + AsyncDelayNs,
{
    async fn send_async(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut D,
    ) -> Result<(), LinkError<Self>> {
        if step == Step::Rest {
            self.rest(timing, delay)?;
        }
        self.bus.send_async(step, timing, delay).await
    }
}
