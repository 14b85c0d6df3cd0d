//! Where something sits in more room than it needs.

/// Where something sits in more room than it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left or the top.
    Start,
    /// In the middle.
    Center,
    /// At the right or the bottom.
    End,
}

impl Align {
    /// How much of the `spare` room comes first.
    pub(crate) fn offset(self, spare: i32) -> i32 {
        match self {
            Self::Start => 0,
            Self::Center => spare.max(0) >> 1,
            Self::End => spare.max(0),
        }
    }
}
