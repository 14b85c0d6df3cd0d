//! Rows that the model decides.

use core::fmt;

use crate::{
    style::Style,
    text::writer::TextWriter,
    tree::{
        edit::Editor,
        item::{Item, ItemBase, ValueLook, ValueSampling, ValueStyle},
        outcome::Outcome,
        screen::Screen,
        text_source::{Origin, TextSource},
    },
};

/// Any number of rows from the model. Only those that show are asked for.
///
/// ```
/// use faceplate::*;
///
/// struct Log { readings: [i16; 500], chosen: u32 }
///
/// static LOG: Screen<Log> = Screen::new(&Menu::new("Log", &[
///     &List::new(|log: &Log| log.readings.len() as u32, |_, row, out| write!(out, "No. {}", row + 1))
///         .value(|log, row, out| write!(out, "{}", log.readings[row as usize]))
///         .on_select(|log, row| log.chosen = row)
///         .then_back(),
/// ]));
/// ```
pub struct List<M: 'static> {
    base: ItemBase<M>,
    count: fn(&M) -> u32,
    value: TextSource<M>,
    on_select: fn(&mut M, u32),
    outcome: Outcome<M>,
}

impl<M> List<M> {
    /// `count` rows, each with a label of up to 30 bytes. Rows count from 0.
    pub const fn new(
        count: fn(&M) -> u32,
        label: fn(&M, u32, &mut TextWriter<'_>) -> fmt::Result,
    ) -> Self {
        let base = ItemBase::list(label);
        Self {
            base,
            count,
            value: TextSource::new(Origin::Fixed("")),
            on_select: |_, _| {},
            outcome: Outcome::DONE,
        }
    }

    /// Adds text at the right of each row.
    #[must_use]
    pub const fn value(mut self, value: fn(&M, u32, &mut TextWriter<'_>) -> fmt::Result) -> Self {
        self.value.origin = Origin::Row(value);
        self
    }

    /// Calls this with the number of the row that is chosen.
    #[must_use]
    pub const fn on_select(mut self, on_select: fn(&mut M, u32)) -> Self {
        self.on_select = on_select;
        self
    }

    /// Opens a screen after a row is chosen.
    #[must_use]
    pub const fn then_open(mut self, screen: &'static Screen<M>) -> Self {
        self.outcome.opens = Some(screen);
        self
    }

    /// Leaves the screen after a row is chosen.
    #[must_use]
    pub const fn then_back(mut self) -> Self {
        self.outcome.goes_back = true;
        self
    }

    /// Lets its rows be chosen only while `enabled` is true. To hide them, count none.
    #[must_use]
    pub const fn enabled_if(mut self, enabled: fn(&M) -> bool) -> Self {
        self.base.enabled = Some(enabled);
        self
    }
}

crate::tree::opaque_debug!(List<M>);

impl<M> Item<M> for List<M> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    fn rows(&self, model: &M) -> u32 {
        (self.count)(model)
    }

    fn text_size(&self) -> usize {
        self.value.look_size()
    }

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        sampling.store(&self.value, model);
        [0; 2]
    }

    fn describe(&self, look: ValueLook<'_>, _: Style, out: &mut TextWriter<'_>) -> ValueStyle {
        look.write_text(out)
    }

    fn select(&self, model: &mut M, row: u32, _: &mut Editor) -> Outcome<M> {
        (self.on_select)(model, row);
        self.outcome
    }

    fn link(&self) -> Option<&'static Screen<M>> {
        self.outcome.opens
    }
}
