//! Where the person is on the current screen.

use super::{
    edit::Editor,
    input::{Input, Outcome},
};

/// What a screen remembers while another is open on top of it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    /// The selected row within the selected item; not 0 only in lists.
    pub(crate) row: u32,
    pub(crate) item: u16,
    /// How many rows of the menu show above the selection.
    pub(crate) line: u16,
    pub(crate) scroll: u16,
    pub(crate) page: u16,
}

#[derive(Debug, Default)]
pub struct Focus {
    pub(crate) place: Place,
    pub(crate) editor: Editor,
    /// The address of the selected field or menu. While it is 0, a menu counts as selected.
    pub(crate) field: usize,
    /// How far the screen could scroll when it was last sampled.
    pub(crate) scroll_limit: u16,
    /// Asks containers to bring the selected field into view.
    pub(crate) reveals_field: bool,
    /// Whether the selected field was scrolled off the glass when it was last sampled.
    pub(crate) is_out_of_view: bool,
    /// Set while sampling by the selected field, and by the owner of the edit.
    pub(crate) field_seen: bool,
    pub(crate) editor_seen: bool,
    /// Set while sampling by the menu that `place` belongs to.
    pub(crate) menu_seen: bool,
    /// The phase of a blinking cursor, which starts lit after each input.
    pub(crate) cursor_dark: bool,
}

impl Focus {
    pub(crate) fn begin_sampling(&mut self) {
        (self.field_seen, self.editor_seen, self.menu_seen) = (false, false, false);
        (self.scroll_limit, self.is_out_of_view) = (0, false);
    }

    /// Ends an edit or a selection whose item was not seen. False if the sample is now out of date.
    pub(crate) fn end_sampling(&mut self) -> bool {
        let (had_field, has_scrolled) =
            (self.field != 0, self.reveals_field && self.scroll_limit > 0);
        if !self.editor_seen {
            self.editor.owner = 0;
        }
        if !self.field_seen {
            self.field = 0;
        }
        (self.place.scroll, self.reveals_field) = (self.place.scroll.min(self.scroll_limit), false);
        (self.field_seen || !had_field) && !has_scrolled
    }
    /// How far a widget that can scroll by up to `most` steps is scrolled.
    pub(crate) fn scrolled(&mut self, most: i32) -> i32 {
        let most = most.clamp(0, u16::MAX.into()) as u16;
        self.scroll_limit = self.scroll_limit.max(most);
        self.place.scroll.min(most).into()
    }

    pub(crate) fn select_field(&mut self, field: usize) {
        (self.field, self.reveals_field, self.is_out_of_view) = (field, true, false);
    }

    /// Scrolls one step if that is possible, and then gives the selection back to `field`.
    pub(crate) fn scroll<M>(&mut self, input: Input, field: usize) -> Option<Outcome<M>> {
        let scroll = &mut self.place.scroll;
        match input {
            Input::Forward if *scroll < self.scroll_limit => *scroll += 1,
            Input::Backward if *scroll > 0 => *scroll -= 1,
            _ => return None,
        }
        self.field = field;
        Some(Outcome::DONE)
    }

    /// Starts on another screen or page.
    pub(crate) fn move_to(&mut self, place: Place) {
        (self.place, self.field, self.editor.owner) = (place, 0, 0);
        (self.scroll_limit, self.is_out_of_view) = (place.scroll, false);
    }
}

/// A widget's identity. Widgets are constants, so their address never changes.
pub(crate) fn address<T>(widget: &T) -> usize {
    core::ptr::from_ref(widget).addr()
}
