use super::pend_once;
use crate::{
    Emulator, When,
    chip::{MICROSECOND, MILLISECOND},
};

/// Blocking and async `DelayNs` on the virtual clock, from [`Emulator::delay`].
#[derive(Clone, Debug)]
pub struct Delay(pub(super) Emulator);

impl Emulator {
    pub(super) fn wait(&self, nanos: u64) {
        self.apply(|device| {
            device.journal.now += nanos;
            device.journal.record_wait(nanos);
        });
    }

    pub(super) async fn wait_async(&self, nanos: u64) {
        let await_point = self.board().await_point;
        let early = match await_point {
            When::Before => 0,
            // Whole microseconds, so that the two parts add up in the log.
            When::Partway => nanos / 2 / MICROSECOND * MICROSECOND,
            When::After => nanos,
        };
        self.wait(early);
        pend_once().await;
        self.wait(nanos - early);
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.wait(ns.into());
    }

    fn delay_us(&mut self, us: u32) {
        self.0.wait(u64::from(us) * MICROSECOND);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.wait(u64::from(ms) * MILLISECOND);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.wait_async(ns.into()).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.0.wait_async(u64::from(us) * MICROSECOND).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.0.wait_async(u64::from(ms) * MILLISECOND).await;
    }
}
