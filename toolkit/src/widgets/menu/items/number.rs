//! An editable number.

#[cfg(feature = "settings")]
use crate::tree::setting::{Reason, Setting, StoredValue};
use crate::{
    geometry::math::limit,
    style::{Style, theme::TextSize},
    text::{
        number::{Integer, NumberFormat, POWERS, RoundedNumber, count_digits, format_builders},
        writer::TextWriter,
    },
    tree::{
        binding::Binding,
        edit::{Adjustment, Editable, Steps, live_builder},
        item::{
            Item, ItemBase, ValueLook, ValueSampling, ValueStyle, item_builders,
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
    fn steps(&self, steps: Steps, place: u8) -> Steps;

    /// Marks the digit for ten to the `place`, in a number that is written in `length` bytes.
    fn caret(
        &self,
        rounded: RoundedNumber,
        place: u8,
        format: &NumberFormat,
        length: usize,
    ) -> Option<ValueStyle>;
}

struct ByDigit;

impl DigitEditing for ByDigit {
    fn count(&self, (low, high): (i64, i64)) -> u8 {
        count_digits(low.unsigned_abs().max(high.unsigned_abs()) as u32).max(1) as u8
    }

    fn steps(&self, steps: Steps, place: u8) -> Steps {
        steps.by_digit(place)
    }

    fn caret(
        &self,
        rounded: RoundedNumber,
        place: u8,
        format: &NumberFormat,
        length: usize,
    ) -> Option<ValueStyle> {
        let at = length.checked_sub(rounded.index_from_end(place, format)? + 1)?;
        Some(ValueStyle::NUMBER.with_caret(at..at + 1))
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
        let held = |end: i64| limit(end, T::LEAST, T::MOST);
        (held(first.min(second)), held(first.max(second)))
    }

    fn turned(&self, model: &M, turn: Adjustment<'_>) -> i64 {
        let steps = Steps::within(self.limits(model)).step(self.step);
        let steps = if self.wraps { steps.wrap() } else { steps };
        self.by_digit.map_or(steps, |digits| digits.steps(steps, turn.place)).turned(turn)
    }

    fn positions(&self, model: &M) -> u8 {
        self.by_digit.map_or(1, |digits| digits.count(self.limits(model)))
    }
}

impl<M: 'static, T: Integer> Item<M> for Number<M, T> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    setting_method!();

    fn text_size(&self) -> usize {
        self.by_digit.is_some().into()
    }

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        let value = T::narrowed(sampling.shown(self, model));
        if let (Some(digits), Some(editor)) = (sampling.bytes.first_mut(), &sampling.editor) {
            *digits = editor.positions;
        }
        sampling.style.fit_number(value, &self.format, sampling.room(), TextSize::Body).to_words()
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> ValueStyle {
        let number = RoundedNumber::from_words(look.words);
        let digits = look.bytes.first().filter(|_| self.by_digit.is_some()).copied().unwrap_or(0);
        let length = style.write_padded_number(number, digits, &self.format, out);
        let caret = self.by_digit.zip(look.editing).and_then(|(editing, position)| {
            editing.caret(number, digits.checked_sub(position + 1)?, &self.format, length)
        });
        caret.unwrap_or_else(|| {
            // The digits below the last that a step changes are the first to go.
            let zeros = POWERS
                .iter()
                .skip(1)
                .take_while(|power| self.step > 0 && self.step.is_multiple_of(**power));
            let after =
                look.editing.and_then(|_| number.index_from_end(zeros.count() as u8, &self.format));
            let end = length.saturating_sub(after.unwrap_or(0)).max(1);
            ValueStyle::NUMBER.keeping_in_view(end - 1..end)
        })
    }

    fn editable(&self) -> Option<&dyn Editable<M>> {
        Some(self)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: Integer> Setting<M> for Number<M, T> {
    fn save(&self, model: &M) -> Result<StoredValue, Reason> {
        StoredValue::of(self, model)
    }

    fn load(&self, model: &mut M, stored: &StoredValue) -> Result<(), Reason> {
        stored.load_into(self, model)
    }

    fn with_moving_limits(&self) -> Option<&dyn Editable<M>> {
        matches!(self.range, Range::Bound(_)).then_some(self)
    }
}
