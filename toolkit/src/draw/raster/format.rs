//! What the differs and frames need to know of a layout of pixel memory.

use core::{fmt::Debug, ops::Not};

use super::strip::Raster;
use crate::{
    geometry::area::{Area, PackedArea},
    style::panel::{Class, Panel},
};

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
