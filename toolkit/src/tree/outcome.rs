//! What an input leads to.

use super::{popup::Popup, screen::Screen};

/// What an input that was taken leads to.
pub struct Outcome<M: 'static> {
    pub(crate) keeps_editing: bool,
    pub(crate) goes_back: bool,
    pub(crate) opens: Option<&'static Screen<M>>,
    pub(crate) shows: Option<&'static dyn Popup<M>>,
}

impl<M> Outcome<M> {
    /// Nothing more happens, and any edit ends.
    pub const DONE: Self =
        Self { keeps_editing: false, goes_back: false, opens: None, shows: None };
    /// An edit goes on, so the next inputs come to the same widget or item.
    pub const EDITING: Self = Self { keeps_editing: true, ..Self::DONE };

    pub(crate) fn editing_if(keeps_editing: bool) -> Self {
        Self { keeps_editing, ..Self::DONE }
    }

    /// Leaves the screen.
    #[must_use]
    pub const fn then_back(self) -> Self {
        Self { goes_back: true, ..self }
    }

    /// Opens a screen. Name it in `link` too, so that it is known when the storage is checked.
    #[must_use]
    pub const fn then_open(self, screen: &'static Screen<M>) -> Self {
        Self { opens: Some(screen), ..self }
    }

    /// Shows a message or a dialog.
    #[must_use]
    pub const fn then_show(self, popup: &'static dyn Popup<M>) -> Self {
        Self { shows: Some(popup), ..self }
    }
}

impl<M> Clone for Outcome<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Outcome<M> {}

super::opaque_debug!(Outcome<M>);
