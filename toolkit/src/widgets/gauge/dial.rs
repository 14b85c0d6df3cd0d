//! The shape of a gauge on pixels: three quarters of a circle, open at the bottom.

use crate::{
    draw::canvas::{
        Canvas,
        round::{Center, Ring, TURN},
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
        number::{NumberFormat, RoundedNumber, Unit},
        writer::TextWriter,
    },
    tree::limits::{Level, Zones},
};

/// The scale starts at the bottom left, 45° from straight down.
pub(super) const START: i32 = TURN / 8;
pub(super) const SWEEP: i32 = TURN * 3 / 4;
/// The rim is 1.5 π or 4.7 radii long, so this gives about one step for each dot along it.
const STEPS_PER_RADIUS: i32 = 4;
/// The dial is 1 + cos 45° or 1.71 radii high. This is that ratio in 256ths, rounded up.
const HEIGHT_PER_RADIUS: i32 = 438;
/// Its inverse in 256ths, rounded down.
const RADIUS_PER_HEIGHT: i32 = 149;
/// Half the side of the largest panel.
const LARGEST_RADIUS: i32 = 2048;

/// A needle runs from its hub of one dot to two dots short of the ticks, so it needs this much.
const LEAST_CLEAR_RADIUS: i32 = 4;

pub(super) struct Dial {
    pub(super) style: Style,
    /// Whether an arc shows the value, not a needle.
    pub(super) is_arc: bool,
    pub(super) center: Center,
    pub(super) radius: i32,
    /// The thickness of the band at the rim.
    pub(super) band_width: i32,
    /// The length of a major tick, inside the band.
    pub(super) tick_length: i32,
}

/// The largest radius that fits, beside the dot at the centre.
fn radius_in(inner: Area) -> i32 {
    let by_width = (inner.width() - 1) >> 1;
    let by_height = ((inner.height() - 2) * RADIUS_PER_HEIGHT) >> 8;
    limit(by_width.min(by_height), 0, LARGEST_RADIUS)
}

impl Dial {
    pub(super) fn new(area: Area, style: Style, is_arc: bool) -> Self {
        let inner = area.inset(style.margin(), style.padding());
        let radius = radius_in(inner);
        let height = ((radius * HEIGHT_PER_RADIUS) >> 8) + 1;
        let top = inner.top() + (inner.height() - height) / 2;
        let center = Center { x: inner.left() + (inner.width() - 1) / 2, y: top + radius };
        // These proportions are a matter of taste. The added dots keep small parts visible.
        let band_width = match (is_arc, style.is_color()) {
            (true, _) => radius / 6 + 1,
            (false, true) => radius / 24 + 1,
            (false, false) => 1,
        };
        let tick_length = if is_arc { radius / 16 + 2 } else { radius / 10 + 2 };
        Self { style, is_arc, center, radius, band_width, tick_length }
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
        self.radius - self.band_width - self.tick_length
    }

    /// Whether it is too small to be round.
    pub(super) fn is_flat(&self) -> bool {
        self.clear_radius() < LEAST_CLEAR_RADIUS
    }

    /// The inner radius of the band.
    pub(super) fn band_radius(&self) -> i32 {
        self.radius - self.band_width + 1
    }

    /// Fills the dots between two radii, from one step to another.
    pub(super) fn fill_arc(
        &self,
        (inner, outer): (i32, i32),
        (from, to): (i32, i32),
        role: Role,
        canvas: &mut Canvas<'_>,
    ) {
        if from < to {
            let ring = Ring { center: self.center, inner, outer, role };
            canvas.arc(&ring, self.angle(from), self.angle(to));
        }
    }

    pub(super) fn paint_zones(&self, zones: &Zones, canvas: &mut Canvas<'_>) {
        let band = self.band_radius();
        for (edge, level, lies_after) in zones.iter() {
            let radii = match (self.is_arc, self.style.is_color()) {
                (false, true) => (band, self.radius),
                // The arc takes the band, so the zone is a line inside it, one dot away.
                (true, true) => (band - 3, band - 2),
                // Without colour, a warning thickens the rim by one dot and an alarm by two.
                (_, false) => (band - 1 - i32::from(level == Level::ALARM), band),
            };
            let steps = if lies_after { (edge, self.steps()) } else { (0, edge) };
            self.fill_arc(radii, steps, level.role(Role::Accent), canvas);
        }
    }

    fn unit_size(&self) -> TextSize {
        if self.style.is_color() { TextSize::Body } else { TextSize::Small }
    }

    /// The unit lies just over half a radius below the centre.
    fn unit_line(&self) -> Area {
        let half_width = self.clear_radius();
        let height = self.style.row(TextSize::Body);
        let top = self.center.y + (self.radius - height) / 2 + 2;
        Area::new(self.center.x - half_width, top, 2 * half_width + 1, height)
    }

    /// The dots that the capitals of the unit take.
    pub(super) fn unit_area(&self, format: &NumberFormat) -> Area {
        let (line, size, unit) = (self.unit_line(), self.unit_size(), format.unit);
        let width = self.style.width(Unit::prefix_symbol(unit.prefix), size)
            + self.style.width(unit.base, size);
        let (left, metrics) =
            (line.left() + Align::Center.offset(line.width() - width), self.style.metrics(size));
        let baseline = line.top() + metrics.baseline(line.height());
        Area::edges(left, baseline - i32::from(metrics.capital), left + width - 1, baseline)
    }

    pub(super) fn paint_unit(&self, prefix: i8, format: &NumberFormat, canvas: &mut Canvas<'_>) {
        let line = self.unit_line();
        if canvas.shows(line) {
            let mut bytes = [0; 24];
            let mut text = TextWriter::new(&mut bytes);
            let mut number = RoundedNumber::whole(0);
            number.prefix = prefix;
            number.write_unit(format.unit, "", &mut text);
            canvas.line(text.written(), line, self.unit_size(), Role::Muted, Align::Center);
        }
    }
}
