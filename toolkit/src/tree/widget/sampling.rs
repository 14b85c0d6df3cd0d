//! What a widget knows, beside the model, when it is sampled.

use embedded_graphics::geometry::Size;

use super::Measuring;
use crate::{
    geometry::{area::Area, axis::Axis, math::limit},
    style::{Style, panel::Panel},
    tree::{focus::Focus, scrolling::Scrolling},
};

/// What a widget knows, beside the model, when it is sampled.
#[derive(Debug)]
pub struct Sampling<'a> {
    pub(crate) style: Style,
    pub(crate) panel: Panel,
    /// The widget's size, at the origin.
    pub(crate) area: Area,
    /// The widget's top left corner on the panel.
    pub(crate) origin: (i32, i32),
    /// The part of the panel that the containers around the widget let it show in.
    pub(crate) window: Area,
    /// How many of those containers scroll.
    pub(crate) depth: u8,
    /// Where the selected field or menu lies on the panel, once that has been sampled.
    pub(crate) selected: Option<Area>,
    pub(crate) now: u32,
    /// Whether sizes must be worked out again: the screen, the style or what is visible changed.
    pub(crate) lays_out: bool,
    /// These two ask for another pass, with a new layout or with the same.
    pub(crate) wants_layout: bool,
    pub(crate) wants_pass: bool,
    pub(crate) focus: &'a mut Focus,
}

impl<'a> Sampling<'a> {
    /// For a widget that fills the panel.
    pub(crate) fn new(
        style: Style,
        panel: Panel,
        now: u32,
        lays_out: bool,
        focus: &'a mut Focus,
    ) -> Self {
        Self {
            style,
            panel,
            area: panel.area(),
            origin: (0, 0),
            window: panel.area(),
            depth: 0,
            selected: None,
            now,
            lays_out,
            wants_layout: false,
            wants_pass: false,
            focus,
        }
    }

    /// The size of the widget, in dots or cells.
    pub fn size(&self) -> Size {
        self.area.size()
    }

    /// The time that was passed to [`Ui::update`](crate::Ui::update).
    pub fn now(&self) -> u32 {
        self.now
    }

    /// The theme and the language in force.
    pub fn style(&self) -> Style {
        self.style
    }

    pub(crate) fn measuring<'m, M>(&self, model: &'m M, axis: Axis) -> Measuring<'m, M> {
        Measuring { model, style: self.style, axis, is_tight: false, widened: self.focus.widened }
    }

    /// A part of the widget in the panel's coordinates.
    pub(crate) fn on_panel(&self, part: Area) -> Area {
        part.moved(self.origin.0, self.origin.1)
    }

    /// Whether more than half of a part shows each way, or it fills more than half of the window.
    fn shows(&self, part: Area) -> bool {
        let shown = self.on_panel(part).intersection(self.window);
        self.depth == 0
            || (2 * shown.width() > part.width().min(self.window.width())
                && 2 * shown.height() > part.height().min(self.window.height()))
    }

    /// Says that this widget is the selected one, and which part of it `Select` would choose.
    pub(crate) fn note_selected(&mut self, chosen: Area) {
        if self.selected.is_none() {
            let fits = self.area.height() <= self.window.height();
            self.selected = Some(self.on_panel(if fits { self.area } else { chosen }));
            self.focus.is_out_of_view = !self.focus.place.follows_selection && !self.shows(chosen);
        }
    }

    /// How far a widget that can scroll by up to `most` steps is scrolled.
    pub(crate) fn scrolled(&mut self, most: i32, identity: usize) -> u16 {
        let (most, depth) = (limit(most, 0, u16::MAX.into()) as u16, self.scroll_depth());
        if self.shows(self.area) {
            self.focus.scrolling.note(depth, most, identity);
        }
        self.focus.place.scroll.get(depth).map_or(0, |steps| most.min(*steps))
    }

    pub(crate) fn scroll_to(&mut self, steps: u16) {
        let depth = self.scroll_depth();
        if let Some(own) = self.focus.place.scroll.get_mut(depth) {
            *own = steps;
            self.wants_pass = true;
        }
    }

    fn scroll_depth(&self) -> usize {
        usize::from(self.depth).min(Scrolling::DEPTHS - 1)
    }
}
