//! Runs of bytes to send: what starting one costs, and how they are found in a row.

use core::ops::Range;

use crate::geometry::area::Area;

/// What it costs to start a new run, in the time that this many data bytes take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cost {
    pub(crate) same_row: u16,
    pub(crate) other_row: u16,
}

impl Cost {
    /// The costs of moving on within a row or page, and of moving to another.
    pub const fn new(same_row: u16, other_row: u16) -> Self {
        Self { same_row, other_row }
    }
}

/// Which of a controller's memories a run is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Memory {
    /// Pixels, page bytes or character codes.
    Picture,
    /// The 64 rows of a character LCD's eight glyphs. `x` is eight times the slot, plus the row.
    Glyphs,
}

/// Bytes that fill a window of the display, row by row.
///
/// On a 1 bpp display `y` counts pages. Only on colour is a run ever higher than 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Run<'a> {
    memory: Memory,
    x: u16,
    y: u16,
    width: u16,
    height: u16,
    /// The bytes at the end that the glass already shows.
    spare: u16,
    bytes: &'a [u8],
}

impl<'a> Run<'a> {
    pub(crate) fn new(memory: Memory, window: Area, bytes: &'a [u8]) -> Self {
        let x = window.left() as u16;
        let y = window.top() as u16;
        let width = (window.right() - window.left()) as u16;
        let height = (window.bottom() - window.top()) as u16;
        Self { memory, x, y, width, height, spare: 0, bytes }
    }

    /// Says that the glass already shows this many bytes at the end.
    pub(super) fn with_spare(self, spare: u16) -> Self {
        Self { spare, ..self }
    }

    /// Where the bytes go.
    pub fn memory(&self) -> Memory {
        self.memory
    }

    /// The first column.
    pub fn x(&self) -> u16 {
        self.x
    }

    /// The first row or page.
    pub fn y(&self) -> u16 {
        self.y
    }

    /// The number of columns, at least 1.
    pub fn width(&self) -> u16 {
        self.width
    }

    /// The number of rows, at least 1.
    pub fn height(&self) -> u16 {
        self.height
    }

    /// The bytes, in one slice that suits DMA.
    pub fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// How many of the bytes must be sent. The rest end the last row, and are on the glass already.
    ///
    /// A chip that can leave a window unfinished may stop here, and the run counts as consumed.
    pub fn needed(&self) -> usize {
        self.bytes.len().saturating_sub(self.spare.into())
    }
}

/// The first run from `from` on, joined across gaps of up to `gap` equal units.
pub(crate) fn next_run<U: PartialEq>(
    old: &[U],
    new: &[U],
    from: usize,
    gap: usize,
) -> Option<Range<usize>> {
    let old = old.get(from..)?;
    let new = new.get(from..)?;
    let start = old.iter().zip(new).position(|(old, new)| old != new)?;
    // Looking from the far side of a gap first skips most of a solid run.
    let mut last = start;
    let mut probe = start + gap + 1;
    while probe > last {
        if matches!((old.get(probe), new.get(probe)), (Some(old), Some(new)) if old != new) {
            last = probe;
            probe = probe + gap + 1;
        } else {
            probe -= 1;
        }
    }
    Some(from + start..from + last + 1)
}
