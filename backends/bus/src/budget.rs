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
    pub(crate) bytes: u32,
    pub(crate) strips: u32,
    pub(crate) wait_us: u32,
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
