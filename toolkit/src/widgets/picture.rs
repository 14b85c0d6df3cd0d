//! Shows a screen as ASCII art, for the small tests beside each widget.

extern crate std;

use std::{string::String, vec, vec::Vec};

use embedded_graphics::{
    image::GetPixel,
    mono_font::ascii::{FONT_5X8, FONT_6X10},
    pixelcolor::BinaryColor,
    prelude::*,
};

use crate::{
    Buffer, Class, Event, GlyphSet, Panel, Popup, Rom, Screen, TextSize, Theme, Ui,
    refresh::{CellDiffer, Cost, Differ, Memory, MonoDiffer, Progress},
};

static MONO: Theme = Theme::mono(&FONT_5X8).with_font(TextSize::Large, &FONT_6X10);
static CELLS: Theme = Theme::cells(GlyphSet::EMPTY);

/// A running UI with its model, and the display memory that it has written.
pub(crate) struct Preview<M: 'static> {
    ui: Ui<'static, M>,
    model: M,
    now: u32,
    /// Pages of eight rows of dots, or character codes.
    memory: Vec<u8>,
    /// The eight rows of each of a character LCD's eight glyphs.
    glyphs: [u8; 64],
}

impl<M> Preview<M> {
    /// On 1 bpp, with a font of 5x8 dots and large digits of 6x10.
    pub(crate) fn mono(screen: &'static Screen<M>, model: M, width: u16, height: u16) -> Self {
        Self::new(screen, model, Panel::mono(width, height), &MONO)
    }

    /// On a character LCD with the usual ROM.
    pub(crate) fn cells(screen: &'static Screen<M>, model: M, columns: u8, rows: u8) -> Self {
        Self::new(screen, model, Panel::cells(columns, rows, Rom::A00), &CELLS)
    }

    fn new(screen: &'static Screen<M>, model: M, panel: Panel, theme: &'static Theme) -> Self {
        let storage = vec![0; Ui::storage_needed(screen, panel, theme).unwrap()].leak();
        let ui = Ui::new(screen, panel, theme, storage).unwrap();
        let memory = vec![0; panel.picture_bytes()];
        Self { ui, model, now: 0, memory, glyphs: [0; 64] }.refresh()
    }

    pub(crate) fn input(mut self, event: Event) -> Self {
        self.ui.handle(event, &mut self.model);
        self.refresh()
    }

    pub(crate) fn show(mut self, popup: &'static dyn Popup<M>) -> Self {
        self.ui.show(popup);
        self.refresh()
    }

    pub(crate) fn wait_ms(mut self, millis: u32) -> Self {
        self.now += millis;
        self.refresh()
    }

    /// Compares the text on a character LCD. A redefined glyph is `▒`.
    #[track_caller]
    pub(crate) fn assert_text(&self, expected: &[&str]) {
        let panel = self.ui.panel();
        assert_eq!(panel.class(), Class::Cells);
        let rows = self.memory.chunks(panel.width().into()).take(panel.height().into());
        let rows = rows.map(|codes| codes.iter().map(|code| character(*code)).collect());
        assert_rows(&rows.collect::<Vec<_>>(), expected);
    }

    /// Compares the dots, with `#` for a dark one. On a character LCD a clear dot is `.`, and
    /// spaces part the cells.
    #[track_caller]
    pub(crate) fn assert_dots(&self, expected: &[&str]) {
        let is_cells = self.ui.panel().class() == Class::Cells;
        assert_rows(&if is_cells { self.cell_dots() } else { self.mono_dots() }, expected);
    }

    fn refresh(mut self) -> Self {
        self.ui.update(&self.model, self.now);
        let panel = self.ui.panel();
        let mut bytes = vec![0; 2 * panel.picture_bytes() + 32];
        let buffer = Buffer::frame(&mut bytes);
        if panel.class() == Class::Cells {
            self.flush(CellDiffer::new(panel, buffer).unwrap());
        } else {
            self.flush(MonoDiffer::new(panel, buffer).unwrap());
        }
        self
    }

    fn flush<'a>(&mut self, mut differ: impl Differ<'a>) {
        let width = usize::from(self.ui.panel().width());
        while differ.advance(&mut self.ui, Cost::new(1, 1)).unwrap() != Progress::Idle {
            let Some(run) = differ.run(usize::MAX) else { continue };
            let x = usize::from(run.x());
            let target = match run.memory() {
                Memory::Glyphs => &mut self.glyphs[x..],
                _ => &mut self.memory[usize::from(run.y()) * width + x..],
            };
            let length = run.bytes().len();
            target[..length].copy_from_slice(run.bytes());
            differ.consume(length);
        }
    }

    fn mono_dots(&self) -> Vec<String> {
        let panel = self.ui.panel();
        let pages = self.memory.chunks(panel.width().into());
        let row = |page: &[u8], bit: u8| {
            page.iter().map(|byte| if byte >> bit & 1 == 1 { '#' } else { ' ' }).collect()
        };
        let rows = pages.flat_map(|page| (0..8).map(move |bit| row(page, bit)));
        rows.take(panel.height().into()).collect()
    }

    fn cell_dots(&self) -> Vec<String> {
        let panel = self.ui.panel();
        let mut rows = Vec::new();
        for codes in self.memory.chunks(panel.width().into()).take(panel.height().into()) {
            for y in 0..8 {
                let cell =
                    |code| (0..5).map(move |x| if self.is_dark(code, x, y) { '#' } else { '.' });
                let cells: Vec<String> = codes.iter().map(|code| cell(*code).collect()).collect();
                rows.push(cells.join(" "));
            }
        }
        rows
    }

    /// A font of 5x8 dots stands in for the LCD's ROM.
    fn is_dark(&self, code: u8, x: usize, y: usize) -> bool {
        match character(code) {
            '▒' => self.glyphs[8 * usize::from(code) + y] & (0b10000 >> x) != 0,
            '█' => true,
            other => {
                let index = FONT_5X8.glyph_mapping.index(other);
                let per_row = FONT_5X8.image.size().width as usize / 5;
                let left = index % per_row * 5;
                let top = index / per_row * 8;
                let dot = Point::new((left + x) as i32, (top + y) as i32);
                FONT_5X8.image.pixel(dot) == Some(BinaryColor::On)
            }
        }
    }
}

/// What a code shows in the ROM A00, for the codes that these tests meet.
fn character(code: u8) -> char {
    match code {
        0..8 => '▒',
        0x7E => '→',
        0x7F => '←',
        0xDF => '°',
        0xFF => '█',
        0x20..=0x7D => code.into(),
        _ => panic!("add the character for code {code:#04X}"),
    }
}

/// A failure prints both pictures in the form in which a test holds them.
#[track_caller]
fn assert_rows(actual: &[String], expected: &[&str]) {
    assert!(actual == expected, "the display shows {actual:#?}\nbut should show {expected:#?}");
}
