//! Painting on character cells.

mod grid;
mod rom;
mod text;

pub use grid::Grid;
pub use rom::Rom;

use embedded_graphics::geometry::{Point, Size};

use crate::{Style, area::Area, viewport::Viewport};

/// The number of glyphs that a character LCD can redefine.
pub(crate) const SLOTS: usize = 8;

/// Eight rows of five dots, the top row first and the leftmost dot in bit 4.
pub(crate) type Bitmap = [u8; 8];

/// Which glyphs keep their picture when a screen wants more than eight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Importance {
    /// Tracks, charts and other things that can do with a stand-in.
    Low,
    /// Letters and icons.
    Normal,
    /// The parts of a reading: large digits, a bar's tip, a pointer.
    High,
}

/// A picture for one character cell.
///
/// ```
/// use faceplate::{Glyph, Importance};
///
/// const BELL: Glyph =
///     Glyph::new([0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00], '!').importance(Importance::High);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    rows: Bitmap,
    fallback: char,
    importance: Importance,
}

impl Glyph {
    /// Rows from the top, with the leftmost dot in bit 4. `fallback` shows when no slot is free.
    pub const fn new(rows: [u8; 8], fallback: char) -> Self {
        Self { rows, fallback, importance: Importance::Normal }
    }

    /// Sets how much it deserves a slot. Among equals, the first one painted wins.
    #[must_use]
    pub const fn importance(mut self, importance: Importance) -> Self {
        self.importance = importance;
        self
    }

    pub(crate) fn to_parts(self) -> (Bitmap, char, u8) {
        (self.rows, self.fallback, self.importance as u8)
    }

    pub(crate) fn from_parts(rows: Bitmap, fallback: char, rank: u8) -> Self {
        let importance = match rank {
            0 => Importance::Low,
            1 => Importance::Normal,
            _ => Importance::High,
        };
        Self { rows, fallback, importance }
    }
}

/// Pictures for the characters that an LCD's ROM lacks.
#[derive(Clone, Copy, Debug)]
pub struct GlyphSet {
    characters: &'static [(char, [u8; 8])],
}

impl GlyphSet {
    /// No pictures: only the ROM and its look-alikes are used.
    pub const EMPTY: Self = Self::new(&[]);

    /// Characters with their rows, as for [`Glyph::new`].
    pub const fn new(characters: &'static [(char, [u8; 8])]) -> Self {
        Self { characters }
    }

    fn find(self, wanted: char) -> Option<Bitmap> {
        self.characters.iter().find(|(character, _)| *character == wanted).map(|(_, rows)| *rows)
    }
}

/// The cells of one widget. Positions count from its top left cell; the rest is clipped.
///
/// ```
/// use embedded_graphics::geometry::Point;
/// use faceplate::{Cells, Glyph};
///
/// fn paint(cells: &mut Cells<'_, '_>) {
///     cells.glyph(&Glyph::new([4, 14, 21, 4, 4, 4, 4, 0], '^'), Point::zero());
///     cells.text("Rising", Point::new(2, 0));
/// }
/// ```
#[derive(Debug)]
pub struct Cells<'a, 'g> {
    grid: &'a mut Grid<'g>,
    style: &'a Style,
    pub(crate) view: Viewport,
}

impl<'a, 'g> Cells<'a, 'g> {
    pub(crate) fn new(grid: &'a mut Grid<'g>, style: &'a Style) -> Self {
        Self { view: Viewport::new(grid.area(), grid.area()), grid, style }
    }

    /// The columns and rows of the widget.
    pub fn size(&self) -> Size {
        self.area().size()
    }

    /// Shows a picture in one cell.
    pub fn glyph(&mut self, glyph: &Glyph, position: Point) {
        self.put_glyph(glyph, position.x, position.y);
    }

    /// The theme and the language in force.
    pub fn style(&self) -> Style {
        *self.style
    }

    #[inline(always)]
    pub(crate) fn area(&self) -> Area {
        self.view.area()
    }

    /// The panel's coordinates of a cell, if it can be seen.
    fn locate(&self, x: i32, y: i32) -> Option<(i32, i32)> {
        let (left, top) = self.view.origin();
        self.view.visible().contains(x, y).then(|| (x + left, y + top))
    }

    pub(crate) fn put(&mut self, character: char, x: i32, y: i32) {
        if let Some((x, y)) = self.locate(x, y) {
            self.grid.put(character, self.style.glyph_set(), x, y);
        }
    }

    pub(crate) fn put_glyph(&mut self, glyph: &Glyph, x: i32, y: i32) {
        if let Some((x, y)) = self.locate(x, y) {
            self.grid.put_glyph(glyph, x, y);
        }
    }
}

/// Keeps a painter out of firmware that has no character LCD, though a widget refers to it.
pub(crate) const fn on_cells<T: Copy>(painter: T) -> Option<T> {
    if cfg!(feature = "cells") { Some(painter) } else { None }
}
