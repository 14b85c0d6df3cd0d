//! A row on a pixel panel.

use core::ops::Range;

use super::{DISABLED, Described, EDITING, SELECTED};
use crate::{Align, Canvas, Role, TextSize, area::Area};

#[inline(never)]
pub(super) fn paint(row: &Described<'_>, canvas: &mut Canvas<'_>) {
    let (style, look) = (canvas.style(), row.look);
    let inner = canvas.area().inset(style.margin(), 0);
    if row.is_heading {
        canvas.line(row.label, inner, TextSize::Small, Role::Muted, Align::Start);
        let (end, y) = (inner.left() + style.width(row.label, TextSize::Small), inner.bottom() / 2);
        return canvas
            .fill(Area::edges(end + style.margin(), y, inner.right(), y + 1), style.track());
    }
    let (is_lit, is_disabled) = (look.is_lit(), look.is(DISABLED));
    let (label_role, value_role) = match (is_lit, is_disabled) {
        (true, _) => (Role::OnSelection, Role::OnSelection),
        (false, true) => (Role::Muted, Role::Muted),
        (false, false) if row.marks.is_hint => (Role::Text, Role::Muted),
        (false, false) => (Role::Text, row.marks.level.role(Role::Accent)),
    };
    if look.is(SELECTED) {
        canvas.fill(canvas.area(), if is_lit { Role::Selection } else { Role::Surface });
    }
    let value_left = match row.marks.painter {
        Some(painter) => painter.paint(row, value_role, canvas),
        None if look.is(EDITING) => paint_selected(
            row.value,
            0..row.value.len(),
            style.padding().max(2),
            value_role,
            canvas,
        ),
        None => {
            let width = style.width(row.value, TextSize::Body);
            let left = (inner.right() - width).max(inner.left());
            paint_text(row.value, width, (left, inner.right()), value_role, TextSize::Body, canvas);
            left
        }
    };
    let right = value_left - if value_left < inner.right() { style.padding() + 2 } else { 0 };
    if canvas.visible().left() >= right {
        return;
    }
    let width = style.width(row.label, TextSize::Body);
    let if_long = if style.is_color() { TextSize::Small } else { TextSize::Body };
    paint_text(row.label, width, (inner.left(), right), label_role, if_long, canvas);
    // Where muted text looks like any other, a disabled item is struck through.
    if is_disabled && (is_lit || !style.is_color()) {
        let y = inner.bottom() / 2;
        canvas
            .fill(Area::edges(inner.left(), y, right.min(inner.left() + width), y + 1), label_role);
    }
}

/// Text whose `width` in the body font is known, between two columns.
#[inline(never)]
fn paint_text(
    text: &[u8],
    width: i32,
    (left, right): (i32, i32),
    role: Role,
    size_if_long: TextSize,
    canvas: &mut Canvas<'_>,
) {
    if left + width > right {
        canvas.line(text, canvas.area().columns(left, right), size_if_long, role, Align::Start);
    } else if left + width > canvas.visible().left() && left < canvas.visible().right() {
        let baseline = canvas.style().metrics(TextSize::Body).baseline(canvas.area().bottom());
        canvas.write(text, left, baseline, TextSize::Body, role);
    }
}

/// A value of which `part` is on the selection, with a `rim` around it. Returns its left edge.
#[inline(never)]
pub(in crate::menu) fn paint_selected(
    text: &[u8],
    part: Range<usize>,
    rim: i32,
    role: Role,
    canvas: &mut Canvas<'_>,
) -> i32 {
    let style = canvas.style();
    let piece = |bytes: Range<usize>| text.get(bytes).unwrap_or_default();
    let left = (canvas.area().right() - style.margin() - style.width(text, TextSize::Body))
        .max(style.margin());
    let [start, end] =
        [part.start, part.end].map(|end| left + style.width(piece(0..end), TextSize::Body));
    canvas.fill(canvas.area().columns(start - rim, end + rim - 1), Role::Selection);
    let baseline = style.metrics(TextSize::Body).baseline(canvas.area().bottom());
    canvas.write(piece(0..part.start), left, baseline, TextSize::Body, role);
    canvas.write(piece(part.clone()), start, baseline, TextSize::Body, Role::OnSelection);
    canvas.write(piece(part.end..text.len()), end, baseline, TextSize::Body, role);
    left - rim
}
