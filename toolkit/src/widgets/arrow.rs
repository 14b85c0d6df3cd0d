//! The sign at the left or right edge that there is more to see.

use crate::{
    draw::{canvas::Canvas, cells::Cells},
    geometry::area::Area,
    style::{
        Style,
        theme::{Role, TextSize},
    },
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrow {
    Left,
    Right,
}

impl Arrow {
    /// With a clear dot on each side.
    pub(crate) fn width(style: Style) -> i32 {
        if style.is_cells() { 1 } else { i32::from(style.metrics(TextSize::Body).capital) / 2 + 3 }
    }

    /// Paints a triangle at its edge of `area`.
    pub(crate) fn paint(self, area: Area, canvas: &mut Canvas<'_>) {
        let middle = (area.top() + area.bottom() - 1) / 2;
        for half in 0..Self::width(canvas.style()) - 2 {
            let x =
                if self == Self::Left { area.left() + 1 + half } else { area.right() - 2 - half };
            canvas.fill(Area::edges(x, middle - half, x + 1, middle + half + 1), Role::Accent);
        }
    }

    /// Not `<` and `>`, which beside a reading would mean "less than" and "more than".
    pub(crate) fn paint_cells(self, area: Area, cells: &mut Cells<'_, '_>) {
        let shown = area.intersection(cells.view.visible());
        match self {
            Self::Left => cells.put('←', area.left(), shown.top()),
            Self::Right => cells.put('→', area.right() - 1, shown.top()),
        }
    }
}
