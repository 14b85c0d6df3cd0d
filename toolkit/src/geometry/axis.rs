//! The two directions of a panel.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Vertical,
    Horizontal,
}

impl Axis {
    pub(crate) fn other(self) -> Self {
        if self == Self::Vertical { Self::Horizontal } else { Self::Vertical }
    }
}
