//! Users' own widgets.

use bytemuck::Pod;

use super::{component::Component, extent::Extent, sampling::Sampling};
use crate::{
    draw::{canvas::Canvas, cells::Cells, damage::Damage},
    style::Style,
};

/// A widget of your own. It gets partial refresh from its look, with no further work.
///
/// A look is the least state that decides the picture. Painting must depend on it alone, because
/// old looks are painted again to learn what the glass shows. For a widget that takes input,
/// holds children or needs its previous look, see [`extend`](crate::extend).
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::{Circle, PrimitiveStyle}};
/// use faceplate::*;
///
/// struct Bubble;
///
/// impl CustomWidget for Bubble {
///     type Model = i32;
///     type Look = i32;
///
///     fn extent(&self, _: Style) -> Extent {
///         Extent::new(Size::new(60, 9))
///     }
///
///     fn look(&self, tilt: &i32, sampling: &Sampling<'_>) -> i32 {
///         sampling.size().width as i32 / 2 - 4 + tilt / 10
///     }
///
///     fn paint(&self, x: &i32, canvas: &mut Canvas<'_>) {
///         let outline = PrimitiveStyle::with_stroke(Role::Accent, 1);
///         let Ok(()) = Circle::new(Point::new(*x, 0), 9).into_styled(outline).draw(canvas);
///     }
/// }
///
/// static LEVEL: Screen<i32> = Screen::new(&Column::new(&[&Title::new("Level"), &Bubble]));
/// ```
pub trait CustomWidget: Sync {
    /// The application's data.
    type Model: 'static;
    /// An integer of up to 32 bits, an array of them, or a struct that derives `bytemuck::Pod`.
    type Look: Pod;

    /// The room that it asks for.
    fn extent(&self, style: Style) -> Extent;

    /// Reduces the model to a look. Round to dots here, and noise will cost nothing.
    fn look(&self, model: &Self::Model, sampling: &Sampling<'_>) -> Self::Look;

    /// Paints a look on a pixel panel.
    fn paint(&self, _look: &Self::Look, _canvas: &mut Canvas<'_>) {}

    /// Paints a look on a character LCD.
    fn paint_cells(&self, _look: &Self::Look, _cells: &mut Cells<'_, '_>) {}

    /// Names what may differ between two looks. Less than the whole saves time, not bytes.
    fn damage(&self, _old: &Self::Look, _new: &Self::Look, _style: Style, damage: &mut Damage<'_>) {
        damage.add_all();
    }
}

impl<T: CustomWidget> Component for T {
    type Model = T::Model;
    type Look = T::Look;

    fn measure(&self, style: Style) -> Extent {
        self.extent(style)
    }

    fn sample(&self, model: &T::Model, sampling: &mut Sampling<'_>, look: &mut T::Look) {
        *look = self.look(model, sampling);
    }

    fn damage(&self, old: &T::Look, new: &T::Look, style: Style, damage: &mut Damage<'_>) {
        CustomWidget::damage(self, old, new, style, damage);
    }

    fn paint(&self, look: &T::Look, canvas: &mut Canvas<'_>) {
        CustomWidget::paint(self, look, canvas);
    }

    fn paint_cells(&self, look: &T::Look, cells: &mut Cells<'_, '_>) {
        CustomWidget::paint_cells(self, look, cells);
    }
}
