//! A widget from outside the toolkit: a spirit level.

use embedded_graphics::{
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle, RoundedRectangle},
};
use faceplate::{Canvas, Cells, CustomWidget, Extent, Role, Sampling, Style, TextSize};

use super::Gallery;

pub(super) struct Level;

impl CustomWidget for Level {
    type Model = Gallery;
    /// The column of the bubble. Until it moves by a whole dot, nothing is painted or sent.
    type Look = i32;

    fn extent(&self, style: Style) -> Extent {
        let height = style.line_height(TextSize::Body);
        Extent::new(Size::new(4 * height, height)).grow_wider()
    }

    fn look(&self, gallery: &Gallery, sampling: &Sampling<'_>) -> i32 {
        let Size { width, height } = sampling.size().saturating_sub(sampling.style().spacing() * 2);
        (width.saturating_sub(height) as f32 * gallery.percent.clamp(0.0, 100.0) / 100.0) as i32
    }

    fn paint(&self, x: &i32, canvas: &mut Canvas<'_>) {
        let spacing = canvas.style().spacing();
        let area =
            Rectangle::new(Point::zero() + spacing, canvas.size().saturating_sub(spacing * 2));
        let tube =
            RoundedRectangle::with_equal_corners(area, Size::new_equal(area.size.height / 2));
        let bubble = Circle::new(area.top_left + Point::new(*x, 0), area.size.height).offset(-2);
        let Ok(()) = tube.into_styled(PrimitiveStyle::with_stroke(Role::Muted, 1)).draw(canvas);
        let Ok(()) = bubble.into_styled(PrimitiveStyle::with_fill(Role::Good)).draw(canvas);
    }

    fn paint_cells(&self, x: &i32, cells: &mut Cells<'_, '_>) {
        cells.text("|", Point::new(cells.size().width as i32 / 2, 0));
        cells.text("O", Point::new(*x, 0));
    }
}
