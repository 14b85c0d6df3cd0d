//! One item on one line: its label at the left and its value at the right.

mod cells;
mod pixels;

use bytemuck::{Pod, Zeroable};
pub(super) use pixels::paint_selected;

use super::{
    MenuItem,
    item::{Marks, ValueLook, ValueSampling},
};
use crate::{
    Canvas, Cells, Role, Style, TextWriter,
    math::{from, part, split_mut},
    number::Level,
    ui::{
        focus::Focus,
        input::{Input, Outcome},
    },
    widget::{LOOK_ALIGN, Sampling, head_mut},
};

const SELECTED: u8 = 1 << 0;
const EDITING: u8 = 1 << 1;
const DISABLED: u8 = 1 << 2;
/// The dark phase of the blinking cursor on cells.
const CURSOR_DARK: u8 = 1 << 3;

/// The longest value that a row can show, in bytes.
const VALUE_BYTES: usize = 48;

/// The look of a row is this, then its label if that is bound, then the text of its value.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct RowLook {
    pub(super) words: [u32; 2],
    /// One more than the index of the item, so that zeros mean "no row".
    number: u16,
    flags: u8,
    position: u8,
}

impl RowLook {
    pub(super) fn item(&self) -> Option<usize> {
        usize::from(self.number).checked_sub(1)
    }

    /// Whether it has the highlight, which moves to the value during an edit.
    pub(super) fn is_lit(&self) -> bool {
        self.is(SELECTED) && !self.is(EDITING)
    }

    fn is(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }
}

pub(super) fn look_size<M>(item: &dyn MenuItem<M>) -> usize {
    (size_of::<RowLook>() + item.common().label.look_size() + item.text_size())
        .next_multiple_of(LOOK_ALIGN)
}

/// `owner` is the address of the menu or field, if this is its selected row.
#[inline(never)]
pub(super) fn sample<M>(
    item: &dyn MenuItem<M>,
    model: &M,
    (index, row): (u16, u32),
    owner: Option<usize>,
    sampling: &mut Sampling<'_>,
    look: &mut [u8],
) {
    let Some((look, text)) = head_mut::<RowLook>(look) else { return };
    let (common, style, focus) = (item.common(), sampling.style, &mut *sampling.focus);
    let is_enabled = common.is_enabled(model);
    let is_edited = is_enabled && owner == Some(focus.editor.owner) && focus.editor.item == index;
    focus.editor_seen |= is_edited;
    let flags = [
        (SELECTED, owner.is_some() && !common.is_heading),
        (DISABLED, !is_enabled),
        (EDITING, is_edited),
        (CURSOR_DARK, is_edited && style.is_cells() && focus.cursor_dark),
    ];
    let (label, text) = split_mut(text, common.label.look_size());
    common.label.sample(model, row, style, label);
    let room = sampling.area.width() - if style.is_cells() { 1 } else { 2 * style.margin() + 3 };
    let is_dark = !style.is_color() && Level::is_dark_at(sampling.now);
    let position = if is_edited { focus.editor.position } else { 0 };
    let editor = is_edited.then_some(&mut focus.editor);
    *look = RowLook {
        words: item.sample(model, &mut ValueSampling { row, style, room, is_dark, editor, text }),
        number: index.wrapping_add(1),
        flags: flags.iter().fold(0, |flags, (flag, is_set)| flags | (flag * u8::from(*is_set))),
        position,
    };
}

/// Gives `Select`, or an input of an edit, to the selected row of the menu or field at `owner`.
pub(super) fn handle<M>(
    item: &dyn MenuItem<M>,
    model: &mut M,
    (index, row): (u16, u32),
    input: Input,
    owner: usize,
    focus: &mut Focus,
) -> Option<Outcome<M>> {
    let (editor, is_enabled) = (&mut focus.editor, item.common().is_enabled(model));
    if editor.is_active() {
        return (is_enabled && (editor.owner, editor.item) == (owner, index))
            .then(|| item.edit(model, input, editor));
    }
    (input == Input::Select).then(|| {
        editor.begin(owner, index);
        if is_enabled { item.select(model, row, editor) } else { Outcome::DONE }
    })
}

/// A row as text, with nothing left that depends on the model's type.
pub struct Described<'a> {
    pub(super) look: &'a RowLook,
    label: &'a [u8],
    pub(super) value: &'a [u8],
    pub(super) marks: Marks,
    is_heading: bool,
}

/// Shows a value that is more than plain text.
pub trait ValuePainter: Sync {
    /// Returns the value's left edge.
    fn paint(&self, row: &Described<'_>, role: Role, canvas: &mut Canvas<'_>) -> i32;

    /// The text before the caret, under it and after it.
    fn pieces<'a>(&self, row: &Described<'a>, _room: i32, _style: Style) -> [&'a [u8]; 3] {
        [&[], &[], row.value]
    }
}

#[inline(never)]
fn describe<'a, M>(
    item: &dyn MenuItem<M>,
    look: &'a RowLook,
    text: &'a [u8],
    style: Style,
    bytes: &'a mut [u8; VALUE_BYTES],
) -> Described<'a> {
    let (common, mut out) = (item.common(), TextWriter::new(bytes));
    let value = ValueLook {
        words: look.words,
        text: from(text, common.label.look_size()),
        editing: look.is(EDITING).then_some(look.position),
    };
    let (marks, length) = (item.describe(value, style, &mut out), out.len());
    Described {
        look,
        label: common.label.shown(text, style),
        value: part(bytes, 0, length),
        marks,
        is_heading: common.is_heading,
    }
}

pub(super) fn paint<M>(
    item: &dyn MenuItem<M>,
    look: &RowLook,
    text: &[u8],
    canvas: &mut Canvas<'_>,
) {
    pixels::paint(&describe(item, look, text, canvas.style(), &mut [0; VALUE_BYTES]), canvas);
}

pub(super) fn paint_cells<M>(
    item: &dyn MenuItem<M>,
    look: &RowLook,
    text: &[u8],
    cells: &mut Cells<'_, '_>,
) {
    cells::paint(&describe(item, look, text, cells.style(), &mut [0; VALUE_BYTES]), cells);
}
