//! The floor and two plans to compare with, worked out from two pictures alone.

use faceplate::Class;
use faceplate_simulator::Picture;

/// The simple plan joins runs across gaps of up to this many pixels or page bytes.
const GAP: usize = 3;
/// The bytes that address a colour window, and one more in the same rows.
const FIRST_WINDOW: usize = 11;
const NEXT_WINDOW: usize = 6;
const TALLEST_BAND: usize = 64;

/// Which pixels, page bytes or cells differ, row by row.
pub(crate) struct Difference {
    rows: Vec<Vec<bool>>,
    class: Class,
}

impl Difference {
    pub(crate) fn between(old: &Picture, new: &Picture, class: Class) -> Self {
        let (unit_width, unit_height) = match class {
            Class::Cells => (5, 8),
            Class::Mono => (1, 8),
            _ => (1, 1),
        };
        let (width, height) = (new.width() as usize, new.height() as usize);
        let mut rows = vec![vec![false; width / unit_width]; height / unit_height];
        for (at, _) in
            old.dots().iter().zip(new.dots()).enumerate().filter(|(_, (old, new))| old != new)
        {
            rows[at / width / unit_height][at % width / unit_width] = true;
        }
        Self { rows, class }
    }

    fn unit_bytes(&self) -> usize {
        if self.class == Class::Color { 2 } else { 1 }
    }

    pub(crate) fn floor(&self) -> usize {
        self.rows.iter().flatten().filter(|differs| **differs).count() * self.unit_bytes()
    }

    pub(crate) fn simple_plan(&self) -> usize {
        let (first_address, next_address) = match self.class {
            Class::Cells => return 0,
            Class::Mono => (3, 3),
            _ => (FIRST_WINDOW, NEXT_WINDOW),
        };
        let mut bytes = 0;
        for row in &self.rows {
            let mut last = None;
            for x in (0..row.len()).filter(|x| row[*x]) {
                bytes += match last.replace(x) {
                    None => first_address + self.unit_bytes(),
                    Some(last) if x - last <= GAP + 1 => (x - last) * self.unit_bytes(),
                    Some(_) => next_address + self.unit_bytes(),
                };
            }
        }
        bytes
    }

    /// The bytes of the cheapest way to cut a colour picture into bands of rows, with a window for
    /// each run of columns that change in a band. It tries every cut, which no firmware has time for.
    pub(crate) fn band_plan(&self) -> usize {
        let mut cheapest_above = vec![0];
        for (bottom, row) in self.rows.iter().enumerate() {
            let mut columns = vec![false; row.len()];
            let tops = (0..=bottom).rev().take(if row.contains(&true) { TALLEST_BAND } else { 1 });
            let cheapest = tops.map(|top| {
                columns.iter_mut().zip(&self.rows[top]).for_each(|(column, dot)| *column |= dot);
                cheapest_above[top] + band_bytes(&columns, bottom + 1 - top)
            });
            let cheapest = cheapest.min().unwrap_or(0);
            cheapest_above.push(cheapest);
        }
        cheapest_above[self.rows.len()]
    }
}

/// A gap is bridged where that is cheaper than a new window.
fn band_bytes(columns: &[bool], height: usize) -> usize {
    let mut last = None;
    let changed = (0..columns.len()).filter(|x| columns[*x]);
    changed
        .map(|x| {
            2 * height
                + last
                    .replace(x)
                    .map_or(FIRST_WINDOW, |last| NEXT_WINDOW.min(2 * height * (x - last - 1)))
        })
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_of_three_are_joined_and_longer_ones_addressed() {
        let rows = vec!["#...#....##".chars().map(|dot| dot == '#').collect(), vec![false; 11]];
        let color = Difference { rows: rows.clone(), class: Class::Color };
        assert_eq!((color.floor(), color.simple_plan()), (8, 11 + 10 + 6 + 4));
        let paged = Difference { rows, class: Class::Mono };
        assert_eq!((paged.floor(), paged.simple_plan()), (4, 3 + 5 + 3 + 2));
    }

    #[test]
    fn rows_share_a_band_only_where_that_saves_bytes() {
        let rows = ["#......#..", "##.....#..", "..........", "##########"];
        let rows = rows.map(|row| row.chars().map(|dot| dot == '#').collect()).into();
        let two_windows = 11 + 2 * 4 + 6 + 2 * 2;
        assert_eq!(Difference { rows, class: Class::Color }.band_plan(), two_windows + 11 + 20);
    }
}
