//! The 1 bpp and RGB565 frames.

use core::convert::Infallible;

use embedded_graphics::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Size},
    pixelcolor::{BinaryColor, IntoStorage, Rgb565},
    primitives::Rectangle,
};

use crate::{
    draw::{
        cells::Grid,
        damage::{self, Damage},
        raster::{Format, Paged, Raster, Rgb, SOLID},
    },
    geometry::{
        area::Area,
        math::{copy, index, part, part_mut, split_mut},
    },
    refresh::{
        runs::{Cost, Memory, Run, next_run},
        scene::{Picture, PictureId, PictureSource, Scene},
    },
    style::{error::SetupError, panel::Panel, theme::Ink},
};

/// A 1 bpp `DrawTarget` that knows what the glass shows. `BinaryColor::On` is a dark dot.
///
/// Hand it to a display's `flush`, or take its changes with [`PixelFrame::send`].
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
/// use faceplate::{MonoFrame, Panel, refresh::Cost};
///
/// const PANEL: Panel = Panel::mono(128, 64);
/// let mut memory = [0; MonoFrame::bytes_needed(PANEL)];
/// let mut frame = MonoFrame::new(PANEL, &mut memory)?;
/// let mut sent = Vec::new();
/// for width in [10, 10, 12] {
///     frame.clear(BinaryColor::Off)?;
///     frame.fill_solid(&Rectangle::new(Point::zero(), Size::new(width, 8)), BinaryColor::On)?;
///     let mut bytes = 0;
///     frame.send(Cost::new(3, 3), |run| Ok::<_, std::io::Error>(bytes += run.bytes().len()))?;
///     sent.push(bytes);
/// }
/// assert_eq!(sent, [1024, 0, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type MonoFrame<'a> = PixelFrame<'a, Paged>;

/// An RGB565 `DrawTarget` that knows what the glass shows. It is used like [`MonoFrame`].
pub type ColorFrame<'a> = PixelFrame<'a, Rgb>;

/// The frame behind [`MonoFrame`] and [`ColorFrame`].
#[derive(Debug)]
pub struct PixelFrame<'a, F: Format> {
    drawn: &'a mut [F::Unit],
    shown: &'a mut [F::Unit],
    panel: Panel,
    dirty: F::DamageList,
    pictures: u16,
    /// Whether `send` has delivered a whole picture.
    delivered: bool,
}

impl<'a, F: Format> PixelFrame<'a, F> {
    /// The memory for a frame of this panel: the picture that is drawn, and the one on the glass.
    pub const fn bytes_needed(panel: Panel) -> usize {
        2 * panel.picture_bytes() + align_of::<F::Unit>() - 1
    }

    /// A clear or black frame.
    ///
    /// # Errors
    /// If the panel is of another class, or `memory` is less than [`Self::bytes_needed`].
    pub fn new(panel: Panel, memory: &'a mut [u8]) -> Result<Self, SetupError> {
        panel.check_class(F::CLASS)?;
        SetupError::check_size(Self::bytes_needed(panel), memory.len())?;
        memory.fill(0);
        let (drawn, shown) = split_mut(bytemuck::pod_align_to_mut(memory).1, F::units(panel));
        Ok(Self { drawn, shown, panel, dirty: Default::default(), pictures: 0, delivered: false })
    }

    /// The rectangles that were drawn on since the frame was last sent.
    pub fn dirty(&self) -> impl Iterator<Item = Rectangle> {
        self.dirty
            .as_ref()
            .iter()
            .filter(|area| !area.is_empty())
            .map(|area| area.get().rectangle())
    }

    /// Hands `write` each row of bytes that differs from the glass; the first time, all of them.
    ///
    /// # Errors
    /// The first error of `write`. What was not written is offered again by the next call.
    pub fn send<E>(
        &mut self,
        cost: Cost,
        mut write: impl FnMut(Run<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.pictures = PictureId::next(self.pictures);
        if !self.delivered {
            // Making every byte differ sends them all, and lets a retry go on where it stopped.
            for (shown, drawn) in self.shown.iter_mut().zip(self.drawn.iter()) {
                *shown = !*drawn;
            }
            self.touch(self.panel.area());
            self.delivered = true;
        }
        let stride = i32::from(self.panel.width());
        let gap = usize::from(cost.same_row) / size_of::<F::Unit>();
        while let Some(dirty) = self.dirty.as_ref().first().filter(|area| !area.is_empty()) {
            let area = F::pages(dirty.get());
            for y in area.top()..area.bottom() {
                let start = index(y * stride + area.left());
                let width = index(area.width());
                let mut from = 0;
                let shown = part_mut(self.shown, start, width);
                let drawn = part(self.drawn, start, width);
                while let Some(run) = next_run(shown, drawn, from, gap) {
                    let window = Area::new(area.left() + run.start as i32, y, run.len() as i32, 1);
                    let units = part(drawn, run.start, run.len());
                    write(Run::new(Memory::Picture, window, F::bytes(units)))?;
                    copy(part_mut(shown, run.start, run.len()), units);
                    from = run.end;
                }
            }
            damage::remove(self.dirty.as_mut(), 0);
        }
        Ok(())
    }

    fn touch(&mut self, area: Area) {
        Damage::new(self.dirty.as_mut(), self.panel.area(), F::PAGE_HEIGHT).mark(area);
    }

    fn fill(&mut self, area: &Rectangle, ink: Ink) {
        let area = Area::from_rectangle(area).intersection(self.panel.area());
        if !area.is_empty() {
            F::raster(self.drawn, self.panel.width().into()).fill(area, ink);
            self.touch(area);
        }
    }

    fn plot(&mut self, dots: impl Iterator<Item = (i32, i32, Ink)>) {
        let panel = self.panel.area();
        let mut touched = None;
        let mut raster = F::raster(self.drawn, panel.width());
        for (x, y, ink) in dots.filter(|(x, y, _)| panel.contains(*x, *y)) {
            raster.strip().blend(x, y, SOLID, ink);
            let dot = Area::new(x, y, 1, 1);
            touched = Some(touched.map_or(dot, |area| dot.union(area)));
        }
        drop(raster);
        self.touch(touched.unwrap_or_default());
    }
}

impl<F: Format> OriginDimensions for PixelFrame<'_, F> {
    fn size(&self) -> Size {
        self.panel.size()
    }
}

macro_rules! draw_target {
    ($frame:ident, $color:ty) => {
        impl DrawTarget for $frame<'_> {
            type Color = $color;
            type Error = Infallible;

            fn draw_iter<I>(&mut self, dots: I) -> Result<(), Infallible>
            where
                I: IntoIterator<Item = Pixel<$color>>,
            {
                let dots = dots.into_iter();
                self.plot(dots.map(|Pixel(at, color)| (at.x, at.y, color.into_storage().into())));
                Ok(())
            }

            fn fill_solid(&mut self, area: &Rectangle, color: $color) -> Result<(), Infallible> {
                self.fill(area, color.into_storage().into());
                Ok(())
            }
        }
    };
}

draw_target!(MonoFrame, BinaryColor);
draw_target!(ColorFrame, Rgb565);

impl<F: Format> Scene for PixelFrame<'_, F> {}

impl<F: Format> PictureSource for PixelFrame<'_, F> {
    fn panel(&self) -> Panel {
        self.panel
    }

    fn picture_id(&self) -> PictureId {
        PictureId::new(self.drawn, self.pictures)
    }

    fn changed(&self) -> bool {
        self.dirty().next().is_some()
    }

    fn begin(&mut self) {
        self.pictures = PictureId::next(self.pictures);
        self.delivered = false;
    }

    fn damage(&mut self, damage: &mut Damage<'_>) {
        for area in self.dirty.as_mut() {
            damage.mark(core::mem::take(area).get());
        }
    }

    fn paint(&mut self, picture: Picture, raster: &mut dyn Raster, clip: Area) {
        let area = F::pages(clip);
        let width = index(area.width());
        let unit = size_of::<F::Unit>();
        for row in 0..index(area.height()) {
            let y = index(area.top()) + row;
            let start = y * usize::from(self.panel.width()) + index(area.left());
            let shown = part_mut(self.shown, start, width);
            if picture == Picture::Wanted {
                // The differ holds on to this strip until it is sent, so drawing may go on.
                copy(shown, part(self.drawn, start, width));
            }
            copy(part_mut(raster.bytes(), row * width * unit, width * unit), F::bytes(shown));
        }
    }

    fn paint_cells(&mut self, _: &mut Grid<'_>) {}

    fn finish(&mut self) {}
}

#[cfg(test)]
mod tests {
    use embedded_graphics::geometry::Point;

    use super::*;

    #[test]
    fn what_a_failed_send_left_is_joined_with_what_is_drawn_over_it() {
        let mut memory = [0; 2_048];
        let mut frame = MonoFrame::new(Panel::mono(128, 64), &mut memory).unwrap();
        frame.send(Cost::new(3, 3), |_| Ok::<_, ()>(())).unwrap();
        let [first, second] =
            [0, 48].map(|at| Rectangle::new(Point::new_equal(at), Size::new_equal(8)));
        for area in [first, second] {
            let Ok(()) = frame.fill_solid(&area, BinaryColor::On);
        }
        frame.send(Cost::new(3, 3), |run| if run.x() == 0 { Ok(()) } else { Err(()) }).unwrap_err();
        let Ok(()) = frame.fill_solid(&second, BinaryColor::On);
        assert!(frame.dirty().eq([second]));
    }
}
