//! Pictures from BMP files.

mod bitmap;
mod cells;
mod error;
mod options;
mod parse;
mod pixels;
mod rle;

pub use bitmap::Bitmap;
use embedded_graphics::pixelcolor::Rgb888;
pub use error::BitmapError;
use options::Options;

use crate::{
    draw::{canvas::Canvas, cells::Cells},
    style::Style,
    tree::widget::{Component, Extent, Placement, Sampling, placement_builders},
};

/// A picture from a BMP file, in the middle of its room.
///
/// On 1 bpp, black is a dark dot, white a clear one, and all between is dithered. On a character
/// LCD its darker dots are cut into up to eight glyphs, shrunk if need be.
///
/// ```
/// use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
/// use faceplate::*;
///
/// # macro_rules! include_bytes { ($name:literal) => {
/// #     b"BM\x1E\0\0\0\0\0\0\0\x1A\0\0\0\x0C\0\0\0\x01\0\x01\0\x01\0\x18\0\0\0\xFF\0" } }
/// static LOGO: Bitmap = bitmap!(include_bytes!("logo.bmp"));
///
/// static SPLASH: Screen<()> =
///     Screen::new(&Image::new(&LOGO).transparent(Rgb888::MAGENTA).alt("Acme"));
/// ```
pub struct Image<M> {
    options: Options,
    placement: Placement<M>,
}

impl<M> Image<M> {
    /// Shows a bitmap at its own size.
    pub const fn new(bitmap: &'static Bitmap) -> Self {
        Self {
            options: Options { bitmap, transparent: None, alt: "" },
            placement: Placement::DEFAULT,
        }
    }

    /// Leaves out the dots that have this colour in the file. An alpha channel counts in any case.
    #[must_use]
    pub const fn transparent(mut self, color: Rgb888) -> Self {
        self.options.transparent = Some(color);
        self
    }

    /// Sets the text that a character LCD shows in place of a picture of less than half the size.
    #[must_use]
    pub const fn alt(mut self, text: &'static str) -> Self {
        self.options.alt = text;
        self
    }

    placement_builders!();
}

crate::tree::opaque_debug!(Image<M>);

impl<M: 'static> Component for Image<M> {
    type Model = M;
    type Look = ();

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, style: Style) -> Extent {
        if style.is_cells() {
            cells::measure(&self.options, style)
        } else {
            Extent::new(self.options.bitmap.size())
        }
    }

    fn sample(&self, _: &M, _: &mut Sampling<'_>, _: &mut ()) {}

    fn paint(&self, _: &(), canvas: &mut Canvas<'_>) {
        pixels::paint(&self.options, canvas);
    }

    fn paint_cells(&self, _: &(), cells: &mut Cells<'_, '_>) {
        cells::paint(&self.options, cells);
    }
}

#[cfg(test)]
mod tests;
