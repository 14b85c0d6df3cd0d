//! The colour chips, which share the MIPI Display Command Set.

mod commands;
mod panel;
mod registers;

use std::collections::VecDeque;

use self::{
    commands::*,
    panel::{Panel, from_rgb565, from_rgb666},
    registers::Registers,
};
use super::{Chip, MILLISECOND, bit};
use crate::{
    Picture, Settings, ViolationKind, Wiring,
    journal::{Journal, Wait},
    module::{ColourChip, ColourGlass},
    random::Random,
};

const SETTLE: u64 = 5 * MILLISECOND;
const SLEEP_CHANGE: u64 = 120 * MILLISECOND;

/// A run of pixels, with the settings that held when it began.
#[derive(Clone, Copy)]
struct Stream {
    columns: (usize, usize),
    rows: (usize, usize),
    orientation: (bool, bool, bool),
    bits_per_pixel: u8,
    little_endian: bool,
    /// Bytes of an unfinished pixel, or of a pair of 12-bit pixels.
    partial: [u8; 3],
    partial_len: usize,
}

/// What the next data byte is.
#[derive(Clone, Copy)]
enum Expect {
    Parameter {
        command: u8,
        index: usize,
    },
    Pixels(Stream),
    /// The command was already reported.
    Ignored,
}

#[derive(Clone)]
pub(super) struct Dcs {
    serial: bool,
    registers: Registers,
    panel: Panel,
    expect: Expect,
    /// Start and end as sent: columns, then rows.
    windows: [[u8; 4]; 2],
    pointer: (usize, usize),
    answer: VecDeque<u8>,
    before_sleep_out: Wait,
    before_sleep_in: Wait,
    waking: Wait,
}

impl Dcs {
    pub fn new(chip: ColourChip, glass: ColourGlass, wiring: Wiring) -> Self {
        Self {
            serial: wiring == Wiring::Spi,
            registers: Registers::after_reset(chip, glass),
            panel: Panel::new(glass),
            expect: Expect::Ignored,
            windows: [[0; 4]; 2],
            pointer: (0, 0),
            answer: VecDeque::new(),
            before_sleep_out: Wait::NONE,
            before_sleep_in: Wait::NONE,
            waking: Wait::NONE,
        }
    }

    fn rescan(&mut self, journal: &mut Journal) {
        let scan = self.registers.scan();
        journal.glass_changed(std::mem::replace(&mut self.panel.scan, scan) != scan);
    }

    /// Windows are judged when used: their limits depend on MADCTL, which may come later.
    fn open_stream(&mut self, restart: bool, journal: &mut Journal) -> Option<Stream> {
        let orientation = self.registers.orientation();
        let (width, height) = self.registers.glass.ram;
        let limits = if orientation.0 { [height, width] } else { [width, height] };
        let [columns, rows] = self.windows.map(|[a, b, c, d]| {
            (usize::from(u16::from_be_bytes([a, b])), usize::from(u16::from_be_bytes([c, d])))
        });
        for (name, (first, last), end) in [("column", columns, limits[0]), ("row", rows, limits[1])]
        {
            if first > last || last >= end {
                journal.report(
                    ViolationKind::OutsideRam,
                    format_args!("{name} window {first}-{last} is not within 0-{}", end - 1),
                );
                return None;
            }
        }
        let inside = |at, (first, last)| (first..=last).contains(&at);
        if restart || !inside(self.pointer.0, columns) || !inside(self.pointer.1, rows) {
            self.pointer = (columns.0, rows.0);
        }
        Some(Stream {
            columns,
            rows,
            orientation,
            bits_per_pixel: self.registers.bits_per_pixel()?,
            little_endian: !self.serial && self.registers.is_little_endian(),
            partial: [0; 3],
            partial_len: 0,
        })
    }

    fn store(&mut self, stream: &Stream, pixels: impl Iterator<Item = [u8; 3]>) -> bool {
        let (exchange, mirror_x, mirror_y) = stream.orientation;
        let (width, height) = self.registers.glass.ram;
        let (mut column, mut row) = self.pointer;
        let mut changed = false;
        for colour in pixels {
            let (x, y) = if exchange { (row, column) } else { (column, row) };
            let x = if mirror_x { width - 1 - x } else { x };
            let y = if mirror_y { height - 1 - y } else { y };
            changed |= self.panel.store(x, y, colour);
            column += 1;
            if column > stream.columns.1 {
                column = stream.columns.0;
                row = if row == stream.rows.1 { stream.rows.0 } else { row + 1 };
            }
        }
        self.pointer = (column, row);
        changed
    }

    fn store_bytewise(&mut self, stream: &mut Stream, bytes: &[u8]) -> bool {
        let mut changed = false;
        for &byte in bytes {
            stream.partial[stream.partial_len] = byte;
            stream.partial_len += 1;
            let [a, b, c] = stream.partial;
            let (colour, kept) = match (stream.bits_per_pixel, stream.partial_len) {
                (16, 2) if stream.little_endian => (from_rgb565(u16::from_le_bytes([a, b])), 0),
                (16, 2) => (from_rgb565(u16::from_be_bytes([a, b])), 0),
                (12, 2) => ([a >> 4, a & 15, b >> 4].map(|level| level * 17), 2),
                (12, 3) => ([b & 15, c >> 4, c & 15].map(|level| level * 17), 0),
                (_, 3) => (from_rgb666([a, b, c]), 0),
                _ => continue,
            };
            stream.partial_len = kept;
            changed |= self.store(stream, std::iter::once(colour));
        }
        changed
    }

    fn store_bytes(&mut self, stream: &mut Stream, bytes: &[u8]) -> bool {
        if stream.bits_per_pixel != 16 || stream.little_endian {
            return self.store_bytewise(stream, bytes);
        }
        let (head, rest) = bytes.split_at(stream.partial_len.min(bytes.len()));
        let (pairs, tail) = rest.as_chunks();
        self.store_bytewise(stream, head)
            | self.store(stream, pairs.iter().map(|&pair| from_rgb565(u16::from_be_bytes(pair))))
            | self.store_bytewise(stream, tail)
    }

    fn parameter(&mut self, command: u8, index: usize, byte: u8, journal: &mut Journal) {
        let mut reject = |cause: std::fmt::Arguments<'_>| {
            journal.report(ViolationKind::BadParameter, cause);
        };
        let count = parameter_count(self.registers.chip, command).unwrap_or(0);
        if index >= count {
            self.expect = Expect::Ignored;
            return reject(format_args!("surplus data: command {command:02x} takes {count} bytes"));
        }
        self.expect = Expect::Parameter { command, index: index + 1 };
        if let COLUMN_WINDOW | ROW_WINDOW = command {
            return self.windows[usize::from(command - COLUMN_WINDOW)][index] = byte;
        }
        if command == KEY {
            if !self.registers.take_key(byte) {
                reject(format_args!("{byte:02x} is not a key for command f0"));
            }
            return;
        }
        self.registers.set(command, index, byte);
        let complete = index + 1 == count;
        match command {
            PIXEL_FORMAT if self.registers.bits_per_pixel().is_none() => {
                reject(format_args!("pixel format {byte:02x} does not exist"));
            }
            SCROLL_AREA if complete => {
                let total: usize = self.registers.scroll_area().iter().sum();
                let rows = self.registers.glass.ram.1;
                if total != rows {
                    reject(format_args!("scroll areas total {total} rows, not {rows}"));
                }
            }
            SCROLL_START if complete => self.registers.scrolling = true,
            _ => {}
        }
        if complete {
            self.rescan(journal);
        }
    }

    fn prepare_answer(&mut self, command: u8) {
        let id: u32 = match self.registers.chip {
            ColourChip::St7735s => 0x7c_89_f0,
            ColourChip::St7789 => 0x85_85_52,
            // The module's maker programs it, if anyone does.
            ColourChip::Ili9341 | ColourChip::St7796s => 0,
        };
        let register = match command {
            // A dummy bit comes first on SPI, a dummy byte on the parallel bus.
            0x04 => {
                return self.answer.extend((id << if self.serial { 7 } else { 0 }).to_be_bytes());
            }
            0x0a => self.registers.power_mode(),
            0x0b => self.registers.byte(MADCTL, 0, 0),
            0x0c => self.registers.byte(PIXEL_FORMAT, 0, 0x66),
            0xda..=0xdc => id.to_be_bytes()[usize::from(command - 0xd9)],
            _ => return,
        };
        self.answer.extend((!self.serial).then_some(0).into_iter().chain([register]));
    }
}

impl Chip for Dcs {
    fn command(&mut self, command: u8, journal: &mut Journal) {
        // Reported, yet executed: chips are known to cope with less than the datasheet asks.
        journal.has_waited(self.waking, format_args!("command {command:02x}"));
        self.answer.clear();
        self.expect = Expect::Parameter { command, index: 0 };
        let registers = &mut self.registers;
        match command {
            _ if parameter_count(registers.chip, command).is_none() => {
                self.expect = Expect::Ignored;
                return journal.forbid(command);
            }
            _ if registers.is_locked(command) => {
                self.expect = Expect::Ignored;
                let cause = format_args!("command {command:02x} is locked until f0 c3 and f0 96");
                return journal.report(ViolationKind::ForbiddenCommand, cause);
            }
            COLUMN_WINDOW | ROW_WINDOW => return,
            WRITE | WRITE_MORE => {
                let stream = self.open_stream(command == WRITE, journal);
                return self.expect = stream.map_or(Expect::Ignored, Expect::Pixels);
            }
            SOFT_RESET => {
                self.reset(journal);
                journal.deaf = Wait::new(journal.now, SETTLE, "soft reset (01)");
            }
            SLEEP_IN if registers.awake => {
                registers.awake = false;
                journal.has_waited(self.before_sleep_in, format_args!("sleep in (10)"));
                journal.deaf = Wait::new(journal.now, SETTLE, "sleep in (10)");
                self.before_sleep_out = Wait::new(journal.now, SLEEP_CHANGE, "sleep in (10)");
            }
            SLEEP_OUT if !registers.awake => {
                registers.awake = true;
                journal.has_waited(self.before_sleep_out, format_args!("sleep out (11)"));
                self.before_sleep_in = Wait::new(journal.now, SLEEP_CHANGE, "sleep out (11)");
                let nanos = match registers.chip {
                    ColourChip::Ili9341 | ColourChip::St7796s => SETTLE,
                    ColourChip::St7735s | ColourChip::St7789 => SLEEP_CHANGE,
                };
                self.waking = Wait { nanos, ..self.before_sleep_in };
            }
            0x12 | 0x13 => (registers.partial, registers.scrolling) = (command == 0x12, false),
            0x20 | 0x21 => registers.inverse = bit(command, 0),
            0x28 | 0x29 => registers.on = bit(command, 0),
            0x38 | 0x39 => registers.idle = bit(command, 0),
            _ => self.prepare_answer(command),
        }
        self.rescan(journal);
    }

    fn data(&mut self, bytes: &[u8], journal: &mut Journal) {
        if let Expect::Pixels(mut stream) = self.expect {
            let changed = self.store_bytes(&mut stream, bytes);
            journal.glass_changed(changed && self.panel.scan.visible);
            return self.expect = Expect::Pixels(stream);
        }
        for &byte in bytes {
            let Expect::Parameter { command, index } = self.expect else { return };
            self.parameter(command, index, byte, journal);
        }
    }

    fn read(&mut self, _journal: &mut Journal) -> u8 {
        self.answer.pop_front().unwrap_or(0xff)
    }

    fn is_answering(&self) -> bool {
        !self.answer.is_empty()
    }

    fn reset(&mut self, journal: &mut Journal) {
        let Registers { chip, glass, .. } = self.registers;
        self.registers = Registers::after_reset(chip, glass);
        self.expect = Expect::Parameter { command: 0, index: 0 };
        self.windows = [glass.ram.0, glass.ram.1].map(|end| (end as u32 - 1).to_be_bytes());
        self.answer.clear();
        self.before_sleep_out = Wait::new(journal.now, SLEEP_CHANGE, "reset or power-on");
        self.waking = Wait::NONE;
        self.rescan(journal);
    }

    fn scramble(&mut self, random: &mut Random) {
        self.panel.scramble(random);
    }

    fn size(&self) -> (usize, usize) {
        self.registers.glass.size
    }

    fn picture(&self, _now: u64) -> Picture {
        self.panel.picture()
    }

    fn mark(&mut self) {
        self.panel.mark();
    }

    fn written(&self) -> Vec<bool> {
        self.panel.written()
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        let madctl = registers.byte(MADCTL, 0, 0);
        Settings {
            visible: self.panel.scan.visible,
            display_on: registers.on,
            asleep: !registers.awake,
            powered: registers.awake,
            inverse: registers.inverse,
            start_line: if registers.scrolling {
                registers.word(SCROLL_START, 0, 0) as u16
            } else {
                0
            },
            mirror_x: bit(madctl, 6),
            mirror_y: bit(madctl, 7),
            madctl,
            bits_per_pixel: registers.bits_per_pixel().unwrap_or(0),
            parameters: registers.parameters.clone(),
            ..Settings::default()
        }
    }

    fn duplicate(&self) -> Box<dyn Chip> {
        Box::new(self.clone())
    }
}
