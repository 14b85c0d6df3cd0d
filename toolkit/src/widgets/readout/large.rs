//! Digits two rows high on a character LCD, built from the seven segments.

use crate::{Cells, Glyph, Importance};

const TOP: u8 = 1 << 0;
const UPPER_RIGHT: u8 = 1 << 1;
const LOWER_RIGHT: u8 = 1 << 2;
const BOTTOM: u8 = 1 << 3;
const LOWER_LEFT: u8 = 1 << 4;
const UPPER_LEFT: u8 = 1 << 5;
const MIDDLE: u8 = 1 << 6;

/// The 7 has a hook, so that it shares its upper half with the 0: tall digits need eight glyphs.
const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x27, 0x7F, 0x6F];

/// The four sides of one row of a digit.
#[derive(Clone, Copy)]
struct Half {
    top: bool,
    bottom: bool,
    left: bool,
    right: bool,
}

impl Half {
    fn glyph(self, bar: u8, sides: u8, fallback: char) -> Glyph {
        let bar = |lit: bool| if lit { bar } else { sides };
        let (top, bottom) = (bar(self.top), bar(self.bottom));
        Glyph::new([top, top, sides, sides, sides, sides, bottom, bottom], fallback)
            .importance(Importance::High)
    }
}

/// Puts a character that is given `width` columns: 4 for a wide digit, 1 for a tall one.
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
    let lit = |segment: u8| segments & segment != 0;
    let upper =
        Half { top: lit(TOP), bottom: lit(MIDDLE), left: lit(UPPER_LEFT), right: lit(UPPER_RIGHT) };
    let lower =
        Half { top: false, bottom: lit(BOTTOM), left: lit(LOWER_LEFT), right: lit(LOWER_RIGHT) };
    for (y, half) in [(0, upper), (1, lower)] {
        if width == 1 {
            // The last column stays clear, to part the digit from the next.
            let sides = (u8::from(half.left) * 0x10) | (u8::from(half.right) * 0x02);
            cells.put_glyph(&half.glyph(0x1E, sides, character.into()), x, y);
            continue;
        }
        let hook = character == b'7';
        for (column, is_solid) in [(0, half.left && !hook), (1, false), (2, half.right)] {
            cells.put_glyph(&half.glyph(0x1F, u8::from(is_solid) * 0x1F, '='), x + column, y);
        }
    }
}
