//! A colour chip's RAM and how it reaches the glass.

use std::ops::Range;

use crate::{
    Picture,
    glass::{CLEAR, DARK},
    module::ColourGlass,
    random::Random,
};

/// The settings that act on pixels already stored.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Scan {
    pub visible: bool,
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

    /// The RAM row that a gate line shows, if it is driven.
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
    glass: ColourGlass,
    /// Already widened to 8 bits a channel, so that a picture is mostly a copy.
    ram: Vec<[u8; 3]>,
    written: Vec<bool>,
    pub scan: Scan,
}

impl Panel {
    pub fn new(glass: ColourGlass) -> Self {
        let pixels = glass.ram.0 * glass.ram.1;
        Self { glass, ram: vec![DARK; pixels], written: vec![false; pixels], scan: Scan::BLANK }
    }

    fn columns(&self) -> Range<usize> {
        self.glass.first.0..self.glass.first.0 + self.glass.size.0
    }

    fn rows(&self) -> Range<usize> {
        self.glass.first.1..self.glass.first.1 + self.glass.size.1
    }

    /// Stores a pixel and tells whether that may have altered the glass.
    pub fn store(&mut self, x: usize, y: usize, colour: [u8; 3]) -> bool {
        let index = y * self.glass.ram.0 + x;
        self.written[index] = true;
        std::mem::replace(&mut self.ram[index], colour) != colour
            && self.columns().contains(&x)
            && (self.rows().contains(&y) || self.scan.scroll.is_some())
    }

    pub fn scramble(&mut self, random: &mut Random) {
        random.fill(self.ram.as_flattened_mut());
    }

    pub fn mark(&mut self) {
        self.written.fill(false);
    }

    fn each_dot<T: Copy>(&self, plane: &[T], undriven: T, adjust: impl Fn(&mut [T])) -> Vec<T> {
        let ColourGlass { ram, size: (width, height), reversed, .. } = self.glass;
        let mut dots = Vec::with_capacity(width * height);
        for y in 0..height {
            let start = dots.len();
            let gate = self.rows().start + if reversed.1 { height - 1 - y } else { y };
            match self.scan.source(gate) {
                Some(row) => {
                    dots.extend_from_slice(&plane[row * ram.0..][self.columns()]);
                    if reversed.0 {
                        dots[start..].reverse();
                    }
                    adjust(&mut dots[start..]);
                }
                None => dots.resize(start + width, undriven),
            }
        }
        dots
    }

    pub fn picture(&self) -> Picture {
        let undriven = if self.glass.ips { DARK } else { CLEAR };
        let dots = self.each_dot(&self.ram, undriven, |row| {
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
        Picture::new(self.glass.size.0, dots)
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

pub(super) fn from_rgb565(pixel: u16) -> [u8; 3] {
    let pixel = usize::from(pixel);
    [FIVE_BITS[pixel >> 11], SIX_BITS[pixel >> 5 & 63], FIVE_BITS[pixel & 31]]
}

pub(super) fn from_rgb666(bytes: [u8; 3]) -> [u8; 3] {
    bytes.map(|byte| SIX_BITS[usize::from(byte >> 2)])
}
