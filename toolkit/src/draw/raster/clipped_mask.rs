//! Reads the visible part of a mask, a word at a time.

use crate::geometry::{
    area::{Area, PackedArea},
    mask::Mask,
    math::from,
};

/// The part of a [`Mask`] that is being painted.
#[derive(Debug)]
pub struct ClippedMask<'a> {
    /// From the first row that shows.
    rows: &'a [u8],
    /// The bytes of a row.
    stride: u32,
    /// The bits of each row before the first dot that shows.
    skipped: u32,
    pub(super) area: PackedArea,
    pub(super) smooth: bool,
}

impl<'a> ClippedMask<'a> {
    /// `visible` is a part of the mask's area, whose origin lies at (`x`, `y`) on the raster.
    pub(crate) fn new(mask: &Mask<'a>, visible: Area, (x, y): (i32, i32)) -> Self {
        let depth = u32::from(mask.smooth);
        let whole = mask.area;
        let stride = ((whole.right() - whole.left()) << depth).cast_unsigned().div_ceil(8);
        Self {
            rows: from(
                mask.rows,
                ((visible.top() - whole.top()).cast_unsigned() * stride) as usize,
            ),
            stride,
            skipped: (visible.left() - whole.left()).cast_unsigned() << depth,
            area: visible.moved(x, y).packed(),
            smooth: mask.smooth,
        }
    }

    /// Gives `paint` the x and y of each stretch that has ink, and its dots in the highest bits.
    pub(super) fn each_word(&self, depth: u32, mut paint: impl FnMut(i32, i32, u32)) {
        let area = self.area.get();
        let mut x = area.left();
        let mut first = self.skipped;
        while x < area.right() {
            let bits = ((area.right() - x).cast_unsigned() << depth).min(32 - (first & 7));
            let wanted = !u32::MAX.unbounded_shr(bits);
            let mut at = first / 8;
            for y in area.top()..area.bottom() {
                let word =
                    match self.rows.get(at as usize..at as usize + 4).and_then(<[u8]>::first_chunk)
                    {
                        Some(bytes) => u32::from_be_bytes(*bytes),
                        None => padded_word(self.rows, at as usize),
                    };
                let dots = (word << (first & 7)) & wanted;
                if dots != 0 {
                    paint(x, y, dots);
                }
                at += self.stride;
            }
            x += (bits >> depth).cast_signed();
            first += bits;
        }
    }
}

// Leaves the registers to the loop over rows: up to 3% of the instructions on 1 bpp.
#[inline(never)]
fn padded_word(bytes: &[u8], at: usize) -> u32 {
    (at..at + 4).fold(0, |word, at| word << 8 | bytes.get(at).map_or(0, |byte| u32::from(*byte)))
}
