//! A readout on a character LCD.

use super::{
    dimensions::{DigitSize, Dimensions},
    line::Line,
    look::ReadoutLook,
    options::Options,
};
use crate::{
    draw::{cells::Cells, view::HasView},
    geometry::{align::Align, area::Area},
    text::{
        fit::Mark,
        number::{RoundedNumber, Unit},
    },
    tree::limits::Level,
};

pub(super) fn paint(options: &Options, look: &ReadoutLook, cells: &mut Cells<'_, '_>) {
    let style = cells.style();
    let visible = cells.view.visible();
    let dimensions = &look.dimensions;
    let is_large = dimensions.height > 1;
    if is_large && (visible.top() > 0 || visible.bottom() < 2) {
        // Half of a large digit could pass for another, so a normal one stands in.
        let dimensions = Dimensions::new(options, DigitSize::NORMAL, style);
        let row = cells.area().rows(visible.top().min(1), 2);
        let normal = look.with_dimensions(dimensions);
        return cells.within(row, |cells| paint(options, &normal, cells));
    }

    let width = cells.area().right();
    let is_beyond_limit = look.level != Level::NORMAL;
    if look.number == RoundedNumber::NONE {
        cells.put_mark(Mark::Narrow, 0, 0);
        if is_beyond_limit {
            cells.put('!', width - 1, 0);
        }
        return;
    }

    let line = Line::new(options, look, width, style);
    let left = i32::from(line.left);
    let digits_end = i32::from(line.digits_end);
    if left > 1 {
        cells.line(style.translate(options.label), Area::edges(0, 0, left - 1, 1), Align::Start);
    } else if !options.label.is_empty() {
        cells.put_mark(Mark::Narrow, 0, 0);
    }

    let mut x = digits_end;
    for &character in line.characters.bytes().iter().rev() {
        let advance = dimensions.advance(character);
        x -= advance;
        match options.put_large {
            _ if look.is_blanked != 0 => {}
            Some(put_large) if is_large => put_large(character, x, advance, cells),
            _ => cells.put(character.into(), x, 0),
        }
    }

    let y = i32::from(dimensions.height) - 1;
    let prefix = Unit::prefix_symbol(look.number.prefix);
    let prefix_left = digits_end + i32::from(dimensions.unit_gap(style));
    let unit_left = cells.put_characters(prefix.as_bytes(), prefix_left, y);
    cells.line(options.format.unit.base, Area::edges(unit_left, y, width, y + 1), Align::Start);

    if is_beyond_limit {
        // The `!` follows the digits, unless they end at the edge for want of a unit.
        let column = if digits_end < width {
            digits_end
        } else if left > options.least_label_width(style) {
            left - 1
        } else if dimensions.has_free_column() {
            width - 1
        } else {
            x - 1
        };
        cells.put('!', column, 0);
    }
}
