//! The ST7565R, with 128x64 glass on segments 0-127.

use super::{
    Chip, bit,
    paged::{PagedGlass, Scan, delegate_to_glass},
};
use crate::{Settings, ViolationKind, journal::Journal};

const COLUMNS: u8 = 132;
const V0_MAXIMUM: f32 = 13.5;
const SET_VOLUME: u8 = 0x81;
const SET_BOOSTER: u8 = 0xf8;

#[derive(Clone, Copy, Default)]
struct Registers {
    on: bool,
    sleep: bool,
    inverse: bool,
    all_on: bool,
    bias_seventh: bool,
    mirror_x: bool,
    mirror_y: bool,
    power: u8,
    ratio: u8,
    volume: u8,
    booster: Option<u8>,
    start_line: u8,
    page: u8,
    column: u8,
    /// The column at which read-modify-write began.
    saved_column: Option<u8>,
    /// A command that waits for its argument.
    pending: Option<u8>,
    /// Reads lag by one, hence the dummy read.
    read_latch: u8,
}

impl Registers {
    fn soft_reset(&mut self) {
        self.start_line = 0;
        self.page = 0;
        self.column = 0;
        self.saved_column = None;
        self.mirror_y = false;
        self.ratio = 4;
        self.volume = 32;
    }

    fn v0(&self) -> f32 {
        (3.0 + 0.5 * f32::from(self.ratio)) * 2.1 * (99.0 + f32::from(self.volume)) / 162.0
    }

    fn is_overdriven(&self) -> bool {
        bit(self.power, 1) && self.v0() > V0_MAXIMUM
    }

    fn is_visible(&self) -> bool {
        self.on && !self.sleep && self.power == 7
    }

    fn scan(&self) -> Scan {
        if !self.is_visible() {
            return Scan::BLANK;
        }
        let start = usize::from(self.start_line);
        Scan {
            lines: Scan::lines(64, |y| Some((if self.mirror_y { y } else { 63 - y } + start) % 64)),
            inverse: self.inverse,
            all_on: self.all_on,
            drive: [self.ratio, self.volume, self.bias_seventh.into()],
        }
    }

    fn execute(&mut self, byte: u8, journal: &mut Journal) {
        let flag = bit(byte, 0);
        match (self.pending.take(), byte) {
            (Some(SET_VOLUME), _) => self.volume = byte & 0x3f,
            (Some(_), _) => self.booster = Some(byte & 3),
            (_, 0x00..=0x0f) => self.column = self.column & 0xf0 | byte,
            (_, 0x10..=0x1f) => self.column = self.column & 0x0f | byte << 4,
            (_, 0x20..=0x27) => self.ratio = byte & 7,
            (_, 0x28..=0x2f) => self.power = byte & 7,
            (_, 0x40..=0x7f) => self.start_line = byte & 0x3f,
            (_, SET_VOLUME | SET_BOOSTER) => self.pending = Some(byte),
            (_, 0xa0 | 0xa1) => self.mirror_x = flag,
            (_, 0xa2 | 0xa3) => self.bias_seventh = flag,
            (_, 0xa4 | 0xa5) => self.all_on = flag,
            (_, 0xa6 | 0xa7) => self.inverse = flag,
            (_, 0xac | 0xad) => self.sleep = !flag,
            (_, 0xae | 0xaf) => self.on = flag,
            (_, 0xb0..=0xbf) => self.page = byte & 0x0f,
            (_, 0xc0..=0xcf) => self.mirror_y = bit(byte, 3),
            (_, 0xe0) => self.saved_column = Some(self.column),
            (_, 0xe2) => self.soft_reset(),
            (_, 0xe3) => {}
            (_, 0xee) => self.column = self.saved_column.take().unwrap_or(self.column),
            _ => journal.forbid(byte),
        }
    }
}

#[derive(Clone)]
pub(super) struct St7565 {
    registers: Registers,
    glass: PagedGlass,
}

impl St7565 {
    pub fn new() -> Self {
        let glass = PagedGlass::new(COLUMNS.into(), 9, (128, 64), 0);
        Self { registers: Registers::default(), glass }
    }

    /// Steps the column, which stops just past the end so that a surplus byte is reported.
    fn access(&mut self, step: bool, journal: &mut Journal) -> Option<usize> {
        let Registers { page, column, mirror_x, .. } = self.registers;
        self.registers.column += u8::from(step && column < COLUMNS);
        self.glass.locate(page, column, mirror_x, journal)
    }
}

impl Chip for St7565 {
    fn command(&mut self, byte: u8, journal: &mut Journal) {
        let was_overdriven = self.registers.is_overdriven();
        self.registers.execute(byte, journal);
        if self.registers.is_overdriven() && !was_overdriven {
            let Registers { ratio, volume, .. } = self.registers;
            journal.report(
                ViolationKind::V0TooHigh,
                format_args!(
                    "ratio {ratio} and volume {volume} give V0 = {:.2} V; the maximum is {V0_MAXIMUM} V",
                    self.registers.v0()
                ),
            );
        }
        self.glass.set_scan(self.registers.scan(), journal);
    }

    fn data(&mut self, bytes: &[u8], journal: &mut Journal) {
        for &byte in bytes {
            if let Some(index) = self.access(true, journal) {
                self.glass.write(index, byte, journal);
            }
        }
    }

    fn status(&self, _journal: &Journal) -> u8 {
        u8::from(!self.registers.mirror_x) << 6 | u8::from(!self.registers.on) << 5
    }

    fn read(&mut self, journal: &mut Journal) -> u8 {
        // The read that returns the last column fetches nothing more.
        let index = (self.registers.column != COLUMNS)
            .then(|| self.access(self.registers.saved_column.is_none(), journal));
        let next = index.flatten().map_or(0xff, |index| self.glass.read(index));
        std::mem::replace(&mut self.registers.read_latch, next)
    }

    fn reset(&mut self, journal: &mut Journal) {
        self.registers = Registers::default();
        self.registers.soft_reset();
        self.glass.set_scan(Scan::BLANK, journal);
    }

    fn settings(&self) -> Settings {
        let registers = &self.registers;
        Settings {
            visible: registers.is_visible(),
            display_on: registers.on,
            asleep: registers.sleep || (!registers.on && registers.all_on),
            powered: registers.power == 7,
            inverse: registers.inverse,
            all_on: registers.all_on,
            contrast: registers.volume,
            gain: registers.ratio,
            v0: registers.v0(),
            bias: if registers.bias_seventh { 7.0 } else { 9.0 },
            start_line: registers.start_line.into(),
            mirror_x: registers.mirror_x,
            mirror_y: registers.mirror_y,
            parameters: registers.booster.iter().map(|&step| (SET_BOOSTER, vec![step])).collect(),
            ..Settings::default()
        }
    }

    delegate_to_glass!();
}
