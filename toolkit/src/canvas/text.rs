//! Lines of text on a canvas.

use embedded_graphics::primitives::Rectangle;

use super::Canvas;
use crate::{Align, Role, TextSize, area::Area, font::Pen, surface::Surface, text::ELLIPSIS};

impl Canvas<'_> {
    /// Writes one line in the middle of the rows of `area`, cut short with dots if it is too long.
    pub fn text(&mut self, text: &str, area: &Rectangle, size: TextSize, role: Role, align: Align) {
        self.line(text, Area::from_rectangle(area), size, role, align);
    }

    #[inline(always)]
    pub(crate) fn line(
        &mut self,
        text: &(impl AsRef<[u8]> + ?Sized),
        area: Area,
        size: TextSize,
        role: Role,
        align: Align,
    ) {
        let (columns, rows) = ((area.left(), area.right()), (area.top(), area.bottom()));
        self.line_between(text.as_ref(), Lettering { size, role, align }, columns, rows);
    }

    #[inline(never)]
    fn line_between(
        &mut self,
        text: &[u8],
        lettering: Lettering,
        (left, right): (i32, i32),
        (top, bottom): (i32, i32),
    ) {
        self.within(Area::edges(left, top, right, bottom), |canvas| {
            canvas.fill_with_line(text, lettering)
        });
    }

    fn fill_with_line(&mut self, text: &[u8], Lettering { size, role, align }: Lettering) {
        let (font, area) = (self.style.theme.font(size), self.area());
        let (spare, baseline) =
            (area.right() - font.width(text), font.metrics().baseline(area.bottom()));
        let mut pen = Pen { x: align.offset(spare), baseline, right: area.right(), role };
        if spare < 0 {
            pen.right -= font.width(ELLIPSIS.as_bytes());
        }
        font.write(text, &mut pen, self);
        if spare < 0 {
            pen.right = area.right();
            font.write(ELLIPSIS.as_bytes(), &mut pen, self);
        }
    }

    /// Writes from the pen position (`x`, `baseline`) to the right. Returns where the pen stopped.
    #[inline(always)]
    pub(crate) fn write(
        &mut self,
        text: &(impl AsRef<[u8]> + ?Sized),
        x: i32,
        baseline: i32,
        size: TextSize,
        role: Role,
    ) -> i32 {
        let mut pen = Pen { x, baseline, right: i32::MAX, role };
        self.style.theme.font(size).write(text.as_ref(), &mut pen, self);
        pen.x
    }
}

/// One word, so that it is passed in a register.
#[derive(Clone, Copy)]
#[repr(align(4))]
struct Lettering {
    size: TextSize,
    role: Role,
    align: Align,
}
