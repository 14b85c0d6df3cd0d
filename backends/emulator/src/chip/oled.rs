//! The SSD1306; the SSD1309, which has no charge pump; and the SH1106, which has wider RAM and fewer commands.

use std::collections::BTreeMap;

use super::{
    Chip, bit,
    paged::{PagedGlass, Scan, delegate_to_glass},
};
use crate::{
    Settings, ViolationKind,
    journal::Journal,
    module::{
        OledChip::{self, *},
        OledGlass,
    },
};

const ADDRESSING: u8 = 0x20;
const COLUMN_WINDOW: u8 = 0x21;
const PAGE_WINDOW: u8 = 0x22;
const CONTRAST: u8 = 0x81;
const SSD1306_PUMP: u8 = 0x8d;
const MULTIPLEX: u8 = 0xa8;
const SH1106_PUMP: u8 = 0xad;
const ROW_OFFSET: u8 = 0xd3;
const COM_PINS: u8 = 0xda;
const LOCK: u8 = 0xfd;

#[derive(Clone, Default)]
struct Registers {
    on: bool,
    inverse: bool,
    all_on: bool,
    mirror_x: bool,
    mirror_y: bool,
    start_line: u8,
    page: u8,
    column: u8,
    column_window: (u8, u8),
    page_window: (u8, u8),
    parameters: BTreeMap<u8, Vec<u8>>,
    /// A command and the arguments that have come so far.
    pending: Vec<u8>,
}

#[derive(Clone)]
pub(super) struct Oled {
    chip: OledChip,
    registers: Registers,
    glass: PagedGlass,
}

impl Oled {
    pub fn new(chip: OledChip, OledGlass { size, left }: OledGlass) -> Self {
        let glass = PagedGlass::new(if chip == Sh1106 { 132 } else { 128 }, 8, size, left);
        Self { chip, registers: Registers::default(), glass }
    }

    fn parameter(&self, command: u8, after_reset: u8) -> u8 {
        self.registers.parameters.get(&command).map_or(after_reset, |arguments| arguments[0])
    }

    fn contrast(&self) -> u8 {
        self.parameter(CONTRAST, if self.chip == Sh1106 { 0x80 } else { 0x7f })
    }

    fn is_powered(&self) -> bool {
        match self.chip {
            Sh1106 => bit(self.parameter(SH1106_PUMP, 0x8b), 0),
            Ssd1306 => bit(self.parameter(SSD1306_PUMP, 0x10), 2),
            Ssd1309 => true,
        }
    }

    /// A locked SSD1309 ignores all but the command that unlocks it.
    fn is_locked(&self) -> bool {
        bit(self.parameter(LOCK, 0x12), 2)
    }

    /// How many arguments a command takes, if this chip has the command.
    fn arguments(&self, command: u8) -> Option<usize> {
        match (self.chip, command) {
            (_, 0x00..=0x1f | 0x40..=0x7f | 0xa0 | 0xa1 | 0xa4..=0xa7 | 0xae..=0xb7) => Some(0),
            (_, 0xc0..=0xcf | 0xe3) => Some(0),
            (_, CONTRAST | MULTIPLEX | ROW_OFFSET | COM_PINS | 0xd5 | 0xd9 | 0xdb) => Some(1),
            (Sh1106, 0x30..=0x33 | 0xe0 | 0xee) | (Ssd1306 | Ssd1309, 0x2e | 0x2f) => Some(0),
            (Sh1106, SH1106_PUMP) | (Ssd1306 | Ssd1309, ADDRESSING) => Some(1),
            (Ssd1306, SSD1306_PUMP | 0x23 | 0xad | 0xd6) | (Ssd1309, LOCK | 0xdc) => Some(1),
            (Ssd1306 | Ssd1309, COLUMN_WINDOW | PAGE_WINDOW | 0xa3) => Some(2),
            (Ssd1306, 0x29 | 0x2a) => Some(5),
            (Ssd1306, 0x26 | 0x27) => Some(6),
            (Ssd1309, 0x26 | 0x27 | 0x29 | 0x2a | 0x2c | 0x2d) => Some(7),
            _ => None,
        }
    }

    fn execute(&mut self, command: u8, arguments: &[u8], journal: &mut Journal) {
        if self.chip == Sh1106 && command == SH1106_PUMP && self.registers.on {
            let cause = format_args!("the DC-DC converter (ad) was set while the display was on");
            journal.report(ViolationKind::ForbiddenCommand, cause);
        }
        let registers = &mut self.registers;
        let flag = bit(command, 0);
        match (command, arguments) {
            (0x00..=0x0f, _) => registers.column = registers.column & 0xf0 | command,
            (0x10..=0x1f, _) => registers.column = registers.column & 0x0f | command << 4,
            (0x40..=0x7f, _) => registers.start_line = command & 0x3f,
            (0xa0 | 0xa1, _) => registers.mirror_x = flag,
            (0xa4 | 0xa5, _) => registers.all_on = flag,
            (0xa6 | 0xa7, _) => registers.inverse = flag,
            (0xae | 0xaf, _) => registers.on = flag,
            (0xb0..=0xb7, _) => registers.page = command & 7,
            (0xc0..=0xcf, _) => registers.mirror_y = bit(command, 3),
            (COLUMN_WINDOW, &[first, last]) => {
                registers.column_window = (first, last);
                registers.column = first;
            }
            (PAGE_WINDOW, &[first, last]) => {
                registers.page_window = (first, last);
                registers.page = first;
            }
            (_, []) => {}
            _ => drop(registers.parameters.insert(command, arguments.to_vec())),
        }
        self.glass.set_scan(self.scan(), journal);
    }

    fn scan(&self) -> Scan {
        let Registers { on, inverse, all_on, mirror_y, start_line, .. } = self.registers;
        if !(on && self.is_powered()) {
            return Scan::BLANK;
        }
        let height = self.glass.size.1;
        let last = usize::from(self.parameter(MULTIPLEX, 63) & 0x3f);
        let start = usize::from(start_line) + usize::from(self.parameter(ROW_OFFSET, 0));
        let pins = self.parameter(COM_PINS, 0x12);
        let line = |y| {
            // Tall glass takes its rows from the two sides of the chip in turn.
            let row = height - 1 - y;
            let pin = if height > 32 { row / 2 + row % 2 * 32 } else { row };
            let pin = if bit(pins, 5) { pin ^ 32 } else { pin };
            let common = if bit(pins, 4) { pin % 32 * 2 + pin / 32 } else { pin };
            (common <= last).then(|| (if mirror_y { last - common } else { common } + start) % 64)
        };
        Scan { lines: Scan::lines(height, line), inverse, all_on, drive: [self.contrast(), 0, 0] }
    }

    /// Windows are judged when used, since a driver may repair one that was cut short.
    fn check_windows(&self, journal: &mut Journal) {
        let Registers { column_window, page_window, .. } = self.registers;
        for (name, (first, last), end) in [("column", column_window, 128), ("page", page_window, 8)]
        {
            if first > last || last >= end {
                journal.report(
                    ViolationKind::OutsideRam,
                    format_args!("{name} window {first}-{last} is not within 0-{}", end - 1),
                );
            }
        }
    }
}

/// Steps a counter within its window, and tells whether it wrapped.
fn step(counter: &mut u8, (first, last): (u8, u8)) -> bool {
    let wrapped = *counter >= last;
    *counter = if wrapped { first } else { *counter + 1 };
    wrapped
}

impl Chip for Oled {
    fn command(&mut self, byte: u8, journal: &mut Journal) {
        if self.is_locked() && self.registers.pending.is_empty() && byte != LOCK {
            return;
        }
        let mut pending = std::mem::take(&mut self.registers.pending);
        pending.push(byte);
        match self.arguments(pending[0]) {
            Some(count) if pending.len() <= count => return self.registers.pending = pending,
            Some(_) => self.execute(pending[0], &pending[1..], journal),
            None => journal.forbid(byte),
        }
        pending.clear();
        self.registers.pending = pending;
    }

    fn data(&mut self, bytes: &[u8], journal: &mut Journal) {
        if self.is_locked() {
            return;
        }
        let addressing = self.parameter(ADDRESSING, 2) & 3;
        match addressing {
            0 | 1 => self.check_windows(journal),
            2 => {}
            _ => journal.report(
                ViolationKind::BadParameter,
                format_args!("data came in addressing mode 3, which does not exist"),
            ),
        }
        let Registers { page, column, column_window, page_window, mirror_x, .. } =
            &mut self.registers;
        for &byte in bytes {
            if let Some(index) = self.glass.locate(*page, *column, !*mirror_x, journal) {
                self.glass.write(index, byte, journal);
            }
            match addressing {
                0 => _ = step(column, *column_window) && step(page, *page_window),
                1 => _ = step(page, *page_window) && step(column, *column_window),
                _ if self.chip == Sh1106 => *column = column.saturating_add(1),
                _ => _ = step(column, (0, 127)),
            }
        }
    }

    fn reset(&mut self, journal: &mut Journal) {
        self.registers =
            Registers { column_window: (0, 127), page_window: (0, 7), ..Registers::default() };
        if self.chip == Sh1106 {
            self.registers.parameters.insert(SH1106_PUMP, vec![0x8b]);
        }
        self.glass.set_scan(Scan::BLANK, journal);
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        Settings {
            visible: registers.on && self.is_powered(),
            display_on: registers.on,
            asleep: !registers.on,
            powered: self.is_powered(),
            inverse: registers.inverse,
            all_on: registers.all_on,
            contrast: self.contrast(),
            start_line: registers.start_line.into(),
            mirror_x: registers.mirror_x,
            mirror_y: registers.mirror_y,
            parameters: registers.parameters.clone(),
            ..Settings::default()
        }
    }

    delegate_to_glass!();
}
