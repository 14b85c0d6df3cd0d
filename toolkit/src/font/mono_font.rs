//! embedded-graphics' own fonts in a theme.

use embedded_graphics::{
    Drawable,
    geometry::Point,
    mono_font::{MonoFont, MonoTextStyle},
    text::Text,
};

use super::{Font, Metrics, Typeface};
use crate::{Canvas, Role};

impl Font for MonoFont<'_> {}

impl Typeface for MonoFont<'_> {
    fn metrics(&self) -> Metrics {
        let descent = self.character_size.height.saturating_sub(self.baseline.saturating_add(1));
        Metrics { capital: self.baseline.min(255) as u8, descent: descent.min(255) as u8 }
    }

    fn advance(&self, _: char) -> Option<u8> {
        u8::try_from(self.character_size.width.saturating_add(self.character_spacing)).ok()
    }

    fn draw(&self, character: char, x: i32, baseline: i32, canvas: &mut Canvas<'_>, role: Role) {
        let character =
            if character.is_control() { char::REPLACEMENT_CHARACTER } else { character };
        let (mut bytes, style) = ([0; 4], MonoTextStyle::new(self, role));
        let text = Text::new(character.encode_utf8(&mut bytes), Point::new(x, baseline - 1), style);
        let Ok(_) = text.draw(canvas);
    }
}
