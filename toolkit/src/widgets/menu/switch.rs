//! The value of a toggle on pixels: a slide switch on colour, a tick box on 1 bpp.

use crate::{
    draw::canvas::{
        Canvas,
        round::{Center, Ring},
    },
    geometry::area::Area,
    style::{
        Style,
        theme::{Role, TextSize},
    },
    tree::item::ValuePainter,
};

pub(super) struct Switch;

/// The side of the tick box, which is odd so that it has a middle.
fn size(style: Style) -> i32 {
    i32::from(style.metrics(TextSize::Body).capital) | 1
}

impl ValuePainter for Switch {
    fn width(&self, style: Style) -> u32 {
        let size = size(style) as u32;
        if style.is_color() { 4 * (size / 2 + 1) + 1 } else { size + 1 }
    }

    fn paint(&self, words: [u32; 2], is_lit: bool, role: Role, canvas: &mut Canvas<'_>) {
        let is_on = words != [0; 2];
        let (style, area) = (canvas.style(), canvas.area());
        let (right, size) = (area.right() - style.margin(), size(style));
        if !style.is_color() {
            let frame = Area::new(right - size - 1, (area.height() - size) / 2, size, size);
            canvas.outline(frame, role);
            if is_on {
                canvas.fill(frame.inset(2, 2), role);
            }
            return;
        }
        let (radius, y) = (size / 2 + 1, area.height() / 2);
        let (start, end) = (right - 3 * radius - 1, right - radius - 1);
        let (track, knob) = match (is_on, is_lit) {
            (true, true) => (role, Role::Selection),
            (true, false) => (role, Role::Background),
            (false, true) => (Role::Background, Role::Muted),
            (false, false) => (Role::Surface, Role::Muted),
        };
        let whole = Area::edges(start - radius, y - radius, right, y + radius + 1);
        if canvas.shows(whole) {
            canvas.capsule(
                &Ring { center: Center { x: start, y }, inner: 0, outer: radius, role: track },
                end,
            );
            canvas.disc(Center { x: if is_on { end } else { start }, y }, radius - 2, knob);
        }
    }
}
