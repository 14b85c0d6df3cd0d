//! RAM and glass of the 1 bpp chips, where a byte is eight dots of a column.

use super::bit;
use crate::{
    Picture, ViolationKind,
    glass::{CLEAR, DARK},
    journal::Journal,
    random::Random,
};

/// How RAM reaches the glass.
#[derive(Clone, PartialEq)]
pub(super) struct Scan {
    /// The RAM line that each row shows, if the row is driven.
    pub lines: [Option<u8>; 128],
    pub inverse: bool,
    pub all_on: bool,
    /// Whatever sets the contrast.
    pub drive: [u8; 3],
}

impl Scan {
    pub const BLANK: Self =
        Self { lines: [None; 128], inverse: false, all_on: false, drive: [0; 3] };

    pub fn lines(height: usize, line: impl Fn(usize) -> Option<usize>) -> [Option<u8>; 128] {
        let mut lines = [None; 128];
        for (y, slot) in lines[..height].iter_mut().enumerate() {
            *slot = line(y).map(|line| line as u8);
        }
        lines
    }
}

#[derive(Clone)]
pub(super) struct PagedGlass {
    pub columns: usize,
    pub size: (usize, usize),
    /// The segment at the left edge of the glass.
    left: usize,
    /// By page, then by segment: column order is applied when a byte is written.
    ram: Vec<u8>,
    written: Vec<bool>,
    scan: Scan,
    /// For each page, the bits that can be seen.
    exposed: [u8; 16],
}

impl PagedGlass {
    pub fn new(columns: usize, pages: usize, size: (usize, usize), left: usize) -> Self {
        let (ram, written) = (vec![0; columns * pages], vec![false; columns * pages]);
        Self { columns, size, left, ram, written, scan: Scan::BLANK, exposed: [0; 16] }
    }

    pub fn set_scan(&mut self, scan: Scan, journal: &mut Journal) {
        if scan != self.scan {
            journal.glass_changed(true);
            self.exposed = [0; 16];
            for line in scan.lines.iter().flatten().filter(|_| !scan.all_on) {
                self.exposed[usize::from(line / 8)] |= 1 << (line % 8);
            }
            self.scan = scan;
        }
    }

    /// The RAM index of an address, which is reported if there is none.
    pub fn locate(
        &self,
        page: u8,
        column: u8,
        mirror: bool,
        journal: &mut Journal,
    ) -> Option<usize> {
        let (page, column) = (usize::from(page), usize::from(column));
        if column < self.columns && page * self.columns < self.ram.len() {
            let segment = if mirror { self.columns - 1 - column } else { column };
            return Some(page * self.columns + segment);
        }
        let (columns, pages) = (self.columns, self.ram.len() / self.columns);
        journal.report(
            ViolationKind::OutsideRam,
            format_args!("page {page}, column {column} is outside RAM of {pages} x {columns}"),
        );
        None
    }

    pub fn read(&self, index: usize) -> u8 {
        self.ram[index]
    }

    pub fn write(&mut self, index: usize, byte: u8, journal: &mut Journal) {
        let flipped = std::mem::replace(&mut self.ram[index], byte) ^ byte;
        self.written[index] = true;
        let on_glass = (self.left..self.left + self.size.0).contains(&(index % self.columns));
        journal.glass_changed(on_glass && flipped & self.exposed[index / self.columns] != 0);
    }

    pub fn scramble(&mut self, random: &mut Random) {
        random.fill(&mut self.ram);
    }

    pub fn mark(&mut self) {
        self.written.fill(false);
    }

    fn each_dot<T: Copy>(&self, undriven: T, dot: impl Fn(usize, u8) -> T) -> Vec<T> {
        let (width, height) = self.size;
        let mut dots = Vec::with_capacity(width * height);
        for line in &self.scan.lines[..height] {
            match line {
                Some(line) => {
                    let start = usize::from(line / 8) * self.columns + self.left;
                    dots.extend((start..start + width).map(|index| dot(index, line % 8)));
                }
                None => dots.resize(dots.len() + width, undriven),
            }
        }
        dots
    }

    pub fn picture(&self) -> Picture {
        let Scan { inverse, all_on, .. } = self.scan;
        let dots = self.each_dot(CLEAR, |index, row| {
            if all_on || bit(self.ram[index], row) != inverse { DARK } else { CLEAR }
        });
        Picture::new(self.size.0, dots)
    }

    pub fn written(&self) -> Vec<bool> {
        self.each_dot(false, |index, _| self.written[index])
    }
}

/// The methods of `Chip` that only concern a `glass: PagedGlass` field.
macro_rules! delegate_to_glass {
    () => {
        fn scramble(&mut self, random: &mut $crate::random::Random) {
            self.glass.scramble(random);
        }

        fn size(&self) -> (usize, usize) {
            self.glass.size
        }

        fn picture(&self, _now: u64) -> $crate::Picture {
            self.glass.picture()
        }

        fn mark(&mut self) {
            self.glass.mark();
        }

        fn written(&self) -> Vec<bool> {
            self.glass.written()
        }

        fn duplicate(&self) -> Box<dyn Chip> {
            Box::new(self.clone())
        }
    };
}
pub(super) use delegate_to_glass;
