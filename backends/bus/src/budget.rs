//! Limits on the work of one flush.

/// How much one flush may do.
///
/// A flush always gets somewhere, so a budget below the smallest piece of work is exceeded by that
/// piece: up to 16 bytes on a pixel display, or 2 bytes and their waits on a character LCD.
///
/// ```
/// use faceplate_bus::Budget;
///
/// const SLICE: Budget = Budget::bytes(256).with_strips(2).with_wait_us(300);
/// assert_eq!(SLICE.max_bytes(), 256);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Budget {
    bytes: u32,
    strips: u32,
    wait_us: u32,
}

impl Budget {
    /// No limit.
    pub const UNLIMITED: Self = Self { bytes: u32::MAX, strips: u32::MAX, wait_us: u32::MAX };

    /// This many bytes to the chip, commands included, with 4 strips and 1 ms of waiting.
    pub const fn bytes(bytes: u32) -> Self {
        Self { bytes: at_least_one(bytes), strips: 4, wait_us: 1_000 }
    }

    /// Limits painting. A strip is as large as the buffer allows; all cells count as one.
    #[must_use]
    pub const fn with_strips(mut self, strips: u32) -> Self {
        self.strips = at_least_one(strips);
        self
    }

    /// Limits waiting for the chip, which on a character LCD follows every byte.
    #[must_use]
    pub const fn with_wait_us(mut self, wait_us: u32) -> Self {
        self.wait_us = at_least_one(wait_us);
        self
    }

    /// The limit on bytes, at least 1.
    pub const fn max_bytes(self) -> u32 {
        self.bytes
    }

    /// The limit on strips, at least 1.
    pub const fn max_strips(self) -> u32 {
        self.strips
    }
}

const fn at_least_one(limit: u32) -> u32 {
    if limit == 0 { 1 } else { limit }
}

/// How far a flush with a budget got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Status {
    /// The glass shows the scene and every setting, or is asleep as asked.
    Complete,
    /// The budget ran out. The next flush carries on.
    Pending,
}

/// What is left of a budget. Firmware that never gives one links none of this.
pub(crate) struct Allowance {
    left: Option<Budget>,
    is_touched: bool,
}

impl Allowance {
    pub(crate) const fn new(budget: Option<Budget>) -> Self {
        Self { left: budget, is_touched: false }
    }

    /// The bytes that are left, if each brings this wait with it.
    pub(crate) fn room(&self, execution_us: u32) -> usize {
        let Some(left) = self.left else { return usize::MAX };
        let by_time = left.wait_us.checked_div(execution_us).unwrap_or(u32::MAX);
        usize::try_from(left.bytes.min(by_time)).unwrap_or(usize::MAX)
    }

    /// The first piece of work is let through whatever its size.
    pub(crate) fn admits(&self, bytes: usize, room: usize) -> bool {
        self.left.is_none() || bytes <= room || !self.is_touched
    }

    pub(crate) fn has_strip(&self) -> bool {
        self.left.is_none_or(|left| left.strips > 0)
    }

    pub(crate) fn spend_strip(&mut self) {
        if let Some(left) = &mut self.left {
            left.strips = left.strips.saturating_sub(1);
            self.is_touched = true;
        }
    }

    pub(crate) fn spend_bytes(&mut self, bytes: usize, execution_us: u32) {
        if let Some(left) = &mut self.left {
            left.bytes = left.bytes.saturating_sub(bytes as u32);
            left.wait_us = left.wait_us.saturating_sub(execution_us.saturating_mul(bytes as u32));
            self.is_touched = true;
        }
    }

    /// As much of a wait as may be served.
    pub(crate) fn take_wait(&mut self, wanted_us: u32) -> u32 {
        let Some(left) = &mut self.left else { return wanted_us };
        let granted_us = wanted_us.min(left.wait_us);
        left.wait_us -= granted_us;
        self.is_touched = true;
        granted_us
    }
}
