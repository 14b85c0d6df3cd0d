//! Finds the pixels in which two RGB565 tiles differ.
//!
//! A row of a tile becomes one word, with a bit for each pixel that differs and bit 0 at the left.

use crate::geometry::math::{HAS_VECTORS, from, part};

/// The width of the widest tile.
pub(super) const TILE: usize = u32::BITS as usize;

/// Pixels, and the distance between their rows.
type Picture<'a> = (&'a [u16], usize);

/// Fills `rows` from the first `width` columns. Returns whether every pixel differs.
#[inline(never)]
pub(super) fn compare(
    rows: &mut [u32],
    mut old: Picture<'_>,
    mut new: Picture<'_>,
    width: usize,
) -> bool {
    let columns = !u32::MAX.unbounded_shl(width as u32);
    let done = match width {
        _ if !HAS_VECTORS => 0,
        ..=16 => in_blocks::<16>(rows, &mut old, &mut new, columns),
        17..=24 => in_blocks::<24>(rows, &mut old, &mut new, columns),
        _ => in_blocks::<TILE>(rows, &mut old, &mut new, columns),
    };
    for row in rows.iter_mut().skip(done) {
        let pixels = part(old.0, 0, width).iter().zip(part(new.0, 0, width));
        *row = pixels.rev().fold(0, |row, (old, new)| row << 1 | u32::from(old != new));
        (old.0, new.0) = (from(old.0, old.1), from(new.0, new.1));
    }
    rows.iter().all(|row| *row == columns)
}

/// Compares `N` pixels a row, even where they run on into the next. Returns how many rows had them.
#[inline(always)]
fn in_blocks<const N: usize>(
    rows: &mut [u32],
    old: &mut Picture<'_>,
    new: &mut Picture<'_>,
    columns: u32,
) -> usize {
    // A table of bits suits vector instructions, but only if it is not folded back into shifts.
    let bits: [u16; 16] = core::hint::black_box(core::array::from_fn(|x| 1 << x));
    let sixteen =
        |old: &[u16], new: &[u16]| {
            let pixels = old.iter().zip(new).zip(&bits);
            u32::from(pixels.fold(0, |row, ((old, new), bit)| {
                row | (bit & u16::from(old != new).wrapping_neg())
            }))
        };
    let ((mut was, old_stride), (mut is, new_stride), mut done) = (*old, *new, 0);
    // Every row but the last few has a whole block, and a next row.
    for row in rows {
        if was.len() < N.max(old_stride) || is.len() < N.max(new_stride) {
            break;
        }
        let (old_block, new_block) = (part(was, 0, N), part(is, 0, N));
        *row = (sixteen(old_block, new_block)
            | sixteen(from(old_block, 16), from(new_block, 16)) << 16)
            & columns;
        (was, is, done) = (from(was, old_stride), from(is, new_stride), done + 1);
    }
    (old.0, new.0) = (was, is);
    done
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_pixel_has_its_bit_at_every_width_and_in_the_last_rows() {
        for width in 1..=TILE {
            for changed in 0..5 * width {
                let (old, mut new, mut rows) = ([7; 5 * TILE], [7; 5 * TILE], [u32::MAX; 5]);
                new[changed] = 8;
                assert!(!compare(
                    &mut rows,
                    (&old[..5 * width], width),
                    (&new[..5 * width], width),
                    width
                ));
                let expected =
                    core::array::from_fn(|y| u32::from(y == changed / width) << (changed % width));
                assert_eq!(rows, expected, "pixel {changed} of width {width}");
            }
        }
    }
}
