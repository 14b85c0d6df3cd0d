//! The name of a group of items.

use crate::tree::item::{Item, ItemBase, item_builders};

/// The name of the items below it. The selection skips it.
///
/// ```
/// use faceplate::*;
///
/// static MENU: Screen<()> = Screen::new(&Menu::new("Setup", &[&Heading::new("System"), &Action::back("Back")]));
/// ```
pub struct Heading<M> {
    base: ItemBase<M>,
}

impl<M> Heading<M> {
    /// A heading with this text.
    pub const fn new(label: &'static str) -> Self {
        Self { base: ItemBase::heading(label) }
    }

    item_builders!();
}

crate::tree::opaque_debug!(Heading<M>);

impl<M> Item<M> for Heading<M> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }
}
