//! The pictures of icons.

use crate::{
    geometry::{area::Area, mask::Mask},
    style::glyph::Glyph,
};

/// Rows of dots as text, from the top.
type Rows<'a, const WIDTH: usize, const HEIGHT: usize> = [&'a [u8; WIDTH]; HEIGHT];

/// A firmware without pixels stores no pixel forms.
const PIXELS: usize = cfg!(feature = "pixels") as usize;

/// The picture of an [`Icon`](crate::Icon), in a form for each size of display.
///
/// In a row of dots, `#` is set and `.` is clear. For smooth edges on colour, `+` is two thirds
/// set and `-` one third; on one colour they count as `#` and `.`. The rows are packed while
/// compiling, and a form that is ragged or too big does not compile.
///
/// ```
/// use faceplate::Symbol;
///
/// const UP: Symbol = Symbol::new([b"..#..", b".###.", b"#####"], '^').large([
///     b"....-#-....",
///     b"...-###-...",
///     b"..-#####-..",
///     b".-#######-.",
///     b"-#########-",
/// ]);
/// ```
///
/// ```compile_fail,E0080
/// const WIDE: faceplate::Symbol = faceplate::Symbol::new([b"######"], '-');
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol {
    glyph: Glyph,
    /// 16x8 dots of one bit.
    small: PackedMask<{ 16 * PIXELS }, 1>,
    /// 16x16 dots of two bits.
    large: PackedMask<{ 64 * PIXELS }, 2>,
}

impl Symbol {
    /// From the form for character LCDs, of up to 5x8 dots. `fallback` shows when no slot is free.
    ///
    /// It also serves as the small form and, doubled, as the large one.
    #[expect(clippy::indexing_slicing, reason = "the sizes are checked while compiling")]
    pub const fn new<const W: usize, const H: usize>(rows: Rows<'_, W, H>, fallback: char) -> Self {
        const { assert!(W <= 5 && H <= 8, "a symbol's form for cells has up to 5x8 dots") };
        // Centred on the seven rows that letters use; the eighth is the cursor's.
        let top = 7_usize.saturating_sub(H) / 2;
        let left = (5 - W) / 2;
        let mut cell = [0; 8];
        let mut dot = 0;
        while dot < W * H {
            let x = dot % W;
            let y = dot / W;
            // The leftmost dot of a glyph is bit 4.
            cell[top + y] |= (coverage(rows[y][x]) >> 1) << (4 - left - x);
            dot += 1;
        }
        let glyph = Glyph::new(cell, fallback);
        Self { glyph, small: PackedMask::new(rows, 0), large: PackedMask::new(rows, 1) }
    }

    /// Sets the form for short lines, as in the compact theme: up to 16x8 dots.
    #[must_use]
    pub const fn small<const W: usize, const H: usize>(mut self, rows: Rows<'_, W, H>) -> Self {
        const { assert!(W <= 16 && H <= 8, "a symbol's small form has up to 16x8 dots") };
        self.small = PackedMask::new(rows, 0);
        self
    }

    /// Sets the form for lines of 16 dots or more: up to 16x16 dots.
    #[must_use]
    pub const fn large<const W: usize, const H: usize>(mut self, rows: Rows<'_, W, H>) -> Self {
        const { assert!(W <= 16 && H <= 16, "a symbol's large form has up to 16x16 dots") };
        self.large = PackedMask::new(rows, 0);
        self
    }

    pub(super) fn glyph(&self) -> &Glyph {
        &self.glyph
    }

    /// The form for a line of this height, at the origin.
    pub(super) fn mask(&self, line_height: i32) -> Mask<'_> {
        if line_height < 16 { self.small.mask() } else { self.large.mask() }
    }
}

/// In thirds.
const fn coverage(dot: u8) -> u8 {
    match dot {
        b'.' | b' ' => 0,
        b'-' => 1,
        b'+' => 2,
        _ => 3,
    }
}

/// The bytes of a [`Mask`] with `DEPTH` bits a dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct PackedMask<const BYTES: usize, const DEPTH: usize> {
    bytes: [u8; BYTES],
    width: u8,
    height: u8,
}

impl<const BYTES: usize, const DEPTH: usize> PackedMask<BYTES, DEPTH> {
    /// Doubles the size `doublings` times.
    #[expect(clippy::indexing_slicing, reason = "the loops keep within the arrays")]
    const fn new<const W: usize, const H: usize>(rows: Rows<'_, W, H>, doublings: u32) -> Self {
        let width = W << doublings;
        let height = H << doublings;
        let mut bytes = [0; BYTES];
        let mut dot = 0;
        while dot < width * height {
            let x = dot % width;
            let y = dot / width;
            let bit = y * (width * DEPTH).next_multiple_of(8) + x * DEPTH;
            if bit / 8 < BYTES {
                let bits = coverage(rows[y >> doublings][x >> doublings]) >> (2 - DEPTH);
                bytes[bit / 8] |= bits << (8 - DEPTH - bit % 8);
            }
            dot += 1;
        }
        Self { bytes, width: width as u8, height: height as u8 }
    }

    fn mask(&self) -> Mask<'_> {
        let area = Area::new(0, 0, self.width.into(), self.height.into());
        Mask { rows: &self.bytes, area, smooth: DEPTH == 2 }
    }
}
