//! Unpacked fonts, of which any row of any glyph can be painted without decoding the rest.

use super::{Font, Metrics, Typeface};
use crate::{Canvas, Role, area::Area, raster::Mask};

/// Where one character of a [`BitmapFont`] is stored, and how it is placed.
#[derive(Clone, Copy, Debug)]
pub struct BitmapGlyph {
    code: u16,
    offset: u16,
    advance: u8,
    left: u8,
    top: i8,
    width: u8,
    height: u8,
}

impl BitmapGlyph {
    /// The character with the Unicode value `code`, whose rows start at `offset` in the font's dots.
    ///
    /// Its picture of `size` (width, height) starts `left` dots right of the pen and `top` dots
    /// above the baseline. Whatever reaches beyond `advance` is cut off.
    pub const fn new(
        code: u16,
        offset: u16,
        advance: u8,
        left: u8,
        top: i8,
        size: (u8, u8),
    ) -> Self {
        Self { code, offset, advance, left, top, width: size.0, height: size.1 }
    }
}

/// A font stored as plain rows of dots: the fastest kind to paint in strips.
///
/// ```
/// use faceplate::{BitmapFont, BitmapGlyph};
///
/// const T: BitmapGlyph = BitmapGlyph::new('T' as u16, 0, 4, 0, 3, (3, 3));
/// static TINY: BitmapFont = BitmapFont::new(3, 0, &[T], &[0b1110_0000, 0b0100_0000, 0b0100_0000]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct BitmapFont {
    metrics: Metrics,
    smooth: bool,
    /// The character of the first glyph if there were no gaps before the digit 0.
    origin: u16,
    glyphs: &'static [BitmapGlyph],
    dots: &'static [u8],
    fallback: Option<&'static BitmapFont>,
}

impl BitmapFont {
    /// A font with capitals of this height, and this room below the baseline.
    ///
    /// `glyphs` are sorted by character. In `dots`, each row starts a new byte, with its
    /// leftmost dot in the highest bit.
    pub const fn new(
        capital_height: u8,
        descent: u8,
        glyphs: &'static [BitmapGlyph],
        dots: &'static [u8],
    ) -> Self {
        let metrics = Metrics { capital: capital_height, descent };
        let (mut origin, mut rest) = (b'0' as u16, glyphs);
        while let [glyph, others @ ..] = rest
            && glyph.code < b'0' as u16
        {
            (origin, rest) = (origin.wrapping_sub(1), others);
        }
        Self { metrics, smooth: false, origin, glyphs, dots, fallback: None }
    }

    /// Reads each dot as two bits of coverage, for smooth edges on colour.
    #[must_use]
    pub const fn smooth(mut self) -> Self {
        self.smooth = true;
        self
    }

    /// Takes the characters that this font lacks from another.
    #[must_use]
    pub const fn or(mut self, fallback: &'static BitmapFont) -> Self {
        self.fallback = Some(fallback);
        self
    }

    fn find(&self, character: char) -> Option<(&Self, &BitmapGlyph)> {
        let code = u16::try_from(character).ok()?;
        // Fonts hold all of ASCII, or at least all the digits, so the place can be guessed.
        match self.glyphs.get(usize::from(code.wrapping_sub(self.origin))) {
            Some(glyph) if glyph.code == code => Some((self, glyph)),
            _ => self.search(code),
        }
    }

    #[inline(never)]
    fn search(&self, code: u16) -> Option<(&Self, &BitmapGlyph)> {
        let mut font = self;
        // The count ends the search in fonts that fall back on each other.
        for _ in 0..4 {
            if let Ok(place) = font.glyphs.binary_search_by_key(&code, |glyph| glyph.code) {
                return Some((font, font.glyphs.get(place)?));
            }
            font = font.fallback?;
        }
        None
    }
}

impl Font for BitmapFont {}

impl Typeface for BitmapFont {
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    fn advance(&self, character: char) -> Option<u8> {
        self.find(character).map(|(_, glyph)| glyph.advance)
    }

    fn draw(&self, character: char, x: i32, baseline: i32, canvas: &mut Canvas<'_>, role: Role) {
        let Some((font, glyph)) = self.find(character) else { return };
        let (left, top) = (x + i32::from(glyph.left), baseline - i32::from(glyph.top));
        let mask = Mask {
            rows: font.dots.get(glyph.offset.into()..).unwrap_or_default(),
            area: Area::new(left, top, glyph.width.into(), glyph.height.into()),
            smooth: font.smooth,
        };
        canvas.stamp(mask, x + i32::from(glyph.advance), role);
    }
}
