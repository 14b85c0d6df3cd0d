//! An image on a character LCD, where it is cut into glyphs.

use super::options::Options;
use crate::{
    draw::cells::Cells,
    geometry::{
        align::Align,
        area::Area,
        math::{div, index},
    },
    style::{
        Style,
        glyph::{Glyph, SLOTS},
    },
    text::ruler::cell_width,
    tree::widget::{Extent, Span},
};

/// The dots of a cell.
const CELL_WIDTH: i32 = 5;
const CELL_HEIGHT: i32 = 8;
/// The darkness of 16x16 dots, up to 255 each, is the most that a `u16` can sum.
const LARGEST_DIVISOR: i32 = 16;
/// Below half its size, a picture gives way to its text.
const LARGEST_DIVISOR_WITH_TEXT: i32 = 2;

pub(super) fn measure(options: &Options, style: Style) -> Extent {
    let text = Area::new(0, 0, cell_width(style.translate(options.alt).as_bytes()), 1);
    // A picture asks for two rows at most, which is all that the usual LCD has.
    let most_room = Area::new(0, 0, SLOTS as i32, 2);
    let picture = shrink_to_fit(options, most_room).map_or(text, |(_, cells)| cells);
    let width = picture.width().max(text.width());
    Extent { width: Span::fixed(width), height: Span::new(1, picture.height(), 0) }
}

/// The least divisor of the picture's size that fits `room` and the glyph slots, and the cells
/// that it then takes.
fn shrink_to_fit(options: &Options, room: Area) -> Option<(i32, Area)> {
    let size = options.bitmap.area();
    let largest = if options.alt.is_empty() { LARGEST_DIVISOR } else { LARGEST_DIVISOR_WITH_TEXT };
    (1..largest + 1).find_map(|divisor| {
        let columns = div(size.width() - 1, CELL_WIDTH * divisor) + 1;
        let rows = div(size.height() - 1, CELL_HEIGHT * divisor) + 1;
        let cells = Area::new(0, 0, columns, rows);
        let fits = cells.dots() <= SLOTS as i32 && cells.intersection(room) == cells;
        fits.then_some((divisor, cells))
    })
}

pub(super) fn paint(options: &Options, cells: &mut Cells<'_, '_>) {
    let room = cells.area();
    let Some((divisor, picture)) = shrink_to_fit(options, room) else {
        let line = room.rows((room.height() - 1) / 2, room.bottom());
        return cells.line(cells.style().translate(options.alt), line, Align::Center);
    };
    // The bitmap is centred in its glyphs by whole dots of theirs, and they are centred by cells.
    let size = options.bitmap.area();
    let inset = |dots: i32, length: i32| div(dots * divisor - length, 2 * divisor) * divisor;
    let inset_x = inset(CELL_WIDTH * picture.width(), size.width());
    let inset_y = inset(CELL_HEIGHT * picture.height(), size.height());
    let first_column = (room.width() - picture.width()) / 2;
    let first_row = (room.height() - picture.height()) / 2;
    for row in 0..picture.height() {
        for column in 0..picture.width() {
            let left = CELL_WIDTH * divisor * column - inset_x;
            let top = CELL_HEIGHT * divisor * row - inset_y;
            let glyph = glyph(options, left, top, divisor);
            cells.put_glyph(&glyph, first_column + column, first_row + row);
        }
    }
}

/// A dot is set where the square of the picture that it stands for is at least half dark.
fn glyph(options: &Options, left: i32, top: i32, divisor: i32) -> Glyph {
    let mut sums = [0_u16; (CELL_WIDTH * CELL_HEIGHT) as usize];
    let source = Area::new(left, top, CELL_WIDTH * divisor, CELL_HEIGHT * divisor);
    options.bitmap.for_each_dot(source, &mut |x, y, dot| {
        let place = CELL_WIDTH * div(y - top, divisor) + div(x - left, divisor);
        if let Some(sum) = sums.get_mut(index(place)) {
            let darkness = ((255 - dot.brightness()) * options.opacity(dot)) >> 8;
            *sum = sum.saturating_add(darkness as u16);
        }
    });
    let half_dark = 127 * divisor * divisor;
    let mut rows = [0_u8; 8];
    let mut sums = sums.into_iter().map(i32::from);
    for row in &mut rows {
        for sum in sums.by_ref().take(CELL_WIDTH as usize) {
            *row = *row << 1 | u8::from(sum >= half_dark);
        }
    }
    Glyph::new(rows, '#')
}
