//! Digits three cells wide and two high on a character LCD, built from the seven segments.

use crate::{
    draw::cells::Cells,
    style::glyph::{Glyph, Importance},
};

const TOP: u8 = 1 << 0;
const UPPER_RIGHT: u8 = 1 << 1;
const LOWER_RIGHT: u8 = 1 << 2;
const BOTTOM: u8 = 1 << 3;
const LOWER_LEFT: u8 = 1 << 4;
const UPPER_LEFT: u8 = 1 << 5;
const MIDDLE: u8 = 1 << 6;

const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

/// For each column of a digit, the dots of an upright stroke and those of a bar.
type Columns = [(u8, u8); 3];

/// With a free column after it, a digit fills its cells. That takes three glyphs and the block.
const BOLD: Columns = [(0x1F, 0x1F); 3];
/// Without one, it keeps clear of the next digit. That takes all eight glyphs.
const CLOSE: Columns = [(0x07, 0x1F), (0, 0x1F), (0x1C, 0x1C)];

/// Puts a character at column `x`. A digit is given a `width` of 4 or 3.
pub(super) fn put(character: u8, x: i32, width: i32, cells: &mut Cells<'_, '_>) {
    let segments = match character {
        b'O' => 0x3F,
        b'L' => UPPER_LEFT | LOWER_LEFT | BOTTOM,
        b'.' => return cells.put('.', x + width - 1, 1),
        _ => match DIGITS.get(usize::from(character.wrapping_sub(b'0'))) {
            Some(segments) => *segments,
            None => return cells.put(character.into(), x, 0),
        },
    };
    let halves =
        [(TOP, MIDDLE, [UPPER_LEFT, 0, UPPER_RIGHT]), (0, BOTTOM, [LOWER_LEFT, 0, LOWER_RIGHT])];
    for ((top, bottom, uprights), y) in halves.into_iter().zip(0..) {
        let columns = if width > 3 { BOLD } else { CLOSE };
        for (((stroke, bar), upright), x) in columns.into_iter().zip(uprights).zip(x..) {
            let [top, bottom] =
                [top, bottom].map(|segment| if segments & segment == 0 { 0 } else { bar });
            let glyph = match segments & upright {
                0 => Glyph::new([top, top, 0, 0, 0, 0, bottom, bottom], '='),
                _ => Glyph::new([stroke; 8], '█'),
            };
            cells.put_glyph(&glyph.importance(Importance::High), x, y);
        }
    }
}
