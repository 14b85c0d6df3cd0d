//! Messages and dialogs, shown over the current screen.

mod answers;
mod card;

use answers::Answers;
use card::Card;

use crate::{
    draw::{canvas::Canvas, cells::Cells},
    geometry::area::Area,
    style::{Style, theme::Role},
    tree::{
        input::Input,
        outcome::Outcome,
        popup::{DynPopup, Kind, PAGE_MS, Popup, PopupLook},
    },
};

fn page_at(elapsed: u32, pages: u32) -> u8 {
    (elapsed / PAGE_MS).checked_rem(pages).unwrap_or(0) as u8
}

/// Text over the current screen, which goes after a while or at the next input.
///
/// Show it with [`Ui::show`](crate::Ui::show) or after an [`Action`](crate::Action).
///
/// ```
/// use faceplate::{Message, Role};
///
/// static TOO_HOT: Message = Message::new("Too hot").duration_ms(5_000).role(Role::Alarm);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Message {
    card: Card,
    millis: Option<u32>,
}

impl Message {
    /// A message that shows for two seconds.
    pub const fn new(text: &'static str) -> Self {
        Self { card: Card { text, answers: None, border: Role::Accent }, millis: Some(2_000) }
    }

    /// Sets how long it shows. Text of several pages stays until each has shown.
    #[must_use]
    pub const fn duration_ms(mut self, millis: u32) -> Self {
        self.millis = Some(millis);
        self
    }

    /// Stays until an input closes it, or [`Ui::withdraw`](crate::Ui::withdraw).
    ///
    /// If the firmware showed it, a turn closes it only after the knob has rested, and it comes
    /// back after a passing message or a dialog. With the role of a warning or an alarm, it comes
    /// back after any popup.
    #[must_use]
    pub const fn until_dismissed(mut self) -> Self {
        self.millis = None;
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

impl<M> DynPopup<M> for Message {
    fn kind(&self) -> Kind {
        match (self.millis, self.card.border) {
            (Some(_), _) => Kind::Passing,
            (None, Role::Warning | Role::Alarm) => Kind::Alarm,
            (None, _) => Kind::Lasting,
        }
    }

    fn page_at(&self, elapsed: u32, style: Style, panel: Area) -> Option<u8> {
        let pages = self.card.pages(style, panel);
        let is_unread = pages > 1 && elapsed < pages * PAGE_MS;
        (is_unread || self.millis.is_none_or(|millis| elapsed < millis))
            .then(|| page_at(elapsed, pages))
    }

    fn area(&self, style: Style, panel: Area) -> Area {
        self.card.area(style, panel)
    }

    fn paint(&self, look: PopupLook, canvas: &mut Canvas<'_>) {
        self.card.paint(look, canvas);
    }

    fn paint_cells(&self, look: PopupLook, cells: &mut Cells<'_, '_>) {
        self.card.paint_cells(look, cells);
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
        let card =
            Card { text: question, answers: Some(Answers::new("No", "Yes")), border: Role::Accent };
        Self { card, on_yes, outcome: Outcome::DONE }
    }

    /// Sets the labels of the two answers.
    #[must_use]
    pub const fn answers(mut self, no: &'static str, yes: &'static str) -> Self {
        self.card.answers = Some(Answers::new(no, yes));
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

crate::tree::opaque_debug!(Dialog<M>);

impl<M> Popup<M> for Dialog<M> {}

impl<M> DynPopup<M> for Dialog<M> {
    fn kind(&self) -> Kind {
        Kind::Question
    }

    fn page_of_answers(&self, style: Style, panel: Area) -> Option<u8> {
        self.card.page_of_answers(style, panel)
    }

    fn page_at(&self, elapsed: u32, style: Style, panel: Area) -> Option<u8> {
        Some(page_at(elapsed, self.card.pages(style, panel)))
    }

    fn area(&self, style: Style, panel: Area) -> Area {
        self.card.area(style, panel)
    }

    fn paint(&self, look: PopupLook, canvas: &mut Canvas<'_>) {
        self.card.paint(look, canvas);
    }

    fn paint_cells(&self, look: PopupLook, cells: &mut Cells<'_, '_>) {
        self.card.paint_cells(look, cells);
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

#[cfg(test)]
mod tests;
