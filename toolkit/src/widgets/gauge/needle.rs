//! A needle that turns about a hub.

use super::{
    Pointer,
    dial::{Dial, Indicator},
};
use crate::{
    draw::{
        canvas::{
            Canvas,
            round::{DOT, Direction, Ray, Ring},
        },
        damage::Damage,
    },
    style::theme::Role,
    text::number::NumberFormat,
};

pub(super) struct Needle;

fn hub(dial: &Dial) -> i32 {
    dial.radius / 12 + 1
}

fn ray(dial: &Dial, step: i16) -> Ray {
    Ray {
        direction: Direction::new(dial.angle(step.into())),
        reach: (hub(dial), dial.clear_radius() - 2),
        half_widths: (DOT / 2 + DOT * dial.radius / 36, DOT * 9 / 16),
    }
}

impl Indicator for Needle {
    fn is_arc(&self) -> bool {
        false
    }

    fn damage(&self, dial: &Dial, old: &Pointer, new: &Pointer, damage: &mut Damage<'_>) {
        for step in [old.step, new.step] {
            damage.mark(dial.center.bounds(&ray(dial, step)));
        }
    }

    fn paint_middle(
        &self,
        dial: &Dial,
        look: &Pointer,
        format: &NumberFormat,
        canvas: &mut Canvas<'_>,
    ) {
        dial.paint_unit(format.unit.prefix, format, canvas);
        if look.step >= 0 {
            canvas.ray(dial.center, &ray(dial, look.step), Role::Accent);
        }
        let outer = hub(dial);
        canvas.ring(&Ring { center: dial.center, inner: outer / 2 + 1, outer, role: Role::Accent });
    }
}
