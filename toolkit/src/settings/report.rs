//! The values that a load or a save passed over.

use crate::tree::setting::Reason;
use core::fmt;

const MOST_LISTED: usize = 16;

/// A setting that was not loaded or not saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Rejected {
    /// The id that was given to `persistent`.
    pub id: u16,
    /// What is wrong with the value.
    pub reason: Reason,
}

impl fmt::Display for Rejected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "setting {}: {}", self.id, self.reason)
    }
}

impl core::error::Error for Rejected {}

/// The settings that a load or a save passed over. All others were loaded or saved.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use = "some settings may have been rejected"]
pub struct Report {
    listed: heapless::Vec<Rejected, MOST_LISTED>,
    count: usize,
}

impl Report {
    /// Whether no setting was rejected.
    pub fn is_clean(&self) -> bool {
        self.count == 0
    }

    /// The rejected settings, up to 16 of them.
    pub fn rejected(&self) -> &[Rejected] {
        &self.listed
    }

    /// How many settings were rejected, listed or not.
    pub fn rejected_count(&self) -> usize {
        self.count
    }

    pub(super) fn reject(&mut self, id: u16, reason: Reason) {
        self.count += 1;
        let _ = self.listed.push(Rejected { id, reason });
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Report {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{} rejected: {}", self.count, self.rejected());
    }
}
