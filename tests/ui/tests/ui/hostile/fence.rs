//! Surrounds a widget with blanks, to see whether it draws outside its area.

use std::{marker::PhantomData, sync::Mutex};

use embedded_graphics::prelude::Size;
use faceplate::{Class, Column, CustomWidget, Extent, Row, Sampling, Screen, Style, Widget};
use faceplate_simulator::{Harness, Module, Picture};

use crate::support::{leak, show};

/// Paints nothing, and remembers the size that it was last given.
struct Blank<M> {
    extent: Extent,
    given: Mutex<Option<Size>>,
    model: PhantomData<fn(M)>,
}

impl<M: 'static> CustomWidget for Blank<M> {
    type Model = M;
    type Look = ();

    fn extent(&self, _: Style) -> Extent {
        self.extent
    }

    fn look(&self, _: &M, sampling: &Sampling<'_>) {
        *self.given.lock().unwrap() = Some(sampling.size());
    }
}

/// A widget with a blank on each side. Those to the right and below grow until they touch it.
pub struct Fenced<M: 'static> {
    pub panel: Harness<M>,
    /// The glass with nothing on it.
    empty: Picture,
    /// The least thickness of a blank.
    edge: u32,
    right: &'static Blank<M>,
    bottom: &'static Blank<M>,
}

impl<M: Clone> Fenced<M> {
    pub fn new(widget: &'static dyn Widget<M>, model: M, module: Module) -> Self {
        let edge = if module.panel().class() == Class::Cells { 1 } else { 9 };
        let blank = |extent| leak(Blank { extent, given: Mutex::new(None), model: PhantomData });
        let (wide, tall) = (Extent::new(Size::new(edge, 0)), Extent::new(Size::new(0, edge)));
        let (left, right) = (blank(wide), blank(wide.grow_wider()));
        let (top, bottom) = (blank(tall), blank(tall.grow_taller()));
        let empty = show(leak(Screen::new(top)), model.clone(), module).picture();
        let row = leak(Row::new(leak([left as &dyn Widget<M>, widget, right])));
        let column = leak(Column::new(leak([top as &dyn Widget<M>, row, bottom])));
        Self { panel: show(leak(Screen::new(column)), model, module), empty, edge, right, bottom }
    }

    /// Sends a frame, and checks that the blanks are empty. Returns whether it checked all four
    /// around a widget that drew something.
    pub fn check_frame(&mut self) -> bool {
        // A popup may cover any part of the glass.
        self.panel.with_ui(|ui, _| ui.dismiss());
        *self.right.given.lock().unwrap() = None;
        self.panel.frame().unwrap();
        let (Some(right), Some(bottom)) =
            (*self.right.given.lock().unwrap(), *self.bottom.given.lock().unwrap())
        else {
            // An event has opened another screen.
            return false;
        };
        let picture = self.panel.picture();
        let (width, height) = (picture.width(), picture.height());
        let assert_empty = |side: &str, x, y, width, height| {
            let is_empty =
                picture.crop(x, y, width, height) == self.empty.crop(x, y, width, height);
            assert!(is_empty, "something is drawn {side} the widget: {picture:?}");
        };
        // A cell is 5x8 dots, and a row keeps one free between neighbours.
        let is_cells = self.panel.rig().module().panel().class() == Class::Cells;
        let dots_across = |length| if is_cells { 5 * (length + 1) } else { length };
        let dots_down = |length| if is_cells { 8 * length } else { length };
        // Where a blank could not grow, the row or the column may have scrolled it out of view.
        let (row_fits, column_fits) = (right.width > self.edge, bottom.height > self.edge);
        if row_fits {
            let scroll_bar = if column_fits { 0 } else { 2 };
            let right = dots_across(right.width);
            assert_empty("left of", 0, 0, dots_across(self.edge), height);
            assert_empty("right of", width - right, 0, right - scroll_bar, height);
        }
        if column_fits {
            let bottom = dots_down(bottom.height);
            assert_empty("above", 0, 0, width, dots_down(self.edge));
            assert_empty("below", 0, height - bottom, width, bottom);
        }
        row_fits && column_fits && picture != self.empty
    }
}
