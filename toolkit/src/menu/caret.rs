//! A value of which one part is being changed.

use super::{
    item::Marks,
    row::{Described, ValuePainter, paint_selected},
};
use crate::{
    Canvas, Role, Style, TextSize,
    math::{from, part},
    utf8::starts_character,
};

struct Caret;

impl Marks {
    /// Marks the bytes of the value from `start` up to `end`.
    pub(super) fn caret(start: usize, end: usize) -> Self {
        let painter = (start < end).then_some(&Caret as &dyn ValuePainter);
        Self { painter, caret: (start as u8, end as u8), ..Self::default() }
    }
}

impl ValuePainter for Caret {
    fn paint(&self, row: &Described<'_>, role: Role, canvas: &mut Canvas<'_>) -> i32 {
        if !cfg!(feature = "pixels") {
            return 0;
        }
        let room = canvas.area().right() - 2 * canvas.style().margin();
        let [before, under, after] = self.pieces(row, room, canvas.style()).map(<[u8]>::len);
        let shown = from(row.value, row.value.len().saturating_sub(before + under + after));
        paint_selected(shown, before..before + under, 1, role, canvas)
    }

    /// Scrolls the value to show the caret.
    fn pieces<'a>(&self, row: &Described<'a>, room: i32, style: Style) -> [&'a [u8]; 3] {
        let (caret, after) = (usize::from(row.marks.caret.0), usize::from(row.marks.caret.1));
        let piece = |from: usize, to: usize| part(row.value, from, to.saturating_sub(from));
        let shows_from = |start: &usize| {
            row.value.get(*start).is_some_and(|byte| starts_character(*byte))
                && style.width(piece(*start, after), TextSize::Body) <= room
        };
        let start = (0..caret).find(shows_from).unwrap_or(caret);
        [piece(start, caret), piece(caret, after), piece(after, row.value.len())]
    }
}
