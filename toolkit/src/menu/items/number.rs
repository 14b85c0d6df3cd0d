//! An editable number.

use super::{
    edit::{Editable, live_builder, stepped},
    value::{fit_in_row, write_figure},
};
#[cfg(feature = "settings")]
use crate::settings::{
    Reason,
    setting::{Dependent, Encoded, Kind, Setting},
};
use crate::{
    Binding, Integer, MenuItem, Style, TextWriter,
    menu::item::{
        Common, Item, Marks, ValueLook, ValueSampling, item_builders, persistent_builder,
        setting_method,
    },
    number::{Figure, Measurable, NumberFormat, POWERS, count_digits, format_builders},
    ui::{
        focus::Editor,
        input::{Input, Outcome},
    },
};

/// An integer that is edited in steps or digit by digit. `Select` confirms and `Back` cancels.
///
/// ```
/// use faceplate::*;
///
/// struct Supply { millivolts: i32, limit_mv: i32 }
///
/// static SETUP: Screen<Supply> = Screen::new(&Menu::new("Setup", &[
///     &Number::new("Limit", bind!(Supply, limit_mv)).range(0, 30_000).step(100).decimals(3).unit("V"),
///     &Number::new("Set", bind!(Supply, millivolts))
///         .range_from(|s| (0, s.limit_mv)).decimals(3).unit("V").by_digit().live(),
/// ]));
/// ```
pub struct Number<M, T> {
    common: Common<M>,
    binding: Binding<M, T>,
    range: Range<M>,
    step: u32,
    format: NumberFormat,
    wraps: bool,
    /// Set by its builder, so that other numbers do not link it.
    by_digit: Option<&'static dyn DigitEditing>,
    is_live: bool,
}

trait DigitEditing: Sync + core::panic::RefUnwindSafe {
    /// The digits of the widest value within these limits.
    fn count(&self, limits: (i32, i32)) -> u8;

    /// The worth of the digit at a position, which counts from the left.
    fn step(&self, limits: (i32, i32), position: u8) -> u32;

    /// Marks the digit for ten to the `place`, in a number that is written in `length` bytes.
    fn caret(
        &self,
        figure: Figure,
        place: u8,
        format: &NumberFormat,
        length: usize,
    ) -> Option<Marks>;
}

struct ByDigit;

impl DigitEditing for ByDigit {
    fn count(&self, (low, high): (i32, i32)) -> u8 {
        count_digits(low.unsigned_abs().max(high.unsigned_abs())).max(1) as u8
    }

    fn step(&self, limits: (i32, i32), position: u8) -> u32 {
        let place = self.count(limits).saturating_sub(position + 1);
        POWERS.get(usize::from(place)).copied().unwrap_or(1)
    }

    fn caret(
        &self,
        figure: Figure,
        place: u8,
        format: &NumberFormat,
        length: usize,
    ) -> Option<Marks> {
        let at = length.checked_sub(figure.index_from_end(place, format)? + 1)?;
        Some(Marks::caret(at, at + 1))
    }
}

enum Range<M> {
    Fixed(i32, i32),
    Bound(fn(&M) -> (i32, i32)),
}

impl<M, T: Integer> Number<M, T> {
    /// A number over the whole range of its type, in steps of 1.
    pub const fn new(label: &'static str, binding: Binding<M, T>) -> Self {
        Self {
            common: Common::new(label),
            binding,
            range: Range::Fixed(i32::MIN, i32::MAX),
            step: 1,
            format: NumberFormat::PLAIN,
            wraps: false,
            by_digit: None,
            is_live: false,
        }
    }

    /// Sets the lowest and the highest value. The limits of its type hold as well.
    #[must_use]
    pub const fn range(mut self, lowest: i32, highest: i32) -> Self {
        self.range = Range::Fixed(lowest, highest);
        self
    }

    /// Takes the lowest and the highest value from the model.
    #[must_use]
    pub const fn range_from(mut self, range: fn(&M) -> (i32, i32)) -> Self {
        self.range = Range::Bound(range);
        self
    }

    /// Sets the change for one step.
    #[must_use]
    pub const fn step(mut self, step: u32) -> Self {
        self.step = step;
        self
    }

    /// Steps from the highest value on to the lowest, and back.
    #[must_use]
    pub const fn wrap(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Edits one digit at a time from the left, with carry. `Select` moves on to the next digit.
    #[must_use]
    pub const fn by_digit(mut self) -> Self {
        self.by_digit = Some(&ByDigit);
        self
    }

    format_builders!();
    live_builder!();
    item_builders!();
    persistent_builder!();

    /// In order, and within what the type can hold.
    fn limits(&self, model: &M) -> (i32, i32) {
        let (first, second) = match self.range {
            Range::Fixed(lowest, highest) => (lowest, highest),
            Range::Bound(range) => range(model),
        };
        let held = |limit: i32| limit.min(T::MOST).max(T::LEAST);
        (held(first.min(second)), held(first.max(second)))
    }
}

crate::widget::opaque_debug!(Number<M, T>);

impl<M: 'static, T: Integer> Editable<M> for Number<M, T> {
    fn get(&self, model: &M) -> i32 {
        (self.binding.get)(model).to_i32()
    }

    fn set(&self, model: &mut M, value: i32) {
        (self.binding.set)(model, T::from_i32(value));
    }

    fn is_live(&self) -> bool {
        self.is_live
    }

    fn adjusted(&self, model: &M, value: i32, steps: i16, position: u8) -> i32 {
        let limits = self.limits(model);
        let step = self.by_digit.map_or(self.step, |digits| digits.step(limits, position));
        stepped(value, steps, step, limits, self.wraps)
    }

    fn accelerates(&self) -> bool {
        self.by_digit.is_none() && !self.wraps
    }

    fn positions(&self, model: &M) -> u8 {
        self.by_digit.map_or(1, |digits| digits.count(self.limits(model)))
    }
}

impl<M: 'static, T: Integer> MenuItem<M> for Number<M, T> {}

impl<M: 'static, T: Integer> Item<M> for Number<M, T> {
    fn common(&self) -> &Common<M> {
        &self.common
    }

    setting_method!();

    fn text_size(&self) -> usize {
        self.by_digit.is_some().into()
    }

    fn sample(&self, model: &M, sampling: ValueSampling<'_>) -> [u32; 2] {
        let value = match sampling.editor {
            Some(_) => self.shown(model, sampling.editor).decimal(self.format.decimals),
            None => (self.binding.get)(model).decimal(self.format.decimals),
        };
        if let (Some(digits), Some(_)) = (sampling.text.first_mut(), sampling.editor) {
            *digits = self.positions(model);
        }
        let mut format = self.format;
        if sampling.editor.is_some() {
            // Where room is short, the digits being changed matter more than the unit.
            format.unit.base = "";
        }
        bytemuck::cast(fit_in_row(value, &format, sampling.room, sampling.style))
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> Marks {
        let figure: Figure = bytemuck::cast(look.words);
        let digits = look.text.first().filter(|_| self.by_digit.is_some()).copied().unwrap_or(0);
        let length = write_figure(figure, digits, &self.format, style, out);
        let editing = self.by_digit.zip(look.editing);
        editing
            .and_then(|(editing, position)| {
                editing.caret(figure, digits.checked_sub(position + 1)?, &self.format, length)
            })
            .unwrap_or_default()
    }

    fn select(&self, model: &mut M, _: u32, editor: &mut Editor) -> Outcome<M> {
        self.start_edit(model, editor)
    }

    fn edit(&self, model: &mut M, input: Input, editor: &mut Editor) -> Outcome<M> {
        self.continue_edit(model, input, editor)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: Integer> Setting<M> for Number<M, T> {
    fn encode(&self, model: &M) -> Result<Encoded, Reason> {
        let held = (self.binding.get)(model);
        let value = held.to_i32();
        if self.nearest(model, value) != value || T::from_i32(value) != held {
            return Err(Reason::OutOfRange);
        }
        Kind::Number.encode(&value.to_le_bytes())
    }

    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason> {
        let value = i32::from_le_bytes(Kind::Number.bytes(encoded)?);
        if self.nearest(model, value) != value {
            return Err(Reason::OutOfRange);
        }
        self.set(model, value);
        Ok(())
    }

    fn dependent(&self) -> Option<&dyn Dependent<M>> {
        matches!(self.range, Range::Bound(_)).then_some(self)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: Integer> Dependent<M> for Number<M, T> {
    fn read(&self, model: &M) -> i32 {
        self.get(model)
    }

    fn write(&self, model: &mut M, value: i32) {
        self.set(model, value);
    }

    fn nearest(&self, model: &M, value: i32) -> i32 {
        let (low, high) = self.limits(model);
        crate::math::limit(value, low, high)
    }
}
