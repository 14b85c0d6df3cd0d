//! The ST7789's RAM and how it reaches 170x320 IPS glass.

use std::ops::Range;

use crate::{Picture, glass::DARK, random::Random};

pub(super) const RAM_WIDTH: usize = 240;
pub(super) const RAM_HEIGHT: usize = 320;
pub(super) const GLASS_COLUMNS: Range<usize> = 35..205;

/// The settings that act on pixels already stored.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Scan {
    pub visible: bool,
    /// This glass is normally black, so without the inversion command it shows a negative.
    pub negative: bool,
    pub bgr: bool,
    pub eight_colours: bool,
    /// In partial mode, the first and last row shown.
    pub partial: Option<(usize, usize)>,
    /// While scrolled: the area's top and height, and the offset into it.
    pub scroll: Option<(usize, usize, usize)>,
}

impl Scan {
    pub const BLANK: Self = Self {
        visible: false,
        negative: false,
        bgr: false,
        eight_colours: false,
        partial: None,
        scroll: None,
    };

    /// The RAM row that a row of the glass shows, if it is driven.
    fn source(&self, y: usize) -> Option<usize> {
        let driven = match self.partial {
            Some((first, last)) if first <= last => (first..=last).contains(&y),
            Some((first, last)) => y >= first || y <= last,
            None => true,
        };
        (self.visible && driven).then(|| match self.scroll {
            Some((top, height, offset)) if (top..top + height).contains(&y) => {
                top + (y - top + offset) % height
            }
            _ => y,
        })
    }
}

#[derive(Clone)]
pub(super) struct Panel {
    /// Already widened to 8 bits a channel, so that a picture is mostly a copy.
    ram: Vec<[u8; 3]>,
    written: Vec<bool>,
    pub scan: Scan,
}

impl Panel {
    pub fn new() -> Self {
        let pixels = RAM_WIDTH * RAM_HEIGHT;
        Self { ram: vec![DARK; pixels], written: vec![false; pixels], scan: Scan::BLANK }
    }

    /// Stores a pixel and tells whether that altered a column of the glass.
    #[inline]
    pub fn store(&mut self, x: usize, y: usize, colour: [u8; 3]) -> bool {
        let index = y * RAM_WIDTH + x;
        self.written[index] = true;
        (std::mem::replace(&mut self.ram[index], colour) != colour) & GLASS_COLUMNS.contains(&x)
    }

    pub fn scramble(&mut self, random: &mut Random) {
        random.fill(self.ram.as_flattened_mut());
    }

    pub fn mark(&mut self) {
        self.written.fill(false);
    }

    fn each_dot<T: Copy>(&self, plane: &[T], undriven: T, adjust: impl Fn(&mut [T])) -> Vec<T> {
        let mut dots = Vec::with_capacity(GLASS_COLUMNS.len() * RAM_HEIGHT);
        for y in 0..RAM_HEIGHT {
            let start = dots.len();
            match self.scan.source(y) {
                Some(row) => {
                    dots.extend_from_slice(&plane[row * RAM_WIDTH..][GLASS_COLUMNS]);
                    adjust(&mut dots[start..]);
                }
                None => dots.resize(start + GLASS_COLUMNS.len(), undriven),
            }
        }
        dots
    }

    pub fn picture(&self) -> Picture {
        let dots = self.each_dot(&self.ram, DARK, |row| {
            if self.scan.bgr {
                row.iter_mut().for_each(|dot| dot.reverse());
            }
            if self.scan.eight_colours {
                row.as_flattened_mut().iter_mut().for_each(|level| *level = (*level >> 7) * 255);
            }
            if self.scan.negative {
                row.as_flattened_mut().iter_mut().for_each(|level| *level = !*level);
            }
        });
        Picture::new(GLASS_COLUMNS.len(), dots)
    }

    pub fn written(&self) -> Vec<bool> {
        self.each_dot(&self.written, false, |_| {})
    }
}

/// The nearest 8-bit level for each of `LEVELS` levels.
const fn widened<const LEVELS: usize>() -> [u8; LEVELS] {
    let mut table = [0; LEVELS];
    let mut level = 0;
    while level < LEVELS {
        table[level] = ((level * 255 + (LEVELS - 1) / 2) / (LEVELS - 1)) as u8;
        level += 1;
    }
    table
}

static FIVE_BITS: [u8; 32] = widened();
static SIX_BITS: [u8; 64] = widened();

#[inline]
pub(super) fn from_rgb565(pixel: u16) -> [u8; 3] {
    let pixel = usize::from(pixel);
    [FIVE_BITS[pixel >> 11], SIX_BITS[pixel >> 5 & 63], FIVE_BITS[pixel & 31]]
}

pub(super) fn from_rgb666(bytes: [u8; 3]) -> [u8; 3] {
    bytes.map(|byte| SIX_BITS[usize::from(byte >> 2)])
}
