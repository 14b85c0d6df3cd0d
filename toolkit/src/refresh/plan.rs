//! Covers the dots that differ between two pictures with windows that are cheap to send.

use super::Cost;
use crate::{
    area::Area,
    math::{copy, index, part, part_mut},
    raster::{Format, Unit},
};

/// The same rectangle of two pictures. Coordinates count from its corner, in units and rows.
pub(crate) struct Comparison<'a, F: Format> {
    pub(crate) old: &'a mut [F::Unit],
    pub(crate) old_stride: usize,
    pub(crate) new: &'a [F::Unit],
    pub(crate) new_stride: usize,
    pub(crate) width: usize,
    pub(crate) height: usize,
}

impl<F: Format> Comparison<'_, F> {
    /// The window around the first difference from (`x`, `y`) on, in reading order.
    pub(crate) fn next_window(&self, mut x: usize, y: usize, cost: Cost) -> Option<Area> {
        let gap = usize::from(cost.same_row) / size_of::<F::Unit>();
        for y in y..self.height {
            let row = self.row(y);
            if let Some(left) = row.first_difference(x, self.width) {
                let right = row.run_end(left, gap);
                return Some(if F::TALL_WINDOWS {
                    self.grow_down(left, right, y, cost)
                } else {
                    window(left, y, right, y + 1)
                });
            }
            x = 0;
        }
        None
    }

    /// Makes the old picture equal the new one inside `window`.
    pub(crate) fn settle(&mut self, window: Area) {
        let (left, width) = (index(window.left()), index(window.width()));
        for y in index(window.top())..index(window.bottom()) {
            let new = part(self.new, y * self.new_stride + left, width);
            copy(part_mut(self.old, y * self.old_stride + left, width), new);
        }
    }

    /// Takes in the rows below for as long as that is cheaper than addressing their runs.
    fn grow_down(&self, mut left: usize, mut right: usize, top: usize, cost: Cost) -> Area {
        let gap = usize::from(cost.same_row) / size_of::<F::Unit>();
        // Once the waste would have paid for new windows, starting them is the better bet.
        let mut allowance = 2 * usize::from(cost.other_row) / size_of::<F::Unit>();
        let mut bottom = top + 1;
        while bottom < self.height {
            let row = self.row(bottom);
            let reach = right + 1;
            let Some(first) = row.first_difference(left.saturating_sub(1), reach) else { break };
            let first = row.run_start(first, gap);
            let (mut next, mut end, mut useful, mut runs) = (Some(first), first, 0, 0);
            while let Some(start) = next {
                end = row.run_end(start, gap);
                useful += end - start;
                runs += 1;
                next = row.first_difference(end + gap, reach);
            }
            let (wider_left, wider_right, rows) = (left.min(first), right.max(end), bottom - top);
            let waste = (wider_right - wider_left) * (rows + 1) - (right - left) * rows - useful;
            if waste > runs * gap || waste > allowance {
                break;
            }
            allowance -= waste;
            (left, right, bottom) = (wider_left, wider_right, bottom + 1);
        }
        window(left, top, right, bottom)
    }

    fn row(&self, y: usize) -> Row<'_, F::Unit> {
        Row {
            old: part(self.old, y * self.old_stride, self.width),
            new: part(self.new, y * self.new_stride, self.width),
        }
    }
}

fn window(left: usize, top: usize, right: usize, bottom: usize) -> Area {
    Area::edges(left as i32, top as i32, right as i32, bottom as i32)
}

struct Row<'a, U> {
    old: &'a [U],
    new: &'a [U],
}

impl<U: Unit> Row<'_, U> {
    fn differs(&self, x: usize) -> bool {
        matches!((self.old.get(x), self.new.get(x)), (Some(old), Some(new)) if old != new)
    }

    fn first_difference(&self, from: usize, to: usize) -> Option<usize> {
        let to = to.min(self.new.len());
        let (old, new) = (self.old.get(from..to)?, self.new.get(from..to)?);
        // Blocks without a branch inside compile to vector or unrolled code.
        let blocks = old.as_chunks::<8>().0.iter().zip(new.as_chunks::<8>().0);
        let same = |(old, new): &(&[U; 8], &[U; 8])| {
            old.iter().zip(*new).fold(U::zeroed(), |bits, (old, new)| bits | (*old ^ *new))
                == U::zeroed()
        };
        let skipped = 8 * blocks.take_while(same).count();
        let mut rest = old.get(skipped..)?.iter().zip(new.get(skipped..)?);
        Some(from + skipped + rest.position(|(old, new)| old != new)?)
    }

    /// The end of the run through `last`, across gaps of up to `gap` equal units.
    fn run_end(&self, mut last: usize, gap: usize) -> usize {
        // Looking from the far side first skips most of a solid run.
        let mut probe = last + gap + 1;
        while probe > last {
            if self.differs(probe) {
                last = probe;
                probe += gap + 1;
            } else {
                probe -= 1;
            }
        }
        last + 1
    }

    fn run_start(&self, mut first: usize, gap: usize) -> usize {
        while let Some(x) = (first.saturating_sub(gap + 1)..first).find(|x| self.differs(*x)) {
            first = x;
        }
        first
    }
}
