//! The chip's address window and write pointer, so that neither is set needlessly.

use faceplate::controller::Steps;

use crate::command::{COLUMN_RANGE, ROW_RANGE, WRITE_MEMORY};

/// No address in RAM is this high.
const UNKNOWN: u16 = u16::MAX;

/// A rectangle of RAM, with its last column and row included.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Bounds {
    pub(crate) left: u16,
    pub(crate) top: u16,
    pub(crate) right: u16,
    pub(crate) bottom: u16,
}

impl Bounds {
    pub(crate) const fn new(left: u16, top: u16, width: u16, height: u16) -> Self {
        Self {
            left,
            top,
            right: (left + width).wrapping_sub(1),
            bottom: (top + height).wrapping_sub(1),
        }
    }
}

/// The window always reaches the bottom of the glass, so that any run can go on downwards.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Window {
    left: u16,
    right: u16,
    top: u16,
    /// Where the next pixel lands, while a memory write is open.
    pointer: (u16, u16),
}

impl Window {
    pub(crate) const UNKNOWN: Self =
        Self { left: UNKNOWN, right: UNKNOWN, top: UNKNOWN, pointer: (UNKNOWN, UNKNOWN) };

    /// Gets the chip ready for pixels that fill `run`, but for `spare` at its end, and moves the pointer on.
    pub(crate) fn open(&mut self, run: Bounds, spare: u16, glass: Bounds, steps: &mut Steps) {
        let is_one_row = run.top == run.bottom;
        let starts_at_edge = run.left == self.left;
        let fits = if is_one_row {
            run.right <= self.right
        } else {
            starts_at_edge && run.right == self.right
        };
        if !fits || self.pointer != (run.left, run.top) {
            if !fits || !starts_at_edge {
                // One row does not need its end set, and a wide window suits more runs to come.
                let right = if is_one_row { glass.right } else { run.right };
                self.left = run.left;
                self.right = right;
                range(COLUMN_RANGE, run.left, right, steps);
            }
            if self.top != run.top {
                self.top = run.top;
                range(ROW_RANGE, run.top, glass.bottom, steps);
            }
            steps.command(&[WRITE_MEMORY]);
        }
        self.pointer = if run.right < self.right || spare > 0 {
            (run.right + 1 - spare, run.bottom)
        } else {
            (self.left, run.bottom.wrapping_add(1))
        };
    }
}

fn range(command: u8, first: u16, last: u16, steps: &mut Steps) {
    steps.command(&[command]).data(&(u32::from(first) << 16 | u32::from(last)).to_be_bytes());
}
