//! Pixel memory in the two layouts that controllers take.

mod clipped_mask;
mod format;
mod paged;
mod rgb;
mod strip;

pub(crate) use clipped_mask::ClippedMask;
pub(crate) use format::Format;
pub(crate) use paged::Paged;
pub(crate) use rgb::Rgb;
pub(crate) use strip::{Raster, SOLID};
