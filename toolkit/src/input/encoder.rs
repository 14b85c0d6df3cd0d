//! The quadrature decoder.

use super::event::Event;

/// A knob that has made no step for this long is at rest.
const REST_MS: u32 = 100;
/// Contacts are taken to have stopped bouncing after this much quiet.
const SETTLE_MS: u32 = 5;
/// Quick detents in a row before acceleration starts, so that a nudge does not overshoot.
const RUN_UP: u8 = 3;

/// How many edges the two lines of an encoder make together from one click to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CountsPerDetent {
    /// Every edge is a step: encoders without clicks, or with four for each pulse.
    One,
    /// Twice as many detents as pulses in a revolution.
    Two,
    /// As many detents as pulses in a revolution. The usual kind.
    Four,
}

/// Decodes a rotary encoder. Contact bounce neither adds nor loses a detent.
///
/// Slow detents give [`Event::Turn`] and fast ones [`Event::Spin`]. They are positive when A
/// changes before B.
///
/// ```
/// use faceplate::{Event, input::{CountsPerDetent, Encoder}};
///
/// let mut encoder = Encoder::new(CountsPerDetent::Four);
/// let levels = [(true, true), (false, true), (false, false), (true, false), (true, true)];
/// let events = levels.into_iter().zip(0..).filter_map(|((a, b), now)| encoder.update(a, b, now));
/// assert!(events.eq([Event::Turn(1)]));
/// ```
#[derive(Clone, Debug)]
pub struct Encoder {
    counts: CountsPerDetent,
    reversed: bool,
    accelerated: bool,
    /// The place in the cycle of four levels; `None` before the first sample.
    phase: Option<u8>,
    /// Counts from the detent that was last reported.
    offset: i8,
    /// The sign of the last report.
    direction: i8,
    /// Reports in a row, one way and without a rest.
    streak: u8,
    last_edge: u32,
    last_detent: u32,
}

impl Encoder {
    /// A decoder with acceleration. It takes its first sample for a detent.
    pub const fn new(counts: CountsPerDetent) -> Self {
        Self {
            counts,
            reversed: false,
            accelerated: true,
            phase: None,
            offset: 0,
            direction: 0,
            streak: 0,
            last_edge: 0,
            last_detent: 0,
        }
    }

    /// Swaps the directions.
    #[must_use]
    pub const fn reversed(mut self, reversed: bool) -> Self {
        self.reversed = reversed;
        self
    }

    /// Sets whether a fast turn changes numbers by up to 50 steps a detent.
    #[must_use]
    pub const fn accelerated(mut self, accelerated: bool) -> Self {
        self.accelerated = accelerated;
        self
    }

    /// Takes the levels of the two lines at `now`, in wrapping milliseconds.
    ///
    /// Call it about every millisecond, or once at the start and then on each edge of both lines.
    /// With [`CountsPerDetent::One`], the first step of a reversal looks like bounce, and is
    /// reported by a call at least 5 ms after it.
    pub fn update(&mut self, a: bool, b: bool, now: u32) -> Option<Event> {
        if now.wrapping_sub(self.last_detent) > REST_MS {
            self.streak = 0;
        }
        self.follow(u8::from(b) << 1 | u8::from(a != b), now);
        let detents = self.take_detents(now)?;
        let factor = self.pace(detents, now);
        let rows = i16::from(if self.reversed { -detents } else { detents });
        Some(if self.accelerated && factor > 1 {
            Event::Spin { rows, steps: rows * factor }
        } else {
            Event::Turn(rows)
        })
    }

    fn follow(&mut self, phase: u8, now: u32) {
        let counts = match phase.wrapping_sub(*self.phase.get_or_insert(phase)) & 3 {
            0 => return,
            1 => 1,
            3 => -1,
            // Both lines changed, so an edge was missed: the knob went on the way it was going.
            _ if self.streak > 0 => 2 * self.direction,
            _ if now.wrapping_sub(self.last_edge) <= REST_MS => 2 * self.offset.signum(),
            _ => 0,
        };
        // Dropping half a detent would put all later reports between the clicks.
        if counts != 0 || self.counts != CountsPerDetent::Four {
            self.phase = Some(phase);
            self.offset += counts;
            self.last_edge = now;
        }
    }

    /// Bounce moves by one count and back, so it cannot reach a detent that is two counts away.
    fn take_detents(&mut self, now: u32) -> Option<i8> {
        let (detents, counts) = match self.counts {
            CountsPerDetent::One => {
                let settled = now.wrapping_sub(self.last_edge) >= SETTLE_MS;
                (if settled || self.offset != -self.direction { self.offset } else { 0 }, 1)
            }
            CountsPerDetent::Two => (self.offset / 2, 2),
            // Three are enough: many encoders click right on the fourth edge and may stop short.
            CountsPerDetent::Four => (self.offset / 3, 4),
        };
        self.offset -= detents * counts;
        (detents != 0).then_some(detents)
    }

    /// Records a report, and gives the steps that each of its detents is worth.
    fn pace(&mut self, detents: i8, now: u32) -> i16 {
        let interval = now.wrapping_sub(core::mem::replace(&mut self.last_detent, now));
        let same_way = core::mem::replace(&mut self.direction, detents.signum()) == self.direction;
        self.streak = if same_way { self.streak.saturating_add(1) } else { 1 };
        match interval {
            _ if self.streak <= RUN_UP => 1,
            0..10 => 50,
            10..16 => 20,
            16..25 => 10,
            25..40 => 5,
            40..60 => 2,
            _ => 1,
        }
    }
}
