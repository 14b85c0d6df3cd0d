//! An editable number.

use super::value::{fit_in_row, write_number};
#[cfg(feature = "settings")]
use crate::tree::setting::{Dependent, Encoded, Reason, Setting, decode_number, encode_number};
use crate::{
    geometry::area::FAR,
    style::Style,
    text::{
        number::{Integer, NumberFormat, POWERS, RoundedNumber, count_digits, format_builders},
        writer::TextWriter,
    },
    tree::{
        binding::Binding,
        edit::{AtLimit, Editable, Steps, Turn, live_builder},
        item::{
            Item, ItemBase, Marks, MenuItem, ValueLook, ValueSampling, item_builders,
            persistent_builder, setting_method,
        },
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
    base: ItemBase<M>,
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
    fn count(&self, limits: (i64, i64)) -> u8;

    /// Makes each detent change the digit for ten to the `place`.
    fn set_stride(&self, steps: &mut Steps, place: u8);

    /// Marks the digit for ten to the `place`, in a number that is written in `length` bytes.
    fn caret(
        &self,
        rounded: RoundedNumber,
        place: u8,
        format: &NumberFormat,
        length: usize,
    ) -> Option<Marks>;
}

struct ByDigit;

impl DigitEditing for ByDigit {
    fn count(&self, (low, high): (i64, i64)) -> u8 {
        count_digits(low.unsigned_abs().max(high.unsigned_abs()) as u32).max(1) as u8
    }

    fn set_stride(&self, steps: &mut Steps, place: u8) {
        let worth = POWERS.get(usize::from(place)).copied().unwrap_or(1);
        steps.step = steps.step.max(1);
        steps.stride = worth.div_ceil(steps.step.max(1));
        if steps.at_limit == AtLimit::Stop {
            steps.at_limit = AtLimit::Refuse;
        }
    }

    fn caret(
        &self,
        rounded: RoundedNumber,
        place: u8,
        format: &NumberFormat,
        length: usize,
    ) -> Option<Marks> {
        let at = length.checked_sub(rounded.index_from_end(place, format)? + 1)?;
        Some(Marks::with_caret(at, at + 1))
    }
}

enum Range<M> {
    Fixed(i64, i64),
    Bound(fn(&M) -> (i32, i32)),
}

impl<M, T: Integer> Number<M, T> {
    /// A number over the whole range of its type, in steps of 1.
    pub const fn new(label: &'static str, binding: Binding<M, T>) -> Self {
        Self {
            base: ItemBase::new(label),
            binding,
            range: Range::Fixed(i64::MIN, i64::MAX),
            step: 1,
            format: NumberFormat::PLAIN,
            wraps: false,
            by_digit: None,
            is_live: false,
        }
    }

    /// Sets the lowest and the highest value. The limits of its type hold as well.
    #[must_use]
    pub const fn range(self, lowest: i32, highest: i32) -> Self {
        self.wide_range(lowest as i64, highest as i64)
    }

    /// [`Self::range`] for limits that an `i32` cannot hold, such as 2.4 GHz in a `u32`.
    #[must_use]
    pub const fn wide_range(mut self, lowest: i64, highest: i64) -> Self {
        self.range = Range::Fixed(lowest, highest);
        self
    }

    /// Takes the lowest and the highest value from the model.
    #[must_use]
    pub const fn range_from(mut self, range: fn(&M) -> (i32, i32)) -> Self {
        self.range = Range::Bound(range);
        self
    }

    /// Sets the change for one step. Steps keep to their grid, also after a limit has cut one short.
    #[must_use]
    pub const fn step(mut self, step: u32) -> Self {
        self.step = step;
        self
    }

    /// Goes round: from the highest step on to the lowest, and back.
    #[must_use]
    pub const fn wrap(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Edits one digit at a time from the left, with carry. `Select` moves on to the next digit.
    ///
    /// A detent that would leave the range is not taken.
    #[must_use]
    pub const fn by_digit(mut self) -> Self {
        self.by_digit = Some(&ByDigit);
        self
    }

    format_builders!();
    live_builder!();
    item_builders!();
    persistent_builder!();
}

crate::tree::opaque_debug!(Number<M, T>);

impl<M: 'static, T: Integer> Editable<M> for Number<M, T> {
    fn get(&self, model: &M) -> i64 {
        (self.binding.get)(model).widened()
    }

    fn set(&self, model: &mut M, value: i64) {
        (self.binding.set)(model, T::narrowed(value));
    }

    fn is_live(&self) -> bool {
        self.is_live
    }

    /// In order, and within what the type can hold.
    fn limits(&self, model: &M) -> (i64, i64) {
        let (first, second) = match self.range {
            Range::Fixed(lowest, highest) => (lowest, highest),
            Range::Bound(range) => {
                let (lowest, highest) = range(model);
                (lowest.into(), highest.into())
            }
        };
        let held = |limit: i64| limit.min(T::MOST).max(T::LEAST);
        (held(first.min(second)), held(first.max(second)))
    }

    fn turned(&self, model: &M, mut turn: Turn<'_>) -> i64 {
        let (low, high) = self.limits(model);
        let at_limit = if self.wraps { AtLimit::Wrap } else { AtLimit::Stop };
        let mut steps = Steps { low, high, step: self.step, stride: 1, at_limit };
        match self.by_digit {
            Some(digits) => digits.set_stride(&mut steps, turn.place),
            // With larger steps, what goes round could seem to stand still.
            None if !self.wraps && steps.is_long() => turn.detents = turn.accelerated,
            None => {}
        }
        steps.turned(turn)
    }

    fn positions(&self, model: &M) -> u8 {
        self.by_digit.map_or(1, |digits| digits.count(self.limits(model)))
    }
}

impl<M: 'static, T: Integer> MenuItem<M> for Number<M, T> {}

impl<M: 'static, T: Integer> Item<M> for Number<M, T> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    setting_method!();

    fn text_size(&self) -> usize {
        self.by_digit.is_some().into()
    }

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        let value = T::narrowed(sampling.shown(self, model)).decimal(self.format.decimals);
        let Some(editor) = &sampling.editor else {
            return bytemuck::cast(fit_in_row(
                value,
                &self.format,
                sampling.room(),
                sampling.style,
            ));
        };
        if let Some(digits) = sampling.text.first_mut() {
            *digits = editor.positions;
        }
        // A value that is being edited is never rounded.
        bytemuck::cast(fit_in_row(value, &self.format, FAR, sampling.style))
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> Marks {
        let rounded: RoundedNumber = bytemuck::cast(look.words);
        let digits = look.text.first().filter(|_| self.by_digit.is_some()).copied().unwrap_or(0);
        let length = write_number(rounded, digits, &self.format, style, out);
        let editing = self.by_digit.zip(look.editing);
        editing
            .and_then(|(editing, position)| {
                editing.caret(rounded, digits.checked_sub(position + 1)?, &self.format, length)
            })
            .unwrap_or(Marks::showing_up_to(length))
    }

    fn editable(&self) -> Option<&dyn Editable<M>> {
        Some(self)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: Integer> Setting<M> for Number<M, T> {
    fn encode(&self, model: &M) -> Result<Encoded, Reason> {
        let value = self.get(model);
        if self.nearest(model, value) != value {
            return Err(Reason::OutOfRange);
        }
        encode_number(value)
    }

    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason> {
        let value = decode_number(encoded)?;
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
    fn read(&self, model: &M) -> i64 {
        self.get(model)
    }

    fn write(&self, model: &mut M, value: i64) {
        self.set(model, value);
    }

    fn nearest(&self, model: &M, value: i64) -> i64 {
        let (low, high) = self.limits(model);
        crate::geometry::math::limit(value, low, high)
    }
}
