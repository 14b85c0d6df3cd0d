//! What all menu items have in common.

use core::ops::Range;

use super::row::{Line, ValuePainter};
use crate::{
    Screen, Style, TextWriter,
    text::{self, Origin, Summary, Text},
    ui::{
        edit::{Editable, Editor},
        input::{Input, Outcome},
    },
    widget::Placement,
};

/// Anything that a [`Menu`](crate::Menu) or a [`Field`](crate::Field) can hold.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu item for this screen's model",
    note = "a menu holds items such as `Number`, `Toggle`, `Choice`, `Value`, `Action` and `Submenu`"
)]
pub trait MenuItem<M>: Item<M> {}

pub struct Common<M> {
    pub(super) label: Text<M>,
    /// Holds the binding that hides it, in the form that a field's container reads.
    pub(super) placement: Placement<M>,
    pub(super) enabled: Option<fn(&M) -> bool>,
    pub(super) is_heading: bool,
    /// The id under which its value is saved.
    #[cfg(feature = "settings")]
    pub(super) id: Option<u16>,
}

impl<M> Common<M> {
    pub(super) const fn new(label: &'static str) -> Self {
        Self {
            label: Text::new(Origin::Fixed(label)),
            placement: Placement::DEFAULT,
            enabled: None,
            is_heading: false,
            #[cfg(feature = "settings")]
            id: None,
        }
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self.label.origin, Origin::Row(_))
    }

    /// Whether it may have another number of rows than one.
    pub(super) fn varies(&self) -> bool {
        self.is_list() || self.placement.visible.is_some()
    }

    pub(super) fn is_visible(&self, model: &M) -> bool {
        self.placement.is_visible(model)
    }

    pub(super) fn is_enabled(&self, model: &M) -> bool {
        self.enabled.is_none_or(|enabled| enabled(model))
    }
}

/// The look of an item's value: two words, and text if the item asks for room.
#[derive(Clone, Copy)]
pub struct ValueLook<'a> {
    pub(super) words: [u32; 2],
    pub(super) text: &'a [u8],
    /// The editor's position, while the item is being edited.
    pub(super) editing: Option<u8>,
}

impl ValueLook<'_> {
    /// Writes the text that was stored, which has already slid as far as it should.
    pub(super) fn write_text(&self, out: &mut TextWriter<'_>) -> Marks {
        out.stop_skipping();
        out.push_bytes(text::stored(self.text));
        Marks { is_text: true, ..Marks::default() }
    }
}

/// What is known when an item's value is sampled.
pub struct ValueSampling<'a> {
    pub(super) row: u32,
    pub(super) style: Style,
    pub(super) line: Line,
    pub(super) scrollbar: i32,
    pub(super) has_label: bool,
    /// Whether an alarm is in the dark phase of its blinking.
    pub(super) is_dark: bool,
    /// Present while the item is being edited.
    pub(super) editor: Option<&'a mut Editor>,
    pub(super) text: &'a mut [u8],
    /// The characters of the value that have slid out of view.
    pub(super) skipped: u8,
    pub(super) stored: Summary,
}

impl ValueSampling<'_> {
    /// The width that a number may take.
    pub(super) fn room(&self) -> i32 {
        self.line.room_for_number(self.has_label, self.scrollbar)
    }

    /// Keeps text from the model in the look, for [`ValueLook::write_text`].
    pub(super) fn store<M>(&mut self, text: &Text<M>, model: &M) {
        self.stored = text.sample_after(model, self.row, self.skipped, self.style, self.text);
    }

    /// The value to show, which during an edit may not be the model's.
    pub(super) fn shown<M>(&mut self, item: &dyn Editable<M>, model: &M) -> i64 {
        self.editor.as_mut().map_or_else(|| item.get(model), |editor| editor.shown(item, model))
    }
}

/// How a value is shown, beside its text.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    /// Paints the value, unless that is text. Only what a firmware's items name is linked.
    pub(super) painter: Option<&'static dyn ValuePainter>,
    /// The bytes of the text that an edit keeps in view.
    pub(super) in_view: (u8, u8),
    /// Whether those bytes are under a cursor. If not, all of the value is being changed.
    pub(super) has_caret: bool,
    /// Whether it is words, which may be cut to leave more of the label than a number does.
    pub(super) is_text: bool,
    /// Whether the text is a mere hint, such as the arrow of a submenu.
    pub(super) is_hint: bool,
    pub(super) level: crate::number::Level,
}

impl Marks {
    /// A cursor on the bytes of the value from `start` up to `end`.
    pub(super) fn with_caret(start: usize, end: usize) -> Self {
        Self { in_view: (start as u8, end as u8), has_caret: start < end, ..Self::default() }
    }

    /// Keeps the character that ends at this byte in view during an edit.
    pub(super) fn showing_up_to(end: usize) -> Self {
        let end = end.min(u8::MAX.into()) as u8;
        Self { in_view: (end.saturating_sub(1), end), ..Self::default() }
    }

    pub(super) fn caret(&self) -> Option<Range<usize>> {
        self.has_caret.then(|| self.in_view.0.into()..self.in_view.1.into())
    }
}

#[doc(hidden)]
pub trait Item<M>: Sync {
    fn common(&self) -> &Common<M>;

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
    fn setting(&self) -> Option<(u16, &dyn crate::settings::setting::Setting<M>)> {
        None
    }
}

/// The builders for an item with a field `common`.
macro_rules! item_builders {
    () => {
        /// Shows it only while `visible` is true.
        #[must_use]
        pub const fn visible_if(mut self, visible: fn(&M) -> bool) -> Self {
            self.common.placement.visible = Some(visible);
            self
        }

        /// Lets it be used only while `enabled` is true.
        #[must_use]
        pub const fn enabled_if(mut self, enabled: fn(&M) -> bool) -> Self {
            self.common.enabled = Some(enabled);
            self
        }

        /// Takes its label, of up to 30 bytes, from the model.
        #[must_use]
        pub const fn label_from(mut self, label: fn(&M) -> &str) -> Self {
            self.common.label.origin = $crate::text::Origin::Bound(label);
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
            self.common.id = Some(id);
            self
        }
    };
}

/// `Item::setting` for such an item.
macro_rules! setting_method {
    () => {
        #[cfg(feature = "settings")]
        fn setting(&self) -> Option<(u16, &dyn $crate::settings::setting::Setting<M>)> {
            Some((self.common.id?, self))
        }
    };
}

pub(super) use {item_builders, persistent_builder, setting_method};
