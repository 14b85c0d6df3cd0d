//! Round gauges.

mod arc;
mod dial;
mod needle;
mod strip;

use bytemuck::{Pod, Zeroable};
use dial::{Dial, Indicator};

use crate::{
    draw::{
        canvas::{Canvas, on_pixels},
        cells::Cells,
        damage::Damage,
    },
    style::{Style, theme::TextSize},
    text::{
        number::{DigitWidths, NumberFormat, Quantity, RoundedNumber, Unit, format_builders},
        writer::TextWriter,
    },
    tree::{
        limits::{Level, Limits, Zones, limit_builders},
        widget::{Component, Extent, Placement, Sampling, Span, placement_builders},
    },
};

/// A label may be off by one part in this many of the scale, which is about one dot on a dial.
const LABEL_PRECISION: u8 = 200;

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
    /// `None` without the feature `pixels`.
    indicator: Option<&'static dyn Indicator>,
    /// Set by the builders of limits, so that a gauge with none links no zones.
    zones: Option<ZonePainter<T>>,
    placement: Placement<M>,
}

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Pointer {
    /// The number in the middle of an arc.
    rounded: RoundedNumber,
    /// Negative for NaN, which has no pointer.
    step: i16,
    level: Level,
    padding: u8,
}

/// What is printed on a gauge, whatever the model and the type of its numbers.
trait Markings {
    /// The parts of the scale, and of each of those. Both are at least 1.
    fn ticks(&self) -> (u8, u8);

    fn format(&self) -> &NumberFormat;

    /// Writes the label of a major tick.
    fn label(&self, tick: u8, out: &mut TextWriter<'_>);

    fn paint_zones(&self, dial: &Dial, canvas: &mut Canvas<'_>);
}

struct ZonePainter<T> {
    find: fn(&Limits<T>, (T, T), i32) -> Zones,
    paint: Option<fn(&Dial, &Zones, &mut Canvas<'_>)>,
}

impl<M, T: Quantity> Gauge<M, T> {
    /// A gauge with a needle, from 0 to 100.
    pub const fn new(value: fn(&M) -> T) -> Self {
        Self {
            value,
            range: (T::ZERO, T::HUNDRED),
            limits: Limits::NONE,
            format: NumberFormat::PLAIN,
            ticks: (5, 4),
            indicator: on_pixels(&needle::Needle),
            zones: None,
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
    /// A major tick is labelled if there is room, and five characters can give its value truly.
    #[must_use]
    pub const fn ticks(mut self, major: u8, minor: u8) -> Self {
        self.ticks = (major, minor);
        self
    }

    /// Shows a growing arc around the number, in place of the needle.
    #[must_use]
    pub const fn arc(mut self) -> Self {
        self.indicator = on_pixels(&arc::Arc);
        self
    }

    format_builders!();
    limit_builders!(with_zones);
    placement_builders!();

    const fn with_zones(mut self) -> Self {
        self.zones = Some(ZonePainter { find: Limits::zones, paint: on_pixels(Dial::paint_zones) });
        self
    }
}

impl<M, T: Quantity> Markings for Gauge<M, T> {
    fn ticks(&self) -> (u8, u8) {
        (self.ticks.0.max(1), self.ticks.1.max(1))
    }

    fn format(&self) -> &NumberFormat {
        &self.format
    }

    #[inline(never)]
    fn label(&self, tick: u8, out: &mut TextWriter<'_>) {
        let (format, (low, high), major) = (&self.format, self.range, self.ticks.0.max(1));
        let value = T::between(low, high, tick, major);
        // An integer that lies beside its tick would mislead.
        if value.position(low, high, 100 * i32::from(major)) != 100 * i32::from(tick) {
            return;
        }
        let rounded = |format: NumberFormat| {
            // Labels are kept to five characters, whatever the font.
            let rounded = RoundedNumber::fit(
                value.decimal(self.format.decimals),
                &format,
                &DigitWidths::CHARACTERS,
                5,
            );
            let says = rounded.value(format.unit.prefix);
            let is_true = rounded.is_number()
                && value.is_near(says, self.format.decimals, self.range, LABEL_PRECISION);
            is_true.then(|| rounded.trimmed())
        };
        let with_prefix =
            || rounded(NumberFormat { auto_digits: 3, ..*format }).filter(|_| format.unit.scales);
        let Some(rounded) = rounded(NumberFormat { decimals: 3, ..*format }).or_else(with_prefix)
        else {
            return;
        };
        out.push_bytes(rounded.characters(0).bytes());
        if rounded.prefix != format.unit.prefix {
            rounded.write_unit(
                if format.unit.prefix == 0 { Unit::NONE } else { format.unit },
                "",
                out,
            );
        }
    }

    fn paint_zones(&self, dial: &Dial, canvas: &mut Canvas<'_>) {
        if let Some(ZonePainter { find, paint: Some(paint) }) = self.zones {
            paint(dial, &find(&self.limits, self.range, dial.steps()), canvas);
        }
    }
}

crate::tree::opaque_debug!(Gauge<M, T>);

impl<M: 'static, T: Quantity> Component for Gauge<M, T> {
    type Model = M;
    type Look = Pointer;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, style: Style) -> Extent {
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
        let steps = match self.indicator {
            Some(indicator) if !style.is_cells() => {
                let reading = || (value.decimal(self.format.decimals), self.limits.level(value));
                indicator.sample(&reading, &self.format, sampling, look);
                Dial::steps_in(sampling.area, style)
            }
            _ => strip::steps(sampling.area),
        };
        look.step = if value.partial_cmp(&value).is_some() {
            value.position(low, high, steps) as i16
        } else {
            -1
        };
    }

    fn damage(&self, old: &Pointer, new: &Pointer, style: Style, damage: &mut Damage<'_>) {
        if let Some(indicator) = self.indicator {
            indicator.damage(&Dial::new(damage.area(), style, indicator), old, new, damage);
        }
    }

    fn paint(&self, look: &Pointer, canvas: &mut Canvas<'_>) {
        if let Some(indicator) = self.indicator {
            Dial::new(canvas.area(), canvas.style(), indicator).paint(look, self, canvas);
        }
    }

    fn paint_cells(&self, look: &Pointer, cells: &mut Cells<'_, '_>) {
        let steps = strip::steps(cells.area());
        let zones = self.zones.as_ref().map(|zones| (zones.find)(&self.limits, self.range, steps));
        strip::paint(look, self, zones.as_ref(), cells);
    }
}
