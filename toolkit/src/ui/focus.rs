//! Where the person is on the current screen, and what an input leads to.

use crate::{Popup, Screen};

/// The longest text that can be edited, in bytes.
pub(crate) const EDIT_BYTES: usize = 32;

/// An event as widgets see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// One row on. Never sent while editing.
    Forward,
    /// One row back. Never sent while editing.
    Backward,
    /// Steps up or down. Sent only while editing.
    Adjust(i16),
    Select,
    Back,
}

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

/// The state of the one edit that can be under way.
#[derive(Clone, Copy, Debug, Default)]
pub struct Editor {
    /// The address of the menu or field that is editing; 0 if none is.
    pub(crate) owner: usize,
    /// The index of the item in its menu.
    pub(crate) item: u16,
    /// The new value, or the old one if changes apply at once.
    pub(crate) held: i32,
    /// The digit, part or character being changed.
    pub(crate) position: u8,
    pub(crate) text_length: u8,
    pub(crate) text: [u8; EDIT_BYTES],
}

impl Editor {
    pub(crate) fn is_active(&self) -> bool {
        self.owner != 0
    }
}

#[derive(Debug, Default)]
pub struct Focus {
    pub(crate) place: Place,
    pub(crate) editor: Editor,
    /// The address of the selected field; 0 if none is.
    pub(crate) field: usize,
    /// How far the screen could scroll when it was last sampled.
    pub(crate) scroll_limit: u16,
    /// Asks containers to bring the selected field into view.
    pub(crate) reveals_field: bool,
    /// Set while sampling by the selected field, and by the owner of the edit.
    pub(crate) field_seen: bool,
    pub(crate) editor_seen: bool,
    /// Set while sampling by the menu that `place` belongs to.
    pub(crate) menu_seen: bool,
    /// The phase of a blinking cursor, which starts lit after each input.
    pub(crate) cursor_dark: bool,
}

impl Focus {
    /// How far a widget that can scroll by up to `most` steps is scrolled.
    pub(crate) fn scrolled(&mut self, most: i32) -> i32 {
        let most = most.clamp(0, u16::MAX.into()) as u16;
        self.scroll_limit = self.scroll_limit.max(most);
        self.place.scroll.min(most).into()
    }

    /// Scrolls one step if that is possible.
    pub(crate) fn scroll<M>(&mut self, input: Input) -> Option<Outcome<M>> {
        let scroll = &mut self.place.scroll;
        match input {
            Input::Forward if *scroll < self.scroll_limit => *scroll += 1,
            Input::Backward if *scroll > 0 => *scroll -= 1,
            _ => return None,
        }
        Some(Outcome::DONE)
    }

    /// Starts on another screen or page.
    pub(crate) fn move_to(&mut self, place: Place) {
        (self.place, self.field, self.editor.owner) = (place, 0, 0);
        self.scroll_limit = place.scroll;
    }
}

/// What an input that was taken leads to.
pub struct Outcome<M: 'static> {
    pub(crate) keeps_editing: bool,
    pub(crate) goes_back: bool,
    pub(crate) opens: Option<&'static Screen<M>>,
    pub(crate) shows: Option<&'static dyn Popup<M>>,
}

impl<M> Outcome<M> {
    pub(crate) const DONE: Self =
        Self { keeps_editing: false, goes_back: false, opens: None, shows: None };
    pub(crate) const EDITING: Self = Self { keeps_editing: true, ..Self::DONE };
}

impl<M> Clone for Outcome<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Outcome<M> {}

/// A widget's identity. Widgets are constants, so their address never changes.
pub(crate) fn address<T>(widget: &T) -> usize {
    core::ptr::from_ref(widget).addr()
}
