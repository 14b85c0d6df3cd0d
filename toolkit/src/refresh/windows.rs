//! Covers the changed pixels of a tile with windows that are cheap to send.
//!
//! Many plans send nearly the same bytes. This one leans to few windows, as each costs instructions.

use core::num::NonZeroU32;

use super::Cost;

/// A rectangle of a strip, counted from its corner.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub(super) x: u16,
    pub(super) y: u16,
    pub(super) width: u16,
    pub(super) height: u16,
    /// The pixels at the end of the last row that have not changed.
    pub(super) spare: u16,
}

impl Window {
    pub(super) const NONE: Self = Self { x: 0, y: 0, width: 0, height: 0, spare: 0 };

    pub(super) fn dots(self) -> usize {
        usize::from(self.width) * usize::from(self.height)
    }
}

/// The first bit that is set, and the place after the last.
#[inline(always)]
fn ends(bits: NonZeroU32) -> (u32, u32) {
    (bits.trailing_zeros(), bits.ilog2() + 1)
}

/// The first run of a row, joined to those that follow across gaps of up to `gap`.
#[inline(always)]
fn first_run(row: u32, gap: u32) -> u32 {
    // Adding the lowest bit of a run clears the run, and sets the bit after it.
    let lowest = |bits: u32| bits & bits.wrapping_neg();
    let mut rest = row;
    loop {
        rest = rest.wrapping_add(lowest(rest));
        let after = lowest(rest);
        rest ^= after;
        if rest == 0 || lowest(rest) >> gap.min(31) > after {
            return after.wrapping_sub(lowest(row));
        }
    }
}

/// Takes the window around the first difference out of `rows`. There is none above row `top`.
#[inline(always)]
pub(super) fn take_window(rows: &mut [u32], mut top: usize, cost: Cost) -> Option<Window> {
    while *rows.get(top)? == 0 {
        top += 1;
    }
    let (first, below) = rows.get_mut(top..)?.split_first_mut()?;
    let mut columns = first_run(*first, u32::from(cost.same_row) / 2);
    let (mut left, mut right) = ends(NonZeroU32::new(columns)?);
    *first &= !columns;

    // Rows are taken in until the waste at their ends would have paid for new windows. Gaps within
    // a row are not counted: to leave them out would take more windows than it saves bytes.
    let address = u32::from(cost.other_row);
    let (most_in_a_row, most, refund) = (address * 3 / 8, address * 3 / 2, address / 4);
    let (mut spent, mut height, mut last_end, mut left_above) = (0, 1, right, *first);
    for row in below {
        let (mut wider, mut wider_left, mut wider_right) = (columns, left, right);
        if *row & !columns & (columns << 1 | columns >> 1) != 0 {
            // The columns widen to take in the runs that touch them.
            let joined = *row | columns;
            wider_left =
                (!joined & columns.wrapping_sub(1)).checked_ilog2().map_or(0, |clear| clear + 1);
            let carried = joined.wrapping_add(1 << (wider_left & 31));
            (wider, wider_right) = (joined & !carried, (carried & !joined).trailing_zeros());
        }
        let Some((start, end)) = NonZeroU32::new(*row & wider).map(ends) else { break };
        let width = wider_right - wider_left;
        let waste = (width - (right - left)) * height + width - (end - start);
        if waste > most_in_a_row || spent + waste > most {
            break;
        }
        *row &= !wider;
        (columns, left, right, last_end) = (wider, wider_left, wider_right, end);
        (spent, height, left_above) =
            ((spent + waste).saturating_sub(refund), height + 1, left_above | *row);
    }
    if left_above & columns != 0 {
        rows.iter_mut().skip(top).take(height as usize).for_each(|row| *row &= !columns);
    }
    let [x, y, width, height, spare] =
        [left, top as u32, right - left, height, right - last_end].map(|dots| dots as u16);
    Some(Window { x, y, width, height, spare })
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::vec::Vec;

    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    fn windows(rows: &mut [u32], cost: Cost) -> Vec<Window> {
        core::iter::from_fn(|| take_window(rows, 0, cost)).collect()
    }

    #[test]
    fn a_window_widens_down_a_slope_and_spares_the_end_of_its_last_row() {
        let found = windows(&mut [0, 0b1100, 0b0110, 0b0011], Cost::new(6, 11));
        let [Window { x: 0, y: 1, width: 4, height: 3, spare: 2 }] = found[..] else {
            panic!("{found:?}")
        };
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn what_is_needed_of_the_windows_covers_every_change(
            rows in proptest::collection::vec(any::<[u32; 3]>().prop_map(|[a, b, c]| if c % 4 == 0 { a | b } else { a & b & c }), 1..32),
            (same_row, other_row) in prop_oneof![Just((6, 11)), Just((70, 107)), Just((0, 0)), any::<(u16, u16)>()],
        ) {
            let mut left = rows.clone();
            for window in windows(&mut rows.clone(), Cost::new(same_row, other_row)) {
                prop_assert!(window.spare < window.width && window.x + window.width <= 32);
                for dot in 0..window.width * window.height - window.spare {
                    left[usize::from(window.y + dot / window.width)] &= !(1 << (window.x + dot % window.width));
                }
            }
            prop_assert!(left.iter().all(|row| *row == 0), "{left:x?}");
        }
    }
}
