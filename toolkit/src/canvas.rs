//! Painting on pixels.

pub(crate) mod round;
mod text;

use core::{convert::Infallible, ops::Range};

use embedded_graphics::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Size},
    primitives::Rectangle,
};

use crate::{
    Role, Style,
    area::Area,
    math::part_mut,
    raster::{Ink, Mask, Raster, SOLID},
};

/// The pixels of one widget: an embedded-graphics `DrawTarget` whose colours are [`Role`]s.
///
/// The origin is the widget's top left corner, and the background is already painted. A widget
/// may be painted many times for one picture, each time clipped to another strip.
///
/// ```
/// use embedded_graphics::prelude::*;
/// use faceplate::{Align, Canvas, Role, TextSize};
///
/// fn paint(canvas: &mut Canvas<'_>) {
///     let area = canvas.bounding_box();
///     let Ok(()) = canvas.fill_solid(&area, Role::Selection);
///     canvas.text("HOLD", &area, TextSize::Body, Role::OnSelection, Align::Center);
/// }
/// ```
pub struct Canvas<'a> {
    raster: &'a mut dyn Raster,
    style: Style,
    /// The widget's place on the panel.
    bounds: Area,
    /// What can be painted, in the widget's coordinates.
    clip: Area,
}

impl<'a> Canvas<'a> {
    /// Clears `clip` and gives the canvas of a widget that fills `panel`.
    pub(crate) fn new(raster: &'a mut dyn Raster, style: Style, panel: Area, clip: Area) -> Self {
        raster.fill(clip, style.theme.ink(Role::Background));
        Self { raster, style, bounds: panel, clip: clip.intersection(panel) }
    }

    /// The theme and the language in force.
    pub fn style(&self) -> Style {
        self.style
    }

    /// The part of the widget that is being painted. Skipping the rest saves time.
    pub fn clip(&self) -> Rectangle {
        self.clip.rectangle()
    }

    pub(crate) fn area(&self) -> Area {
        self.bounds.local()
    }

    pub(crate) fn visible(&self) -> Area {
        self.clip
    }

    pub(crate) fn shows(&self, area: Area) -> bool {
        !area.intersection(self.clip).is_empty()
    }

    /// The canvas of a part, unless none of it is being painted.
    pub(crate) fn child(&mut self, area: Area) -> Option<Canvas<'_>> {
        let clip = area.intersection(self.clip);
        (!clip.is_empty()).then(|| Canvas {
            raster: self.raster,
            style: self.style,
            bounds: area.moved(self.bounds.left(), self.bounds.top()),
            clip: clip.moved(-area.left(), -area.top()),
        })
    }

    pub(crate) fn ink(&self, role: Role) -> Ink {
        self.style.theme.ink(role)
    }

    pub(crate) fn fill(&mut self, area: Area, role: Role) {
        self.fill_ink(area, self.ink(role));
    }

    pub(crate) fn fill_ink(&mut self, area: Area, ink: Ink) {
        let area = area.intersection(self.clip);
        if !area.is_empty() {
            self.raster.fill(area.moved(self.bounds.left(), self.bounds.top()), ink);
        }
    }

    /// A line one dot thick, just inside `area`.
    pub(crate) fn outline(&mut self, area: Area, role: Role) {
        if area.is_empty() {
            return;
        }
        self.fill(area.rows(area.top(), area.top() + 1), role);
        self.fill(area.rows(area.bottom() - 1, area.bottom()), role);
        self.fill(area.columns(area.left(), area.left() + 1), role);
        self.fill(area.columns(area.right() - 1, area.right()), role);
    }

    /// One dot, with a coverage of up to [`SOLID`].
    pub(crate) fn blend(&mut self, x: i32, y: i32, coverage: u32, ink: Ink) {
        if self.clip.contains(x, y) {
            self.blend_row(x, y, &[coverage.min(SOLID) as u8], ink);
        }
    }

    /// Dots of one row, which must all lie in the clip.
    fn blend_row(&mut self, x: i32, y: i32, coverages: &[u8], ink: Ink) {
        self.raster.blend(x + self.bounds.left(), y + self.bounds.top(), coverages, ink);
    }

    /// Paints the dots of `columns` in a row of the clip, each with the coverage that it is given.
    #[inline(always)]
    fn shade(&mut self, columns: Range<i32>, y: i32, ink: Ink, coverage: impl Fn(i32) -> i32) {
        let (mut x, end) =
            (columns.start.max(self.clip.left()), columns.end.min(self.clip.right()));
        while x < end {
            let mut coverages = [0; 16];
            let coverages = part_mut(&mut coverages, 0, (end - x).min(16) as usize);
            for (covered, x) in coverages.iter_mut().zip(x..end) {
                *covered = coverage(x).max(0) as u8;
            }
            self.blend_row(x, y, coverages, ink);
            x += 16;
        }
    }

    /// Paints the part of a mask that lies left of `right`.
    pub(crate) fn stamp(&mut self, mask: Mask<'_>, right: i32, role: Role) {
        let mut visible = mask.area.intersection(self.clip);
        if visible.right() > right {
            visible = visible.columns(visible.left(), right);
        }
        if !visible.is_empty() {
            let (x, y) = (self.bounds.left(), self.bounds.top());
            let mask = Mask { area: mask.area.moved(x, y), ..mask };
            self.raster.stamp(&mask, visible.moved(x, y), self.ink(role));
        }
    }
}

impl OriginDimensions for Canvas<'_> {
    fn size(&self) -> Size {
        self.bounds.size()
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = Role;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Role>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, role) in dots {
            self.blend(point.x, point.y, SOLID, self.ink(role));
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, role: Role) -> Result<(), Infallible> {
        self.fill(Area::from_rectangle(area), role);
        Ok(())
    }
}

impl core::fmt::Debug for Canvas<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Canvas").field("clip", &self.clip()).finish_non_exhaustive()
    }
}
