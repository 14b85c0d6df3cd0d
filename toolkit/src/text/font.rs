//! Fonts for pixel panels.

mod bitmap;
mod mono_font;
mod pen;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;

pub use bitmap::{BitmapFont, BitmapGlyph};
pub(crate) use pen::{Paper, Pen};

use super::utf8::characters;
use crate::geometry::area::{Area, FAR};

/// A font that a [`Theme`](crate::Theme) can use: a [`BitmapFont`], embedded-graphics' `MonoFont`
/// or, with the feature `u8g2-fonts`, that crate's `FontRenderer`.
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

/// What a kind of font must provide. Text is UTF-8.
#[doc(hidden)]
pub trait Typeface {
    fn metrics(&self) -> Metrics;

    /// The advance of any character: one that the font lacks takes the room of its mark.
    fn room_for(&self, character: char) -> u8;

    fn width(&self, text: &[u8]) -> i32;

    /// Whether the character comes from another font, of another height.
    fn is_borrowed(&self, _character: char) -> bool {
        false
    }

    /// Writes text, and moves the pen past it.
    fn write(&self, text: &[u8], pen: &mut Pen<'_>);
}

/// A font that is used a character at a time.
pub(crate) trait Glyphs {
    /// What drawing needs from looking a character up.
    type Found<'a>
    where
        Self: 'a;

    fn heights(&self) -> Metrics;

    /// The character and how far it moves the pen; `None` if the font lacks it.
    fn find(&self, character: char) -> Option<(Self::Found<'_>, u8)>;

    /// The height of the capitals of the font that a character was found in.
    fn capital_of(&self, _found: Self::Found<'_>) -> u8 {
        self.heights().capital
    }

    /// Draws in the columns from the pen up to the character's advance.
    fn draw(&self, found: Self::Found<'_>, pen: &mut Pen<'_>);
}

/// The room for the box that stands for a missing character.
fn mark_width(metrics: Metrics) -> u8 {
    metrics.capital / 2 + 3
}

#[cold]
#[inline(never)]
fn draw_mark(metrics: Metrics, pen: &mut Pen<'_>) {
    let height = metrics.capital.into();
    let width = i32::from(mark_width(metrics)) - 1;
    pen.paper.outline(Area::new(pen.x, pen.baseline - height, width, height));
}

impl<T: Glyphs> Typeface for T {
    fn metrics(&self) -> Metrics {
        self.heights()
    }

    #[inline]
    fn room_for(&self, character: char) -> u8 {
        self.find(character).map_or_else(|| mark_width(self.heights()), |(_, advance)| advance)
    }

    fn is_borrowed(&self, character: char) -> bool {
        self.find(character)
            .is_some_and(|(found, _)| self.capital_of(found) != self.heights().capital)
    }

    fn width(&self, text: &[u8]) -> i32 {
        let mut width = 0;
        for character in characters(text) {
            width += i32::from(self.room_for(character));
            if width >= FAR {
                return FAR;
            }
        }
        width
    }

    fn write(&self, text: &[u8], pen: &mut Pen<'_>) {
        for character in characters(text) {
            let found = self.find(character);
            let advance =
                found.as_ref().map_or_else(|| mark_width(self.heights()), |found| found.1);
            let end = pen.x + i32::from(advance);
            if pen.x >= pen.visible.end {
                break;
            }
            if end > pen.visible.start {
                match found {
                    Some((found, _)) => self.draw(found, pen),
                    None => draw_mark(self.heights(), pen),
                }
            }
            pen.x = end;
        }
    }
}

/// Fills the place of a font in themes for character LCDs.
pub(crate) struct NoFont;

impl Font for NoFont {}

impl Typeface for NoFont {
    fn metrics(&self) -> Metrics {
        Metrics::default()
    }

    fn room_for(&self, _: char) -> u8 {
        0
    }

    fn width(&self, _: &[u8]) -> i32 {
        0
    }

    fn write(&self, _: &[u8], _: &mut Pen<'_>) {}
}
