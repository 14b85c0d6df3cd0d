//! Large digits for embedded-graphics, whose own fonts stop at 10x20.

use std::convert::Infallible;

use embedded_graphics::image::ImageRaw;
use embedded_graphics::mono_font::mapping::StrGlyphMapping;
use embedded_graphics::mono_font::{DecorationDimensions, MonoFont};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{Font, FontRenderer};

const GLYPHS: &str = " 0123456789.VA";
static MAPPING: StrGlyphMapping = StrGlyphMapping::new(GLYPHS, 0);

/// Converts the characters of a reading to a `MonoFont`, as firmware would do at build time.
///
/// `baseline` is the first row below the digits.
pub fn big_font<F: Font>(cell: Size, baseline: i32) -> MonoFont<'static> {
    let size = Size::new(cell.width * GLYPHS.len() as u32, cell.height);
    let mut atlas = Atlas { size, bits: vec![0; (size.width.div_ceil(8) * size.height) as usize] };
    let colour = FontColor::Transparent(BinaryColor::On);
    for (index, glyph) in (0..).zip(GLYPHS.chars()) {
        let origin = Point::new(index * cell.width as i32, baseline);
        FontRenderer::new::<F>()
            .render(glyph, origin, VerticalPosition::Baseline, colour, &mut atlas)
            .expect("the font has every character of a reading");
    }
    MonoFont {
        image: ImageRaw::new(atlas.bits.leak(), size.width),
        character_size: cell,
        character_spacing: 0,
        baseline: baseline as u32 - 1,
        strikethrough: DecorationDimensions::default_strikethrough(cell.height),
        underline: DecorationDimensions::default_underline(cell.height),
        glyph_mapping: &MAPPING,
    }
}

struct Atlas {
    size: Size,
    bits: Vec<u8>,
}

impl OriginDimensions for Atlas {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Atlas {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, _) in dots {
            assert!(self.bounding_box().contains(at), "a glyph overflows its cell at {at}");
            self.bits[(at.y * self.size.width.div_ceil(8) as i32 + at.x / 8) as usize] |=
                0x80 >> (at.x % 8);
        }
        Ok(())
    }
}
