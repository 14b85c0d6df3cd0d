//! What containers do alike on pixels and on cells.

use crate::{
    Canvas, Cells, Widget,
    area::Area,
    viewport::Viewport,
    widgets::{arrow::Arrow, scrollbar::Thumb},
};

/// Pixels or cells.
pub(crate) trait Surface {
    fn view(&mut self) -> &mut Viewport;

    fn paint<M>(&mut self, widget: &dyn Widget<M>, look: &[u8]);

    /// Shows how far a column of this length is scrolled.
    fn paint_scrollbar(&mut self, _scrolled: i32, _length: i32) {}

    fn paint_arrow(&mut self, arrow: Arrow);

    /// Paints a part as a widget of its own, unless none of it shows.
    #[inline(always)]
    fn within(&mut self, area: Area, paint: impl FnOnce(&mut Self)) {
        let whole = *self.view();
        if self.view().narrow_to(area) {
            paint(self);
        }
        *self.view() = whole;
    }
}

impl Surface for Canvas<'_> {
    fn view(&mut self) -> &mut Viewport {
        &mut self.view
    }

    fn paint<M>(&mut self, widget: &dyn Widget<M>, look: &[u8]) {
        widget.paint(look, self);
    }

    fn paint_arrow(&mut self, arrow: Arrow) {
        arrow.paint(self.area(), self);
    }

    #[inline(never)]
    fn paint_scrollbar(&mut self, scrolled: i32, length: i32) {
        Thumb::new(scrolled as u32, self.area().bottom() as u32, length as u32).paint(0, self);
    }
}

impl Surface for Cells<'_, '_> {
    fn view(&mut self) -> &mut Viewport {
        &mut self.view
    }

    fn paint<M>(&mut self, widget: &dyn Widget<M>, look: &[u8]) {
        widget.paint_cells(look, self);
    }

    fn paint_arrow(&mut self, arrow: Arrow) {
        arrow.paint_cells(self.area(), self);
    }
}
