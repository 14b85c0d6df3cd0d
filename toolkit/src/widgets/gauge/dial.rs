//! A gauge on pixels: three quarters of a circle, open at the bottom.

use super::{Markings, Pointer};
use crate::{
    Align, Canvas, Damage, Role, Style, TextSize, TextWriter,
    area::Area,
    canvas::round::{Center, DOT, Direction, Ray, TURN},
    math::{div, limit},
    number::{Decimal, Figure, NumberFormat, Pitch},
};

const START: i32 = TURN / 8;
const SWEEP: i32 = TURN * 3 / 4;

pub(super) struct Dial {
    style: Style,
    center: Center,
    radius: i32,
    /// The thickness of the band at the rim.
    band: i32,
    /// The length of a major tick, inside the band.
    tick: i32,
    is_arc: bool,
    /// One for about each dot along the rim.
    pub(super) steps: i32,
}

impl Dial {
    pub(super) fn new(area: Area, style: Style, is_arc: bool) -> Self {
        let inner = area.inset(style.margin(), style.padding());
        // The open side saves height: the dial is 1.71 radii high.
        let radius =
            limit(((inner.width() - 1) / 2).min(((inner.height() - 2) * 149) >> 8), 0, 2048);
        let top = inner.top() + (inner.height() - ((radius * 438) >> 8) - 1) / 2;
        let band = match (is_arc, style.is_color()) {
            (true, _) => radius / 6 + 1,
            (false, true) => radius / 24 + 1,
            (false, false) => 1,
        };
        let center = Center { x: inner.left() + (inner.width() - 1) / 2, y: top + radius };
        let tick = if is_arc { radius / 16 + 2 } else { radius / 10 + 2 };
        Self { style, center, radius, band, tick, is_arc, steps: 4 * radius }
    }

    fn angle(&self, step: i32) -> i32 {
        START + div(step * SWEEP, self.steps)
    }

    /// The radius within which there are no ticks.
    fn clear_radius(&self) -> i32 {
        self.radius - self.band - self.tick
    }

    fn hub(&self) -> i32 {
        self.radius / 12 + 1
    }

    fn needle(&self, step: i16) -> Ray {
        let half_widths = (DOT / 2 + DOT * self.radius / 36, DOT * 9 / 16);
        Ray {
            direction: Direction::new(self.angle(step.into())),
            reach: (self.hub(), self.clear_radius() - 2),
            half_widths,
        }
    }

    fn number_size(&self) -> TextSize {
        let is_roomy = self.clear_radius() > 5 * self.style.advance('0', TextSize::Large) / 2;
        if is_roomy { TextSize::Large } else { TextSize::Heading }
    }

    /// Whether the labels at the ends of the scale leave room for the unit between them.
    fn has_labels(&self) -> bool {
        self.clear_radius()
            >= 4 * i32::from(self.style.metrics(TextSize::Small).capital)
                + 4 * i32::from(self.is_arc)
    }

    /// Where an arc has its number.
    fn number_area(&self) -> Area {
        let (half, height) = (self.clear_radius() - 2, self.style.row(self.number_size()));
        Area::new(self.center.x - half, self.center.y - height / 2, 2 * half + 1, height)
    }

    pub(super) fn fit(&self, value: Decimal, format: &NumberFormat) -> Figure {
        let advance = |character| self.style.advance(character, self.number_size());
        let pitch =
            Pitch { digit: advance('0'), point: advance('.'), sign: advance('-'), prefix: 0 };
        Figure::fit(value, format, &pitch, self.number_area().width())
    }

    pub(super) fn damage(&self, old: &Pointer, new: &Pointer, damage: &mut Damage<'_>) {
        if (old.level, old.figure.prefix) != (new.level, new.figure.prefix) {
            return damage.add_all();
        }
        if !self.is_arc {
            for step in [old.step, new.step] {
                damage.mark(self.center.bounds(&self.needle(step)));
            }
            return;
        }
        if old.figure != new.figure {
            damage.mark(self.number_area());
        }
        // Boxes around wide rays, close enough to cover the band between them.
        let (mut step, last) =
            (i32::from(old.step.min(new.step)), i32::from(old.step.max(new.step)));
        while step < last {
            let direction = Direction::new(self.angle(step + 4));
            let reach = (self.radius - self.band - 1, self.radius + 1);
            damage.mark(self.center.bounds(&Ray { direction, reach, half_widths: (5 * DOT, 0) }));
            step += 8;
        }
    }

    pub(super) fn paint(&self, look: &Pointer, markings: &Markings<'_>, canvas: &mut Canvas<'_>) {
        if self.clear_radius() < 4 {
            return;
        }
        let (near, far) = self.center.distances(canvas.visible());
        if near <= (self.radius + 2).pow(2) && far >= (self.clear_radius() - 1).pow(2) {
            self.paint_band(look, markings, canvas);
            self.paint_ticks(markings, canvas);
        }
        if self.has_labels() {
            self.paint_labels(markings, canvas);
        }
        let mut bytes = [0; 24];
        let mut text = TextWriter::new(&mut bytes);
        let mut figure = look.figure;
        if self.is_arc {
            text.push_bytes(figure.spell(0).bytes());
            canvas.line(
                text.as_str(),
                self.number_area(),
                self.number_size(),
                Role::Text,
                Align::Center,
            );
        } else {
            figure.prefix = markings.format.unit.prefix;
        }
        let (half, height) = (self.clear_radius(), self.style.row(TextSize::Body));
        let unit = Area::new(
            self.center.x - half,
            self.center.y + (self.radius - height) / 2 + 2,
            2 * half + 1,
            height,
        );
        if canvas.shows(unit) {
            let mut text = TextWriter::new(&mut bytes);
            figure.write_unit(markings.format.unit, "", &mut text);
            let size = if self.style.is_color() { TextSize::Body } else { TextSize::Small };
            canvas.line(text.as_str(), unit, size, Role::Muted, Align::Center);
        }
        if !self.is_arc {
            if look.step >= 0 {
                canvas.ray(self.center, &self.needle(look.step), Role::Accent);
            }
            canvas.ring(self.center, (self.hub() / 2 + 1, self.hub()), None, Role::Accent);
        }
    }

    fn paint_band(&self, look: &Pointer, markings: &Markings<'_>, canvas: &mut Canvas<'_>) {
        let (is_color, inner) = (self.style.is_color(), self.radius - self.band + 1);
        let mut stretch = |radii: (i32, i32), from: i32, to: i32, role: Role| {
            if from < to {
                canvas.ring(self.center, radii, Some((self.angle(from), self.angle(to))), role);
            }
        };
        let band = (inner, self.radius);
        if is_color {
            stretch(band, 0, self.steps, Role::Surface);
        } else {
            stretch((inner, inner), 0, self.steps, Role::Muted);
        }
        if self.is_arc {
            stretch(band, 0, look.step.into(), look.level.role(Role::Accent));
        }
        for (edge, level, lies_after) in markings.zones.iter() {
            let (from, to) = if lies_after { (edge, self.steps) } else { (0, edge) };
            let radii = match (self.is_arc, is_color) {
                (false, true) => band,
                (true, true) => (inner - 3, inner - 2),
                (_, false) => (inner - 1 - i32::from(level.role(Role::Text) == Role::Alarm), inner),
            };
            stretch(radii, from, to, level.role(Role::Accent));
        }
    }

    fn paint_ticks(&self, markings: &Markings<'_>, canvas: &mut Canvas<'_>) {
        let major = i32::from(markings.major);
        let is_crowded = self.is_arc || major * i32::from(markings.minor) * 4 > self.steps;
        let minor = if is_crowded { 1 } else { markings.minor.into() };
        let (outer, is_color) = (self.radius - self.band, self.style.is_color());
        let nearby = canvas.visible().inset(-self.tick - 2, -self.tick - 2);
        // Angles with eight more bits, so that the loop needs no division.
        let (stride, mut until_major) = (div(SWEEP << 8, major * minor), 0);
        for tick in 0..major * minor + 1 {
            let (length, half_width, role) = match until_major {
                0 => (self.tick, if is_color { DOT * 3 / 4 } else { DOT * 9 / 16 }, Role::Text),
                _ => (self.tick / 2, DOT / 2, Role::Muted),
            };
            until_major = if until_major == 0 { minor - 1 } else { until_major - 1 };
            let direction = Direction::new(START + ((tick * stride + 128) >> 8));
            let (x, y) = self.center.toward(&direction, outer);
            if !nearby.contains(x, y) {
                continue;
            }
            let reach = (outer - length + 1, outer - i32::from(is_color));
            canvas.ray(
                self.center,
                &Ray { direction, reach, half_widths: (half_width, half_width) },
                role,
            );
        }
    }

    fn paint_labels(&self, markings: &Markings<'_>, canvas: &mut Canvas<'_>) {
        let (style, major) = (self.style, markings.major);
        let height = i32::from(style.metrics(TextSize::Small).capital);
        let radius = self.clear_radius() - height / 2 - 3;
        let widest = 5 * height;
        let has_room = 4 * radius >= 3 * height * i32::from(major) && !self.is_arc;
        for tick in (0..=major).filter(|tick| has_room || *tick == 0 || *tick == major) {
            let direction = Direction::new(START + div(i32::from(tick) * SWEEP, major.into()));
            let (x, y) = self.center.toward(&direction, radius);
            // A wide label moves inwards, away from its tick.
            let left_edge = |width: i32| {
                x - div((x - self.center.x) * (width - height).max(0), 2 * radius) - (width - 1) / 2
            };
            let baseline = y + (height + 1) / 2;
            if !canvas.shows(Area::new(
                left_edge(widest) - 1,
                baseline - height - 1,
                widest + 2,
                height + 4,
            )) {
                continue;
            }
            let mut bytes = [0; 12];
            let mut label = TextWriter::new(&mut bytes);
            (markings.label)(tick, &mut label);
            let width = style.width(label.as_str(), TextSize::Small);
            if width <= widest {
                canvas.write(
                    label.as_str(),
                    left_edge(width),
                    baseline,
                    TextSize::Small,
                    Role::Muted,
                );
            }
        }
    }
}
