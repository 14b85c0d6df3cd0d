//! A value that is only shown.

use crate::{
    style::{Style, theme::TextSize},
    text::{
        number::{NumberFormat, Quantity, RoundedNumber, format_builders},
        writer::TextWriter,
    },
    tree::{
        item::{Item, ItemBase, ValueLook, ValueSampling, ValueStyle, item_builders},
        limits::{Level, Limits, limit_builders},
        text_source::{Origin, TextSource},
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
        if let Some(stored) = sampling.bytes.first_mut() {
            *stored = level.0;
        }
        if level == Level::ALARM && sampling.is_dark {
            return [0; 2];
        }
        let mark =
            if level == Level::NORMAL { 0 } else { style.advance('!', TextSize::Body).into() };
        style
            .fit_number(value, &self.format, sampling.room().saturating_sub(mark), TextSize::Body)
            .to_words()
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> ValueStyle {
        let level = Level(look.bytes.first().copied().unwrap_or(0));
        style.write_number(RoundedNumber::from_words(look.words), &self.format, out);
        ValueStyle::NUMBER.with_level(level)
    }
}

/// Live text that cannot be edited, of up to 30 bytes. See [`Value`] for an example.
pub struct TextValue<M> {
    base: ItemBase<M>,
    text: TextSource<M>,
}

impl<M> TextValue<M> {
    /// Shows text that the model holds or chooses.
    pub const fn new(label: &'static str, text: fn(&M) -> &str) -> Self {
        Self { base: ItemBase::new(label), text: TextSource::new(Origin::Bound(text)) }
    }

    /// Shows text from `write!`.
    pub const fn formatted(
        label: &'static str,
        format: fn(&M, &mut TextWriter<'_>) -> core::fmt::Result,
    ) -> Self {
        Self { base: ItemBase::new(label), text: TextSource::new(Origin::Formatted(format)) }
    }

    item_builders!();
}

crate::tree::opaque_debug!(TextValue<M>);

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

    fn describe(&self, look: ValueLook<'_>, _: Style, out: &mut TextWriter<'_>) -> ValueStyle {
        look.write_text(out)
    }
}
