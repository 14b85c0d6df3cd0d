//! What an image's builders set. It is not generic, so all images share the code that uses it.

use embedded_graphics::pixelcolor::Rgb888;

use super::bitmap::{Bitmap, Dot};

pub(super) struct Options {
    pub(super) bitmap: &'static Bitmap,
    pub(super) transparent: Option<Rgb888>,
    pub(super) alt: &'static str,
}

impl Options {
    /// From 0 to 255.
    pub(super) fn opacity(&self, dot: Dot) -> u32 {
        if Some(dot.color) == self.transparent { 0 } else { dot.alpha.into() }
    }
}
