//! An arc that grows around the number.

use super::{
    Pointer,
    dial::{Dial, Indicator},
};
use crate::{
    draw::{
        canvas::{
            Canvas,
            round::{DOT, Direction, Ray},
        },
        damage::Damage,
    },
    geometry::{align::Align, area::Area},
    style::theme::{Role, TextSize},
    text::number::{Decimal, DigitWidths, NumberFormat, RoundedNumber},
    tree::{limits::Level, widget::Sampling},
};

pub(super) struct Arc;

fn number_size(dial: &Dial) -> TextSize {
    let digit = i32::from(dial.style.advance('0', TextSize::Large));
    if dial.clear_radius() > 5 * digit / 2 { TextSize::Large } else { TextSize::Heading }
}

fn number_area(dial: &Dial) -> Area {
    let (half, height) = (dial.clear_radius() - 2, dial.style.row(number_size(dial)));
    Area::new(dial.center.x - half, dial.center.y - height / 2, 2 * half + 1, height)
}

impl Indicator for Arc {
    fn is_arc(&self) -> bool {
        true
    }

    fn sample(
        &self,
        reading: &dyn Fn() -> (Decimal, Level),
        format: &NumberFormat,
        sampling: &Sampling<'_>,
        look: &mut Pointer,
    ) {
        let (dial, (value, level)) = (Dial::new(sampling.area, sampling.style, &Self), reading());
        let size = number_size(&dial);
        let widths = DigitWidths {
            prefix: 0,
            ..DigitWidths::of(dial.style.ruler(size), dial.style.ruler(size))
        };
        (look.rounded, look.level) =
            (RoundedNumber::fit(value, format, &widths, number_area(&dial).width()), level);
    }

    fn damage(&self, dial: &Dial, old: &Pointer, new: &Pointer, damage: &mut Damage<'_>) {
        if (old.level, old.rounded.prefix) != (new.level, new.rounded.prefix) {
            return damage.add_all();
        }
        if old.rounded != new.rounded {
            damage.mark(number_area(dial));
        }
        // Boxes around wide rays, close enough to cover the band between them.
        let (mut step, last) =
            (i32::from(old.step.min(new.step)), i32::from(old.step.max(new.step)));
        while step < last {
            let direction = Direction::new(dial.angle(step + 4));
            let reach = (dial.radius - dial.band - 1, dial.radius + 1);
            // Angles are rounded, which on a large dial amounts to whole dots.
            let half_widths = (5 * DOT + 8 * dial.radius, 0);
            damage.mark(dial.center.bounds(&Ray { direction, reach, half_widths }));
            step += 8;
        }
    }

    fn paint_band(&self, dial: &Dial, look: &Pointer, canvas: &mut Canvas<'_>) {
        let role = look.level.role(Role::Accent);
        dial.stretch((dial.inner(), dial.radius), (0, look.step.into()), role, canvas);
    }

    fn paint_middle(
        &self,
        dial: &Dial,
        look: &Pointer,
        format: &NumberFormat,
        canvas: &mut Canvas<'_>,
    ) {
        let number = look.rounded.characters(0);
        canvas.line(
            number.bytes(),
            number_area(dial),
            number_size(dial),
            Role::Text,
            Align::Center,
        );
        dial.paint_unit(look.rounded.prefix, format, canvas);
    }
}
