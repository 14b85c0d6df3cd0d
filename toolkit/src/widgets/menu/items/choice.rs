//! One of several named values.

use super::unlisted;
#[cfg(feature = "settings")]
use crate::tree::setting::{Kind, Reason, Setting, StoredValue};
use crate::{
    style::Style,
    text::writer::TextWriter,
    tree::{
        binding::Binding,
        edit::{Adjustment, Editable, live_builder, wrapped},
        item::{
            Item, ItemBase, ValueLook, ValueSampling, ValueStyle, item_builders,
            persistent_builder, setting_method,
        },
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
    base: ItemBase<M>,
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
        Self { base: ItemBase::new(label), binding, options, is_live: false }
    }

    live_builder!();
    item_builders!();
    persistent_builder!();

    fn option(&self, index: i64) -> Option<&(T, &'static str)> {
        self.options.get(usize::try_from(index).ok()?)
    }
}

crate::tree::opaque_debug!(Choice<M, T>);

/// The integer is the index of the option, or negative for a value that is not listed.
impl<M: 'static, T: Copy + PartialEq + Sync> Editable<M> for Choice<M, T> {
    fn get(&self, model: &M) -> i64 {
        let value = (self.binding.get)(model);
        let index = self.options.iter().position(|(option, _)| *option == value);
        index.map_or_else(|| unlisted::key(&value), |index| index as i64)
    }

    fn set(&self, model: &mut M, index: i64) {
        let mut value = (self.binding.get)(model);
        match self.option(index) {
            Some((option, _)) => value = *option,
            None => unlisted::restore(&mut value, index),
        }
        (self.binding.set)(model, value);
    }

    fn is_live(&self) -> bool {
        self.is_live
    }

    fn limits(&self, _: &M) -> (i64, i64) {
        (0, self.options.len() as i64 - 1)
    }

    fn turned(&self, _: &M, turn: Adjustment<'_>) -> i64 {
        match self.options.len().checked_sub(1) {
            Some(last) => wrapped(turn.value.max(0) as i32, turn.detents, 0, last as i32).into(),
            None => turn.value,
        }
    }

    fn can_restore(&self, index: i64) -> bool {
        index != unlisted::UNKNOWN
    }
}

impl<M: 'static, T: Copy + PartialEq + Sync> Item<M> for Choice<M, T> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    setting_method!();

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        let index = sampling.shown(self, model);
        let before = sampling.editor.as_ref().and_then(|editor| editor.turned_from);
        [index, before.unwrap_or(-1)].map(|index| u32::try_from(index).unwrap_or(u32::MAX))
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> ValueStyle {
        let [own, before] = look.words.map(|index| {
            self.options.get(index as usize).map_or("?", |(_, name)| style.translate(name))
        });
        out.push(own);
        // Where long names begin alike, a step shows only if the part that it changed is in view.
        let differs_at =
            own.bytes().zip(before.bytes()).take_while(|(own, before)| own == before).count();
        ValueStyle::TEXT.keeping_in_view(differs_at..differs_at + 1)
    }

    fn editable(&self) -> Option<&dyn Editable<M>> {
        Some(self)
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: Copy + PartialEq + Sync> Setting<M> for Choice<M, T> {
    fn save(&self, model: &M) -> Result<StoredValue, Reason> {
        let (value, name) = self.option(self.get(model)).ok_or(Reason::Unlisted)?;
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

    fn load(&self, model: &mut M, stored: &StoredValue) -> Result<(), Reason> {
        let wanted = Kind::Choice.text(stored)?;
        let (value, _) =
            self.options.iter().find(|(_, name)| *name == wanted).ok_or(Reason::Unlisted)?;
        (self.binding.set)(model, *value);
        Ok(())
    }
}
