#![doc = include_str!("../README.md")]
#![no_std]
#![deny(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::todo,
    clippy::unimplemented,
    clippy::unreachable,
    clippy::unwrap_used
)]

use core::fmt;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};
use faceplate::{
    Buffer, Panel, Scene, SetupError,
    refresh::{ColorDiffer, Cost, Differ, MonoDiffer, Progress, Run},
};
pub use faceplate_bus::{Budget, Status};

/// Why a flush stopped. Flushing again picks up where it stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The target failed.
    Target(E),
    /// The scene does not suit the target.
    Setup(SetupError),
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Target(error) => write!(f, "drawing failed: {error:?}"),
            Self::Setup(error) => error.fmt(f),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// Fills a rectangle of the target from a run's bytes.
type Draw<T, E> = fn(&mut T, &Rectangle, &[u8]) -> Result<(), E>;

/// A `DrawTarget` `T` with a differ `D` in front of it. The [front page](crate) has an example.
#[derive(Debug)]
pub struct Adapter<T: DrawTarget, D> {
    target: T,
    differ: D,
    cost: Cost,
    /// Where on the target a run goes.
    area: fn(&T, &Run<'_>) -> Rectangle,
    draw: Draw<T, T::Error>,
    changed: Option<Rectangle>,
}

impl<'a, T: DrawTarget<Color: From<BinaryColor>>> Adapter<T, MonoDiffer<'a>> {
    /// Shows 1 bpp pictures. Text and lines are `BinaryColor::On`.
    ///
    /// # Errors
    /// If the buffer is too small.
    pub fn mono(target: T, buffer: Buffer<'a>) -> Result<Self, SetupError> {
        let (width, height) = sides(&target);
        let differ = Differ::new(Panel::mono(width, height), buffer)?;
        Ok(Self {
            target,
            differ,
            cost: Cost::new(3, 3),
            area: page_area,
            draw: draw_page,
            changed: None,
        })
    }
}

impl<'a, T: DrawTarget<Color: From<Rgb565>>> Adapter<T, ColorDiffer<'a>> {
    /// Shows colour pictures.
    ///
    /// # Errors
    /// If the buffer is too small.
    pub fn color(target: T, buffer: Buffer<'a>) -> Result<Self, SetupError> {
        let (width, height) = sides(&target);
        let differ = Differ::new(Panel::color(width, height), buffer)?;
        // TFT drivers set a whole window for each rectangle: 11 bytes in six transfers.
        Ok(Self {
            target,
            differ,
            cost: Cost::new(48, 48),
            area: window_area,
            draw: draw_window,
            changed: None,
        })
    }
}

impl<'a, T: DrawTarget, D: Differ<'a>> Adapter<T, D> {
    /// States what one more call of `fill_contiguous` costs, in bytes of picture.
    #[must_use]
    pub fn with_cost(mut self, cost: Cost) -> Self {
        self.cost = cost;
        self
    }

    /// The panel to make a UI or a frame for.
    pub fn panel(&self) -> Panel {
        self.differ.panel()
    }

    /// The target.
    pub fn target(&self) -> &T {
        &self.target
    }

    /// The target, for its settings. After drawing on it or resetting it, call [`Self::repaint`].
    pub fn target_mut(&mut self) -> &mut T {
        &mut self.target
    }

    /// Makes the next picture be drawn whole.
    pub fn repaint(&mut self) {
        self.differ.resend(0..self.differ.parts());
    }

    /// The rectangle around all that flushes have drawn since [`Self::clear_changed`], if anything.
    ///
    /// A driver with a frame of its own need refresh only this. It is in the target's coordinates
    /// and within its bounds. On 1 bpp its rows come in eights.
    pub fn changed(&self) -> Option<Rectangle> {
        self.changed
    }

    /// Records that the driver has refreshed [`Self::changed`]. Leave it out if that failed, and
    /// the next rectangle includes this one.
    pub fn clear_changed(&mut self) {
        self.changed = None;
    }

    /// Gives back the target.
    pub fn release(self) -> T {
        self.target
    }

    /// Draws what differs between the scene and the last picture.
    ///
    /// # Errors
    /// If the target fails, or the scene was made for another panel.
    pub fn flush(&mut self, scene: &mut dyn Scene) -> Result<(), Error<T::Error>> {
        self.flush_within(scene, Budget::UNLIMITED).map(drop)
    }

    /// Does as much of a [flush](Self::flush) as the budget's strips and bytes allow.
    /// The target's own commands and waits are not counted.
    ///
    /// # Errors
    /// If the target fails, or the scene was made for another panel.
    pub fn flush_within(
        &mut self,
        scene: &mut dyn Scene,
        budget: Budget,
    ) -> Result<Status, Error<T::Error>> {
        let allowed = usize::try_from(budget.max_bytes()).unwrap_or(usize::MAX);
        let (mut bytes, mut strips) = (allowed, budget.max_strips());
        while strips > 0 {
            match self.differ.advance(scene, self.cost).map_err(Error::Setup)? {
                Progress::Idle => return Ok(Status::Complete),
                Progress::Painted => strips -= 1,
                _ => {}
            }
            if let Some(run) = self.differ.run(bytes) {
                let length = run.bytes().len();
                if length > bytes && bytes < allowed {
                    break;
                }
                // Noted first, since a target that fails may have taken part of it.
                let area = (self.area)(&self.target, &run);
                self.changed = Some(self.changed.map_or(area, |changed| around(changed, area)));
                (self.draw)(&mut self.target, &area, run.bytes()).map_err(Error::Target)?;
                self.differ.consume(length);
                bytes = bytes.saturating_sub(length);
            }
        }
        Ok(Status::Pending)
    }
}

fn sides(target: &impl Dimensions) -> (u16, u16) {
    let Size { width, height } = target.bounding_box().size;
    (width.try_into().unwrap_or(u16::MAX), height.try_into().unwrap_or(u16::MAX))
}

/// A rectangle that counts from the target's corner, which need not be the origin.
fn place(target: &impl Dimensions, x: u16, y: u32, size: Size) -> Rectangle {
    let corner = target.bounding_box().top_left;
    let x = corner.x.saturating_add(x.into());
    Rectangle::new(Point::new(x, corner.y.saturating_add_unsigned(y)), size)
}

/// The least rectangle that holds both.
fn around(a: Rectangle, b: Rectangle) -> Rectangle {
    let top_left = a.top_left.component_min(b.top_left);
    // Counted from the common corner, so that no coordinate can overflow.
    let reach = |area: Rectangle| {
        let (x, y) = (area.top_left.x.abs_diff(top_left.x), area.top_left.y.abs_diff(top_left.y));
        area.size.saturating_add(Size::new(x, y))
    };
    Rectangle::new(top_left, reach(a).component_max(reach(b)))
}

fn page_area<T: Dimensions>(target: &T, run: &Run<'_>) -> Rectangle {
    let top = 8 * u32::from(run.y());
    let rows = target.bounding_box().size.height.saturating_sub(top).min(8);
    place(target, run.x(), top, Size::new(run.width().into(), rows))
}

fn window_area<T: Dimensions>(target: &T, run: &Run<'_>) -> Rectangle {
    place(target, run.x(), run.y().into(), Size::new(run.width().into(), run.height().into()))
}

fn draw_page<T: DrawTarget<Color: From<BinaryColor>>>(
    target: &mut T,
    area: &Rectangle,
    bytes: &[u8],
) -> Result<(), T::Error> {
    let rows = 0..area.size.height;
    let dots = rows.flat_map(|row| bytes.iter().map(move |byte| byte >> row & 1 != 0));
    target.fill_contiguous(area, dots.map(|on| BinaryColor::from(on).into()))
}

fn draw_window<T: DrawTarget<Color: From<Rgb565>>>(
    target: &mut T,
    area: &Rectangle,
    bytes: &[u8],
) -> Result<(), T::Error> {
    let pixels = bytes.as_chunks().0.iter().map(|pair| u16::from_be_bytes(*pair));
    target.fill_contiguous(area, pixels.map(|pixel| Rgb565::from(RawU16::new(pixel)).into()))
}
