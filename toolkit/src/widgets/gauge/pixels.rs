//! A gauge on a pixel panel.

use super::{
    dial::{Dial, START, SWEEP},
    indicator::Indicator,
    look::GaugeLook,
    scale::{LABEL_BYTES, LABEL_CHARACTERS, Scale},
};
use crate::{
    draw::canvas::{
        Canvas,
        round::{DOT, Direction, Ray},
    },
    geometry::{area::Area, math::div},
    style::theme::{Role, TextSize},
    text::writer::TextWriter,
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
    paint_labels(dial, scale, canvas);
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

/// Labels are measured in the height of a capital, which no digit is wider than.
fn paint_labels(dial: &Dial, scale: &dyn Scale, canvas: &mut Canvas<'_>) {
    let height = i32::from(dial.style.metrics(TextSize::Small).capital);
    // The labels at the ends of the scale must leave room for the unit between them.
    if dial.clear_radius() < 4 * height + 4 * i32::from(dial.is_arc) {
        return;
    }
    // The middles of the labels lie on this radius, which keeps them three dots from the ticks.
    let radius = dial.clear_radius() - height / 2 - 3;
    let widest = LABEL_CHARACTERS * height;
    let major = i32::from(scale.ticks().0);
    // Each label needs three characters' room along an arc of over four radii. Failing that, only
    // the ends are labelled.
    let labels_all = 4 * radius >= 3 * height * major && !dial.is_arc;
    let mut tick = 0;
    while tick <= major {
        let direction = Direction::new(START + div(tick * SWEEP, major));
        let (x, y) = dial.center.toward(&direction, radius);
        let baseline = y + (height + 1) / 2;
        // A wide label moves inwards, away from its tick.
        let left_edge = |width: i32| {
            x - div((x - dial.center.x) * (width - height).max(0), 2 * radius) - (width - 1) / 2
        };
        // Formatting is slow, so skip labels that cannot show. A prefix may descend three dots.
        let visible = canvas.visible();
        let may_show = baseline + 3 > visible.top()
            && baseline - height - 1 < visible.bottom()
            && (visible.left() - widest..visible.right() + 1).contains(&left_edge(widest));
        if may_show {
            let mut bytes = [0; LABEL_BYTES];
            let mut label = TextWriter::new(&mut bytes);
            scale.label(tick as u8, &mut label);
            let width = dial.style.width(label.written(), TextSize::Small);
            let left = left_edge(width);
            // A label that ran into the unit, or into the label at the other end, could not be read.
            let place = Area::edges(left - 1, baseline - height, left + width, baseline);
            if width <= widest && place.intersection(dial.unit_area(scale.format())).is_empty() {
                canvas.write(label.written(), left, baseline, TextSize::Small, Role::Muted);
            }
        }
        tick += if labels_all { 1 } else { major };
    }
}
