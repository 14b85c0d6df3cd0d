//! Pixel memory in the two layouts that controllers take.

mod paged;
mod rgb;

use core::{fmt::Debug, ops::Not};

pub use paged::Paged;
pub use rgb::Rgb;

use crate::{Class, Panel, area::Area, math::part_mut};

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
    /// Gives `paint` the x and y of each stretch of `visible` that has ink, and its dots in the
    /// highest bits of a word.
    #[inline(always)]
    fn each_word(&self, visible: Area, mut paint: impl FnMut(i32, i32, u32)) {
        let (depth, area) = (i32::from(self.smooth), self.area);
        let stride = (((area.width() << depth) + 7) >> 3) as usize;
        let (mut from, to) =
            ((visible.left() - area.left()) << depth, (visible.right() - area.left()) << depth);
        while from < to {
            // Three bytes' worth fits a word wherever in a byte it starts.
            let (x, wanted) = (area.left() + (from >> depth), !(u32::MAX >> (to - from).min(24)));
            let mut at = (visible.top() - area.top()) as usize * stride + (from >> 3) as usize;
            for y in visible.top()..visible.bottom() {
                let dots = (word(self.rows.get(at..).unwrap_or_default()) << (from & 7)) & wanted;
                if dots != 0 {
                    paint(x, y, dots);
                }
                at += stride;
            }
            from += 24;
        }
    }
}

/// The first four bytes, padded with zeros.
fn word(bytes: &[u8]) -> u32 {
    match bytes.first_chunk() {
        Some(first) => u32::from_be_bytes(*first),
        None => bytes
            .iter()
            .zip([24, 16, 8])
            .fold(0, |word, (byte, shift)| word | u32::from(*byte) << shift),
    }
}

/// Pixels that can be painted on. Callers clip: coordinates are the panel's and lie inside.
pub trait Raster {
    fn fill(&mut self, area: Area, ink: Ink);

    /// Paints the part `visible` of a mask.
    fn stamp(&mut self, mask: &Mask<'_>, visible: Area, ink: Ink);

    /// Paints dots from (`x`, `y`) to the right, each with a coverage of up to [`SOLID`].
    fn blend(&mut self, x: i32, y: i32, coverages: &[u8], ink: Ink);

    fn bytes(&mut self) -> &mut [u8];
}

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

    /// The units from column `x` of the strip's `row`th row or page on, to the strip's end.
    fn rest_of_row(&mut self, row: i32, x: i32) -> &mut [U] {
        self.units
            .get_mut((row * self.area.width() + x - self.area.left()) as usize..)
            .unwrap_or_default()
    }
}

/// A layout of pixel memory.
#[doc(hidden)]
pub trait Format: Debug + Sized + 'static {
    /// What a controller's column address counts: a page byte or a pixel.
    type Unit: bytemuck::Pod + Eq + Debug + Not<Output = Self::Unit>;
    type DamageList: AsRef<[Area]> + AsMut<[Area]> + Default + Debug;
    const CLASS: Class;
    const PAGE_HEIGHT: i32;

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
}
