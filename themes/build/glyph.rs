//! One character's picture, and the ways to reshape it.

use std::{collections::BTreeMap, convert::Infallible};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use u8g2_fonts::{
    FontRenderer,
    types::{FontColor, VerticalPosition},
};

/// The coverage of a dot that is all ink.
pub const SOLID: u8 = 3;

/// Rows of coverage, cropped to the ink.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Glyph {
    pub rows: Vec<Vec<u8>>,
    /// From the pen to the first column.
    pub left: i32,
    /// From the baseline up to the top of the first row.
    pub top: i32,
    pub advance: i32,
}

/// Coverage by (x, y), where y is 0 in the first row below the baseline.
#[derive(Default)]
pub struct Dots(pub BTreeMap<(i32, i32), u8>);

impl Dimensions for Dots {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::with_center(Point::zero(), Size::new_equal(256))
    }
}

impl DrawTarget for Dots {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, dots: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.0.extend(dots.into_iter().map(|Pixel(at, _)| ((at.x, at.y), SOLID)));
        Ok(())
    }
}

impl Glyph {
    pub fn from_dots(Dots(mut dots): Dots, advance: i32) -> Self {
        dots.retain(|_, coverage| *coverage > 0);
        let (xs, ys) = (dots.keys().map(|at| at.0), dots.keys().map(|at| at.1));
        let (left, right) = (xs.clone().min().unwrap_or(0), xs.max().unwrap_or(-1));
        let (top, bottom) = (ys.clone().min().unwrap_or(0), ys.max().unwrap_or(-1));
        let row = |y| (left..=right).map(|x| dots.get(&(x, y)).copied().unwrap_or(0)).collect();
        Self { rows: (top..=bottom).map(row).collect(), left, top: -top, advance }
    }

    pub fn from_font(font: &FontRenderer, character: char) -> Self {
        let (mut dots, color) = (Dots::default(), FontColor::Transparent(BinaryColor::On));
        let drawn = font
            .render(character, Point::zero(), VerticalPosition::Baseline, color, &mut dots)
            .unwrap_or_else(|error| panic!("cannot bake {character:?}: {error}"));
        Self::from_dots(dots, drawn.advance.x)
    }

    pub fn width(&self) -> i32 {
        self.rows.first().map_or(0, |row| row.len() as i32)
    }

    /// The rows below the baseline.
    pub fn depth(&self) -> i32 {
        self.rows.len() as i32 - self.top
    }

    /// Gives the ink this much room on each side.
    pub fn spaced(self, left: i32, right: i32) -> Self {
        Self { left, advance: left + self.width() + right, ..self }
    }

    /// Puts the ink in the middle of this advance.
    pub fn centred(self, advance: i32) -> Self {
        Self { left: (advance - self.width()) / 2, advance, ..self }
    }

    /// Keeps the ink within the advance, with a clear column at its right.
    pub fn contained(self) -> Self {
        let left = self.left.max(0);
        Self { left, advance: self.advance.max(left + self.width() + 1), ..self }
    }

    /// Repeats or drops rows above the baseline until the top is `top`.
    pub fn with_top(mut self, top: i32) -> Self {
        let mut upper_half = false;
        while self.top < top {
            let y = self.plainest_row(upper_half);
            self.rows.insert(y, self.rows[y].clone());
            self.top += 1;
            upper_half = !upper_half;
        }
        while self.top > top {
            let y = self.most_redundant_row(0..self.top.min(self.rows.len() as i32) as usize);
            self.rows.remove(y);
            self.top -= 1;
        }
        self
    }

    /// Drops rows until the ink lies within these limits above and below the baseline.
    pub fn limited(mut self, top: i32, depth: i32) -> Self {
        while self.depth() > depth {
            if self.top > 0 {
                let y = self.most_redundant_row(1..self.rows.len() - 1);
                self.rows.remove(y);
            } else {
                self.top += 1;
            }
        }
        let top = self.top.min(top);
        self.with_top(top)
    }

    fn difference(&self, a: usize, b: usize) -> usize {
        let (Some(a), Some(b)) = (self.rows.get(a), self.rows.get(b)) else { return 99 };
        a.iter().zip(b).filter(|(a, b)| a != b).count()
    }

    /// The row that is best repeated: one that crosses only stems, near the middle of its half.
    fn plainest_row(&self, upper_half: bool) -> usize {
        let wanted = (self.top * if upper_half { 1 } else { 3 } / 4) as usize;
        let cost = |&y: &usize| {
            let row = &self.rows[y];
            let bars = row.windows(3).filter(|dots| dots.iter().all(|dot| *dot > 0)).count();
            let change = self.difference(y, y + 1).min(self.difference(y, y.wrapping_sub(1)));
            8 * bars + 2 * change.min(1) + y.abs_diff(wanted)
        };
        (0..self.top as usize).min_by_key(cost).expect("a letter has rows")
    }

    /// The row that is missed least. The gap under an accent goes only after all repeated rows.
    fn most_redundant_row(&self, rows: std::ops::Range<usize>) -> usize {
        let cost = |&y: &usize| {
            if self.rows[y].iter().all(|dot| *dot == 0) {
                return 1;
            }
            let accent = if y < 2 { 3 } else { 0 };
            accent + 2 * self.difference(y, y + 1).min(self.difference(y, y.wrapping_sub(1)))
        };
        rows.rev().min_by_key(cost).expect("a glyph that is too tall has rows")
    }

    /// Makes stems two dots wide, and keeps the narrow gaps between them open.
    pub fn bold(mut self) -> Self {
        let width = self.width();
        for x in (1..width as usize - 1).rev() {
            let is_gap = |row: &&Vec<u8>| row[x - 1] > 0 && row[x] == 0 && row[x + 1] > 0;
            if self.rows.iter().filter(is_gap).count() >= 3 {
                self.rows.iter_mut().for_each(|row| row.insert(x, row[x]));
            }
        }
        for row in &mut self.rows {
            row.push(0);
            (1..row.len()).rev().for_each(|x| row[x] = row[x].max(row[x - 1]));
        }
        self.advance += self.width() - width;
        self
    }
}
