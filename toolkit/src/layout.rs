//! Widgets that hold other widgets.

mod pages;
mod share;
mod stack;

pub use pages::Pages;
pub use stack::{Column, Flow, Row, Stack};

use crate::area::Area;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Vertical,
    Horizontal,
}

impl Axis {
    pub(crate) fn length(self, area: Area) -> i32 {
        if self == Self::Vertical { area.height() } else { area.width() }
    }

    fn start(self, area: Area) -> i32 {
        if self == Self::Vertical { area.top() } else { area.left() }
    }

    pub(crate) fn other(self) -> Self {
        if self == Self::Vertical { Self::Horizontal } else { Self::Vertical }
    }

    /// The part of `area` from `start`, along the axis.
    fn slice(self, area: Area, start: i32, length: i32) -> Area {
        match self {
            Self::Vertical => area.rows(start, start + length),
            Self::Horizontal => area.columns(start, start + length),
        }
    }
}
