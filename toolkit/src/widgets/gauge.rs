//! Round gauges.

mod dial;
mod strip;

use bytemuck::{Pod, Zeroable};
use dial::Dial;

use crate::{
    Canvas, Cells, Damage, Extent, Quantity, Style, TextSize, TextWriter,
    number::{Figure, Level, Limits, NumberFormat, Pitch, Zones, format_builders, limit_builders},
    widget::{Node, Placement, Sampling, Span, placement_builders},
};

/// A round gauge with ticks, labels and a needle or an arc. Limits show as coloured zones.
///
/// On a character LCD it is a scale with a moving pointer.
///
/// ```
/// use faceplate::*;
///
/// struct Boiler { millibar: i32 }
///
/// static HOME: Screen<Boiler> = Screen::new(
///     &Gauge::new(|b: &Boiler| b.millibar).range(0, 4_000).decimals(3).unit("bar").ticks(4, 5).alarm_above(3_000),
/// );
/// ```
pub struct Gauge<M, T> {
    value: fn(&M) -> T,
    range: (T, T),
    limits: Limits<T>,
    format: NumberFormat,
    ticks: (u8, u8),
    is_arc: bool,
    placement: Placement<M>,
}

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Pointer {
    /// The number in the middle of an arc.
    figure: Figure,
    /// Negative for NaN, which has no pointer.
    step: i16,
    level: Level,
    padding: u8,
}

/// What is printed on a gauge, whatever the model and the type of its numbers.
struct Markings<'a> {
    major: u8,
    minor: u8,
    zones: Zones,
    format: &'a NumberFormat,
    /// Writes the label of a major tick.
    label: &'a dyn Fn(u8, &mut TextWriter<'_>),
}

/// Counts characters, not dots: labels are kept short whatever the font.
const CHARACTERS: Pitch = Pitch { digit: 1, point: 1, sign: 1, prefix: 1 };

impl<M, T: Quantity> Gauge<M, T> {
    /// A gauge with a needle, from 0 to 100.
    pub const fn new(value: fn(&M) -> T) -> Self {
        Self {
            value,
            range: (T::ZERO, T::HUNDRED),
            limits: Limits::NONE,
            format: NumberFormat::PLAIN,
            ticks: (5, 4),
            is_arc: false,
            placement: Placement::DEFAULT,
        }
    }

    /// Sets the values at the start and at the end of the scale.
    #[must_use]
    pub const fn range(mut self, start: T, end: T) -> Self {
        self.range = (start, end);
        self
    }

    /// Divides the scale into `major` parts, and each of those into `minor`.
    ///
    /// A major tick is labelled if there is room, and an integer scale has a value exactly there.
    #[must_use]
    pub const fn ticks(mut self, major: u8, minor: u8) -> Self {
        self.ticks = (major, minor);
        self
    }

    /// Shows a growing arc around the number, in place of the needle.
    #[must_use]
    pub const fn arc(mut self) -> Self {
        self.is_arc = true;
        self
    }

    format_builders!();
    limit_builders!();
    placement_builders!();

    fn with_markings(&self, steps: i32, paint: impl FnOnce(&Markings<'_>)) {
        let (format, (low, high), major) = (&self.format, self.range, self.ticks.0.max(1));
        let label = |tick: u8, out: &mut TextWriter<'_>| {
            let value = T::between(low, high, tick, major);
            // An integer that lies beside its tick would mislead.
            if value.position(low, high, 100 * i32::from(major)) != 100 * i32::from(tick) {
                return;
            }
            let finest = NumberFormat { decimals: 4, ..*format };
            let figure =
                Figure::fit(value.decimal(format.decimals), &finest, &CHARACTERS, 5).trimmed();
            out.push_bytes(figure.spell(0).bytes());
            if figure.prefix != format.unit.prefix {
                figure.write_unit(
                    if format.unit.prefix == 0 { crate::number::Unit::NONE } else { format.unit },
                    "",
                    out,
                );
            }
        };
        let zones = self.limits.zones(self.range, steps);
        paint(&Markings { major, minor: self.ticks.1.max(1), zones, format, label: &label });
    }
}

crate::widget::opaque_debug!(Gauge<M, T>);

impl<M: 'static, T: Quantity> Node for Gauge<M, T> {
    type Model = M;
    type Look = Pointer;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, _: &M, style: Style) -> Extent {
        if style.is_cells() {
            return Extent { width: Span::new(12, 12, 1), height: Span::fixed(1) };
        }
        let (row, margins) = (style.row(TextSize::Body), 2 * style.margin());
        let least = (3 * row).max(56);
        Extent {
            width: Span::new(least + margins, least.max(6 * row) + margins, 1),
            height: Span::new(least * 7 / 8, least.max(5 * row) + 2 * style.padding(), 1),
        }
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut Pointer) {
        let (value, style, (low, high)) = ((self.value)(model), sampling.style, self.range);
        let steps = if style.is_cells() {
            strip::steps(sampling.area)
        } else {
            let dial = Dial::new(sampling.area, style, self.is_arc);
            if self.is_arc {
                look.figure = dial.fit(value.decimal(self.format.decimals), &self.format);
                look.level = self.limits.level(value);
            }
            dial.steps
        };
        look.step = if value.partial_cmp(&value).is_some() {
            value.position(low, high, steps) as i16
        } else {
            -1
        };
    }

    fn damage(&self, old: &Pointer, new: &Pointer, style: Style, damage: &mut Damage<'_>) {
        Dial::new(damage.area(), style, self.is_arc).damage(old, new, damage);
    }

    fn paint(&self, look: &Pointer, canvas: &mut Canvas<'_>) {
        let dial = Dial::new(canvas.area(), canvas.style(), self.is_arc);
        self.with_markings(dial.steps, |markings| dial.paint(look, markings, canvas));
    }

    fn paint_cells(&self, look: &Pointer, cells: &mut Cells<'_, '_>) {
        self.with_markings(strip::steps(cells.area()), |markings| {
            strip::paint(look, markings, cells)
        });
    }
}
