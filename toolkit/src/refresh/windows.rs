//! Covers the changed pixels of a tile with windows that are cheap to send.
//!
//! A row of a tile is one word, with a bit for each pixel that differs and bit 0 at the left.

use super::Cost;
use crate::{area::Area, math::part};

/// The width of the widest tile.
pub(super) const TILE: usize = u32::BITS as usize;

/// With each pixel's bit in a table, the comparison needs no shift and can use vector instructions.
#[expect(clippy::indexing_slicing, reason = "worked out when compiling")]
const BITS: [u32; TILE] = {
    let (mut bits, mut x) = ([0; TILE], 0);
    while x < bits.len() {
        bits[x] = 1 << x;
        x += 1;
    }
    bits
};

/// Fills `rows` from the first `width` columns of two pictures, each given with the distance
/// between its rows. Returns whether every pixel differs.
#[inline(never)]
pub(super) fn compare(
    rows: &mut [u32],
    old: (&[u16], usize),
    new: (&[u16], usize),
    width: usize,
) -> bool {
    let ((mut old, old_stride), (mut new, new_stride)) = (old, new);
    // Whole blocks of eight are quicker, even if the last runs on into the next row.
    let (bits, columns) = (part(&BITS, 0, width.next_multiple_of(8)), span(0, width as u32));
    let mut in_every_row = columns;
    for row in rows {
        let pixels = old.iter().zip(new).zip(bits);
        *row = columns
            & pixels.fold(0, |row, ((old, new), bit)| {
                row | (bit & u32::from(old != new).wrapping_neg())
            });
        in_every_row &= *row;
        (old, new) =
            (old.get(old_stride..).unwrap_or_default(), new.get(new_stride..).unwrap_or_default());
    }
    in_every_row == columns
}

/// The bits from `left` up to `right`, which is greater.
fn span(left: u32, right: u32) -> u32 {
    u32::MAX.wrapping_shl(left) & u32::MAX.wrapping_shr(32_u32.wrapping_sub(right))
}

/// The first clear bit from `x` on.
fn run_end(row: u32, x: u32) -> u32 {
    x + row.unbounded_shr(x).trailing_ones()
}

/// Takes the window around the first difference out of `rows`. There is none above row `from`.
pub(super) fn take_window(rows: &mut [u32], from: usize, cost: Cost) -> Option<Area> {
    let top = from + rows.get(from..)?.iter().position(|row| *row != 0)?;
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
    Some(Area::new(left as i32, top as i32, (right - left) as i32, height as i32))
}
