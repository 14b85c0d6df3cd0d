//! An on/off setting.

#[cfg(feature = "settings")]
use crate::tree::setting::{Encoded, Kind, Reason, Setting};
use crate::{
    draw::canvas::on_pixels,
    style::Style,
    text::writer::TextWriter,
    tree::{
        binding::Binding,
        edit::Editor,
        item::{
            Item, ItemBase, Marks, MenuItem, ValueLook, ValueSampling, item_builders,
            persistent_builder, setting_method,
        },
        outcome::Outcome,
    },
    widgets::menu::switch::Switch,
};

/// A `bool` that `Select` flips: a switch, a tick box, or the words "On" and "Off".
///
/// ```
/// use faceplate::*;
///
/// struct Panel { beeper: bool }
///
/// static SETUP: Screen<Panel> =
///     Screen::new(&Menu::new("Setup", &[&Toggle::new("Beeper", bind!(Panel, beeper))]));
/// ```
pub struct Toggle<M> {
    base: ItemBase<M>,
    binding: Binding<M, bool>,
}

impl<M> Toggle<M> {
    /// A toggle for this value.
    pub const fn new(label: &'static str, binding: Binding<M, bool>) -> Self {
        Self { base: ItemBase::new(label), binding }
    }

    item_builders!();
    persistent_builder!();
}

crate::tree::opaque_debug!(Toggle<M>);

impl<M: 'static> MenuItem<M> for Toggle<M> {}

impl<M: 'static> Item<M> for Toggle<M> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    setting_method!();

    fn sample(&self, model: &M, _: &mut ValueSampling<'_>) -> [u32; 2] {
        [(self.binding.get)(model).into(), 0]
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> Marks {
        let is_on = look.words != [0; 2];
        if style.is_cells() {
            out.push(style.translate(if is_on { "On" } else { "Off" }));
            return Marks { is_text: true, ..Marks::default() };
        }
        Marks { painter: on_pixels(&Switch), ..Marks::default() }
    }

    fn select(&self, model: &mut M, _: u32, _: &mut Editor) -> Outcome<M> {
        (self.binding.set)(model, !(self.binding.get)(model));
        Outcome::DONE
    }
}

#[cfg(feature = "settings")]
impl<M: 'static> Setting<M> for Toggle<M> {
    fn encode(&self, model: &M) -> Result<Encoded, Reason> {
        Kind::Toggle.encode(&[(self.binding.get)(model).into()])
    }

    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason> {
        let [value @ (0 | 1)] = Kind::Toggle.bytes(encoded)? else {
            return Err(Reason::OutOfRange);
        };
        (self.binding.set)(model, value == 1);
        Ok(())
    }
}
