//! Waits that are long enough on every HAL's delay. docs/firmware.md lists their quirks.

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use faceplate::controller::Timing;

/// Each wait begins with this one, for two reasons.
///
/// The delays of embassy-time and esp-hal count the ticks of a clock that is already running, so
/// their first tick may pass at once. This uses it up.
///
/// The timers of stm32f1xx-hal and stm32f4xx-hal do not wait at all for one microsecond. They take
/// the argument of `delay_ns` for microseconds, so this makes their shortest true wait.
const LEAD_IN_NS: u32 = 2;

pub(crate) fn at_least_us(us: u32, delay: &mut impl DelayNs) {
    delay.delay_ns(LEAD_IN_NS);
    delay.delay_us(us);
}

pub(crate) async fn at_least_us_async(us: u32, delay: &mut impl AsyncDelayNs) {
    delay.delay_ns(LEAD_IN_NS).await;
    delay.delay_us(us).await;
}

/// Holds the lines of a parallel bus for half a cycle.
pub(crate) fn half_cycle(timing: Timing, delay: &mut impl DelayNs) {
    if timing.execution_us() > 0 {
        at_least_us(slow_half_cycle_us(timing), delay);
    } else {
        delay.delay_ns(LEAD_IN_NS);
        delay.delay_ns(timing.strobe_ns());
    }
}

/// A chip with an execution time loses little by whole microseconds. They give open-drain lines
/// time to rise, and every HAL reads them rightly.
pub(crate) fn slow_half_cycle_us(timing: Timing) -> u32 {
    timing.strobe_ns().div_ceil(1_000).max(1)
}

/// What is left of the execution time on a parallel bus, where a cycle passes between one latch
/// and the next in any case. It follows a half cycle, so it needs no lead-in.
pub(crate) fn between_cycles_us(timing: Timing) -> u32 {
    timing.execution_us().saturating_sub(2 * slow_half_cycle_us(timing))
}

/// How many bytes a serial link may send before it must wait, if a transfer holds `most`.
pub(crate) fn bytes_per_transfer(timing: Timing, most: usize) -> usize {
    if timing.execution_us() == 0 { most } else { 1 }
}

/// Leaves the chip its execution time, if it has one.
pub(crate) fn execution(timing: Timing, delay: &mut impl DelayNs) {
    if timing.execution_us() > 0 {
        at_least_us(timing.execution_us(), delay);
    }
}

pub(crate) async fn execution_async(timing: Timing, delay: &mut impl AsyncDelayNs) {
    if timing.execution_us() > 0 {
        at_least_us_async(timing.execution_us(), delay).await;
    }
}
