//! A row on a character LCD.

use super::{CURSOR_DARK, DISABLED, Described, EDITING, SELECTED};
use crate::{Align, Cells, style::cell_width};

#[inline(never)]
pub(super) fn paint(row: &Described<'_>, cells: &mut Cells<'_, '_>) {
    let (area, look) = (cells.area(), row.look);
    if row.is_heading {
        (0..area.right()).for_each(|x| cells.put('-', x, 0));
        return cells.line(row.label, area, Align::Center);
    }
    let pieces = match row.marks.painter {
        Some(painter) => painter.pieces(row, area.right() - 1, cells.style()),
        None => [&[], &[], row.value],
    };
    let mut x = (area.right() - pieces.iter().map(cell_width).sum::<i32>()).max(1);
    let label = area.columns(1, x - i32::from(!row.value.is_empty()));
    cells.line(row.label, label, Align::Start);
    if cell_width(row.label) > label.width() && label.width() > 1 {
        cells.put('.', label.right() - 1, 0);
    }
    // While editing, the pointer moves from the label to the value.
    match (look.is(SELECTED), look.is(DISABLED)) {
        (true, false) => cells.put('→', if look.is(EDITING) { x - 1 } else { 0 }, 0),
        (true, true) => cells.put('x', 0, 0),
        (false, true) => cells.put('-', 0, 0),
        (false, false) => {}
    }
    for (index, piece) in pieces.iter().enumerate() {
        let end = x + cell_width(piece);
        if index == 1 && look.is(CURSOR_DARK) {
            (x..end).for_each(|x| cells.put('_', x, 0));
        } else {
            cells.write(piece, x, 0);
        }
        x = end;
    }
}
