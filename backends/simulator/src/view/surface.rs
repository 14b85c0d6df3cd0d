//! The pixels of the view, and the few shapes that it is made of.

use std::convert::Infallible;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, RoundedRectangle},
};
use embedded_graphics_simulator::{OutputImage, OutputSettings, SimulatorDisplay};
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, VerticalPosition},
};

use crate::Picture;

/// Bitmap fonts that are drawn at half size, which smooths their edges.
pub(super) const PLAIN: FontRenderer = font::<fonts::u8g2_font_helvR18_tf>();
pub(super) const BOLD: FontRenderer = font::<fonts::u8g2_font_helvB18_tf>();
pub(super) const HEADING: FontRenderer = font::<fonts::u8g2_font_helvB24_tf>();

const fn font<F: u8g2_fonts::Font>() -> FontRenderer {
    FontRenderer::new::<F>().with_ignore_unknown_chars(true)
}

pub(super) const fn rgb(hex: u32) -> Rgb888 {
    Rgb888::new((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

/// The colour that lies `percent` of the way from `from` to `to`.
pub(super) fn mix(from: Rgb888, to: Rgb888, percent: u32) -> Rgb888 {
    let part = |from: u8, to: u8| {
        ((u32::from(from) * (100 - percent) + u32::from(to) * percent) / 100) as u8
    };
    Rgb888::new(part(from.r(), to.r()), part(from.g(), to.g()), part(from.b(), to.b()))
}

pub(super) fn text_width(font: &FontRenderer, text: &str) -> u32 {
    let size = font.get_rendered_dimensions(text, Point::zero(), VerticalPosition::Baseline);
    size.map_or(0, |size| size.advance.x.unsigned_abs().div_ceil(2))
}

pub(crate) struct Surface(OutputImage<Rgb888>);

impl Surface {
    pub(super) fn new(size: Size, color: Rgb888) -> Self {
        let blank = SimulatorDisplay::with_default_color(size, color);
        Self(blank.to_rgb_output_image(&OutputSettings::default()))
    }

    #[cfg(feature = "window")]
    pub(crate) fn size(&self) -> Size {
        self.0.size()
    }

    pub(super) fn fill(&mut self, area: Rectangle, color: Rgb888) {
        // The image clips, and never fails.
        let _ = self.0.fill_solid(&area, color);
    }

    pub(super) fn fill_rounded(&mut self, area: Rectangle, radius: u32, color: Rgb888) {
        let doubled = Rectangle::new(area.top_left * 2, area.size * 2);
        let shape = RoundedRectangle::with_equal_corners(doubled, Size::new_equal(radius * 2));
        self.smooth(area, color, |coverage| {
            let Ok(()) =
                shape.into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(coverage);
        });
    }

    /// Draws from the left end of the baseline, and gives its right end.
    pub(super) fn text(
        &mut self,
        font: &FontRenderer,
        text: &str,
        at: Point,
        color: Rgb888,
    ) -> Point {
        let width = text_width(font, text);
        let area = Rectangle::new(at - Point::new(1, 18), Size::new(width + 2, 24));
        self.smooth(area, color, |coverage| {
            let ink = FontColor::Transparent(BinaryColor::On);
            // Unknown characters are skipped, and nothing else can fail.
            let _ = font.render(text, at * 2, VerticalPosition::Baseline, ink, coverage);
        });
        at + Size::new(width, 0)
    }

    /// Blends in what `draw` draws at twice the size.
    fn smooth(&mut self, area: Rectangle, color: Rgb888, draw: impl FnOnce(&mut Coverage)) {
        let quarters = vec![0; (area.size.width * area.size.height) as usize];
        let mut coverage = Coverage { area, quarters };
        draw(&mut coverage);
        let image = self.0.as_image_buffer();
        let blend = |(at, quarters): (Point, u8)| {
            let [r, g, b] = image.get_pixel_checked(at.x as u32, at.y as u32)?.0;
            Some(Pixel(at, mix(Rgb888::new(r, g, b), color, 25 * u32::from(quarters.min(4)))))
        };
        let pixels: Vec<_> = area.points().zip(coverage.quarters).filter_map(blend).collect();
        let _ = self.0.draw_iter(pixels);
    }

    pub(super) fn picture(&self) -> Picture {
        let image = self.0.as_image_buffer();
        Picture::from_fn(image.width(), image.height(), |x, y| {
            let [r, g, b] = image.get_pixel(x, y).0;
            Rgb888::new(r, g, b)
        })
    }

    /// Replaces `words` with the pixels as `0x00RRGGBB`, row by row.
    #[cfg(feature = "window")]
    pub(crate) fn copy_to(&self, words: &mut Vec<u32>) {
        let word = |&[r, g, b]: &[u8; 3]| u32::from_be_bytes([0, r, g, b]);
        words.clear();
        words.extend(self.0.as_image_buffer().as_raw().as_chunks().0.iter().map(word));
    }
}

/// How many quarters of each pixel in `area` are covered.
struct Coverage {
    area: Rectangle,
    quarters: Vec<u8>,
}

impl Dimensions for Coverage {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(self.area.top_left * 2, self.area.size * 2)
    }
}

impl DrawTarget for Coverage {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let bounds = self.bounding_box();
        for Pixel(at, _) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            let at = (at - bounds.top_left) / 2;
            self.quarters[(at.y * self.area.size.width as i32 + at.x) as usize] += 1;
        }
        Ok(())
    }
}
