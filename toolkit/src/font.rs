//! Fonts for pixel panels.

mod bitmap;
mod mono_font;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;

pub use bitmap::{BitmapFont, BitmapGlyph};

use crate::{
    Canvas, Role,
    area::{Area, FAR},
};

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

#[doc(hidden)]
pub trait Typeface {
    fn metrics(&self) -> Metrics;

    /// How far the character moves the pen; `None` if the font lacks it.
    fn advance(&self, character: char) -> Option<u8>;

    /// Draws a character that the font has, in the columns from `x` up to its advance.
    fn draw(&self, character: char, x: i32, baseline: i32, canvas: &mut Canvas<'_>, role: Role);

    /// The advance of any character: one that the font lacks takes the room of its mark.
    fn room_for(&self, character: char) -> i32 {
        self.advance(character).map_or_else(|| i32::from(self.metrics().capital) / 2 + 3, i32::from)
    }

    fn width(&self, text: &str) -> i32 {
        let mut width = 0;
        for character in text.chars() {
            width += self.room_for(character);
            if width >= FAR {
                return FAR;
            }
        }
        width
    }

    /// Writes the characters that end by `right`, from a pen at (x, baseline). Returns its new x.
    fn write(
        &self,
        text: &str,
        pen: (i32, i32),
        right: i32,
        canvas: &mut Canvas<'_>,
        role: Role,
    ) -> i32 {
        let ((mut x, baseline), visible) = (pen, canvas.visible());
        for character in text.chars() {
            let end = x + self.room_for(character);
            if end > right || x >= visible.right() {
                break;
            }
            if end > visible.left() && self.advance(character).is_some() {
                self.draw(character, x, baseline, canvas, role);
            } else if end > visible.left() {
                let top = baseline - i32::from(self.metrics().capital);
                canvas.outline(Area::edges(x, top, end - 1, baseline), role);
            }
            x = end;
        }
        x
    }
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

    // The provided methods would link pixel code into a character firmware.
    fn width(&self, _: &str) -> i32 {
        0
    }

    fn write(&self, _: &str, (x, _): (i32, i32), _: i32, _: &mut Canvas<'_>, _: Role) -> i32 {
        x
    }
}
