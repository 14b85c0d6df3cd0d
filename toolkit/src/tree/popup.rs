//! What the UI needs from a message or a dialog.

use super::{input::Input, outcome::Outcome};
use crate::{
    draw::{canvas::Canvas, cells::Cells},
    geometry::area::Area,
    style::Style,
};

/// The time for which each page shows, of text that does not fit at once.
pub(crate) const PAGE_MS: u32 = 1_500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A message that goes by itself.
    Passing,
    /// A message that stays until it is closed.
    Lasting,
    /// A lasting message in the role of a warning or an alarm, which no other popup replaces.
    Alarm,
    Question,
}

impl Kind {
    pub(crate) fn is_lasting(self) -> bool {
        matches!(self, Self::Lasting | Self::Alarm)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PopupLook {
    pub(crate) page: u8,
    /// Whether a dialog's selection is on "Yes".
    pub(crate) agrees: bool,
}

/// A [`Message`](crate::Message) or a [`Dialog`](crate::Dialog). Text that does not fit shows a page at a time.
pub trait Popup<M>: DynPopup<M> {}

#[doc(hidden)]
pub trait DynPopup<M>: Sync {
    fn kind(&self) -> Kind;
    /// The page to go to after a turn, so that the new answer is read from its start.
    fn page_of_answers(&self, _style: Style, _panel: Area) -> Option<u8> {
        None
    }
    /// The page of its text that shows after this many milliseconds; `None` when its time is up.
    fn page_at(&self, elapsed: u32, style: Style, panel: Area) -> Option<u8>;
    fn area(&self, style: Style, panel: Area) -> Area;
    fn paint(&self, look: PopupLook, canvas: &mut Canvas<'_>);
    fn paint_cells(&self, look: PopupLook, cells: &mut Cells<'_, '_>);
    /// `None` keeps it open.
    fn handle(&self, model: &mut M, input: Input, agrees: &mut bool) -> Option<Outcome<M>>;
}
