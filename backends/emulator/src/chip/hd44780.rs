//! The HD44780, its clones, and the ST7032.

mod rom;
mod st7032;

use self::st7032::Extension;
use super::{Chip, MICROSECOND, MILLISECOND, bit};
use crate::{
    Cell, Geometry, Module, Picture, Settings, ViolationKind,
    glass::{CLEAR, DARK},
    journal::{Journal, Wait},
    module::Model,
    random::Random,
};

const POWER_ON: u64 = 40 * MILLISECOND;
const BLINK_PHASE: u64 = 409_600 * MICROSECOND;
const SLOT_NAMES: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];

/// Execution times in microseconds.
#[derive(Clone, Copy)]
struct Speed {
    clear: u64,
    instruction: u64,
    data: u64,
    /// The AIP31066L lowers its busy flag half an oscillator period before it listens again.
    flag_lead_nanos: u64,
}

const AIP31066: Speed = Speed { clear: 2_180, instruction: 56, data: 62, flag_lead_nanos: 2_632 };
const SPLC780: Speed = Speed { clear: 4_100, instruction: 100, data: 100, flag_lead_nanos: 0 };
/// At its nominal 380 kHz.
const ST7032: Speed = Speed { clear: 1_080, instruction: 27, data: 27, flag_lead_nanos: 0 };

#[derive(Clone, Copy, Default)]
struct Registers {
    address: u8,
    in_cgram: bool,
    decrement: bool,
    shift_on_write: bool,
    /// Left shifts of the display, modulo 80.
    shift: usize,
    on: bool,
    cursor: bool,
    blink: bool,
    four_bit: bool,
    two_lines: bool,
    tall_font: bool,
}

#[derive(Clone)]
pub(super) struct Hd44780 {
    speed: Speed,
    geometry: Geometry,
    rom: &'static [Cell; 256],
    registers: Registers,
    extension: Option<Extension>,
    ddram: [u8; 80],
    cgram: [u8; 64],
    ddram_written: [bool; 80],
    cgram_written: [bool; 64],
    /// Each cell's dots after the last byte, with a blinking cursor in both of its phases.
    shown: Vec<[[u8; 8]; 2]>,
}

impl Hd44780 {
    pub fn new(module: &Module, journal: &mut Journal) -> Self {
        journal.deaf = Wait::new(0, POWER_ON, "power-on");
        let (columns, rows) = module.geometry.size();
        Self {
            speed: match module.model {
                Model::Aip31066 => AIP31066,
                Model::St7032 => ST7032,
                _ => SPLC780,
            },
            geometry: module.geometry,
            rom: rom::cells(module.rom),
            registers: Registers::default(),
            extension: (module.model == Model::St7032).then_some(Extension::AFTER_RESET),
            ddram: [b' '; 80],
            cgram: [0; 64],
            ddram_written: [false; 80],
            cgram_written: [false; 64],
            shown: vec![[[0; 8]; 2]; columns * rows],
        }
    }

    fn is_powered(&self) -> bool {
        self.extension.is_none_or(|extension| extension.is_powered())
    }

    fn is_visible(&self) -> bool {
        self.registers.on && self.is_powered()
    }

    /// Gives an ST7032 the first look at an instruction, and tells whether that executed it.
    fn execute_extended(&mut self, byte: u8, journal: &mut Journal) -> bool {
        let is_visible = self.is_visible();
        let Some(extension) = &mut self.extension else { return false };
        let drive = extension.drive();
        if extension.execute(byte, journal) {
            journal.glass_changed(is_visible && extension.drive() != drive);
            return true;
        }
        match byte {
            0x0c..=0x0f => _ = journal.has_waited(extension.rising, format_args!("display on")),
            0x20..=0x3f => extension.selected = bit(byte, 0),
            0x01..=0x03 | 0x40.. => extension.in_icons = false,
            _ => {}
        }
        false
    }

    /// Where in DDRAM the address counter points, if it does.
    fn ddram_index(&self) -> Option<usize> {
        let address = usize::from(self.registers.address);
        match (self.registers.two_lines, address) {
            _ if self.registers.in_cgram => None,
            (false, 0..0x50) | (true, 0..0x28) => Some(address),
            (true, 0x40..0x68) => Some(address - 0x40 + 40),
            _ => None,
        }
    }

    fn step_address(&mut self, down: bool) {
        let Registers { address, in_cgram, two_lines, .. } = self.registers;
        let stepped = address.wrapping_add_signed(if down { -1 } else { 1 });
        self.registers.address = match (two_lines, down, address) {
            _ if in_cgram => stepped & 0x3f,
            (true, false, 0x27) => 0x40,
            (true, false, 0x67) | (false, false, 0x4f) => 0,
            (true, true, 0x40) => 0x27,
            (true, true, 0) => 0x67,
            (false, true, 0) => 0x4f,
            _ => stepped & 0x7f,
        };
    }

    fn shift_display(&mut self, right: bool) {
        self.registers.shift = (self.registers.shift + if right { 79 } else { 1 }) % 80;
    }

    /// The DDRAM index that a cell shows, if the cell is driven.
    fn source(&self, column: usize, row: usize) -> Option<usize> {
        let (line, offset) = match self.geometry {
            Geometry::C16x1Split => (column / 8, column % 8),
            geometry => (row % 2, row / 2 * geometry.size().0 + column),
        };
        let offset = offset + self.registers.shift;
        match (self.is_visible(), self.registers.two_lines) {
            (true, true) => Some(line * 40 + offset % 40),
            (true, false) if line == 0 => Some(offset % 80),
            _ => None,
        }
    }

    /// The CGRAM address of a code's top row.
    fn glyph_start(&self, code: u8) -> Option<usize> {
        if self.extension.is_some() {
            return (code < 8).then(|| usize::from(code) * 8);
        }
        let tall = self.registers.tall_font && !self.registers.two_lines;
        (code < 16).then(|| usize::from(code & if tall { 6 } else { 7 }) * 8)
    }

    fn cell(&self, source: Option<usize>) -> Cell {
        let code = source.map_or(b' ', |index| self.ddram[index]);
        match self.glyph_start(code) {
            Some(start) => Cell {
                code,
                character: SLOT_NAMES[start / 8],
                bitmap: std::array::from_fn(|row| self.cgram[start + row] & 0x1f),
            },
            None => self.rom[usize::from(code)],
        }
    }

    fn positions(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let (columns, rows) = self.geometry.size();
        (0..rows).flat_map(move |row| (0..columns).map(move |column| (column, row)))
    }

    fn refresh(&mut self) -> bool {
        let cursor = self.ddram_index();
        let mut changed = false;
        for (index, (column, row)) in self.positions().enumerate() {
            let source = self.source(column, row);
            let has_cursor = source.is_some() && source == cursor;
            let mut dots = self.cell(source).bitmap;
            if has_cursor && self.registers.cursor {
                dots[7] = 0x1f;
            }
            let phases = [dots, if has_cursor && self.registers.blink { [0x1f; 8] } else { dots }];
            changed |= std::mem::replace(&mut self.shown[index], phases) != phases;
        }
        changed
    }

    fn finish(&mut self, micros: u64, after: &'static str, journal: &mut Journal) {
        let busy = Wait::new(journal.now, micros * MICROSECOND, after);
        journal.deaf = Wait { kind: ViolationKind::WriteWhileBusy, ..busy };
        journal.glass_changed(self.refresh());
    }

    fn report_address(&self, journal: &mut Journal) {
        journal.report(
            ViolationKind::OutsideRam,
            format_args!("DDRAM has no address {:02x} in this line mode", self.registers.address),
        );
    }

    fn each_dot<T>(&self, dot: impl Fn(usize, usize, usize, usize) -> T) -> Vec<T> {
        let (width, height) = self.size();
        let mut dots = Vec::with_capacity(width * height);
        for y in 0..height {
            dots.extend((0..width).map(|x| dot(x / 5, y / 8, x % 5, y % 8)));
        }
        dots
    }
}

impl Chip for Hd44780 {
    fn command(&mut self, byte: u8, journal: &mut Journal) {
        if self.execute_extended(byte, journal) {
            return self.finish(self.speed.instruction, "an instruction", journal);
        }
        let registers = &mut self.registers;
        match byte {
            // Not an instruction: nothing is executed, so the chip does not become busy.
            0x00 => return,
            0x01..=0x03 => {
                registers.address = 0;
                registers.in_cgram = false;
                registers.shift = 0;
                if byte == 0x01 {
                    registers.decrement = false;
                    self.ddram = [b' '; 80];
                    self.ddram_written = [true; 80];
                }
                let name = if byte == 0x01 { "Clear" } else { "Home" };
                return self.finish(self.speed.clear, name, journal);
            }
            0x04..=0x07 => {
                registers.decrement = !bit(byte, 1);
                registers.shift_on_write = bit(byte, 0);
            }
            0x08..=0x0f => {
                registers.on = bit(byte, 2);
                registers.cursor = bit(byte, 1);
                registers.blink = bit(byte, 0);
            }
            0x10..=0x17 => self.step_address(!bit(byte, 2)),
            0x18..=0x1f => self.shift_display(bit(byte, 2)),
            0x20..=0x3f => {
                registers.four_bit = !bit(byte, 4);
                registers.two_lines = bit(byte, 3);
                registers.tall_font = bit(byte, 2);
            }
            0x40..=0x7f => (registers.address, registers.in_cgram) = (byte & 0x3f, true),
            0x80.. => (registers.address, registers.in_cgram) = (byte & 0x7f, false),
        }
        self.finish(self.speed.instruction, "an instruction", journal);
    }

    fn data(&mut self, bytes: &[u8], journal: &mut Journal) {
        for &byte in bytes {
            if self.extension.is_some_and(|extension| extension.in_icons) {
                self.finish(self.speed.data, "a data write", journal);
                continue;
            }
            if self.registers.in_cgram {
                let address = usize::from(self.registers.address);
                self.cgram[address] = byte;
                self.cgram_written[address] = true;
            } else if let Some(index) = self.ddram_index() {
                self.ddram[index] = byte;
                self.ddram_written[index] = true;
                if self.registers.shift_on_write {
                    self.shift_display(self.registers.decrement);
                }
            } else {
                self.report_address(journal);
            }
            self.step_address(self.registers.decrement);
            self.finish(self.speed.data, "a data write", journal);
        }
    }

    fn status(&self, journal: &Journal) -> u8 {
        let busy = journal.now + self.speed.flag_lead_nanos < journal.deaf.end();
        u8::from(busy) << 7 | self.registers.address
    }

    fn read(&mut self, journal: &mut Journal) -> u8 {
        let byte = match self.ddram_index() {
            Some(index) => self.ddram[index],
            None if self.registers.in_cgram => self.cgram[usize::from(self.registers.address)],
            None => {
                self.report_address(journal);
                0xff
            }
        };
        self.step_address(self.registers.decrement);
        self.finish(self.speed.data, "a data read", journal);
        byte
    }

    fn wants_nibbles(&self) -> bool {
        self.registers.four_bit
    }

    fn reset(&mut self, journal: &mut Journal) {
        self.registers = Registers::default();
        self.extension = self.extension.and(Some(Extension::AFTER_RESET));
        self.ddram = [b' '; 80];
        journal.glass_changed(self.refresh());
    }

    fn scramble(&mut self, random: &mut Random) {
        random.fill(&mut self.ddram);
        random.fill(&mut self.cgram);
        self.refresh();
    }

    fn size(&self) -> (usize, usize) {
        let (columns, rows) = self.geometry.size();
        (columns * 5, rows * 8)
    }

    fn picture(&self, now: u64) -> Picture {
        let columns = self.geometry.size().0;
        let phase = (now / BLINK_PHASE % 2) as usize;
        let dots = self.each_dot(|column, row, x, y| {
            if bit(self.shown[row * columns + column][phase][y], 4 - x as u8) {
                DARK
            } else {
                CLEAR
            }
        });
        Picture::new(columns * 5, dots)
    }

    fn cells(&self) -> Vec<Vec<Cell>> {
        let (columns, rows) = self.geometry.size();
        (0..rows)
            .map(|row| (0..columns).map(|column| self.cell(self.source(column, row))).collect())
            .collect()
    }

    fn mark(&mut self) {
        self.ddram_written = [false; 80];
        self.cgram_written = [false; 64];
    }

    fn written(&self) -> Vec<bool> {
        self.each_dot(|column, row, _, y| {
            self.source(column, row).is_some_and(|index| {
                let glyph = self.glyph_start(self.ddram[index]);
                self.ddram_written[index] || glyph.is_some_and(|top| self.cgram_written[top + y])
            })
        })
    }

    fn settings(&self) -> Settings {
        let Registers { on, cursor, blink, two_lines, .. } = self.registers;
        let cursor_at = self.ddram_index().filter(|_| cursor || blink).and_then(|index| {
            self.positions().find(|&(column, row)| self.source(column, row) == Some(index))
        });
        let settings = Settings {
            visible: self.is_visible(),
            display_on: on,
            powered: self.is_powered(),
            cursor,
            blink,
            cursor_at,
            two_lines,
            ..Settings::default()
        };
        match &self.extension {
            Some(extension) => extension.add_to(settings),
            None => settings,
        }
    }

    fn duplicate(&self) -> Box<dyn Chip> {
        Box::new(self.clone())
    }
}
