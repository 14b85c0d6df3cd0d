//! What all menu items have in common.

use core::ops::Range;

use super::{
    edit::{Editable, Editor},
    limits::Level,
    outcome::{Input, Outcome},
    screen::Screen,
    text_source::{Origin, Text},
    widget::Placement,
};
use crate::{
    draw::canvas::Canvas,
    style::{Style, theme::Role},
    text::writer::{self, Summary, TextWriter},
};

/// Anything that a [`Menu`](crate::Menu) or a [`Field`](crate::Field) can hold.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu item for this screen's model",
    note = "a menu holds items such as `Number`, `Toggle`, `Choice`, `Value`, `Action` and `Submenu`"
)]
pub trait MenuItem<M>: Item<M> {}

pub struct ItemBase<M> {
    pub(crate) label: Text<M>,
    /// Holds the binding that hides it, in the form that a field's container reads.
    pub(crate) placement: Placement<M>,
    pub(crate) enabled: Option<fn(&M) -> bool>,
    pub(crate) is_heading: bool,
    /// The id under which its value is saved.
    #[cfg(feature = "settings")]
    pub(crate) id: Option<u16>,
}

impl<M> ItemBase<M> {
    pub(crate) const fn new(label: &'static str) -> Self {
        Self {
            label: Text::new(Origin::Fixed(label)),
            placement: Placement::DEFAULT,
            enabled: None,
            is_heading: false,
            #[cfg(feature = "settings")]
            id: None,
        }
    }

    pub(crate) fn is_list(&self) -> bool {
        matches!(self.label.origin, Origin::Row(_))
    }

    /// Whether it may have another number of rows than one.
    pub(crate) fn varies(&self) -> bool {
        self.is_list() || self.placement.visible.is_some()
    }

    pub(crate) fn is_visible(&self, model: &M) -> bool {
        self.placement.is_visible(model)
    }

    pub(crate) fn is_enabled(&self, model: &M) -> bool {
        self.enabled.is_none_or(|enabled| enabled(model))
    }
}

/// The look of an item's value: two words, and text if the item asks for room.
#[derive(Clone, Copy)]
pub struct ValueLook<'a> {
    pub(crate) words: [u32; 2],
    pub(crate) text: &'a [u8],
    /// The editor's position, while the item is being edited.
    pub(crate) editing: Option<u8>,
}

impl ValueLook<'_> {
    /// Writes the text that was stored, which has already slid as far as it should.
    pub(crate) fn write_text(&self, out: &mut TextWriter<'_>) -> Marks {
        out.stop_skipping();
        out.push_bytes(writer::stored(self.text));
        Marks { is_text: true, ..Marks::default() }
    }
}

/// What is known when an item's value is sampled.
pub struct ValueSampling<'a> {
    pub(crate) row: u32,
    pub(crate) style: Style,
    /// A function, as only numbers need it.
    pub(crate) room: &'a dyn Fn() -> i32,
    /// Whether an alarm is in the dark phase of its blinking.
    pub(crate) is_dark: bool,
    /// Present while the item is being edited.
    pub(crate) editor: Option<&'a mut Editor>,
    pub(crate) text: &'a mut [u8],
    /// The characters of the value that have slid out of view.
    pub(crate) skipped: u8,
    pub(crate) stored: Summary,
}

impl ValueSampling<'_> {
    /// The width that a number may take.
    pub(crate) fn room(&self) -> i32 {
        (self.room)()
    }

    /// Keeps text from the model in the look, for [`ValueLook::write_text`].
    pub(crate) fn store<M>(&mut self, text: &Text<M>, model: &M) {
        self.stored = text.sample_after(model, self.row, self.skipped, self.style, self.text);
    }

    /// The value to show, which during an edit may not be the model's.
    pub(crate) fn shown<M>(&mut self, item: &dyn Editable<M>, model: &M) -> i64 {
        self.editor.as_mut().map_or_else(|| item.get(model), |editor| editor.shown(item, model))
    }
}

/// Shows a value that is not text.
pub trait ValuePainter: Sync {
    fn width(&self, style: Style) -> i32;

    /// Paints at the right margin of a row. `is_lit` if the row has the highlight.
    fn paint(&self, words: [u32; 2], is_lit: bool, role: Role, canvas: &mut Canvas<'_>);
}

/// How a value is shown, beside its text.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    /// Paints the value, unless that is text. Only what a firmware's items name is linked.
    pub(crate) painter: Option<&'static dyn ValuePainter>,
    /// The bytes of the text that an edit keeps in view.
    pub(crate) in_view: (u8, u8),
    /// Whether those bytes are under a cursor. If not, all of the value is being changed.
    pub(crate) has_caret: bool,
    /// Whether it is words, which may be cut to leave more of the label than a number does.
    pub(crate) is_text: bool,
    /// Whether the text is a mere hint, such as the arrow of a submenu.
    pub(crate) is_hint: bool,
    pub(crate) level: Level,
}

impl Marks {
    /// A cursor on the bytes of the value from `start` up to `end`.
    pub(crate) fn with_caret(start: usize, end: usize) -> Self {
        Self { in_view: (start as u8, end as u8), has_caret: start < end, ..Self::default() }
    }

    /// Keeps the character that ends at this byte in view during an edit.
    pub(crate) fn showing_up_to(end: usize) -> Self {
        let end = end.min(u8::MAX.into()) as u8;
        Self { in_view: (end.saturating_sub(1), end), ..Self::default() }
    }

    pub(crate) fn caret(&self) -> Option<Range<usize>> {
        self.has_caret.then(|| self.in_view.0.into()..self.in_view.1.into())
    }
}

#[doc(hidden)]
pub trait Item<M>: Sync {
    fn base(&self) -> &ItemBase<M>;

    fn rows(&self, _model: &M) -> u32 {
        1
    }

    /// The bytes that the look needs for the text of the value.
    fn text_size(&self) -> usize {
        0
    }

    fn sample(&self, _model: &M, _sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        [0; 2]
    }

    fn describe(&self, _look: ValueLook<'_>, _style: Style, _out: &mut TextWriter<'_>) -> Marks {
        Marks::default()
    }

    /// An item that gives this needs neither `select` nor `edit`.
    fn editable(&self) -> Option<&dyn Editable<M>> {
        None
    }

    /// Acts on `Select` while the item is not being edited.
    fn select(&self, model: &mut M, _row: u32, editor: &mut Editor) -> Outcome<M> {
        self.editable().map_or(Outcome::DONE, |item| editor.start(item, model))
    }

    /// Acts on `Adjust`, `Select` or `Back` while it is.
    fn edit(&self, model: &mut M, input: Input, editor: &mut Editor) -> Outcome<M> {
        self.editable().map_or(Outcome::DONE, |item| editor.handle(item, model, input))
    }

    fn link(&self) -> Option<&'static Screen<M>> {
        None
    }

    /// The id and the stored form of a persistent item.
    #[cfg(feature = "settings")]
    fn setting(&self) -> Option<(u16, &dyn crate::tree::setting::Setting<M>)> {
        None
    }
}

/// The builders for an item with a field `base`.
macro_rules! item_builders {
    () => {
        /// Shows it only while `visible` is true.
        #[must_use]
        pub const fn visible_if(mut self, visible: fn(&M) -> bool) -> Self {
            self.base.placement.visible = Some(visible);
            self
        }

        /// Lets it be used only while `enabled` is true.
        #[must_use]
        pub const fn enabled_if(mut self, enabled: fn(&M) -> bool) -> Self {
            self.base.enabled = Some(enabled);
            self
        }

        /// Takes its label, of up to 30 bytes, from the model.
        #[must_use]
        pub const fn label_from(mut self, label: fn(&M) -> &str) -> Self {
            self.base.label.origin = $crate::tree::text_source::Origin::Bound(label);
            self
        }
    };
}

/// The builder for an item that is a `Setting`.
macro_rules! persistent_builder {
    () => {
        /// Has the [settings store](crate::settings) keep its value under `id`, which no other
        /// item may have, in this firmware or a later one.
        #[cfg(feature = "settings")]
        #[must_use]
        pub const fn persistent(mut self, id: u16) -> Self {
            self.base.id = Some(id);
            self
        }
    };
}

/// `Item::setting` for such an item.
macro_rules! setting_method {
    () => {
        #[cfg(feature = "settings")]
        fn setting(&self) -> Option<(u16, &dyn $crate::tree::setting::Setting<M>)> {
            Some((self.base.id?, self))
        }
    };
}

pub(crate) use {item_builders, persistent_builder, setting_method};
