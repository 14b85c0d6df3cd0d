//! The addressing that 1 bpp paged controllers have in common.

use super::Steps;
use crate::refresh::Cost;

const PAGE: u8 = 0xB0;
const COLUMN_HIGH: u8 = 0x10;
const COLUMN_LOW: u8 = 0x00;

/// The page and column registers of an ST7565, UC1608, SSD1306 or one of their kin.
///
/// ```
/// use faceplate::controller::{PagePointer, Step, Steps};
///
/// let (mut pointer, mut steps) = (PagePointer::at(2, 0x15), Steps::new(false));
/// pointer.seek(2, 0x1A, &mut steps);
/// assert!(steps.iter().eq([Step::Command(&[0x0A])]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PagePointer {
    /// The commands that would set the registers as they are.
    commands: [u8; 3],
}

impl PagePointer {
    /// Registers that could hold anything.
    pub const UNKNOWN: Self = Self { commands: [0xFF; 3] };

    /// Registers that point at this page (0 to 15) and column.
    pub const fn at(page: u8, column: u8) -> Self {
        let high = column >> 4;
        let low = column & 0x0F;
        Self { commands: [PAGE | (page & 0x0F), COLUMN_HIGH | high, COLUMN_LOW | low] }
    }

    /// What a new run costs: three bytes and two transfers.
    pub const fn cost(transfer: u16) -> Cost {
        let cost = transfer.saturating_mul(2).saturating_add(3);
        Cost::new(cost, cost)
    }

    /// Writes the commands for the page and for each half of the column, where they differ.
    pub fn seek(&mut self, page: u8, column: u8, steps: &mut Steps) {
        let wanted = Self::at(page, column);
        for (old, new) in self.commands.iter().zip(&wanted.commands) {
            if old != new {
                steps.command(&[*new]);
            }
        }
        *self = wanted;
    }

    /// The same page, for when the column has run off its end.
    #[must_use]
    pub const fn without_column(self) -> Self {
        let [page, ..] = self.commands;
        Self { commands: [page, 0xFF, 0xFF] }
    }
}
