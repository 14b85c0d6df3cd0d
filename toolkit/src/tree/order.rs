//! The one order in which the selection moves: through fields, menus and pages, as they are read.

use super::{
    focus::{Focus, MenuPlace, Place, address},
    outcome::{Input, Outcome},
    widget::Widget,
};

/// A widget that can be selected. It moves the selection only within itself.
pub trait Control<M> {
    /// Acts on any input but a move. `None` leaves it to the screen.
    fn handle(&self, model: &mut M, input: Input, focus: &mut Focus) -> Option<Outcome<M>>;

    fn as_menu(&self) -> Option<&dyn RowControl<M>> {
        None
    }
}

/// A control with rows. While a screen has one, something is always selected.
pub trait RowControl<M> {
    /// Selects its first row, or its last.
    fn enter(&self, forward: bool, place: &mut Place);

    /// Moves by one row. False at an end.
    fn advance(&self, model: &M, forward: bool, focus: &mut Focus) -> bool;

    /// Whether a move beyond the screen's last control, if that is this one, goes to the first.
    fn wraps(&self) -> bool;
}

pub trait Paged<M> {
    /// The next page, and whether reaching it goes round the end. `None` if there is no other.
    fn next_page(&self, model: &M, page: u16, forward: bool) -> Option<(u16, bool)>;
}

/// What the selection comes across on its way through a screen.
pub enum Stop<'a, M> {
    Control(&'a dyn Control<M>),
    /// The controls of the current page lie between this and [`Stop::PageEnd`].
    PageStart(&'a dyn Paged<M>),
    PageEnd,
}

/// Is shown each stop of a tree, in reading order.
pub type StopVisitor<'v, 'a, M> = &'v mut dyn FnMut(Stop<'a, M>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Region {
    BeforePages,
    OnPage,
    AfterPages,
}

type Found<M> = Option<(&'static dyn Control<M>, Region)>;

/// The controls that matter to the selection.
struct Survey<M: 'static> {
    first: Found<M>,
    previous: Found<M>,
    selected: Found<M>,
    next: Found<M>,
    last: Found<M>,
    /// The menu that was selected last, or else the first.
    menu: Option<usize>,
    pages: Option<&'static dyn Paged<M>>,
}

impl<M> Survey<M> {
    fn of(root: &'static dyn Widget<M>, model: &M, focus: &Focus) -> Self {
        let mut survey = Self {
            first: None,
            previous: None,
            selected: None,
            next: None,
            last: None,
            menu: None,
            pages: None,
        };
        let mut region = Region::BeforePages;
        root.visit_stops(model, focus.place.page, &mut |stop| match stop {
            Stop::Control(control) => survey.add(control, region, focus),
            Stop::PageStart(pages) => {
                survey.pages.get_or_insert(pages);
                region = Region::OnPage;
            }
            Stop::PageEnd => region = Region::AfterPages,
        });
        survey
    }

    fn add(&mut self, control: &'static dyn Control<M>, region: Region, focus: &Focus) {
        let (found, own) = (Some((control, region)), address(control));
        if own == focus.selected {
            // A widget that is listed twice is selected in both places, and passed as one.
            if self.selected.is_none() {
                self.previous = self.last;
            }
            self.selected = found;
            self.next = None;
        } else if self.selected.is_some() {
            self.next = self.next.or(found);
        }
        if control.as_menu().is_some() && (self.menu.is_none() || own == focus.place.menu) {
            self.menu = Some(own);
        }
        self.first = self.first.or(found);
        self.last = found;
    }
}

/// With nothing selected, selects the screen's menu, if it has one.
pub(crate) fn settle<M>(root: &'static dyn Widget<M>, model: &M, focus: &mut Focus) {
    if focus.selected == 0
        && let Some(menu) = Survey::of(root, model, focus).menu
    {
        if menu != focus.place.menu {
            focus.place.menu = menu;
            focus.place.cursor = MenuPlace::default();
        }
        focus.selected = menu;
    }
}

/// Gives an input to a screen. `None` if no widget takes it.
pub(crate) fn handle<M>(
    root: &'static dyn Widget<M>,
    model: &mut M,
    input: Input,
    focus: &mut Focus,
) -> Option<Outcome<M>> {
    settle(root, model, focus);
    let survey = Survey::of(root, model, focus);
    if let Input::Forward | Input::Backward = input {
        move_selection(&survey, model, input == Input::Forward, focus);
        return Some(Outcome::DONE);
    }
    // What cannot be seen is not chosen.
    if input == Input::Select && focus.is_out_of_view && !focus.editor.is_active() {
        return None;
    }
    survey.selected?.0.handle(model, input, focus)
}

/// Goes to the next row, or else the next control, or else scrolls, or else turns the page.
fn move_selection<M>(survey: &Survey<M>, model: &M, forward: bool, focus: &mut Focus) {
    let menu = survey.selected.and_then(|(control, _)| control.as_menu());
    if menu.is_some_and(|menu| menu.advance(model, forward, focus)) {
        return focus.select(focus.selected);
    }
    let (next, first, beyond_pages) = match forward {
        true => (survey.next, survey.first, Region::AfterPages),
        false => (survey.previous, survey.last, Region::BeforePages),
    };
    let next = if survey.selected.is_some() { next } else { first };
    let page = survey.pages.and_then(|pages| pages.next_page(model, focus.place.page, forward));
    let is_beyond = |found: Found<M>| found.is_some_and(|(_, region)| region == beyond_pages);
    let skips_a_page = is_beyond(next)
        && !is_beyond(survey.selected)
        && page.is_some_and(|(_, goes_round)| !goes_round);
    let wrapped = first.filter(|_| menu.is_some_and(RowControl::wraps));

    if let Some((control, _)) = next.filter(|_| !skips_a_page).or(wrapped) {
        if let Some(menu) = control.as_menu() {
            menu.enter(forward, &mut focus.place);
        }
        focus.select(address(control));
    } else if !focus.scroll(forward) {
        match page {
            Some((page, _)) => focus.move_to(Place { page, ..Place::default() }),
            None if survey.menu.is_none() => focus.selected = 0,
            None => {}
        }
    }
}
