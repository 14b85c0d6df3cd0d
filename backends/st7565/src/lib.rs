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
    Panel,
    controller::{Controller, PagePointer, Steps, Task, Tasks, Timing},
    refresh::{Cost, MonoDiffer, Run},
};

use command::*;

const RAM_COLUMNS: u8 = 132;
const WIDTH: u8 = 128;
const RESET_US: u32 = 1_000;
const POWER_STAGE_US: u32 = 50_000;

/// The bias ratio that a glass is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/9.
    Ninth = BIAS_NINTH as isize,
    /// 1/7.
    Seventh = BIAS_SEVENTH as isize,
}

/// An ST7565R on 128x64 glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct St7565 {
    bias: Bias,
    ratio: u8,
    first_segment: u8,
    mirrored: bool,
    contrast: u8,
    start_line: u8,
    inverse: bool,
    turned: bool,
    asleep: bool,
    tasks: Tasks,
    pointer: PagePointer,
}

impl St7565 {
    /// The Displaytech 64128K, driven at 8.8 V. Other modules start from it.
    pub const fn displaytech_64128k() -> Self {
        Self {
            bias: Bias::Ninth,
            ratio: 4,
            first_segment: 0,
            mirrored: false,
            contrast: 37,
            start_line: 0,
            inverse: false,
            turned: false,
            asleep: false,
            tasks: Tasks::POWER_ON,
            pointer: PagePointer::UNKNOWN,
        }
    }

    /// Sets the bias and the regulator's ratio, 0 to 7. Ratio 7 can exceed the chip's 13.5 V.
    #[must_use]
    pub const fn with_drive(mut self, bias: Bias, ratio: u8) -> Self {
        self.bias = bias;
        self.ratio = if ratio > 7 { 7 } else { ratio };
        self
    }

    /// States the first of the chip's 132 segments that the glass is on, 0 to 4, and whether that
    /// one is at the right.
    #[must_use]
    pub const fn with_segments(mut self, first: u8, mirrored: bool) -> Self {
        self.first_segment = if first > 4 { 4 } else { first };
        self.mirrored = mirrored;
        self
    }

    /// Sets the electronic volume, 0 to 63. On the 64128K, 34 to 39 keep within the rated voltage.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.tasks.change(&mut self.contrast, contrast.min(63), &[Task::Adjust]);
    }

    /// Swaps dark and clear dots.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.tasks.change(&mut self.inverse, inverse, &[Task::Adjust]);
    }

    /// Turns the picture by 180°.
    pub fn set_turned(&mut self, turned: bool) {
        self.tasks.change(&mut self.turned, turned, &[Task::Adjust, Task::Repaint]);
    }

    /// Rolls the picture up by this many rows, modulo 64.
    pub fn set_start_line(&mut self, line: u8) {
        self.tasks.change(&mut self.start_line, line & 63, &[Task::Adjust]);
    }

    fn columns_reversed(&self) -> bool {
        self.turned != self.mirrored
    }

    fn drive<'s>(&self, steps: &'s mut Steps) -> &'s mut Steps {
        let (bias, ratio) = (self.bias as u8, REGULATOR_RATIO | self.ratio);
        steps.command(&BOOSTER_4X).command(&[bias, ratio, VOLUME, self.contrast])
    }
}

impl Controller for St7565 {
    type Differ<'a> = MonoDiffer<'a>;
    const ADDRESS_BYTES: u8 = 3;

    fn panel(&self) -> Panel {
        Panel::mono(WIDTH.into(), 64)
    }

    fn timing(&self) -> Timing {
        Timing::new(10_000_000, 220)
    }

    fn cost(&self, transfer: u16) -> Cost {
        PagePointer::cost(transfer)
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        match (task, stage) {
            (Task::Start, 0 | 1) => steps.reset(stage == 0).then_wait_us(RESET_US),
            (Task::Start, 2) => {
                steps.command(&[COLUMN_LOW_ZERO, DISPLAY_OFF, SOFT_RESET]).then_wait_us(RESET_US)
            }
            (Task::Start, 3) => {
                self.drive(steps).command(&[POWER_BOOSTER]).then_wait_us(POWER_STAGE_US)
            }
            (Task::Start, 4) => {
                steps.command(&[POWER_BOOSTER_REGULATOR]).then_wait_us(POWER_STAGE_US)
            }
            (Task::Start, 5) => steps.command(&[POWER_ALL]).then_wait_us(POWER_STAGE_US),
            (Task::Resync, 0) => steps.command(&[COLUMN_LOW_ZERO]),
            // Powering up in stages would blink, so healing does it in one.
            (Task::Configure, 0) => {
                self.drive(steps).command(&NORMAL_MODE).command(&[END_READ_MODIFY_WRITE, POWER_ALL])
            }
            (Task::Adjust, 0) => steps.command(&[
                if self.columns_reversed() { COLUMNS_REVERSED } else { COLUMNS_NORMAL },
                if self.turned { ROWS_NORMAL } else { ROWS_REVERSED },
                START_LINE | self.start_line,
                INVERSE | u8::from(self.inverse),
                VOLUME,
                self.contrast,
            ]),
            (Task::Show, 0) if self.asleep => steps.command(&[DISPLAY_OFF, ALL_DOTS_ON]),
            (Task::Show, 0) => steps.command(&[SHOW_RAM, DISPLAY_ON]),
            _ => steps,
        };
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        let spare = RAM_COLUMNS - WIDTH - self.first_segment;
        let offset = if self.columns_reversed() { spare } else { self.first_segment };
        let (page, column) = (run.y() as u8, (run.x() as u8).wrapping_add(offset));
        self.pointer.seek(page, column, steps);
        // The counter stops at the last column.
        let end = column.saturating_add(run.width() as u8);
        self.pointer = if end < RAM_COLUMNS {
            PagePointer::at(page, end)
        } else {
            self.pointer.without_column()
        };
        run.bytes().len()
    }

    fn forget_addresses(&mut self) {
        self.pointer = PagePointer::UNKNOWN;
    }

    fn is_asleep(&self) -> bool {
        self.asleep
    }

    fn set_asleep(&mut self, asleep: bool) {
        self.tasks.change(&mut self.asleep, asleep, &[Task::Show]);
    }
}
