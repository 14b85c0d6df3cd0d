//! The two directions of a panel.

/// A direction on the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// From top to bottom.
    Vertical,
    /// From left to right.
    Horizontal,
}

impl Axis {
    pub(crate) fn other(self) -> Self {
        if self == Self::Vertical { Self::Horizontal } else { Self::Vertical }
    }
}
