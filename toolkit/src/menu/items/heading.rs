//! The name of a group of items.

use crate::{
    MenuItem,
    menu::item::{Common, Item, item_builders},
};

/// The name of the items below it. The selection skips it.
///
/// ```
/// use faceplate::*;
///
/// static MENU: Screen<()> = Screen::new(&Menu::new("Setup", &[&Heading::new("System"), &Action::back("Back")]));
/// ```
pub struct Heading<M> {
    common: Common<M>,
}

impl<M> Heading<M> {
    /// A heading with this text.
    pub const fn new(label: &'static str) -> Self {
        Self { common: Common { is_heading: true, ..Common::new(label) } }
    }

    item_builders!();
}

crate::widget::opaque_debug!(Heading<M>);

impl<M> MenuItem<M> for Heading<M> {}

impl<M> Item<M> for Heading<M> {
    fn common(&self) -> &Common<M> {
        &self.common
    }
}
