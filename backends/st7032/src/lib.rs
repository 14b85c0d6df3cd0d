#![doc = include_str!("../README.md")]
#![no_std]
#![deny(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::todo,
    clippy::unimplemented,
    clippy::unreachable,
    clippy::unwrap_used
)]

mod command;

use faceplate::{
    Panel, Rom,
    controller::{Controller, Steps, Task, Tasks, Timing},
    refresh::{CellDiffer, Cost, Run},
};
pub use faceplate_hd44780::Cursor;
use faceplate_hd44780::{Hd44780, Layout};

use command::*;

const RESET_US: u32 = 1_000;
/// The chip needs 40 ms after its supply is stable.
const POWER_UP_US: u32 = 50_000;
/// The drive voltage rises for this long after the follower is turned on.
const FOLLOWER_US: u32 = 200_000;
/// These are 26.3 µs and 1.08 ms at the nominal 380 kHz, which the oscillator may fall short of.
const EXECUTION_US: u16 = 50;
const CLEAR_US: u16 = 2_000;

const MOST_CONTRAST: u8 = 63;
const MOST_RATIO: u8 = 7;

/// An ST7032 on its glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct St7032 {
    /// Text, glyphs and the cursor work as on an HD44780.
    text: Hd44780,
    booster: bool,
    ratio: u8,
    contrast: u8,
}

impl St7032 {
    const fn new(layout: Layout) -> Self {
        let text =
            Hd44780::new(layout).with_rom(Rom::St7032).with_execution_us(EXECUTION_US, CLEAR_US);
        // Ratio 4 doubles the reference of 3.3 V x (35 + 36) / 100, which gives 4.7 V.
        Self { text, booster: true, ratio: 4, contrast: 35 }
    }

    /// A 16x2 module at 3.3 V, such as the AQM1602.
    pub const fn lcd_16x2() -> Self {
        Self::new(Layout::Cells16x2)
    }

    /// An 8x2 module at 3.3 V, such as the AQM0802.
    pub const fn lcd_8x2() -> Self {
        Self::new(Layout::Cells8x2)
    }

    /// For a supply of 5 V: the booster stays off, and the contrast starts at 10.
    #[must_use]
    pub const fn with_5_volts(mut self) -> Self {
        self.booster = false;
        self.contrast = 10;
        self
    }

    /// Sets the follower's ratio, 0 to 7, which is the coarse contrast. It starts at 4.
    #[must_use]
    pub const fn with_ratio(mut self, ratio: u8) -> Self {
        self.ratio = if ratio > MOST_RATIO { MOST_RATIO } else { ratio };
        self
    }

    /// Sets the contrast, 0 to 63. At 3.3 V it starts at 35.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.text.tasks().change(&mut self.contrast, contrast.min(MOST_CONTRAST), &[Task::Adjust]);
    }

    /// Shows the cursor at a cell, or at the nearest one on the glass.
    ///
    /// The cursor is the chip's write position, so it leaves its cell while a flush is under way.
    pub fn set_cursor(&mut self, cursor: Cursor, column: u8, row: u8) {
        self.text.set_cursor(cursor, column, row);
    }

    /// Shows or hides the characters.
    pub fn set_display_on(&mut self, on: bool) {
        self.text.set_display_on(on);
    }

    /// The two instructions that hold the contrast.
    fn drive(&self) -> [u8; 2] {
        let booster = if self.booster { BOOSTER } else { 0 };
        [CONTRAST | (self.contrast & 0x0F), POWER | booster | (self.contrast >> 4)]
    }
}

impl Controller for St7032 {
    type Differ<'a> = CellDiffer<'a>;
    const ADDRESS_BYTES: u8 = Hd44780::ADDRESS_BYTES;
    /// The chip may be left in the extended table, where a glyph's address would set the contrast.
    const RECOVERY: Tasks = Hd44780::RECOVERY;

    fn panel(&self) -> Panel {
        self.text.panel()
    }

    fn timing(&self) -> Timing {
        Timing::new(5_000_000, 500).with_execution_us(EXECUTION_US)
    }

    fn cost(&self, transfer: u16) -> Cost {
        self.text.cost(transfer)
    }

    fn tasks(&mut self) -> &mut Tasks {
        self.text.tasks()
    }

    /// Each task that uses the extended table leaves it again, and no run is sent before it has.
    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        let follower = FOLLOWER_ON | self.ratio;
        match (task, stage) {
            (Task::Start, 0) => steps.reset(true).then_wait_us(RESET_US),
            (Task::Start, 1) => steps.reset(false).then_wait_us(POWER_UP_US),
            (Task::Start, 2) => steps.command(&[NORMAL_TABLE, DISPLAY_OFF]),
            (Task::Start, 3) | (Task::Adjust, 0) => steps.command(&[EXTENDED_TABLE, OSCILLATOR]),
            (Task::Start, 4) | (Task::Adjust, 1) => steps.command(&self.drive()),
            (Task::Start, 5) => steps.command(&[follower]).then_wait_us(FOLLOWER_US),
            (Task::Start, 6) => steps.command(&[NORMAL_TABLE, CLEAR]).then_wait_us(CLEAR_US.into()),
            (Task::Adjust, 2) => steps.command(&[follower, NORMAL_TABLE]),
            (Task::Configure | Task::Show, _) => {
                self.text.stage(task, stage, steps);
                steps
            }
            // Each transfer starts a new byte, so there is nothing to resync.
            _ => steps,
        };
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        self.text.address(run, steps)
    }

    fn forget_addresses(&mut self) {
        self.text.forget_addresses();
    }

    fn is_asleep(&self) -> bool {
        self.text.is_asleep()
    }

    fn set_asleep(&mut self, asleep: bool) {
        self.text.set_asleep(asleep);
    }
}
