//! Where a turn takes a value: along a grid of steps, within limits.
//!
//! The limits are at most `u32::MAX` apart, so that no 64-bit division is linked.

use crate::{geometry::math::limit, text::number::POWERS};

/// A range of this many steps or fewer is crossed quickly enough without acceleration.
const FEW_STEPS: u32 = 32;

/// What becomes of a detent that would leave the range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum AtLimit {
    /// It goes as far as the limit, even if that is off the grid.
    Stop,
    /// It is not taken.
    Refuse,
    /// It comes in at the other end of the grid.
    Wrap,
}

/// A turn of the knob during an edit. Give it to [`Steps::turned`], or work the value out yourself.
#[derive(Debug)]
#[non_exhaustive]
pub struct Adjustment<'a> {
    /// The value that is showing.
    pub value: i64,
    /// Up if positive; never 0.
    pub detents: i16,
    /// The digit or part being changed; 0 is the rightmost.
    pub place: u8,
    /// The steps that a fast turn is worth.
    pub(crate) accelerated: i16,
    /// A value on the grid of the steps, once a turn has chosen one.
    pub(crate) grid: &'a mut Option<i64>,
}

/// Steps that stay on their grid and within their limits, as those of a [`Number`](crate::Number) do.
///
/// ```
/// use faceplate::extend::{Steps, Adjustment};
///
/// fn turned(turn: Adjustment<'_>) -> i64 {
///     Steps::within((0, 359)).step(15).wrap().turned(turn)
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Steps {
    low: i64,
    high: i64,
    /// From one value of the grid to the next.
    step: u32,
    /// The steps that one detent takes.
    stride: u32,
    at_limit: AtLimit,
    accelerates: bool,
}

/// `value` moved round and round `low..=high`.
pub(crate) fn wrapped(value: i32, detents: i16, low: i32, high: i32) -> i32 {
    let moved = limit(value, low, high) - low + i32::from(detents);
    moved.checked_rem_euclid(high - low + 1).map_or(value, |offset| low + offset)
}

impl Steps {
    /// Steps of 1 from the lowest value to the highest, which may be up to `u32::MAX` above it.
    pub fn within((low, high): (i64, i64)) -> Self {
        let high = limit(high, low, low.saturating_add(u32::MAX.into()));
        Self { low, high, step: 1, stride: 1, at_limit: AtLimit::Stop, accelerates: true }
    }

    /// Sets the size of a step.
    #[must_use]
    pub fn step(self, step: u32) -> Self {
        Self { step, ..self }
    }

    /// Goes round from the highest step to the lowest, and back.
    #[must_use]
    pub fn wrap(self) -> Self {
        // With larger steps, what goes round could seem to stand still.
        Self { at_limit: AtLimit::Wrap, ..self.unaccelerated() }
    }

    /// Takes one step for each detent, however fast the turn.
    #[must_use]
    pub fn unaccelerated(self) -> Self {
        Self { accelerates: false, ..self }
    }

    /// Does not take a detent that would leave the range.
    pub(crate) fn whole_steps_only(self) -> Self {
        Self { at_limit: AtLimit::Refuse, ..self }
    }

    /// Makes a detent change the digit for ten to the `place`, by whole steps. One that would
    /// leave the range is not taken. Call it after [`Self::step`] and [`Self::wrap`].
    #[must_use]
    pub fn by_digit(self, place: u8) -> Self {
        let (worth, step) =
            (POWERS.get(usize::from(place)).copied().unwrap_or(1), self.step.max(1));
        let at_limit = if self.at_limit == AtLimit::Wrap { AtLimit::Wrap } else { AtLimit::Refuse };
        Self { step, stride: worth.div_ceil(step), at_limit, ..self.unaccelerated() }
    }

    /// The value after a turn.
    pub fn turned(&self, mut turn: Adjustment<'_>) -> i64 {
        if self.accelerates && self.span() > self.step.saturating_mul(FEW_STEPS) {
            turn.detents = turn.accelerated;
        }
        let is_up = turn.detents > 0;
        let mut detents = turn.detents.unsigned_abs();
        let mut value = limit(turn.value, self.low, self.high);
        if self.at_limit == AtLimit::Refuse && value != turn.value {
            // From outside the range, only a detent towards it is taken.
            if is_up != (turn.value < self.low) {
                return turn.value;
            }
            let distance = i64::from(self.step) * i64::from(self.stride);
            value = turn.value.saturating_add(if is_up { distance } else { -distance });
            value = limit(value, self.low, self.high);
            detents = detents.saturating_sub(1);
        }
        let grid = *turn.grid.get_or_insert_with(|| self.grid_for(value));
        self.along_grid(value, grid, is_up, detents).unwrap_or(value)
    }

    fn span(&self) -> u32 {
        (self.high - self.low) as u32
    }

    /// A value on the grid for an edit that starts at `value`.
    ///
    /// That is the value itself, unless it is at a limit, where an earlier edit may have left its
    /// grid. Then it is the grid that the range suggests.
    fn grid_for(&self, value: i64) -> i64 {
        let is_round = |distance: u64| (distance as u32).is_multiple_of(self.step);
        if (self.low < value && value < self.high) || is_round(value.unsigned_abs()) {
            value
        } else if self.low <= 0 && self.high >= 0 && !is_round(self.span().into()) {
            0
        } else {
            self.low
        }
    }

    /// `None` if no detent is taken.
    fn along_grid(&self, value: i64, grid: i64, is_up: bool, detents: u16) -> Option<i64> {
        let end = if is_up { self.high } else { self.low };
        // The grid's values within the limits are numbered from 0 to `last`.
        let rest = (grid.abs_diff(self.low) as u32).checked_rem(self.step)?;
        let first = if grid < self.low && rest > 0 { self.step - rest } else { rest };
        let Some(length) = self.span().checked_sub(first) else {
            return (self.at_limit != AtLimit::Refuse).then_some(end);
        };
        let last = length.checked_div(self.step)?;
        // Between two values of the grid, the first step ends at the next of them.
        let mut number = match ((value - self.low) as u32).checked_sub(first) {
            None => -i64::from(is_up),
            Some(offset) if is_up => offset.checked_div(self.step)?.into(),
            Some(0) => 0,
            Some(offset) => i64::from((offset - 1).checked_div(self.step)?) + 1,
        };
        let stride = match last.checked_add(1) {
            Some(count) if self.at_limit == AtLimit::Wrap && self.stride > count => {
                self.stride.checked_rem(count)?
            }
            _ => self.stride,
        };
        let (stride, count, mut taken) = (i64::from(stride), i64::from(last) + 1, None);
        for _ in 0..detents {
            number += if is_up { stride } else { -stride };
            if !(0..count).contains(&number) {
                match self.at_limit {
                    AtLimit::Stop => return Some(end),
                    AtLimit::Refuse => break,
                    AtLimit::Wrap => number += if number < 0 { count } else { -count },
                }
            }
            taken = Some(number as u32);
        }
        Some(self.low + i64::from(first + taken? * self.step))
    }
}
