//! How the cells of a glass lie in the chip's memory.

use crate::command::{SECOND_LINE, TEXT_ADDRESS};

/// The columns and rows of a character LCD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Layout {
    /// 16x1, wired as one line.
    Linear16x1,
    /// 16x1, wired as two lines of eight side by side. Try it if the right half stays blank.
    Split16x1,
    /// 16x2.
    Cells16x2,
    /// 16x4.
    Cells16x4,
    /// 20x2.
    Cells20x2,
    /// 20x4.
    Cells20x4,
    /// 40x2.
    Cells40x2,
    /// 8x2.
    Cells8x2,
}

impl Layout {
    pub(crate) const fn size(self) -> (u8, u8) {
        match self {
            Self::Linear16x1 | Self::Split16x1 => (16, 1),
            Self::Cells8x2 => (8, 2),
            Self::Cells16x2 => (16, 2),
            Self::Cells16x4 => (16, 4),
            Self::Cells20x2 => (20, 2),
            Self::Cells20x4 => (20, 4),
            Self::Cells40x2 => (40, 2),
        }
    }

    /// The instruction that points at a cell, and how many cells follow on from there in its row.
    pub(crate) fn locate(self, column: u8, row: u8) -> (u8, u8) {
        let (columns, column, row) = match self {
            Self::Split16x1 => (8, column & 7, column >> 3 & 1),
            _ => (self.size().0, column & 0x3F, row & 3),
        };
        // The third and fourth rows are the rest of the first and second lines.
        let address = (row & 1) * SECOND_LINE + (row >> 1) * columns + column;
        (TEXT_ADDRESS | address, columns.saturating_sub(column))
    }
}
