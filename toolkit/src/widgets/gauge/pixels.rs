//! A gauge on a pixel panel.

use super::{
    dial::{Dial, START, SWEEP},
    indicator::Indicator,
    labels,
    look::GaugeLook,
    scale::Scale,
};
use crate::{
    draw::canvas::{
        Canvas,
        round::{DOT, Direction, Ray},
    },
    geometry::{area::Area, math::div},
    style::theme::Role,
};

/// Minor ticks are left out if they would be closer than this many steps, or about as many dots.
const LEAST_TICK_SPACING: i32 = 4;

pub(super) fn paint(
    indicator: &dyn Indicator,
    scale: &dyn Scale,
    look: &GaugeLook,
    canvas: &mut Canvas<'_>,
) {
    let dial = &Dial::new(canvas.area(), canvas.style(), indicator.is_arc());
    if dial.is_flat() {
        return paint_flat(dial, look, canvas);
    }
    // The distances are squared. The extra dots are for smooth edges.
    let (nearest, farthest) = dial.center.distances(canvas.visible());
    let shows_rim =
        nearest <= (dial.radius + 2).pow(2) && farthest >= (dial.clear_radius() - 1).pow(2);
    if shows_rim {
        // On 1 bpp the empty band is only a line along its inner edge.
        let outer = if dial.style.is_color() { dial.radius } else { dial.band_radius() };
        dial.fill_arc((dial.band_radius(), outer), (0, dial.steps()), dial.style.track(), canvas);
        indicator.paint_band(dial, look, canvas);
        scale.paint_zones(dial, canvas);
        paint_ticks(dial, scale.ticks(), canvas);
    }
    labels::paint(dial, scale, canvas);
    indicator.paint_middle(dial, look, scale.format(), canvas);
}

/// Where a dial would be too small to read: a straight scale, with a pointer unless there is no reading.
fn paint_flat(dial: &Dial, look: &GaugeLook, canvas: &mut Canvas<'_>) {
    let scale = canvas.area().inset(dial.style.margin() + 1, dial.style.padding());
    canvas.fill(scale.rows(scale.bottom() - 1, scale.bottom()), Role::Muted);
    for end in [scale.left(), scale.right() - 1] {
        canvas.fill(Area::edges(end, scale.bottom() - 3, end + 1, scale.bottom()), Role::Muted);
    }
    if look.step >= 0 {
        let x = scale.left() + div(i32::from(look.step) * (scale.width() - 1), dial.steps());
        canvas.fill(scale.columns(x - 1, x + 2), look.level.role(Role::Accent));
    }
}

fn paint_ticks(dial: &Dial, (major, minor): (u8, u8), canvas: &mut Canvas<'_>) {
    let major = i32::from(major);
    let mut minor = i32::from(minor);
    if dial.is_arc || major * minor * LEAST_TICK_SPACING > dial.steps() {
        minor = 1;
    }
    let count = major * minor;
    let outer = dial.radius - dial.band_width;
    let is_color = dial.style.is_color();
    // A major tick is 1.5 dots wide where edges are smooth, and just over one dot elsewhere.
    let major_half_width = if is_color { DOT * 3 / 4 } else { DOT * 9 / 16 };
    // This angle has eight bits of fraction, so that the loop needs no division.
    let angle_per_tick = div(SWEEP << 8, count);
    // The rim is less than 5 radii long, so ticks are less than `1 << spacing_bits` dots apart.
    let spacing = div(5 * outer, count) + 1;
    let spacing_bits = spacing.cast_unsigned().checked_ilog2().unwrap_or(0) + 1;
    let mut tick = 0;
    while tick <= count {
        let direction = Direction::new(START + ((tick * angle_per_tick + 128) >> 8));
        let outer_end = dial.center.toward(&direction, outer);
        // From the clip to all that the tick can touch, with two dots for its width and rounding.
        let distance = canvas.visible().distance(outer_end) - dial.tick_length - 2;
        if distance <= 0 {
            let is_major = tick.checked_rem(minor) == Some(0);
            let length = if is_major { dial.tick_length } else { dial.tick_length / 2 };
            let half_width = if is_major { major_half_width } else { DOT / 2 };
            let role = if is_major { Role::Text } else { Role::Muted };
            let reach = (outer - length + 1, outer - i32::from(is_color));
            let ray = Ray { direction, reach, half_widths: (half_width, half_width) };
            canvas.ray(dial.center, &ray, role);
        }
        // The ticks that follow one far from the clip cannot reach it either.
        tick += 1 + ((distance - 2).max(0) >> spacing_bits);
    }
}
