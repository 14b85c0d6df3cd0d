//! Messages and dialogs, shown over the current screen.

mod card;

use card::Card;

use crate::{
    Canvas, Cells, Role, Style,
    area::Area,
    ui::focus::{Input, Outcome},
};

/// A [`Message`] or a [`Dialog`].
pub trait Popup<M>: Overlay<M> {}

pub trait Overlay<M>: Sync {
    /// In milliseconds; `None` if it waits for an answer.
    fn lifetime(&self) -> Option<u32>;
    fn area(&self, style: Style, panel: Area) -> Area;
    fn paint(&self, agrees: bool, canvas: &mut Canvas<'_>);
    fn paint_cells(&self, agrees: bool, cells: &mut Cells<'_, '_>);
    /// `None` keeps it open.
    fn handle(&self, model: &mut M, input: Input, agrees: &mut bool) -> Option<Outcome<M>>;
}

/// Text over the current screen, which goes after a while or at the next input.
///
/// Show it with [`Ui::show`](crate::Ui::show) or after an [`Action`](crate::Action).
///
/// ```
/// use faceplate::{Message, Role};
///
/// static TOO_HOT: Message = Message::new("Too hot").millis(5_000).role(Role::Alarm);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Message {
    card: Card,
    millis: u32,
}

impl Message {
    /// A message that shows for two seconds.
    pub const fn new(text: &'static str) -> Self {
        Self { card: Card { text, buttons: None, border: Role::Accent }, millis: 2_000 }
    }

    /// Sets how long it shows.
    #[must_use]
    pub const fn millis(mut self, millis: u32) -> Self {
        self.millis = millis;
        self
    }

    /// Sets the colour of its border.
    #[must_use]
    pub const fn role(mut self, role: Role) -> Self {
        self.card.border = role;
        self
    }
}

impl<M> Popup<M> for Message {}

impl<M> Overlay<M> for Message {
    fn lifetime(&self) -> Option<u32> {
        Some(self.millis)
    }

    fn area(&self, style: Style, panel: Area) -> Area {
        self.card.area(style, panel)
    }

    fn paint(&self, agrees: bool, canvas: &mut Canvas<'_>) {
        self.card.paint(agrees, canvas);
    }

    fn paint_cells(&self, agrees: bool, cells: &mut Cells<'_, '_>) {
        self.card.paint_cells(agrees, cells);
    }

    fn handle(&self, _: &mut M, _: Input, _: &mut bool) -> Option<Outcome<M>> {
        Some(Outcome::DONE)
    }
}

/// A question over the current screen. The selection starts on "No", and `Back` answers no.
///
/// ```
/// use faceplate::*;
///
/// struct Counter { total: u32 }
///
/// static CLEAR: Dialog<Counter> = Dialog::new("Clear the total?", |c| c.total = 0);
/// static MENU: Screen<Counter> = Screen::new(&Menu::new("Setup", &[&Action::show("Clear", &CLEAR)]));
/// ```
pub struct Dialog<M: 'static> {
    card: Card,
    on_yes: fn(&mut M),
    outcome: Outcome<M>,
}

impl<M> Dialog<M> {
    /// Calls `on_yes` if the answer is yes.
    pub const fn new(question: &'static str, on_yes: fn(&mut M)) -> Self {
        let card = Card { text: question, buttons: Some(["No", "Yes"]), border: Role::Accent };
        Self { card, on_yes, outcome: Outcome::DONE }
    }

    /// Sets the labels of the two answers.
    #[must_use]
    pub const fn answers(mut self, no: &'static str, yes: &'static str) -> Self {
        self.card.buttons = Some([no, yes]);
        self
    }

    /// Shows a message or another dialog after a yes.
    #[must_use]
    pub const fn then_show(mut self, popup: &'static dyn Popup<M>) -> Self {
        self.outcome.shows = Some(popup);
        self
    }

    /// Leaves the current screen after a yes.
    #[must_use]
    pub const fn then_back(mut self) -> Self {
        self.outcome.goes_back = true;
        self
    }
}

crate::widget::opaque_debug!(Dialog<M>);

impl<M> Popup<M> for Dialog<M> {}

impl<M> Overlay<M> for Dialog<M> {
    fn lifetime(&self) -> Option<u32> {
        None
    }

    fn area(&self, style: Style, panel: Area) -> Area {
        self.card.area(style, panel)
    }

    fn paint(&self, agrees: bool, canvas: &mut Canvas<'_>) {
        self.card.paint(agrees, canvas);
    }

    fn paint_cells(&self, agrees: bool, cells: &mut Cells<'_, '_>) {
        self.card.paint_cells(agrees, cells);
    }

    fn handle(&self, model: &mut M, input: Input, agrees: &mut bool) -> Option<Outcome<M>> {
        match input {
            Input::Select if *agrees => {
                (self.on_yes)(model);
                Some(self.outcome)
            }
            Input::Select | Input::Back => Some(Outcome::DONE),
            _ => {
                *agrees = input == Input::Forward;
                None
            }
        }
    }
}
