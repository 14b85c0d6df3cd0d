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

/// A `DrawTarget` `T` with a differ `D` in front of it. The [front page](crate) has an example.
#[derive(Debug)]
pub struct Adapter<T: DrawTarget, D> {
    target: T,
    differ: D,
    cost: Cost,
    draw: fn(&mut T, Run<'_>) -> Result<(), T::Error>,
}

impl<'a, T: DrawTarget<Color: From<BinaryColor>>> Adapter<T, MonoDiffer<'a>> {
    /// Shows 1 bpp pictures. Text and lines are `BinaryColor::On`.
    ///
    /// # Errors
    /// If the buffer is too small.
    pub fn mono(target: T, buffer: Buffer<'a>) -> Result<Self, SetupError> {
        let (width, height) = sides(&target);
        let differ = Differ::new(Panel::mono(width, height), buffer)?;
        Ok(Self { target, differ, cost: Cost::new(3, 3), draw: draw_page })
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
        Ok(Self { target, differ, cost: Cost::new(48, 48), draw: draw_window })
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
                (self.draw)(&mut self.target, run).map_err(Error::Target)?;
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

fn draw_page<T: DrawTarget<Color: From<BinaryColor>>>(
    target: &mut T,
    run: Run<'_>,
) -> Result<(), T::Error> {
    let top = 8 * u32::from(run.y());
    let rows = target.bounding_box().size.height.saturating_sub(top).min(8);
    let dots = (0..rows).flat_map(|row| run.bytes().iter().map(move |byte| byte >> row & 1 != 0));
    let area = place(target, run.x(), top, Size::new(run.width().into(), rows));
    target.fill_contiguous(&area, dots.map(|on| BinaryColor::from(on).into()))
}

fn draw_window<T: DrawTarget<Color: From<Rgb565>>>(
    target: &mut T,
    run: Run<'_>,
) -> Result<(), T::Error> {
    let pixels = run.bytes().as_chunks().0.iter().map(|pair| u16::from_be_bytes(*pair));
    let size = Size::new(run.width().into(), run.height().into());
    let area = place(target, run.x(), run.y().into(), size);
    target.fill_contiguous(&area, pixels.map(|pixel| Rgb565::from(RawU16::new(pixel)).into()))
}
