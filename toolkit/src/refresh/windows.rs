//! Covers the changed pixels of a tile with windows that are cheap to send.
//!
//! Many plans send nearly the same bytes. This one leans to few windows, as each costs instructions.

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

/// The pixels of a row from the first bit that is set to the last.
fn reach(bits: u32) -> u32 {
    u32::BITS - bits.leading_zeros() - bits.trailing_zeros()
}

/// Takes the window around the first difference out of `rows`. There is none above row `top`.
#[inline(always)]
pub(super) fn take_window(rows: &mut [u32], mut top: usize, cost: Cost) -> Option<Window> {
    while *rows.get(top)? == 0 {
        top += 1;
    }
    let (first, below) = rows.get_mut(top..)?.split_first_mut()?;
    let (gap, address) = (u32::from(cost.same_row) / 2, u32::from(cost.other_row));

    // Adding the lowest bit of a run clears the run, and sets the bit after it.
    let (mut lowest, mut rest) = (*first & first.wrapping_neg(), *first);
    let mut after;
    loop {
        rest = rest.wrapping_add(rest & rest.wrapping_neg());
        after = rest & rest.wrapping_neg();
        rest ^= after;
        if rest == 0 || rest.trailing_zeros() - after.trailing_zeros() > gap {
            break;
        }
    }
    let mut columns = after.wrapping_sub(lowest);
    *first = rest;

    // Rows are taken in until the waste at their ends would have paid for new windows. Gaps within
    // a row are not counted: to leave them out would take more windows than it saves bytes.
    let (mut width, mut height, mut left_above) = (reach(columns), 1, rest);
    let (most_in_a_row, most, refund) = (address / 2, address - address / 8, address / 8);
    let (mut allowance, mut last_row) = (most, columns);
    for row in below {
        if *row & (columns | columns << 1 | columns >> 1) == 0 {
            break;
        }
        // The columns widen to take in the runs that touch them.
        let (joined, mut wider_lowest) = (*row | columns, lowest);
        if joined & lowest >> 1 != 0 {
            wider_lowest = (!joined & (lowest - 1)).checked_ilog2().map_or(1, |clear| 2 << clear);
        }
        let wider = joined & !joined.wrapping_add(wider_lowest);
        let wider_width = if wider == columns { width } else { reach(wider) };
        let waste = (wider_width - width) * height + wider_width - reach(*row & wider);
        if waste > allowance.min(most_in_a_row) {
            break;
        }
        (last_row, *row) = (*row & wider, *row & !wider);
        (lowest, columns, width, left_above) =
            (wider_lowest, wider, wider_width, left_above | *row);
        (height, allowance) = (height + 1, (allowance - waste + refund).min(most));
    }
    if left_above & columns != 0 {
        rows.iter_mut().skip(top).take(height as usize).for_each(|row| *row &= !columns);
    }
    let (x, spare) = (
        lowest.trailing_zeros() as u16,
        (last_row.leading_zeros() - columns.leading_zeros()) as u16,
    );
    Some(Window { x, y: top as u16, width: width as u16, height: height as u16, spare })
}
