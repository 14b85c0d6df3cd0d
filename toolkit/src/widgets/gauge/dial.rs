//! A gauge on pixels: three quarters of a circle, open at the bottom.

use core::panic::RefUnwindSafe;

use super::{Markings, Pointer};
use crate::{
    draw::{
        canvas::{
            Canvas,
            round::{Center, DOT, Direction, Ray, Ring, TURN},
        },
        damage::Damage,
    },
    geometry::{
        align::Align,
        area::Area,
        math::{div, limit},
    },
    style::{
        Style,
        theme::{Role, TextSize},
    },
    text::{
        fit::Mark,
        number::{Decimal, NumberFormat, RoundedNumber},
        writer::TextWriter,
    },
    tree::{
        limits::{Level, Zones},
        widget::Sampling,
    },
};

const START: i32 = TURN / 8;
const SWEEP: i32 = TURN * 3 / 4;
/// About one step for each dot along the rim.
const STEPS_PER_RADIUS: i32 = 4;

/// What shows the value on a dial. A firmware links only the kinds that it uses.
pub(super) trait Indicator: Sync + RefUnwindSafe {
    /// Whether it takes a wide band at the rim, and the middle for a number.
    fn is_arc(&self) -> bool;

    /// Sets what it needs in the look beside the step.
    fn sample(
        &self,
        _reading: &dyn Fn() -> (Decimal, Level),
        _format: &NumberFormat,
        _sampling: &Sampling<'_>,
        _look: &mut Pointer,
    ) {
    }

    fn damage(&self, dial: &Dial, old: &Pointer, new: &Pointer, damage: &mut Damage<'_>);

    /// Paints on the band, under the zones and the ticks.
    fn paint_band(&self, _dial: &Dial, _look: &Pointer, _canvas: &mut Canvas<'_>) {}

    /// Paints within the ticks, the unit included.
    fn paint_middle(
        &self,
        dial: &Dial,
        look: &Pointer,
        format: &NumberFormat,
        canvas: &mut Canvas<'_>,
    );
}

pub(super) struct Dial {
    pub(super) style: Style,
    indicator: &'static dyn Indicator,
    pub(super) center: Center,
    pub(super) radius: i32,
    /// The thickness of the band at the rim.
    pub(super) band: i32,
    /// The length of a major tick, inside the band.
    tick: i32,
}

fn radius_in(inner: Area) -> i32 {
    // The open side saves height: the dial is 1.71 radii high.
    limit(((inner.width() - 1) >> 1).min(((inner.height() - 2) * 149) >> 8), 0, 2048)
}

impl Dial {
    pub(super) fn new(area: Area, style: Style, indicator: &'static dyn Indicator) -> Self {
        let (inner, is_arc) = (area.inset(style.margin(), style.padding()), indicator.is_arc());
        let radius = radius_in(inner);
        let top = inner.top() + (inner.height() - ((radius * 438) >> 8) - 1) / 2;
        let band = match (is_arc, style.is_color()) {
            (true, _) => radius / 6 + 1,
            (false, true) => radius / 24 + 1,
            (false, false) => 1,
        };
        let center = Center { x: inner.left() + (inner.width() - 1) / 2, y: top + radius };
        let tick = if is_arc { radius / 16 + 2 } else { radius / 10 + 2 };
        Self { style, indicator, center, radius, band, tick }
    }

    pub(super) fn steps_in(area: Area, style: Style) -> i32 {
        STEPS_PER_RADIUS * radius_in(area.inset(style.margin(), style.padding()))
    }

    pub(super) fn steps(&self) -> i32 {
        STEPS_PER_RADIUS * self.radius
    }

    pub(super) fn angle(&self, step: i32) -> i32 {
        START + div(step * SWEEP, self.steps())
    }

    /// The radius within which there are no ticks.
    pub(super) fn clear_radius(&self) -> i32 {
        self.radius - self.band - self.tick
    }

    /// The inner radius of the band.
    pub(super) fn inner(&self) -> i32 {
        self.radius - self.band + 1
    }

    pub(super) fn paint(&self, look: &Pointer, markings: &dyn Markings, canvas: &mut Canvas<'_>) {
        if self.clear_radius() < 4 {
            return canvas.line(
                Mark::Dots.text(),
                canvas.area(),
                TextSize::Body,
                Role::Muted,
                Align::Center,
            );
        }
        let (near, far) = self.center.distances(canvas.visible());
        if near <= (self.radius + 2).pow(2) && far >= (self.clear_radius() - 1).pow(2) {
            let (outer, role) = if self.style.is_color() {
                (self.radius, Role::Surface)
            } else {
                (self.inner(), Role::Muted)
            };
            self.stretch((self.inner(), outer), (0, self.steps()), role, canvas);
            self.indicator.paint_band(self, look, canvas);
            markings.paint_zones(self, canvas);
            self.paint_ticks(markings.ticks(), canvas);
        }
        self.paint_labels(markings, canvas);
        self.indicator.paint_middle(self, look, markings.format(), canvas);
    }

    /// The dots between two radii, from one step to another.
    #[inline(never)]
    pub(super) fn stretch(
        &self,
        (inner, outer): (i32, i32),
        (from, to): (i32, i32),
        role: Role,
        canvas: &mut Canvas<'_>,
    ) {
        if from < to {
            canvas.arc(
                &Ring { center: self.center, inner, outer, role },
                self.angle(from),
                self.angle(to),
            );
        }
    }

    pub(super) fn paint_zones(&self, zones: &Zones, canvas: &mut Canvas<'_>) {
        let inner = self.inner();
        for (edge, level, lies_after) in zones.iter() {
            let radii = match (self.indicator.is_arc(), self.style.is_color()) {
                (false, true) => (inner, self.radius),
                (true, true) => (inner - 3, inner - 2),
                (_, false) => (inner - 1 - i32::from(level == Level::ALARM), inner),
            };
            let steps = if lies_after { (edge, self.steps()) } else { (0, edge) };
            self.stretch(radii, steps, level.role(Role::Accent), canvas);
        }
    }

    #[inline(never)]
    pub(super) fn paint_unit(&self, prefix: i8, format: &NumberFormat, canvas: &mut Canvas<'_>) {
        let (half, height) = (self.clear_radius(), self.style.row(TextSize::Body));
        let top = self.center.y + (self.radius - height) / 2 + 2;
        let place = Area::new(self.center.x - half, top, 2 * half + 1, height);
        if canvas.shows(place) {
            let mut bytes = [0; 24];
            let (mut text, mut rounded) = (TextWriter::new(&mut bytes), RoundedNumber::whole(0));
            rounded.prefix = prefix;
            rounded.write_unit(format.unit, "", &mut text);
            let size = if self.style.is_color() { TextSize::Body } else { TextSize::Small };
            canvas.line(text.written(), place, size, Role::Muted, Align::Center);
        }
    }

    #[inline(never)]
    fn paint_ticks(&self, (major, minor): (u8, u8), canvas: &mut Canvas<'_>) {
        let (major, minor) = (i32::from(major), i32::from(minor));
        let is_crowded = self.indicator.is_arc() || major * minor * 4 > self.steps();
        let minor = if is_crowded { 1 } else { minor };
        let (outer, is_color) = (self.radius - self.band, self.style.is_color());
        // Angles have eight more bits, so that the loop needs no division.
        let (stride, mut tick) = (div(SWEEP << 8, major * minor), 0);
        let spacing_bits =
            (div(5 * outer, major * minor) + 1).cast_unsigned().checked_ilog2().unwrap_or(0) + 1;
        while tick <= major * minor {
            let direction = Direction::new(START + ((tick * stride + 128) >> 8));
            let distance =
                canvas.visible().distance(self.center.toward(&direction, outer)) - self.tick - 2;
            if distance <= 0 {
                let (length, half_width, role) = match tick.checked_rem(minor) {
                    Some(0) => {
                        (self.tick, if is_color { DOT * 3 / 4 } else { DOT * 9 / 16 }, Role::Text)
                    }
                    _ => (self.tick / 2, DOT / 2, Role::Muted),
                };
                let (reach, half_widths) =
                    ((outer - length + 1, outer - i32::from(is_color)), (half_width, half_width));
                canvas.ray(self.center, &Ray { direction, reach, half_widths }, role);
            }
            // The ticks that follow one far from the clip cannot reach it either.
            tick += 1 + ((distance - 2).max(0) >> spacing_bits);
        }
    }

    #[inline(never)]
    fn paint_labels(&self, markings: &dyn Markings, canvas: &mut Canvas<'_>) {
        let (height, is_arc) =
            (i32::from(self.style.metrics(TextSize::Small).capital), self.indicator.is_arc());
        // The labels at the ends of the scale must leave room for the unit between them.
        if self.clear_radius() < 4 * height + 4 * i32::from(is_arc) {
            return;
        }
        let (radius, widest) = (self.clear_radius() - height / 2 - 3, 5 * height);
        let major = i32::from(markings.ticks().0);
        let has_room = 4 * radius >= 3 * height * major && !is_arc;
        let mut tick = 0;
        while tick <= major {
            let (x, y) =
                self.center.toward(&Direction::new(START + div(tick * SWEEP, major)), radius);
            let (baseline, visible) = (y + (height + 1) / 2, canvas.visible());
            // A wide label moves inwards, away from its tick.
            let left_edge = |width: i32| {
                x - div((x - self.center.x) * (width - height).max(0), 2 * radius) - (width - 1) / 2
            };
            if baseline + 3 > visible.top()
                && baseline - height - 1 < visible.bottom()
                && (visible.left() - widest..visible.right() + 1).contains(&left_edge(widest))
            {
                let mut bytes = [0; 12];
                let mut label = TextWriter::new(&mut bytes);
                markings.label(tick as u8, &mut label);
                let width = self.style.width(label.written(), TextSize::Small);
                if width <= widest {
                    canvas.write(
                        label.written(),
                        left_edge(width),
                        baseline,
                        TextSize::Small,
                        Role::Muted,
                    );
                }
            }
            tick += if has_room { 1 } else { major };
        }
    }
}
