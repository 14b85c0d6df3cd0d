//! One item on one line: its label at the left and its value at the right.

use bytemuck::{Pod, Zeroable};

use super::{
    MenuItem,
    item::{Marks, ValueLook, ValueSampling},
};
use crate::{
    Align, Canvas, Cells, Role, Style, TextSize, TextWriter,
    area::Area,
    canvas::round::Center,
    math::split_mut,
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
    words: [u32; 2],
    /// One more than the index of the item, so that zeros mean "no row".
    number: u16,
    flags: u8,
    position: u8,
}

impl RowLook {
    pub(super) fn item(&self) -> Option<usize> {
        usize::from(self.number).checked_sub(1)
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
    let editor = is_edited.then_some(&focus.editor);
    *look = RowLook {
        words: item.sample(model, ValueSampling { row, style, room, is_dark, editor, text }),
        number: index.wrapping_add(1),
        flags: flags.iter().fold(0, |flags, (flag, is_set)| flags | (flag * u8::from(*is_set))),
        position: editor.map_or(0, |editor| editor.position),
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
        (editor.owner, editor.item, editor.position) = (owner, index, 0);
        if is_enabled { item.select(model, row, editor) } else { Outcome::DONE }
    })
}

/// A row as text, with nothing left that depends on the model's type.
struct Described<'a> {
    look: &'a RowLook,
    label: &'a str,
    value: &'a str,
    marks: Marks,
    is_heading: bool,
}

#[inline(never)]
fn describe<'a, M>(
    item: &dyn MenuItem<M>,
    look: &'a RowLook,
    text: &'a [u8],
    style: Style,
    out: &'a mut TextWriter<'_>,
) -> Described<'a> {
    let common = item.common();
    let value = ValueLook {
        words: look.words,
        text: text.get(common.label.look_size()..).unwrap_or_default(),
        editing: look.is(EDITING).then_some(look.position),
    };
    let marks = item.describe(value, style, out);
    Described {
        look,
        label: common.label.shown(text, style),
        value: out.as_str(),
        marks,
        is_heading: common.is_heading,
    }
}

impl Described<'_> {
    /// The value's text before the cursor, under it and after it, scrolled to show the cursor.
    fn pieces(&self, room: i32, style: Style) -> [&str; 3] {
        let cursor = self.marks.cursor.clone();
        let piece = |from: usize, to: usize| self.value.get(from..to).unwrap_or_default();
        let mut start = 0;
        while start < cursor.start
            && (!self.value.is_char_boundary(start)
                || style.width(piece(start, cursor.end), TextSize::Body) > room)
        {
            start += 1;
        }
        [
            piece(start, cursor.start),
            piece(cursor.start, cursor.end),
            piece(cursor.end, self.value.len()),
        ]
    }
}

pub(super) fn paint<M>(
    item: &dyn MenuItem<M>,
    look: &RowLook,
    text: &[u8],
    canvas: &mut Canvas<'_>,
) {
    let mut bytes = [0; VALUE_BYTES];
    paint_described(
        &describe(item, look, text, canvas.style(), &mut TextWriter::new(&mut bytes)),
        canvas,
    );
}

#[inline(never)]
fn paint_described(row: &Described<'_>, canvas: &mut Canvas<'_>) {
    let (style, area, look) = (canvas.style(), canvas.area(), row.look);
    let inner = area.inset(style.margin(), 0);
    if row.is_heading {
        canvas.line(row.label, inner, TextSize::Small, Role::Muted, Align::Start);
        let (end, y) = (inner.left() + style.width(row.label, TextSize::Small), area.height() / 2);
        return canvas
            .fill(Area::edges(end + style.margin(), y, inner.right(), y + 1), style.track());
    }
    let (is_lit, is_disabled) = (look.is(SELECTED) && !look.is(EDITING), look.is(DISABLED));
    let (label_role, value_role) = match (is_lit, is_disabled) {
        (true, _) => (Role::OnSelection, Role::OnSelection),
        (false, true) => (Role::Muted, Role::Muted),
        (false, false) if row.marks.is_hint => (Role::Text, Role::Muted),
        (false, false) => (Role::Text, row.marks.level.role(Role::Accent)),
    };
    if look.is(SELECTED) {
        canvas.fill(area, if is_lit { Role::Selection } else { Role::Surface });
    }
    let value_left = match row.marks.switch {
        Some(is_on) => paint_switch(is_on, is_lit, value_role, canvas),
        None => paint_value(row, value_role, canvas),
    };
    let gap = if value_left < inner.right() { style.padding() + 2 } else { 0 };
    let label = inner.columns(inner.left(), value_left - gap);
    if !canvas.shows(label) {
        return;
    }
    let is_long = style.is_color() && style.width(row.label, TextSize::Body) > label.width();
    canvas.line(
        row.label,
        label,
        if is_long { TextSize::Small } else { TextSize::Body },
        label_role,
        Align::Start,
    );
    // Where muted text looks like any other, a disabled item is struck through.
    if is_disabled && (is_lit || !style.is_color()) {
        let (width, y) =
            (style.width(row.label, TextSize::Body).min(label.width()), area.height() / 2);
        canvas.fill(Area::new(label.left(), y, width, 1), label_role);
    }
}

/// Returns the left edge of the value.
#[inline(never)]
fn paint_value(row: &Described<'_>, role: Role, canvas: &mut Canvas<'_>) -> i32 {
    let (style, area) = (canvas.style(), canvas.area());
    let inner = area.inset(style.margin(), 0);
    if !row.look.is(EDITING) {
        let left = (inner.right() - style.width(row.value, TextSize::Body)).max(inner.left());
        canvas.line(
            row.value,
            inner.columns(left, inner.right()),
            TextSize::Body,
            role,
            Align::Start,
        );
        return left;
    }
    let is_whole = row.marks.cursor.is_empty();
    let pieces = if is_whole { ["", row.value, ""] } else { row.pieces(inner.width(), style) };
    let widths = pieces.map(|piece| style.width(piece, TextSize::Body));
    let left = (inner.right() - widths.iter().sum::<i32>()).max(inner.left());
    let [before, under, _] = widths;
    let rim = if is_whole { style.padding().max(2) } else { 1 };
    canvas
        .fill(area.columns(left + before - rim, left + before + under + rim - 1), Role::Selection);
    let (mut x, baseline) = (left, style.metrics(TextSize::Body).baseline(area.height()));
    for (piece, role) in pieces.into_iter().zip([role, Role::OnSelection, role]) {
        x = canvas.write(piece, x, baseline, TextSize::Body, role);
    }
    left - rim
}

/// A slide switch on colour, a tick box on 1 bpp. Returns its left edge.
#[inline(never)]
fn paint_switch(is_on: bool, is_lit: bool, role: Role, canvas: &mut Canvas<'_>) -> i32 {
    let (style, area) = (canvas.style(), canvas.area());
    let (right, metrics) = (area.right() - style.margin(), style.metrics(TextSize::Body));
    let size = i32::from(metrics.capital) | 1;
    if !style.is_color() {
        let frame = Area::new(right - size - 1, (area.height() - size) / 2, size, size);
        canvas.outline(frame, role);
        if is_on {
            canvas.fill(frame.inset(2, 2), role);
        }
        return frame.left();
    }
    let (radius, y) = (size / 2 + 1, area.height() / 2);
    let ends = [right - 3 * radius - 1, right - radius - 1].map(|x| Center { x, y });
    let [start, end] = ends;
    let (track, knob) = match (is_on, is_lit) {
        (true, true) => (role, Role::Selection),
        (true, false) => (role, Role::Background),
        (false, true) => (Role::Background, Role::Muted),
        (false, false) => (Role::Surface, Role::Muted),
    };
    let whole = start.square(radius).union(end.square(radius));
    for (center, side) in ends
        .into_iter()
        .zip([whole.columns(whole.left(), start.x), whole.columns(end.x, whole.right())])
    {
        if let Some(mut side_canvas) = canvas.child(side) {
            side_canvas.disc(Center { x: center.x - side.left(), y: radius }, radius, track);
        }
    }
    canvas.fill(whole.columns(start.x, end.x), track);
    canvas.disc(if is_on { end } else { start }, radius - 2, knob);
    start.x - radius
}

pub(super) fn paint_cells<M>(
    item: &dyn MenuItem<M>,
    look: &RowLook,
    text: &[u8],
    cells: &mut Cells<'_, '_>,
) {
    let mut bytes = [0; VALUE_BYTES];
    paint_described_cells(
        &describe(item, look, text, cells.style(), &mut TextWriter::new(&mut bytes)),
        cells,
    );
}

fn paint_described_cells(row: &Described<'_>, cells: &mut Cells<'_, '_>) {
    let (style, area, look) = (cells.style(), cells.area(), row.look);
    if row.is_heading {
        (0..area.width()).for_each(|x| cells.put('-', x, 0));
        return cells.line(row.label, area, Align::Center);
    }
    let pieces = row.pieces(area.width() - 1, style);
    let mut x =
        (area.width() - pieces.iter().map(|piece| style.cell_width(piece)).sum::<i32>()).max(1);
    let label = area.columns(1, x - i32::from(!row.value.is_empty()));
    cells.line(row.label, label, Align::Start);
    if style.cell_width(row.label) > label.width() && label.width() > 1 {
        cells.put('.', label.right() - 1, 0);
    }
    // While editing, the pointer moves from the label to the value.
    match (look.is(SELECTED), look.is(DISABLED)) {
        (true, false) => cells.put('→', if look.is(EDITING) { x - 1 } else { 0 }, 0),
        (true, true) => cells.put('x', 0, 0),
        (false, true) => cells.put('-', 0, 0),
        (false, false) => {}
    }
    for (piece, is_cursor) in pieces.into_iter().zip([false, true, false]) {
        let end = x + style.cell_width(piece);
        if is_cursor && look.is(CURSOR_DARK) {
            (x..end).for_each(|x| cells.put('_', x, 0));
        } else {
            cells.write(piece, x, 0);
        }
        x = end;
    }
}
