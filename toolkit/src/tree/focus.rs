//! Where the person is on the current screen.

use super::{edit::Editor, scrolling::Scrolling, slide::Slide};

/// What a screen remembers while another is open on top of it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    /// The address of the menu that was last selected, which `cursor` belongs to; 0 for none.
    pub(crate) menu: usize,
    pub(crate) cursor: MenuPlace,
    pub(crate) page: u16,
    /// The steps that are scrolled, for each depth of containers that scroll.
    pub(crate) scroll: [u16; Scrolling::DEPTHS],
    /// Whether containers keep the selection in view. Scrolling with the knob ends that.
    pub(crate) follows_selection: bool,
}

/// The selected row of a menu.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct MenuPlace {
    /// The selected row within the selected item; not 0 only in lists.
    pub(crate) row: u32,
    pub(crate) item: u16,
    /// How many rows of the menu show above the selection.
    pub(crate) line: u16,
    /// Whether it rests on a heading, which could not have been seen otherwise.
    pub(crate) is_on_heading: bool,
}

/// The width that an edit needs and did not have. Its row or column makes room until it ends.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Widened {
    /// The address of the menu or field; 0 for none.
    pub(crate) owner: usize,
    pub(crate) width: i16,
}

#[derive(Debug, Default)]
pub struct Focus {
    pub(crate) place: Place,
    pub(crate) editor: Editor,
    pub(crate) scrolling: Scrolling,
    pub(crate) slide: Slide,
    pub(crate) widened: Widened,
    /// The address of the selected field or menu; 0 for none.
    pub(crate) selected: usize,
    /// How many rows the selected menu shows; 0 until it has been sampled.
    pub(crate) menu_lines: u16,
    /// Whether the selection was scrolled off the glass when it was last sampled.
    pub(crate) is_out_of_view: bool,
    /// The phase of a blinking cursor, which starts lit after each input.
    pub(crate) cursor_dark: bool,
    pub(crate) seen: Seen,
}

/// What a pass of sampling has come across.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Seen {
    pub(crate) edit: bool,
    pub(crate) any_menu: bool,
    /// The menu that the place belongs to.
    pub(crate) own_menu: bool,
}

impl Focus {
    pub(crate) fn begin_sampling(&mut self) {
        self.seen = Seen::default();
        self.is_out_of_view = false;
        self.scrolling.begin_sampling();
    }

    /// Gives back the room of an edit that has ended. True if there was any.
    pub(crate) fn release_room(&mut self) -> bool {
        let has_ended = self.widened.owner != 0 && self.widened.owner != self.editor.owner;
        if has_ended {
            self.widened = Widened::default();
        }
        has_ended
    }

    pub(crate) fn select(&mut self, address: usize) {
        if address != self.selected {
            self.menu_lines = 0;
        }
        self.selected = address;
        self.place.follows_selection = true;
        self.is_out_of_view = false;
    }

    /// Scrolls one step, if that is possible.
    pub(crate) fn scroll(&mut self, forward: bool) -> bool {
        let has_scrolled = self.scrolling.step(&mut self.place.scroll, forward);
        self.place.follows_selection &= !has_scrolled;
        has_scrolled
    }

    /// Starts on another screen or page.
    pub(crate) fn move_to(&mut self, place: Place) {
        self.editor.end();
        self.place = place;
        self.scrolling = Scrolling::at(place.scroll);
        self.selected = 0;
        self.menu_lines = 0;
        self.is_out_of_view = false;
    }
}

/// A widget's identity. Widgets are constants, so their address never changes.
pub(crate) fn address<T: ?Sized>(widget: &T) -> usize {
    core::ptr::from_ref(widget).addr()
}
