//! Pictures from BMP files.

mod bitmap;
mod error;
mod parse;
mod runs;

pub use bitmap::Bitmap;
use bitmap::Dot;
use embedded_graphics::pixelcolor::{IntoStorage, Rgb565, Rgb888};
pub use error::BitmapError;

use crate::{
    draw::{canvas::Canvas, cells::Cells, raster::SOLID},
    geometry::{
        align::Align,
        area::Area,
        math::{div, index},
    },
    style::{
        Style,
        glyph::{Glyph, SLOTS},
        theme::Ink,
    },
    text::ruler::cell_width,
    tree::widget::{Component, Extent, Placement, Sampling, Span, placement_builders},
};

/// The order in which the dots of a 4x4 tile turn clear as a grey gets lighter, a digit each.
const DITHER: [u16; 4] = [0xA280, 0x6E4C, 0x91B3, 0x5D7F];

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
    face: Face,
    placement: Placement<M>,
}

impl<M> Image<M> {
    /// Shows a bitmap at its own size.
    pub const fn new(bitmap: &'static Bitmap) -> Self {
        Self { face: Face { bitmap, transparent: None, alt: "" }, placement: Placement::DEFAULT }
    }

    /// Leaves out the dots that have this colour in the file. An alpha channel counts in any case.
    #[must_use]
    pub const fn transparent(mut self, color: Rgb888) -> Self {
        self.face.transparent = Some(color);
        self
    }

    /// Sets the text that a character LCD shows in place of a picture of less than half the size.
    #[must_use]
    pub const fn alt(mut self, text: &'static str) -> Self {
        self.face.alt = text;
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
        self.face.measure(style)
    }

    fn sample(&self, _: &M, _: &mut Sampling<'_>, _: &mut ()) {}

    fn paint(&self, _: &(), canvas: &mut Canvas<'_>) {
        self.face.paint(canvas);
    }

    fn paint_cells(&self, _: &(), cells: &mut Cells<'_, '_>) {
        self.face.paint_cells(cells);
    }
}

/// The part of an image that knows nothing of the model.
struct Face {
    bitmap: &'static Bitmap,
    transparent: Option<Rgb888>,
    alt: &'static str,
}

impl Face {
    fn measure(&self, style: Style) -> Extent {
        if !style.is_cells() {
            return Extent::new(self.bitmap.size());
        }
        let text = Area::new(0, 0, cell_width(style.translate(self.alt).as_bytes()), 1);
        let cut = self.cut(Area::new(0, 0, 8, 2)).map_or(text, |(_, cells)| cells);
        let width = cut.width().max(text.width());
        Extent { width: Span::fixed(width), height: Span::new(1, cut.height(), 0) }
    }

    fn opacity(&self, dot: Dot) -> u32 {
        if Some(dot.color) == self.transparent { 0 } else { dot.alpha.into() }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (room, size) = (canvas.area(), self.bitmap.area());
        let (left, top) = ((room.width() - size.width()) / 2, (room.height() - size.height()) / 2);
        let is_color = canvas.style().is_color();
        self.bitmap.for_each_dot(canvas.visible().moved(-left, -top), &mut |x, y, dot| {
            let ink = if is_color {
                Rgb565::from(dot.color).into_storage()
            } else {
                let order = DITHER.get(index(y & 3)).map_or(0, |row| row >> (4 * (x & 3)) & 15);
                Ink::from(dot.brightness() < u32::from(16 * order + 8))
            };
            canvas.blend(left + x, top + y, (self.opacity(dot) * SOLID + 127) >> 8, ink);
        });
    }

    /// The least that the picture must shrink to fit `room` and the glyph slots, and its cells.
    fn cut(&self, room: Area) -> Option<(i32, Area)> {
        let (size, most) = (self.bitmap.area(), if self.alt.is_empty() { 16 } else { 2 });
        (1..most + 1).find_map(|shrink| {
            let cells = |dots: i32, per_cell: i32| div(dots - 1, per_cell * shrink) + 1;
            let cut = Area::new(0, 0, cells(size.width(), 5), cells(size.height(), 8));
            (cut.dots() <= SLOTS as i32 && cut.intersection(room) == cut).then_some((shrink, cut))
        })
    }

    fn paint_cells(&self, cells: &mut Cells<'_, '_>) {
        let (room, size) = (cells.area(), self.bitmap.area());
        let Some((shrink, cut)) = self.cut(room) else {
            let line = room.rows((room.height() - 1) / 2, room.bottom());
            return cells.line(cells.style().translate(self.alt), line, Align::Center);
        };
        // Centred by whole dots of the glyphs.
        let inset = |dots: i32, length: i32| div(dots * shrink - length, 2 * shrink) * shrink;
        let left = inset(5 * cut.width(), size.width());
        let top = inset(8 * cut.height(), size.height());
        let spare = (room.width() - cut.width(), room.height() - cut.height());
        for row in 0..cut.height() {
            for column in 0..cut.width() {
                let glyph = self.glyph(5 * shrink * column - left, 8 * shrink * row - top, shrink);
                cells.put_glyph(&glyph, spare.0 / 2 + column, spare.1 / 2 + row);
            }
        }
    }

    /// A dot is set where the square of the picture that it stands for is at least half dark.
    fn glyph(&self, left: i32, top: i32, shrink: i32) -> Glyph {
        let mut darkness = [0_u16; 40];
        self.bitmap.for_each_dot(Area::new(left, top, 5 * shrink, 8 * shrink), &mut |x, y, dot| {
            let place = 5 * div(y - top, shrink) + div(x - left, shrink);
            if let Some(sum) = darkness.get_mut(index(place)) {
                *sum = sum
                    .saturating_add((((255 - dot.brightness()) * self.opacity(dot)) >> 8) as u16);
            }
        });
        let mut rows = [0_u8; 8];
        let mut sums = darkness.into_iter().map(i32::from);
        for row in &mut rows {
            for sum in sums.by_ref().take(5) {
                *row = *row << 1 | u8::from(sum >= 127 * shrink * shrink);
            }
        }
        Glyph::new(rows, '#')
    }
}
