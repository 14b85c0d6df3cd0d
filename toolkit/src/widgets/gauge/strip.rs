//! A gauge on character cells: a scale with a pointer that moves dot by dot.

use super::{Markings, Pointer};
use crate::{
    draw::cells::Cells,
    geometry::{align::Align, area::Area},
    style::glyph::{Glyph, Importance},
    text::{ruler::cell_width, writer::TextWriter},
    tree::limits::{Level, Zones},
};

/// The cells for the label at each end, where the gauge is wide enough for them.
fn label_width(area: Area) -> i32 {
    if area.width() >= 14 { 3 } else { 0 }
}

pub(super) fn steps(area: Area) -> i32 {
    (area.width() - 2 * label_width(area)) * 5 - 1
}

pub(super) fn paint(
    look: &Pointer,
    markings: &impl Markings,
    zones: Option<&Zones>,
    cells: &mut Cells<'_, '_>,
) {
    let area = cells.area();
    let (margin, y) = (label_width(area), (area.height() - 1) / 2);
    let right = area.width() - margin;
    paint_label(markings, 0, Area::new(0, y, margin, 1), Align::End, cells);
    paint_label(markings, markings.ticks().0, Area::new(right, y, margin, 1), Align::Start, cells);
    for cell in 0..right - margin {
        let is_in_zone = zones.is_some_and(|zones| zones.level_at(cell * 5 + 2) != Level::NORMAL);
        let zone = if is_in_zone { 0x1F } else { 0 };
        let dot = i32::from(look.step) - cell * 5;
        let glyph = if (0..5).contains(&dot) {
            let stem = 0x10 >> dot;
            let head = stem | stem << 1 | stem >> 1;
            Glyph::new([head, head, stem, stem, stem, stem | 0x04, 0x1F, zone], '|')
                .importance(Importance::High)
        } else {
            Glyph::new([0, 0, 0, 0, 0, 0x04, 0x1F, zone], '_').importance(Importance::Low)
        };
        cells.put_glyph(&glyph, margin + cell, y);
    }
}

#[inline(never)]
fn paint_label(
    markings: &impl Markings,
    tick: u8,
    place: Area,
    align: Align,
    cells: &mut Cells<'_, '_>,
) {
    let mut bytes = [0; 12];
    let mut label = TextWriter::new(&mut bytes);
    markings.label(tick, &mut label);
    // A label that is cut short would mislead.
    if cell_width(label.written()) <= place.width() {
        cells.line(label.written(), place, align);
    }
}
