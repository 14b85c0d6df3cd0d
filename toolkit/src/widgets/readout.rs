//! A number with its unit.

mod cells;
mod dimensions;
mod large_digits;
mod line;
mod look;
mod options;
mod pixels;
mod sizing;

use look::ReadoutLook;
use options::Options;

use crate::{
    draw::{canvas::Canvas, cells::Cells, damage::Damage},
    geometry::align::Align,
    style::Style,
    text::number::{Quantity, format_builders},
    tree::{
        limits::{Limits, limit_builders},
        widget::{Component, Extent, Placement, Sampling, placement_builders},
    },
};

/// A reading in fixed-width digits, with its unit.
///
/// It never misleads. If it does not fit it rounds decimals away, then changes the SI prefix,
/// then shows `OL`; it keeps its sign and never shows `-0.000`. Infinity is `OL` and NaN `---`.
///
/// Beyond a limit it takes the warning or alarm colour. On 1 bpp a warning is boxed and an alarm
/// inverted; on cells both get a `!` and an alarm blinks.
///
/// ```
/// use faceplate::*;
///
/// struct Meter { millivolts: i32, ohms: f32 }
///
/// static HOME: Screen<Meter> = Screen::new(&Column::new(&[
///     &Readout::new(|m: &Meter| m.millivolts).decimals(3).unit("V").alarm_above(30_000),
///     &Readout::new(|m: &Meter| m.ohms).unit("Ω").auto_range(4).interval_ms(300),
/// ]));
/// ```
pub struct Readout<M, T> {
    value: fn(&M) -> T,
    limits: Limits<T>,
    options: Options,
    placement: Placement<M>,
}

impl<M, T: Quantity> Readout<M, T> {
    /// Shows the value that this function gives.
    pub const fn new(value: fn(&M) -> T) -> Self {
        Self {
            value,
            limits: Limits::NONE,
            options: Options::DEFAULT,
            placement: Placement::DEFAULT,
        }
    }

    format_builders!(options);

    /// Shows fewer decimals than the value has: 2149 with three, rounded to one, is 2.1.
    #[must_use]
    pub const fn round_to(mut self, decimals: u8) -> Self {
        self.options.format.most_decimals = decimals;
        self
    }

    /// Sets how many digits to ask room for, decimals included.
    ///
    /// The default is two more than the decimals, and at least four.
    #[must_use]
    pub const fn digits(mut self, digits: u8) -> Self {
        self.options.digits = digits;
        self
    }

    /// Picks the SI prefix to show this many digits, from 3 to 9: 999.9 mV, then 1.000 V.
    #[must_use]
    pub const fn auto_range(mut self, digits: u8) -> Self {
        self.options.format.set_auto_digits(digits);
        self.options.digits = self.options.format.auto_digits;
        self
    }

    /// Asks room for a minus sign.
    #[must_use]
    pub const fn signed(mut self) -> Self {
        self.options.signed = true;
        self
    }

    /// Shows a plus sign before positive values.
    #[must_use]
    pub const fn plus_sign(mut self) -> Self {
        self.options.format.plus_sign = true;
        self.signed()
    }

    /// Puts a label at the left, and the reading in text of the same size at the right.
    #[must_use]
    pub const fn label(mut self, label: &'static str) -> Self {
        self.options.label = label;
        self
    }

    /// Adds small text above or beside the digits, on pixel panels that have the room.
    #[must_use]
    pub const fn caption(mut self, caption: &'static str) -> Self {
        self.options.caption = caption;
        self
    }

    /// Sets where it sits in more room than it needs: by default at the right on pixel panels,
    /// and at the left on cells.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.options.align = Some(align);
        self
    }

    /// Changes at most once in this many milliseconds, as a slow glass smears faster changes.
    ///
    /// Crossing a limit shows at once.
    #[must_use]
    pub const fn interval_ms(mut self, millis: u16) -> Self {
        self.options.interval_ms = millis;
        self
    }

    /// Uses digits two rows high on a character LCD that has the room.
    #[must_use]
    pub const fn large(mut self) -> Self {
        self.options.put_large = Some(large_digits::put);
        self
    }

    limit_builders!();
    placement_builders!();
}

crate::tree::opaque_debug!(Readout<M, T>);

impl<M: 'static, T: Quantity> Component for Readout<M, T> {
    type Model = M;
    type Look = ReadoutLook;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, style: Style) -> Extent {
        sizing::measure(&self.options, style)
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut ReadoutLook) {
        let value = (self.value)(model);
        let decimal = value.decimal(self.options.format.decimals);
        look.update(&self.options, decimal, self.limits.level(value), sampling);
    }

    fn damage(&self, old: &ReadoutLook, new: &ReadoutLook, style: Style, damage: &mut Damage<'_>) {
        pixels::damage(&self.options, old, new, style, damage);
    }

    fn paint(&self, look: &ReadoutLook, canvas: &mut Canvas<'_>) {
        pixels::paint(&self.options, look, canvas);
    }

    fn paint_cells(&self, look: &ReadoutLook, cells: &mut Cells<'_, '_>) {
        cells::paint(&self.options, look, cells);
    }
}

#[cfg(test)]
mod tests;
