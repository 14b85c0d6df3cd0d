//! Narrowing a canvas or cells to a part of a widget.

use crate::geometry::{area::Area, viewport::Viewport};

pub(crate) trait HasView {
    fn view(&mut self) -> &mut Viewport;

    /// Paints a part as a widget of its own, unless none of it shows.
    fn within(&mut self, area: Area, paint: impl FnOnce(&mut Self)) {
        let whole = *self.view();
        if self.view().narrow_to(area) {
            paint(self);
        }
        *self.view() = whole;
    }
}
