//! The delays of real HALs, on the emulator's clock.

use embedded_hal::delay::DelayNs;
use faceplate_emulator::Emulator;

use super::spi::Fifo;

#[derive(Clone, Copy, Debug)]
pub enum Clock {
    /// embassy-time and esp-hal count ticks of this many nanoseconds, of a clock that is already
    /// running. Here a tick is always about to pass when the bus has just been used.
    Ticks(u64),
    /// The timers of stm32f1xx-hal and stm32f4xx-hal take nanoseconds for microseconds, and do not
    /// wait for a single one.
    Stm32Timer,
}

/// embassy-time at 1 MHz and esp-hal; embassy-time at 32,768 Hz; the STM32 timers.
pub const CLOCKS: [Clock; 3] = [Clock::Ticks(1_000), Clock::Ticks(30_517), Clock::Stm32Timer];

pub struct HalDelay {
    chip: Emulator,
    clock: Clock,
    /// It drains while time passes.
    fifo: Fifo,
    operations_seen: u64,
}

impl HalDelay {
    pub fn new(chip: &Emulator, clock: Clock, fifo: &Fifo) -> Self {
        Self { chip: chip.clone(), clock, fifo: fifo.clone(), operations_seen: 0 }
    }

    fn wait(&mut self, count: u32, unit_ns: u64) {
        let nanos = match self.clock {
            Clock::Ticks(tick) => {
                let is_fresh = self.chip.counters().operations != self.operations_seen;
                (u64::from(count) * unit_ns).div_ceil(tick).saturating_sub(is_fresh.into()) * tick
            }
            Clock::Stm32Timer if count == 1 => 0,
            Clock::Stm32Timer => u64::from(count) * 1_000,
        };
        self.chip.delay().delay_ns(nanos.try_into().unwrap());
        self.fifo.pass(nanos);
        self.operations_seen = self.chip.counters().operations;
    }
}

impl DelayNs for HalDelay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns, 1);
    }

    fn delay_us(&mut self, us: u32) {
        self.wait(us, 1_000);
    }
}

impl embedded_hal_async::delay::DelayNs for HalDelay {
    async fn delay_ns(&mut self, ns: u32) {
        embassy_futures::yield_now().await;
        self.wait(ns, 1);
    }

    async fn delay_us(&mut self, us: u32) {
        embassy_futures::yield_now().await;
        self.wait(us, 1_000);
    }
}
