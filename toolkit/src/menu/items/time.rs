//! A time of day or a duration.

use super::edit::{Editable, live_builder, stepped};
#[cfg(feature = "settings")]
use crate::settings::{
    Reason,
    setting::{Encoded, Kind, Setting},
};
use crate::{
    Binding, MenuItem, Style, TextWriter,
    menu::item::{
        Common, Item, Marks, ValueLook, ValueSampling, item_builders, persistent_builder,
        setting_method,
    },
    number::Figure,
    ui::{
        focus::Editor,
        input::{Input, Outcome},
    },
};

const HOUR: u32 = 3_600;
const DAY: u32 = 24 * HOUR;

/// Seconds, shown and edited as hours, minutes and seconds. `Select` moves on to the next part.
///
/// ```
/// use faceplate::*;
///
/// struct Timer { start: u32, soak: u32 }
///
/// static SETUP: Screen<Timer> = Screen::new(&Menu::new("Timer", &[
///     &Time::of_day("Start", bind!(Timer, start)).without_seconds(),
///     &Time::duration("Soak", bind!(Timer, soak), 2 * 3_600),
/// ]));
/// ```
pub struct Time<M> {
    common: Common<M>,
    binding: Binding<M, u32>,
    longest: u32,
    is_clock: bool,
    has_seconds: bool,
    is_live: bool,
}

impl<M> Time<M> {
    /// Seconds since midnight. Each part wraps by itself, as on a clock.
    pub const fn of_day(label: &'static str, binding: Binding<M, u32>) -> Self {
        Self { is_clock: true, ..Self::duration(label, binding, DAY - 1) }
    }

    /// Up to `longest` seconds; the parts carry. Hours show if it can last one.
    pub const fn duration(label: &'static str, binding: Binding<M, u32>, longest: u32) -> Self {
        Self {
            common: Common::new(label),
            binding,
            longest,
            is_clock: false,
            has_seconds: true,
            is_live: false,
        }
    }

    /// Shows and edits only hours and minutes.
    #[must_use]
    pub const fn without_seconds(mut self) -> Self {
        self.has_seconds = false;
        self
    }

    live_builder!();
    item_builders!();
    persistent_builder!();

    /// The seconds in one of each part, from the left.
    fn parts(&self) -> &'static [u32] {
        match (self.has_seconds, self.longest >= HOUR) {
            (true, true) => &[HOUR, 60, 1],
            (true, false) => &[60, 1],
            (false, _) => &[HOUR, 60],
        }
    }
}

crate::widget::opaque_debug!(Time<M>);

fn signed(seconds: u32) -> i32 {
    seconds.min(i32::MAX as u32) as i32
}

impl<M: 'static> Editable<M> for Time<M> {
    fn get(&self, model: &M) -> i32 {
        signed((self.binding.get)(model))
    }

    fn set(&self, model: &mut M, seconds: i32) {
        (self.binding.set)(model, seconds.unsigned_abs());
    }

    fn is_live(&self) -> bool {
        self.is_live
    }

    fn adjusted(&self, _: &M, seconds: i32, steps: i16, position: u8) -> i32 {
        let unit = self.parts().get(usize::from(position)).copied().unwrap_or(1);
        if !self.is_clock {
            let longest =
                if self.has_seconds { self.longest } else { self.longest - self.longest % 60 };
            return stepped(seconds, steps, unit, (0, signed(longest)), false);
        }
        let (seconds, unit, count) =
            (seconds % DAY as i32, unit as i32, if unit == HOUR { 24 } else { 60 });
        let part = crate::math::div(seconds, unit) % count;
        seconds + (stepped(part, steps, 1, (0, count - 1), true) - part) * unit
    }

    fn positions(&self, _: &M) -> u8 {
        self.parts().len() as u8
    }
}

impl<M: 'static> MenuItem<M> for Time<M> {}

impl<M: 'static> Item<M> for Time<M> {
    fn common(&self) -> &Common<M> {
        &self.common
    }

    setting_method!();

    fn sample(&self, model: &M, sampling: ValueSampling<'_>) -> [u32; 2] {
        let seconds = self.shown(model, sampling.editor).unsigned_abs();
        [if self.has_seconds { seconds } else { seconds - seconds % 60 }, 0]
    }

    fn describe(&self, look: ValueLook<'_>, _: Style, out: &mut TextWriter<'_>) -> Marks {
        let ([mut seconds, _], mut marks) = (look.words, Marks::default());
        for (position, unit) in (0..).zip(self.parts()) {
            let part = seconds.checked_div(*unit).unwrap_or(0);
            seconds -= part * unit;
            out.push(if position > 0 { ":" } else { "" });
            let (start, digits) = (out.len(), if position > 0 || self.is_clock { 2 } else { 1 });
            out.push_bytes(Figure::whole(part).spell(digits).bytes());
            if look.editing == Some(position) {
                marks = Marks::caret(start, out.len());
            }
        }
        marks
    }

    fn select(&self, model: &mut M, _: u32, editor: &mut Editor) -> Outcome<M> {
        self.start_edit(model, editor)
    }

    fn edit(&self, model: &mut M, input: Input, editor: &mut Editor) -> Outcome<M> {
        self.continue_edit(model, input, editor)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static> Setting<M> for Time<M> {
    fn encode(&self, model: &M) -> Result<Encoded, Reason> {
        let seconds = (self.binding.get)(model);
        if seconds > self.longest {
            return Err(Reason::OutOfRange);
        }
        Kind::Time.encode(&seconds.to_le_bytes())
    }

    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason> {
        let seconds = u32::from_le_bytes(Kind::Time.bytes(encoded)?);
        if seconds > self.longest {
            return Err(Reason::OutOfRange);
        }
        (self.binding.set)(model, seconds);
        Ok(())
    }
}
