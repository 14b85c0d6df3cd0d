//! 8080 and 6800 buses on GPIO pins.

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use faceplate::controller::{Step, Timing};

use super::{AsyncLink, BlockingLink, Link};
use crate::{Error, LinkError, NoPin, Port, wait};

/// A parallel bus of four or eight lines that is only written.
///
/// Strobes are far too short to await, so an async flush needs a delay that can block as well.
///
/// ```
/// # fn build<P: embedded_hal::digital::OutputPin>(d4: P, d5: P, d6: P, d7: P, rs: P, e: P) {
/// let link = faceplate_bus::Parallel::m6800([d4, d5, d6, d7], rs, e);
/// # }
/// ```
#[derive(Debug)]
pub struct Parallel<PORT, DC, STROBE, CS = NoPin, RST = NoPin> {
    pub(super) port: PORT,
    pub(super) dc: DC,
    strobe: STROBE,
    select: CS,
    reset: RST,
    strobe_rests_high: bool,
}

impl<PORT: Port, DC: OutputPin, STROBE: OutputPin<Error = DC::Error>>
    Parallel<PORT, DC, STROBE, NoPin<DC::Error>, NoPin<DC::Error>>
{
    /// An 8080 bus, which latches as /WR rises. Tie /RD high.
    pub const fn i8080(port: PORT, dc: DC, wr: STROBE) -> Self {
        let select = NoPin::new();
        let reset = NoPin::new();
        Self { port, dc, strobe: wr, select, reset, strobe_rests_high: true }
    }

    /// A 6800 bus, which latches as E falls. Character LCDs have one. Tie R/W low.
    pub const fn m6800(port: PORT, dc: DC, e: STROBE) -> Self {
        let select = NoPin::new();
        let reset = NoPin::new();
        Self { port, dc, strobe: e, select, reset, strobe_rests_high: false }
    }
}

impl<PORT, DC: OutputPin, STROBE, RST> Parallel<PORT, DC, STROBE, NoPin<DC::Error>, RST> {
    /// Adds a chip select that is active low, or wrapped in [`ActiveHigh`](crate::ActiveHigh).
    #[must_use]
    pub fn with_chip_select<CS>(self, select: CS) -> Parallel<PORT, DC, STROBE, CS, RST> {
        let Self { port, dc, strobe, reset, strobe_rests_high, .. } = self;
        Parallel { port, dc, strobe, select, reset, strobe_rests_high }
    }
}

impl<PORT, DC: OutputPin, STROBE, CS> Parallel<PORT, DC, STROBE, CS, NoPin<DC::Error>> {
    /// Adds a reset pin that is active low.
    #[must_use]
    pub fn with_reset<RST>(self, reset: RST) -> Parallel<PORT, DC, STROBE, CS, RST> {
        let Self { port, dc, strobe, select, strobe_rests_high, .. } = self;
        Parallel { port, dc, strobe, select, reset, strobe_rests_high }
    }
}

impl<PORT, DC, STROBE, CS, RST> Parallel<PORT, DC, STROBE, CS, RST>
where
    PORT: Port,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    CS: OutputPin<Error = DC::Error>,
    RST: OutputPin<Error = DC::Error>,
{
    /// Gives back the port, D/C, the strobe, chip select and reset.
    pub fn release(self) -> (PORT, DC, STROBE, CS, RST) {
        (self.port, self.dc, self.strobe, self.select, self.reset)
    }

    /// Moves the strobe and holds it for half a cycle.
    pub(super) fn edge(
        &mut self,
        active: bool,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        self.strobe.set_state((active != self.strobe_rests_high).into()).map_err(Error::Pin)?;
        wait::half_cycle(timing, delay);
        Ok(())
    }

    /// Ends a strobe that an error may have left active a moment ago.
    pub(super) fn end_strobe(
        &mut self,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        wait::half_cycle(timing, delay);
        self.edge(false, timing, delay)
    }

    /// Sets the control pins for a step, and returns its bytes.
    pub(super) fn open<'a>(
        &mut self,
        step: Step<'a>,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<&'a [u8], LinkError<Self>> {
        let (is_data, bytes) = match step {
            Step::Command(bytes) | Step::Strobes(bytes) => (false, bytes),
            Step::Data(bytes) => (true, bytes),
            Step::Reset(held) => {
                self.reset.set_state((!held).into()).map_err(Error::Pin)?;
                return Ok(&[]);
            }
            Step::Rest => {
                self.end_strobe(timing, delay)?;
                // Where a change of D/C restarts a pair of nibbles, there must be one.
                self.dc.set_low().map_err(Error::Pin)?;
                (true, [].as_slice())
            }
            _ => return Ok(&[]),
        };
        self.dc.set_state(is_data.into()).map_err(Error::Pin)?;
        self.select.set_low().map_err(Error::Pin)?;
        wait::half_cycle(timing, delay);
        Ok(bytes)
    }

    /// The lines are set before the strobe, so one that is finished late latches the right value.
    pub(super) fn write(
        &mut self,
        byte: u8,
        step: Step<'_>,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        let values = if PORT::FOUR_BIT { [byte >> 4, byte & 0x0F] } else { [byte; 2] };
        let is_pair = PORT::FOUR_BIT && !matches!(step, Step::Strobes(_));
        for value in values.iter().take(1 + usize::from(is_pair)) {
            self.port.write(*value).map_err(Error::Bus)?;
            wait::rise(timing, delay);
            self.edge(true, timing, delay)?;
            self.edge(false, timing, delay)?;
        }
        Ok(())
    }
}

impl<PORT: Port, DC: OutputPin, STROBE, CS, RST> Link for Parallel<PORT, DC, STROBE, CS, RST> {
    type BusError = PORT::Error;
    type PinError = DC::Error;
    const FOUR_BIT: bool = PORT::FOUR_BIT;
}

impl<PORT, DC, STROBE, CS, RST> BlockingLink for Parallel<PORT, DC, STROBE, CS, RST>
where
    PORT: Port,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    CS: OutputPin<Error = DC::Error>,
    RST: OutputPin<Error = DC::Error>,
{
    fn send(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        for byte in self.open(step, timing, delay)? {
            self.write(*byte, step, timing, delay)?;
            if timing.execution_us() > 0 {
                delay.delay_us(wait::between_cycles_us(timing));
            }
        }
        self.select.set_high().map_err(Error::Pin)
    }
}

impl<PORT, DC, STROBE, CS, RST, D> AsyncLink<D> for Parallel<PORT, DC, STROBE, CS, RST>
where
    PORT: Port,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    CS: OutputPin<Error = DC::Error>,
    RST: OutputPin<Error = DC::Error>,
    D: DelayNs + AsyncDelayNs,
{
    async fn send_async(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        delay: &mut D,
    ) -> Result<(), LinkError<Self>> {
        for byte in self.open(step, timing, delay)? {
            self.write(*byte, step, timing, delay)?;
            if timing.execution_us() > 0 {
                AsyncDelayNs::delay_us(delay, wait::between_cycles_us(timing)).await;
            }
        }
        self.select.set_high().map_err(Error::Pin)?;
        // A fast chip is never waited for, and other tasks must still get their turn.
        embassy_futures::yield_now().await;
        Ok(())
    }
}
