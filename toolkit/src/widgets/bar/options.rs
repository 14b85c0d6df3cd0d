//! What a bar's builders set. It is not generic, so all bars share the code that uses it.

use crate::geometry::axis::Axis;

pub(super) struct Options {
    pub(super) axis: Axis,
    /// The most segments; 0 for a bar in one piece.
    pub(super) segments: u8,
    /// 0 for no peak mark.
    pub(super) peak_hold_ms: u16,
}

impl Options {
    /// A cell has 5x8 dots, and is one segment of a bar that has segments.
    pub(super) fn steps_per_cell(&self) -> i32 {
        match (self.segments, self.axis) {
            (0, Axis::Horizontal) => 5,
            (0, Axis::Vertical) => 8,
            _ => 1,
        }
    }
}
