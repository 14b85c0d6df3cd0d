//! Widgets that hold other widgets.

mod any_stack;
mod pages;
mod scroll;
mod share;
mod slots;
mod stack;

pub use any_stack::AnyStack;
pub use pages::Pages;
pub use stack::{Column, Flow, Row, Stack};

use crate::area::Area;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Vertical,
    Horizontal,
}

impl Axis {
    pub(crate) fn length(self, area: Area) -> i32 {
        if self == Self::Vertical { area.height() } else { area.width() }
    }

    pub(crate) fn other(self) -> Self {
        if self == Self::Vertical { Self::Horizontal } else { Self::Vertical }
    }
}
