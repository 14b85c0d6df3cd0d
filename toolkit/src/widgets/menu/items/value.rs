//! A value that is only shown.

use crate::{
    style::{Style, theme::TextSize},
    text::{
        fit::Mark,
        number::{Decimal, DigitWidths, NumberFormat, Quantity, RoundedNumber, format_builders},
        writer::TextWriter,
    },
    tree::{
        item::{Item, ItemBase, Marks, MenuItem, ValueLook, ValueSampling, item_builders},
        limits::{Level, Limits, limit_builders},
        text_source::{Origin, Text},
    },
};

/// A live number that cannot be edited. It fits its row as a [`Readout`](crate::Readout) does.
///
/// Beyond a limit it gets a `!`, and on one colour an alarm blinks.
///
/// ```
/// use faceplate::*;
///
/// struct Unit { celsius: f32 }
///
/// static ABOUT: Screen<Unit> = Screen::new(&Menu::new("About", &[
///     &Value::new("Heat sink", |u: &Unit| u.celsius).decimals(1).unit("°C").warn_above(60.0),
///     &TextValue::new("Firmware", |_| "1.4.2"),
/// ]));
/// ```
pub struct Value<M, T> {
    base: ItemBase<M>,
    value: fn(&M) -> T,
    format: NumberFormat,
    limits: Limits<T>,
}

impl<M, T: Quantity> Value<M, T> {
    /// Shows the value that this function gives.
    pub const fn new(label: &'static str, value: fn(&M) -> T) -> Self {
        Self {
            base: ItemBase::new(label),
            value,
            format: NumberFormat::PLAIN,
            limits: Limits::NONE,
        }
    }

    /// Shows fewer decimals than the value has: 2149 with three, rounded to one, is 2.1.
    #[must_use]
    pub const fn round_to(mut self, decimals: u8) -> Self {
        self.format.most_decimals = decimals;
        self
    }

    /// Picks the SI prefix to show this many digits, from 3 to 9: 999.9 mV, then 1.000 V.
    #[must_use]
    pub const fn auto_range(mut self, digits: u8) -> Self {
        self.format.set_auto_digits(digits);
        self
    }

    format_builders!();
    limit_builders!();
    item_builders!();
}

crate::tree::opaque_debug!(Value<M, T>);

/// Cells are too few to spend one between a number and its unit.
fn unit_gap(style: Style) -> &'static str {
    if style.is_cells() { "" } else { " " }
}

#[inline(never)]
pub(super) fn fit_in_row(
    value: Decimal,
    format: &NumberFormat,
    room: i32,
    style: Style,
) -> RoundedNumber {
    let widths = DigitWidths::of(style.ruler(TextSize::Body), style.ruler(TextSize::Body));
    let prefix = if format.unit.prefix == 0 { 0 } else { widths.prefix.into() };
    let unit = style.width(unit_gap(style), TextSize::Body)
        + style.width(format.unit.base, TextSize::Body);
    let rounded = RoundedNumber::fit(value, format, &widths, room - prefix - unit);
    let mark = Mark::Dots.width(style.ruler(TextSize::Body))
        + style.width(unit_gap(style), TextSize::Body);
    // A unit too long to leave room for any number is cut, and slides when the row is selected.
    if rounded.is_overload() && unit > mark {
        return RoundedNumber::fit(value, format, &widths, room - prefix - mark);
    }
    rounded
}

/// Writes a number and its unit. Returns the length of the number.
#[inline(never)]
pub(super) fn write_number(
    rounded: RoundedNumber,
    least_digits: u8,
    format: &NumberFormat,
    style: Style,
    out: &mut TextWriter<'_>,
) -> usize {
    out.push_bytes(rounded.characters(least_digits.into()).bytes());
    let length = out.len();
    rounded.write_unit(format.unit, unit_gap(style), out);
    length
}

impl<M, T: Quantity> MenuItem<M> for Value<M, T> {}

impl<M, T: Quantity> Item<M> for Value<M, T> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    fn text_size(&self) -> usize {
        size_of::<Level>()
    }

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        let (value, style) = ((self.value)(model), sampling.style);
        let level = self.limits.level(value);
        if let Some(stored) = sampling.text.first_mut() {
            *stored = level.0;
        }
        if level == Level::ALARM && sampling.is_dark {
            return [0; 2];
        }
        let mark =
            if level == Level::NORMAL { 0 } else { style.advance('!', TextSize::Body).into() };
        bytemuck::cast(fit_in_row(
            value.decimal(self.format.decimals),
            &self.format,
            sampling.room() - mark,
            style,
        ))
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> Marks {
        let level = Level(look.text.first().copied().unwrap_or(0));
        write_number(bytemuck::cast(look.words), 0, &self.format, style, out);
        Marks { level, ..Marks::default() }
    }
}

/// Live text that cannot be edited, of up to 30 bytes. See [`Value`] for an example.
pub struct TextValue<M> {
    base: ItemBase<M>,
    text: Text<M>,
}

impl<M> TextValue<M> {
    /// Shows text that the model holds or chooses.
    pub const fn new(label: &'static str, text: fn(&M) -> &str) -> Self {
        Self { base: ItemBase::new(label), text: Text::new(Origin::Bound(text)) }
    }

    /// Shows text from `write!`.
    pub const fn formatted(
        label: &'static str,
        format: fn(&M, &mut TextWriter<'_>) -> core::fmt::Result,
    ) -> Self {
        Self { base: ItemBase::new(label), text: Text::new(Origin::Formatted(format)) }
    }

    item_builders!();
}

crate::tree::opaque_debug!(TextValue<M>);

impl<M> MenuItem<M> for TextValue<M> {}

impl<M> Item<M> for TextValue<M> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    fn text_size(&self) -> usize {
        self.text.look_size()
    }

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        sampling.store(&self.text, model);
        [0; 2]
    }

    fn describe(&self, look: ValueLook<'_>, _: Style, out: &mut TextWriter<'_>) -> Marks {
        look.write_text(out)
    }
}
