//! Pixel memory in the two layouts that controllers take.

mod paged;
mod rgb;

use core::{
    fmt::Debug,
    ops::{BitOr, BitXor, Not},
};

pub use paged::Paged;
pub use rgb::Rgb;

use crate::{Class, Panel, Scene, area::Area, math::part_mut, refresh::scene::Picture};

/// A colour in RGB565. On 1 bpp, 0 is a clear dot and all else a dark one.
pub(crate) type Ink = u16;

/// Full coverage. Lower values mix the ink with what lies under it.
pub(crate) const SOLID: u32 = 32;

/// A shape as rows of whole bytes, the leftmost dot in the highest bits.
#[derive(Clone, Copy, Debug)]
pub struct Mask<'a> {
    pub(crate) rows: &'a [u8],
    pub(crate) area: Area,
    /// Two bits of coverage per dot instead of one.
    pub(crate) smooth: bool,
}

impl Mask<'_> {
    fn stride(&self) -> usize {
        ((self.area.width() as usize) << usize::from(self.smooth)).div_ceil(8)
    }
}

/// Pixels that can be painted on. Callers clip: coordinates are the panel's and lie inside.
pub trait Raster {
    fn fill(&mut self, area: Area, ink: Ink);

    /// Paints the part `visible` of a mask.
    fn stamp(&mut self, mask: &Mask<'_>, visible: Area, ink: Ink);

    /// Paints one dot with a coverage of up to [`SOLID`].
    fn blend(&mut self, x: i32, y: i32, coverage: u32, ink: Ink);

    fn bytes(&mut self) -> &mut [u8];
}

/// What a controller's column address counts: a page byte or a pixel.
pub trait Unit:
    bytemuck::Pod + Eq + Debug + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
}

impl Unit for u8 {}
impl Unit for u16 {}

/// A rectangle of pixel memory, with rows as long as `area` is wide.
pub struct Strip<'a, U> {
    units: &'a mut [U],
    /// In dots.
    area: Area,
}

impl<'a, U> Strip<'a, U> {
    pub(crate) fn new(units: &'a mut [U], area: Area) -> Self {
        Self { units, area }
    }

    /// The columns of `area` in the strip's `row`th row or page.
    fn span(&mut self, row: i32, area: Area) -> &mut [U] {
        let start = row * self.area.width() + area.left() - self.area.left();
        part_mut(self.units, start as usize, area.width() as usize)
    }

    fn unit(&mut self, row: i32, x: i32) -> Option<&mut U> {
        self.units.get_mut((row * self.area.width() + x - self.area.left()) as usize)
    }
}

/// A layout of pixel memory.
pub trait Format: Debug + Sized + 'static {
    type Unit: Unit;
    type DamageList: AsRef<[Area]> + AsMut<[Area]> + Default + Debug;
    const CLASS: Class;
    const PAGE_HEIGHT: i32;
    /// Whether one address can open a window of several rows.
    const TALL_WINDOWS: bool;

    fn raster(units: &mut [Self::Unit], dots: Area) -> impl Raster;

    fn units(panel: Panel) -> usize {
        usize::from(panel.width()) * usize::from(panel.height().div_ceil(Self::PAGE_HEIGHT as u16))
    }

    /// An area of whole pages, with its rows counted in pages.
    fn pages(dots: Area) -> Area {
        dots.rows(dots.top() / Self::PAGE_HEIGHT, dots.bottom() / Self::PAGE_HEIGHT)
    }

    fn bytes(units: &[Self::Unit]) -> &[u8] {
        bytemuck::try_cast_slice(units).unwrap_or_default()
    }

    fn paint(scene: &mut dyn Scene, picture: Picture, units: &mut [Self::Unit], pages: Area) {
        let dots = pages.rows(pages.top() * Self::PAGE_HEIGHT, pages.bottom() * Self::PAGE_HEIGHT);
        scene.paint(picture, &mut Self::raster(units, dots), dots);
    }
}
