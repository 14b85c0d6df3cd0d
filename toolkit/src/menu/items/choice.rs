//! One of several named values.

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
    ui::{
        focus::Editor,
        input::{Input, Outcome},
    },
};

/// One of several values, such as those of an enum. A value that is not listed shows as `?`.
///
/// A persistent choice is saved by its option's untranslated name: options may be reordered, but
/// one that is renamed falls back to the default.
///
/// ```
/// use faceplate::*;
///
/// #[derive(Clone, Copy, PartialEq)]
/// enum Wave { Sine, Square }
/// struct Generator { wave: Wave }
///
/// static SETUP: Screen<Generator> = Screen::new(&Menu::new("Setup", &[
///     &Choice::new("Wave", bind!(Generator, wave), &[(Wave::Sine, "Sine"), (Wave::Square, "Square")]),
/// ]));
/// ```
pub struct Choice<M, T: 'static> {
    common: Common<M>,
    binding: Binding<M, T>,
    options: &'static [(T, &'static str)],
    is_live: bool,
}

impl<M, T: Copy + PartialEq + Sync> Choice<M, T> {
    /// A choice among these values, each with its name.
    pub const fn new(
        label: &'static str,
        binding: Binding<M, T>,
        options: &'static [(T, &'static str)],
    ) -> Self {
        Self { common: Common::new(label), binding, options, is_live: false }
    }

    live_builder!();
    item_builders!();
    persistent_builder!();
}

crate::widget::opaque_debug!(Choice<M, T>);

/// The integer is the index of the option, or -1.
impl<M: 'static, T: Copy + PartialEq + Sync> Editable<M> for Choice<M, T> {
    fn get(&self, model: &M) -> i32 {
        let value = (self.binding.get)(model);
        self.options
            .iter()
            .position(|(option, _)| *option == value)
            .map_or(-1, |index| index as i32)
    }

    fn set(&self, model: &mut M, index: i32) {
        if let Some((value, _)) = self.options.get(index as usize) {
            (self.binding.set)(model, *value);
        }
    }

    fn is_live(&self) -> bool {
        self.is_live
    }

    fn adjusted(&self, _: &M, index: i32, steps: i16, _: u8) -> i32 {
        if steps == 0 {
            index
        } else {
            stepped(index, steps, 1, (0, self.options.len() as i32 - 1), true)
        }
    }
}

impl<M: 'static, T: Copy + PartialEq + Sync> MenuItem<M> for Choice<M, T> {}

impl<M: 'static, T: Copy + PartialEq + Sync> Item<M> for Choice<M, T> {
    fn common(&self) -> &Common<M> {
        &self.common
    }

    setting_method!();

    fn sample(&self, model: &M, sampling: ValueSampling<'_>) -> [u32; 2] {
        [self.shown(model, sampling.editor) as u32, 0]
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> Marks {
        let [index, _] = look.words;
        out.push(self.options.get(index as usize).map_or("?", |(_, name)| style.translate(name)));
        Marks::default()
    }

    fn select(&self, model: &mut M, _: u32, editor: &mut Editor) -> Outcome<M> {
        self.start_edit(model, editor)
    }

    fn edit(&self, model: &mut M, input: Input, editor: &mut Editor) -> Outcome<M> {
        self.continue_edit(model, input, editor)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: Copy + PartialEq + Sync> Setting<M> for Choice<M, T> {
    fn encode(&self, model: &M) -> Result<Encoded, Reason> {
        let (value, name) = self.options.get(self.get(model) as usize).ok_or(Reason::Unlisted)?;
        if self
            .options
            .iter()
            .find(|(_, other)| other == name)
            .is_some_and(|(first, _)| first != value)
        {
            return Err(Reason::AmbiguousName);
        }
        Kind::Choice.encode(name.as_bytes())
    }

    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason> {
        let stored = Kind::Choice.text(encoded)?;
        let (value, _) =
            self.options.iter().find(|(_, name)| *name == stored).ok_or(Reason::Unlisted)?;
        (self.binding.set)(model, *value);
        Ok(())
    }
}
