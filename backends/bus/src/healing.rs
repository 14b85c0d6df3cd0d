//! Sends everything again, a little at a time, so that a garbled display comes right.

use faceplate::{
    controller::{Controller, Tasks},
    refresh::Differ,
};

use crate::{Display, Link};

/// Repairs a display after noise, a chip reset or a stray strobe, with no sign on a healthy one.
///
/// Call [`Self::update`] before each flush. It only queues work, so the flush's budget holds.
///
/// ```
/// # use faceplate::{Scene, controller::Controller};
/// # use faceplate_bus::{BlockingLink, Display, Healing, LinkError};
/// # use embedded_hal::delay::DelayNs;
/// # fn run<C: Controller, L: BlockingLink>(
/// #     mut lcd: Display<C, L, impl DelayNs>, ui: &mut dyn Scene, now_ms: fn() -> u32,
/// # ) -> Result<(), LinkError<L>> {
/// let mut healing = Healing::new().with_period_ms(2_000);
/// loop {
///     healing.update(&mut lcd, now_ms());
///     lcd.flush(ui)?;
/// }
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Healing {
    /// A fault can spoil the rest of the round that it falls in, so two rounds must fit the period.
    round_ms: u32,
    started_ms: Option<u32>,
    next_part: u16,
}

impl Healing {
    /// Healing within 5 seconds.
    pub const fn new() -> Self {
        Self { round_ms: 0, started_ms: None, next_part: 0 }.with_period_ms(5_000)
    }

    /// Sets the time from a fault to the right picture. The picture is sent 2.5 times in it.
    #[must_use]
    pub const fn with_period_ms(mut self, period_ms: u32) -> Self {
        self.round_ms = period_ms / 5 * 2;
        self
    }

    /// Queues what is due at this time, in wrapping milliseconds. It also [ticks](Display::tick).
    pub fn update<C: Controller, L: Link, D>(
        &mut self,
        display: &mut Display<'_, C, L, D>,
        now_ms: u32,
    ) {
        display.tick(now_ms);
        let machine = &mut display.machine;
        let elapsed = now_ms.wrapping_sub(*self.started_ms.get_or_insert(now_ms));
        // The end of one round and the start of the next would merge into the whole picture.
        if machine.is_redoing || machine.controller.is_asleep() {
            return;
        }
        let parts = machine.differ.parts();
        if elapsed < self.round_ms {
            let part_ms = self.round_ms / u32::from(parts).max(1);
            let due = (elapsed / part_ms.max(1)).min(parts.into()) as u16;
            machine.differ.resend(self.next_part..due);
            self.next_part = self.next_part.max(due);
        } else {
            // A round that ends late leaves no time for a second, so all goes at once.
            let is_late = elapsed - self.round_ms > self.round_ms / 4;
            machine.redo(Tasks::HEAL);
            machine.differ.resend(if is_late { 0 } else { self.next_part }..parts);
            self.started_ms = Some(now_ms);
            self.next_part = 0;
        }
    }
}

impl Default for Healing {
    fn default() -> Self {
        Self::new()
    }
}
