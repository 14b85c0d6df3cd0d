//! The floor and the simple plan, worked out from two pictures alone.

use faceplate::Class;
use faceplate_simulator::Picture;

/// The simple plan joins runs across gaps of up to this many pixels or page bytes.
const GAP: usize = 3;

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
            _ => (11, 6),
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
}
