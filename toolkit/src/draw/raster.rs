//! Pixel memory in the two layouts that controllers take.

mod paged;
mod rgb;

use core::{fmt::Debug, ops::Not};

pub use paged::Paged;
pub use rgb::Rgb;

use crate::{
    geometry::{
        area::{Area, PackedArea},
        mask::Mask,
        math::from,
    },
    style::{
        panel::{Class, Panel},
        theme::Ink,
    },
};

/// Full coverage. Lower values mix the ink with what lies under it.
pub(crate) const SOLID: u32 = 32;

/// The part of a [`Mask`] that is being painted.
#[derive(Debug)]
pub struct Cutout<'a> {
    /// From the first row that shows.
    rows: &'a [u8],
    /// The bytes of a row.
    stride: u32,
    /// The bits of each row before the first dot that shows.
    skipped: u32,
    area: PackedArea,
    smooth: bool,
}

impl<'a> Cutout<'a> {
    /// `visible` is a part of the mask's area, whose origin lies at (`x`, `y`) on the raster.
    #[inline(always)]
    pub(crate) fn new(mask: &Mask<'a>, visible: Area, (x, y): (i32, i32)) -> Self {
        let (depth, whole) = (u32::from(mask.smooth), mask.area);
        let stride = ((whole.right() - whole.left()) << depth).cast_unsigned().div_ceil(8);
        Self {
            rows: from(
                mask.rows,
                ((visible.top() - whole.top()).cast_unsigned() * stride) as usize,
            ),
            stride,
            skipped: (visible.left() - whole.left()).cast_unsigned() << depth,
            area: visible.moved(x, y).packed(),
            smooth: mask.smooth,
        }
    }

    /// Gives `paint` the x and y of each stretch that has ink, and its dots in the highest bits.
    #[inline(always)]
    fn each_word(&self, depth: u32, mut paint: impl FnMut(i32, i32, u32)) {
        let area = self.area.get();
        let (mut x, mut first) = (area.left(), self.skipped);
        while x < area.right() {
            let bits = ((area.right() - x).cast_unsigned() << depth).min(32 - (first & 7));
            let (wanted, mut at) = (!u32::MAX.unbounded_shr(bits), first / 8);
            for y in area.top()..area.bottom() {
                let word =
                    match self.rows.get(at as usize..at as usize + 4).and_then(<[u8]>::first_chunk)
                    {
                        Some(bytes) => u32::from_be_bytes(*bytes),
                        None => padded_word(self.rows, at as usize),
                    };
                let dots = (word << (first & 7)) & wanted;
                if dots != 0 {
                    paint(x, y, dots);
                }
                at += self.stride;
            }
            (x, first) = (x + (bits >> depth).cast_signed(), first + bits);
        }
    }
}

#[cold]
#[inline(never)]
fn padded_word(bytes: &[u8], at: usize) -> u32 {
    (at..at + 4).fold(0, |word, at| word << 8 | bytes.get(at).map_or(0, |byte| u32::from(*byte)))
}

/// Pixels that can be painted on. Callers clip, and count from the raster's own corner.
pub trait Raster {
    fn fill(&mut self, area: Area, ink: Ink);

    fn stamp(&mut self, cutout: &Cutout<'_>, ink: Ink);

    fn dots(&mut self) -> Dots<'_>;

    fn bytes(&mut self) -> &mut [u8];
}

/// A raster's memory, so that a smooth shape needs no dynamic call for each dot.
pub enum Dots<'a> {
    Paged(Strip<'a, u8>),
    Rgb(Strip<'a, u16>),
}

impl Dots<'_> {
    /// Paints a dot with a coverage of up to [`SOLID`].
    #[inline]
    pub(crate) fn blend(&mut self, x: i32, y: i32, coverage: u32, ink: Ink) {
        match self {
            Self::Paged(strip) => strip.blend(x, y, coverage, ink),
            Self::Rgb(strip) => strip.blend(x, y, coverage, ink),
        }
    }
}

/// A rectangle of pixel memory.
pub struct Strip<'a, U> {
    units: &'a mut [U],
    width: i32,
}

impl<U> Strip<'_, U> {
    /// The index of column `x` in a row or page.
    fn at(&self, x: i32, row: i32) -> usize {
        (row * self.width + x).cast_unsigned() as usize
    }

    fn borrowed(&mut self) -> Strip<'_, U> {
        Strip { units: self.units, width: self.width }
    }
}

/// A layout of pixel memory.
#[doc(hidden)]
pub trait Format: Debug + Sized + 'static {
    /// What a controller's column address counts: a page byte or a pixel.
    type Unit: bytemuck::Pod + Eq + Debug + Not<Output = Self::Unit>;
    type DamageList: AsRef<[PackedArea]> + AsMut<[PackedArea]> + Default + Debug;
    const CLASS: Class;
    const PAGE_HEIGHT: i32;

    fn raster(units: &mut [Self::Unit], width: i32) -> impl Raster;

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
