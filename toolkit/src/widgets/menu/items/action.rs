//! An item that does something.

use crate::tree::{
    edit::Editor,
    item::{Item, ItemBase, item_builders},
    outcome::Outcome,
    popup::Popup,
};

/// Calls a function, shows a popup or leaves the screen on `Select`.
///
/// ```
/// use faceplate::*;
///
/// struct Scale { tare: i32, gross: i32 }
///
/// static SETUP: Screen<Scale> = Screen::new(&Menu::new("Scale", &[
///     &Action::new("Tare", |s: &mut Scale| s.tare = s.gross).then_show(&Message::new("Zeroed")),
///     &Action::back("Back"),
/// ]));
/// ```
pub struct Action<M: 'static> {
    base: ItemBase<M>,
    act: fn(&mut M),
    outcome: Outcome<M>,
}

impl<M> Action<M> {
    /// Calls `act`.
    pub const fn new(label: &'static str, act: fn(&mut M)) -> Self {
        Self { base: ItemBase::new(label), act, outcome: Outcome::DONE }
    }

    /// Leaves the screen, as `Back` does.
    pub const fn back(label: &'static str) -> Self {
        Self::new(label, |_| {}).then_back()
    }

    /// Shows a [`Dialog`](crate::Dialog) or a [`Message`](crate::Message).
    pub const fn show(label: &'static str, popup: &'static dyn Popup<M>) -> Self {
        Self::new(label, |_| {}).then_show(popup)
    }

    /// Shows a popup afterwards.
    #[must_use]
    pub const fn then_show(mut self, popup: &'static dyn Popup<M>) -> Self {
        self.outcome.shows = Some(popup);
        self
    }

    /// Leaves the screen afterwards.
    #[must_use]
    pub const fn then_back(mut self) -> Self {
        self.outcome.goes_back = true;
        self
    }

    item_builders!();
}

crate::tree::opaque_debug!(Action<M>);

impl<M> Item<M> for Action<M> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    fn select(&self, model: &mut M, _: u32, _: &mut Editor) -> Outcome<M> {
        (self.act)(model);
        self.outcome
    }
}
