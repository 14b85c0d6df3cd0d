//! Covers the changed pixels of a tile with windows that are cheap to send.
//!
//! A row of a tile is one word, with a bit for each pixel that differs and bit 0 at the left.

use super::Cost;
use crate::math::from;

/// The width of the widest tile.
pub(super) const TILE: usize = u32::BITS as usize;

/// A rectangle of a strip, counted from its corner.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub(super) x: u16,
    pub(super) y: u16,
    pub(super) width: u16,
    pub(super) height: u16,
}

impl Window {
    pub(super) const NONE: Self = Self { x: 0, y: 0, width: 0, height: 0 };

    pub(super) fn dots(self) -> usize {
        usize::from(self.width) * usize::from(self.height)
    }
}

/// With each pixel's bit in a table, the comparison needs no shift and can use vector instructions.
#[expect(clippy::indexing_slicing, reason = "worked out when compiling")]
const BITS: [u16; 16] = {
    let (mut bits, mut x) = ([0; 16], 0);
    while x < bits.len() {
        bits[x] = 1 << x;
        x += 1;
    }
    bits
};

#[inline(always)]
fn differences(old: &[u16], new: &[u16], bits: &[u16]) -> u32 {
    let pixels = old.iter().zip(new).zip(bits);
    pixels
        .fold(0, |row, ((old, new), bit)| row | (bit & u16::from(old != new).wrapping_neg()))
        .into()
}

/// Fills `rows` from the first `width` columns of two pictures, each given with the distance
/// between its rows. Returns whether every pixel differs.
#[inline(never)]
pub(super) fn compare(
    rows: &mut [u32],
    (old, old_stride): (&[u16], usize),
    (new, new_stride): (&[u16], usize),
    width: usize,
) -> bool {
    // Seeing through the table, the compiler would turn it back into shifts.
    let (bits, columns) = (*core::hint::black_box(&BITS), span(0, width as u32));
    rows.fill(0);
    for x in (0..width).step_by(16) {
        let (mut old_at, mut new_at) = (x, x);
        for row in rows.iter_mut() {
            // Whole blocks are quicker, even where they run on into the next row.
            let block = match (old.get(old_at..old_at + 16), new.get(new_at..new_at + 16)) {
                (Some(old), Some(new)) => differences(old, new, &bits),
                _ => differences(from(old, old_at), from(new, new_at), &bits),
            };
            *row |= (block << x) & columns;
            (old_at, new_at) = (old_at + old_stride, new_at + new_stride);
        }
    }
    rows.iter().all(|row| *row == columns)
}

/// The bits from `left` up to `right`, which is greater.
fn span(left: u32, right: u32) -> u32 {
    u32::MAX.wrapping_shl(left) & u32::MAX.wrapping_shr(32_u32.wrapping_sub(right))
}

/// The first clear bit from `x` on.
fn run_end(row: u32, x: u32) -> u32 {
    x + row.unbounded_shr(x).trailing_ones()
}

/// Takes the window around the first difference out of `rows`. There is none above row `first`.
pub(super) fn take_window(rows: &mut [u32], first: usize, cost: Cost) -> Option<Window> {
    let top = first + rows.get(first..)?.iter().position(|row| *row != 0)?;
    let rows = rows.get_mut(top..)?;
    let (&first, below) = rows.split_first()?;
    let (gap, address) = (u32::from(cost.same_row) / 2, u32::from(cost.other_row) / 2);

    let mut left = first.trailing_zeros();
    let mut right = run_end(first, left);
    while let Some(rest) = core::num::NonZeroU32::new(first.unbounded_shr(right))
        && rest.trailing_zeros() <= gap
    {
        right = run_end(first, right + rest.trailing_zeros());
    }

    // Rows are taken in until their waste would have paid for new windows.
    let (mut columns, mut allowance, mut height) = (span(left, right), 2 * address, 1);
    for &row in below {
        let touching = row & (columns | columns << 1 | columns >> 1);
        if touching == 0 {
            break;
        }
        let (mut wider_left, mut wider_right, mut wider, mut waste) = (left, right, columns, 0);
        if touching & !columns != 0 {
            wider_left -= row.unbounded_shl(32 - left).leading_ones();
            wider_right = run_end(row, right);
            wider = span(wider_left, wider_right);
            waste = (wider_right - right + left - wider_left) * height;
        }
        if wider & !row != 0 {
            waste += (wider & !row).count_ones();
        }
        if waste > allowance.min(address) {
            break;
        }
        (left, right, columns) = (wider_left, wider_right, wider);
        (height, allowance) = (height + 1, allowance - waste);
    }
    for row in rows.iter_mut().take(height as usize) {
        *row &= !columns;
    }
    Some(Window {
        x: left as u16,
        y: top as u16,
        width: (right - left) as u16,
        height: height as u16,
    })
}
