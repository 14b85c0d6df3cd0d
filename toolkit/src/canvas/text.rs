//! Lines of text on a canvas.

use embedded_graphics::primitives::Rectangle;

use super::Canvas;
use crate::{Align, Role, TextSize, area::Area, text::ELLIPSIS};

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
        let spare = area.width() - font.width(text);
        if spare >= 0 {
            font.write(text, (align.offset(spare), baseline), area.width(), &mut canvas, role);
        } else {
            let room = area.width() - font.width(ELLIPSIS);
            let end = font.write(text, (0, baseline), room, &mut canvas, role);
            font.write(ELLIPSIS, (end, baseline), area.width(), &mut canvas, role);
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
        self.style.theme.font(size).write(text, (x, baseline), i32::MAX, self, role)
    }
}
