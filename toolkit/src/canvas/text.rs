//! Lines of text on a canvas.

use embedded_graphics::primitives::Rectangle;

use super::Canvas;
use crate::{
    Align, Role, TextSize,
    area::Area,
    fit::{Fitted, Mark, Piece, Room},
    font::Pen,
    surface::Surface,
};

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
        self.piece(&Piece::whole(text), area, Lettering { size, role, align });
    }

    /// [`Self::line`] for text that may be part of something longer.
    #[inline(never)]
    pub(crate) fn piece(&mut self, piece: &Piece<'_>, area: Area, lettering: Lettering) {
        self.within(area, |canvas| {
            let (style, area) = (canvas.style(), canvas.area());
            let size = style.size_for(piece.text, lettering.size);
            let fitted = Room { width: area.right(), size, style }.fit(*piece);
            let is_cut = fitted.text.len() < piece.text.len();
            let x = if is_cut { 0 } else { lettering.align.offset(area.right() - fitted.width) };
            let baseline = style.metrics(size).baseline(area.bottom());
            canvas.write_fitted(&fitted, x, baseline, size, lettering.role);
        });
    }

    pub(crate) fn write_fitted(
        &mut self,
        fitted: &Fitted<'_>,
        x: i32,
        baseline: i32,
        size: TextSize,
        role: Role,
    ) {
        let (font, mut pen) = (self.style.theme.font(size), Pen { x, baseline, role });
        if fitted.before != Mark::None {
            font.write(fitted.before.text().as_bytes(), &mut pen, self);
        }
        font.write(fitted.text, &mut pen, self);
        if fitted.after != Mark::None {
            font.write(fitted.after.text().as_bytes(), &mut pen, self);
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
        let mut pen = Pen { x, baseline, role };
        self.style.theme.font(size).write(text.as_ref(), &mut pen, self);
        pen.x
    }
}

/// One word, so that it is passed in a register.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(crate) struct Lettering {
    pub(crate) size: TextSize,
    pub(crate) role: Role,
    pub(crate) align: Align,
}
