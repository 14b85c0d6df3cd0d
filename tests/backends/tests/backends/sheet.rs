//! Random pictures, with a plain copy of each to judge the glass by.

use std::fmt::Write;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use faceplate::{CellFrame, Class, ColorFrame, Glyph, GlyphSet, MonoFrame, Panel, Scene};
use faceplate_emulator::{Cell, Emulator};

use crate::rig::leak;

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963);
        (self.0 >> 33) as u32 % limit
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Content {
    Character(char),
    Glyph([u8; 8]),
    Dot([u8; 3]),
}

enum Frame {
    Cells(CellFrame<'static>),
    Mono(MonoFrame<'static>),
    Color(ColorFrame<'static>),
}

pub struct Sheet {
    frame: Frame,
    panel: Panel,
    expected: Vec<Content>,
    random: Random,
}

impl Sheet {
    pub fn blank(panel: Panel) -> Self {
        let (frame, blank) = match panel.class() {
            Class::Cells => {
                let memory = leak(CellFrame::bytes_needed(panel));
                let frame = CellFrame::new(panel, GlyphSet::EMPTY, memory).unwrap();
                (Frame::Cells(frame), Content::Character(' '))
            }
            Class::Mono => {
                let frame = MonoFrame::new(panel, leak(MonoFrame::bytes_needed(panel))).unwrap();
                (Frame::Mono(frame), Content::Dot([255; 3]))
            }
            _ => {
                let frame = ColorFrame::new(panel, leak(ColorFrame::bytes_needed(panel))).unwrap();
                (Frame::Color(frame), Content::Dot([0; 3]))
            }
        };
        let expected = vec![blank; usize::from(panel.width()) * usize::from(panel.height())];
        Self { frame, panel, expected, random: Random(1) }
    }

    pub fn scribbled(panel: Panel) -> Self {
        let mut sheet = Self::blank(panel);
        sheet.scribble(12);
        sheet
    }

    pub fn scene(&mut self) -> &mut dyn Scene {
        match &mut self.frame {
            Frame::Cells(frame) => frame,
            Frame::Mono(frame) => frame,
            Frame::Color(frame) => frame,
        }
    }

    /// Fills some small rectangles at random. Those at the edges are cut off, so edges get used.
    pub fn scribble(&mut self, marks: u32) {
        let (width, height) = (self.panel.size().width, self.panel.size().height);
        for _ in 0..marks {
            let mut below = |limit| self.random.below(limit);
            let size = Size::new(1 + below(width / 8 + 2), 1 + below(height / 16 + 1));
            let corner = Point::new(below(width + 1) as i32 - 1, below(height) as i32);
            let ink = 1 + below(0xFFFF) as u16;
            self.fill(Rectangle::new(corner, size), ink);
        }
    }

    /// On 1 bpp, odd inks are dark. On cells, inks pick among 8 glyphs and 16 letters.
    pub fn fill(&mut self, area: Rectangle, ink: u16) {
        let area = area.intersection(&Rectangle::new(Point::zero(), self.panel.size()));
        let content = match &mut self.frame {
            Frame::Cells(frame) => {
                let pick = (ink % 24) as u8;
                let rows = std::array::from_fn(|row| (pick * 5 + row as u8 * 3 + 1) & 0x1F);
                let letter = char::from(b'A' - 8 + pick);
                for point in area.points() {
                    frame.move_to(point);
                    match pick {
                        0..8 => frame.write_glyph(&Glyph::new(rows, '?')),
                        _ => frame.write_char(letter).unwrap(),
                    }
                }
                if pick < 8 { Content::Glyph(rows) } else { Content::Character(letter) }
            }
            Frame::Mono(frame) => {
                frame.fill_solid(&area, BinaryColor::from(ink % 2 == 1)).unwrap();
                Content::Dot([if ink % 2 == 1 { 0 } else { 255 }; 3])
            }
            Frame::Color(frame) => {
                let color = Rgb565::new((ink >> 11) as u8, (ink >> 5) as u8, ink as u8);
                frame.fill_solid(&area, color).unwrap();
                let wide = Rgb888::from(color);
                Content::Dot([wide.r(), wide.g(), wide.b()])
            }
        };
        for Point { x, y } in area.points() {
            self.expected[(y * i32::from(self.panel.width()) + x) as usize] = content;
        }
    }

    pub fn fill_at(&mut self, x: i32, y: i32, width: u32, height: u32, ink: u16) {
        self.fill(Rectangle::new(Point::new(x, y), Size::new(width, height)), ink);
    }

    /// The first column and row at which the glass is wrong.
    pub fn first_mismatch(&self, chip: &Emulator) -> Option<(usize, usize)> {
        self.first_mismatch_at(chip, |x, y| (x, y))
    }

    /// `place` says where on the glass a dot of the sheet belongs.
    pub fn first_mismatch_at(
        &self,
        chip: &Emulator,
        place: impl Fn(usize, usize) -> (usize, usize),
    ) -> Option<(usize, usize)> {
        let (cells, picture, width) = (chip.cells(), chip.picture(), self.panel.width().into());
        let places = (0..).flat_map(|y| (0..width).map(move |x| (x, y)));
        let is_wrong = |(content, (x, y)): &(&Content, (usize, usize))| {
            let (x, y) = place(*x, *y);
            let cell = || -> Cell { cells[y][x] };
            match content {
                Content::Character(character) => cell().character != *character,
                Content::Glyph(rows) => cell().bitmap != *rows,
                Content::Dot(color) => picture.dot(x, y) != *color,
            }
        };
        self.expected.iter().zip(places).find(is_wrong).map(|(_, at)| at)
    }
}
