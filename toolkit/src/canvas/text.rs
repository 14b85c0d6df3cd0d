//! Lines of text on a canvas.

use embedded_graphics::primitives::Rectangle;

use super::Canvas;
use crate::{
    Align, Role, TextSize,
    area::Area,
    font::{self, Font},
    text::ELLIPSIS,
};

impl Canvas<'_> {
    /// Writes one line in the middle of the rows of `area`, cut short with dots if it is too long.
    pub fn text(&mut self, text: &str, area: &Rectangle, size: TextSize, role: Role, align: Align) {
        self.line(text, Area::from_rectangle(area), size, role, align);
    }

    pub(crate) fn line(
        &mut self,
        text: &str,
        area: Area,
        size: TextSize,
        role: Role,
        align: Align,
    ) {
        let Some(mut canvas) = self.child(area) else { return };
        let font = canvas.style.theme.font(size);
        let baseline = font.metrics().baseline(area.height());
        let spare = area.width() - font::text_width(font, text);
        if spare >= 0 {
            canvas.write_up_to(text, font, (align.offset(spare), baseline), area.width(), role);
        } else {
            let room = area.width() - font::text_width(font, ELLIPSIS);
            let end = canvas.write_up_to(text, font, (0, baseline), room, role);
            canvas.write_up_to(ELLIPSIS, font, (end, baseline), area.width(), role);
        }
    }

    /// Writes from the pen position (`x`, `baseline`) to the right. Returns where the pen stopped.
    pub(crate) fn write(
        &mut self,
        text: &str,
        x: i32,
        baseline: i32,
        size: TextSize,
        role: Role,
    ) -> i32 {
        self.write_up_to(text, self.style.theme.font(size), (x, baseline), i32::MAX, role)
    }

    /// Writes the characters that end by `right`. Returns where the pen stopped.
    fn write_up_to(
        &mut self,
        text: &str,
        font: &dyn Font,
        (mut x, baseline): (i32, i32),
        right: i32,
        role: Role,
    ) -> i32 {
        for character in text.chars() {
            let advance = font.advance(character);
            let end = x + advance.map_or_else(|| font::missing_width(font), i32::from);
            if end > right || x >= self.clip.right() {
                break;
            }
            if end > self.clip.left() {
                if advance.is_some() {
                    font.draw(character, x, baseline, self, role);
                } else {
                    let top = baseline - i32::from(font.metrics().capital);
                    self.outline(Area::edges(x, top, end - 1, baseline), role);
                }
            }
            x = end;
        }
        x
    }
}
