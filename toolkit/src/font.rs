//! Fonts for pixel panels.

mod bitmap;
mod mono_font;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;

pub use bitmap::{BitmapFont, BitmapGlyph};

use crate::{Canvas, Role, area::FAR};

/// A font that a [`Theme`](crate::Theme) can use: a [`BitmapFont`] or embedded-graphics' `MonoFont`.
pub trait Font: Typeface + Sync {}

/// Heights in dots.
#[derive(Clone, Copy, Debug, Default)]
pub struct Metrics {
    /// Capitals and digits. Accents may reach into the padding above.
    pub(crate) capital: u8,
    /// Below the baseline.
    pub(crate) descent: u8,
}

impl Metrics {
    pub(crate) fn height(self) -> i32 {
        i32::from(self.capital) + i32::from(self.descent)
    }

    /// The first row below the capitals, for text in the middle of a line this high.
    pub(crate) fn baseline(self, line_height: i32) -> i32 {
        let centred = (line_height + i32::from(self.capital)) >> 1;
        centred.min(line_height - i32::from(self.descent)).max(self.capital.into())
    }
}

pub trait Typeface {
    fn metrics(&self) -> Metrics;

    /// How far the character moves the pen; `None` if the font lacks it.
    fn advance(&self, character: char) -> Option<u8>;

    /// Draws a character that the font has, in the columns from `x` up to its advance.
    fn draw(&self, character: char, x: i32, baseline: i32, canvas: &mut Canvas<'_>, role: Role);
}

/// The advance of any character: one that the font lacks takes the room of its mark.
pub(crate) fn advance(font: &dyn Font, character: char) -> i32 {
    font.advance(character).map_or_else(|| missing_width(font), i32::from)
}

pub(crate) fn missing_width(font: &dyn Font) -> i32 {
    i32::from(font.metrics().capital) / 2 + 3
}

pub(crate) fn text_width(font: &dyn Font, text: &str) -> i32 {
    let mut width = 0;
    for character in text.chars() {
        width += advance(font, character);
        if width >= FAR {
            return FAR;
        }
    }
    width
}

/// Fills the place of a font in themes for character LCDs.
pub(crate) struct NoFont;

impl Font for NoFont {}

impl Typeface for NoFont {
    fn metrics(&self) -> Metrics {
        Metrics::default()
    }

    fn advance(&self, _: char) -> Option<u8> {
        None
    }

    fn draw(&self, _: char, _: i32, _: i32, _: &mut Canvas<'_>, _: Role) {}
}
