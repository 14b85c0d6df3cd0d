//! The UC1608, with 240x128 glass.

use super::{
    Chip, MILLISECOND, bit,
    paged::{PagedGlass, Scan, delegate_to_glass},
};
use crate::{
    Settings, ViolationKind,
    journal::{Journal, Wait},
};

const COLUMNS: u8 = 240;
const SET_GAIN: u8 = 0x81;
const RESET_GAIN: u8 = 0xc0;
/// Unconfirmed: the datasheet gives no figure, and drivers in the field wait far longer.
const SYSTEM_RESET: u64 = 5 * MILLISECOND;

#[derive(Clone, Copy)]
struct Registers {
    on: bool,
    inverse: bool,
    all_on: bool,
    all_rows: bool,
    slope: u8,
    pump: bool,
    bias: u8,
    /// Gain and potentiometer, once the driver has set them.
    gain: Option<u8>,
    wrap: bool,
    pages_descend: bool,
    start_line: u8,
    fixed_lines: u8,
    mirror_x: bool,
    mirror_y: bool,
    msb_on_top: bool,
    page: u8,
    column: u8,
    /// The column at which cursor mode began.
    saved_column: Option<u8>,
    /// A command that waits for its argument.
    pending: Option<u8>,
    /// Reads lag by one, hence the dummy read.
    read_latch: u8,
}

impl Registers {
    const RESET: Self = Self {
        on: false,
        inverse: false,
        all_on: false,
        all_rows: true,
        slope: 0,
        pump: true,
        bias: 2,
        gain: None,
        wrap: true,
        pages_descend: false,
        start_line: 0,
        fixed_lines: 0,
        mirror_x: false,
        mirror_y: false,
        msb_on_top: false,
        page: 0,
        column: 0,
        saved_column: None,
        pending: None,
        read_latch: 0,
    };

    fn gain(&self) -> u8 {
        self.gain.unwrap_or(RESET_GAIN)
    }

    fn scan(&self) -> Scan {
        if !(self.on && self.pump) {
            return Scan::BLANK;
        }
        let (fixed, start) = (usize::from(self.fixed_lines), usize::from(self.start_line));
        let line = |y| match if self.mirror_y { y } else { 127 - y } {
            96.. if !self.all_rows => None,
            row if row < fixed => Some(row),
            row => Some(fixed + (row - fixed + start) % (128 - fixed)),
        };
        Scan {
            lines: Scan::lines(128, line),
            inverse: self.inverse,
            all_on: self.all_on,
            drive: [self.gain(), self.bias, self.slope],
        }
    }

    fn execute(&mut self, byte: u8, journal: &mut Journal) {
        let flag = bit(byte, 0);
        match (self.pending.take(), byte) {
            (Some(SET_GAIN), _) => self.gain = Some(byte),
            (Some(_), _) | (_, 0xe3) => {}
            (_, 0x00..=0x0f) => self.column = self.column & 0xf0 | byte,
            (_, 0x10..=0x1f) => self.column = self.column & 0x0f | byte << 4,
            (_, 0x20..=0x27) => (self.all_rows, self.slope) = (bit(byte, 2), byte & 3),
            (_, 0x28..=0x2f) => self.pump = bit(byte, 2),
            (_, 0x40..=0x7f) => self.start_line = byte & 0x3f,
            (_, SET_GAIN) => self.pending = Some(byte),
            (_, 0x88..=0x8f) => (self.wrap, self.pages_descend) = (flag, bit(byte, 2)),
            (_, 0x90..=0x9f) => self.fixed_lines = (byte & 0x0f) * 2,
            (_, 0xa4 | 0xa5) => self.all_on = flag,
            (_, 0xa6 | 0xa7) => self.inverse = flag,
            (_, 0xae | 0xaf) => {
                self.on = flag;
                if flag && self.gain.is_none() {
                    journal.report(
                        ViolationKind::DisplayOnBeforeGain,
                        format_args!("display on (af) before the gain (81) was set"),
                    );
                }
            }
            (_, 0xb0..=0xbf) => self.page = byte & 0x0f,
            (_, 0xc0..=0xcf) => {
                self.mirror_y = bit(byte, 3);
                self.mirror_x = bit(byte, 2);
                self.msb_on_top = flag;
            }
            (_, 0xe2) => {
                *self = Self::RESET;
                journal.deaf = Wait::new(journal.now, SYSTEM_RESET, "system reset (e2)");
            }
            (_, 0xe8..=0xeb) => self.bias = byte & 3,
            (_, 0xee) => self.column = self.saved_column.take().unwrap_or(self.column),
            (_, 0xef) => self.saved_column = Some(self.column),
            (_, 0x30 | 0x31 | 0xe4..=0xe7) => {
                self.pending = Some(byte);
                journal.forbid(byte);
            }
            _ => journal.forbid(byte),
        }
    }

    /// Without wrap the column stops just past the end, so that a surplus byte is reported.
    fn step(&mut self) {
        self.column += u8::from(self.column < COLUMNS);
        if self.column == COLUMNS && self.wrap {
            self.column = 0;
            self.page = (self.page + if self.pages_descend { 15 } else { 1 }) % 16;
        }
    }

    fn order_bits(&self, byte: u8) -> u8 {
        if self.msb_on_top { byte.reverse_bits() } else { byte }
    }
}

#[derive(Clone)]
pub(super) struct Uc1608 {
    registers: Registers,
    glass: PagedGlass,
}

impl Uc1608 {
    pub fn new() -> Self {
        let glass = PagedGlass::new(COLUMNS.into(), 16, (240, 128), 0);
        Self { registers: Registers::RESET, glass }
    }

    fn locate(&self, journal: &mut Journal) -> Option<usize> {
        let Registers { page, column, mirror_x, .. } = self.registers;
        self.glass.locate(page, column, mirror_x, journal)
    }
}

impl Chip for Uc1608 {
    fn command(&mut self, byte: u8, journal: &mut Journal) {
        self.registers.execute(byte, journal);
        self.glass.set_scan(self.registers.scan(), journal);
    }

    fn data(&mut self, bytes: &[u8], journal: &mut Journal) {
        for &byte in bytes {
            if let Some(index) = self.locate(journal) {
                self.glass.write(index, self.registers.order_bits(byte), journal);
                self.registers.step();
            }
        }
    }

    fn status(&self, journal: &Journal) -> u8 {
        let Registers { mirror_x, on, wrap, .. } = self.registers;
        let resetting = journal.now < journal.deaf.end();
        let flags = [resetting, mirror_x, on, resetting, wrap];
        let flags = flags.into_iter().fold(0, |bits, flag| bits << 1 | u8::from(flag));
        flags << 3 | (self.registers.gain() >> 6) << 1 | 1
    }

    fn read(&mut self, journal: &mut Journal) -> u8 {
        // The read that returns the last column fetches nothing more.
        let index = (self.registers.column != COLUMNS).then(|| self.locate(journal)).flatten();
        let next = index.map_or(0xff, |index| self.registers.order_bits(self.glass.read(index)));
        if self.registers.saved_column.is_none() {
            self.registers.step();
        }
        std::mem::replace(&mut self.registers.read_latch, next)
    }

    fn reset(&mut self, journal: &mut Journal) {
        self.registers = Registers::RESET;
        self.glass.set_scan(Scan::BLANK, journal);
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        Settings {
            visible: registers.on && registers.pump,
            display_on: registers.on,
            asleep: !registers.on,
            powered: registers.pump,
            inverse: registers.inverse,
            all_on: registers.all_on,
            contrast: registers.gain() & 0x3f,
            gain: registers.gain() >> 6,
            bias: [10.7, 11.3, 12.0, 12.7][usize::from(registers.bias)],
            temperature_slope: registers.slope,
            start_line: registers.start_line.into(),
            fixed_lines: registers.fixed_lines,
            mirror_x: registers.mirror_x,
            mirror_y: registers.mirror_y,
            ..Settings::default()
        }
    }

    delegate_to_glass!();
}
