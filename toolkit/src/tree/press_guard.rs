//! Drops a `Select` that was meant for something else than it would now act on.
//!
//! The firmware can change that at any time: by hiding the selected item, or by moving a limit
//! under a value that waits to be confirmed.

/// About the time that a person needs to notice that an edit has ended, and not to confirm it.
const REACTION_MS: u32 = 500;

/// How far such a change has come on its way to the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Change {
    #[default]
    None,
    Made,
    Sampled,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PressGuard {
    change: Change,
    has_lost_edit: bool,
    /// When the edit was lost, once an update has told the time.
    lost_at: Option<u32>,
}

impl PressGuard {
    pub(crate) fn note_change(&mut self) {
        self.change = Change::Made;
    }

    /// The item that was being edited has vanished, and the selection is on another.
    pub(crate) fn note_lost_edit(&mut self) {
        self.has_lost_edit = true;
        self.lost_at = None;
    }

    /// Who moves the selection has seen where it is.
    pub(crate) fn note_move(&mut self) {
        self.has_lost_edit = false;
    }

    pub(crate) fn run_timer(&mut self, now: u32) {
        if self.has_lost_edit {
            self.has_lost_edit = now.wrapping_sub(*self.lost_at.get_or_insert(now)) < REACTION_MS;
        }
    }

    /// `misleads` if the glass shows an earlier picture than the one just sampled.
    pub(crate) fn note_sample(&mut self, misleads: bool) {
        self.change = if self.awaits_flush() && misleads { Change::Sampled } else { Change::None };
    }

    pub(crate) fn note_flush(&mut self) {
        if self.change == Change::Sampled {
            self.change = Change::None;
        }
    }

    pub(crate) fn awaits_flush(&self) -> bool {
        self.change != Change::None
    }

    pub(crate) fn drops_select(&self) -> bool {
        self.awaits_flush() || self.has_lost_edit
    }
}
