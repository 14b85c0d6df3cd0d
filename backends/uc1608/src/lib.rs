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

const WIDTH: u8 = 240;
const SYSTEM_RESET_US: u32 = 200_000;
const PUMP_US: u32 = 50_000;
const DRAIN_US: u32 = 5_000;

const SETUP: [u8; 5] =
    [BIAS_TWELFTH, INTERNAL_PUMP_90_NF, WRAP_TO_NEXT_PAGE, CURSOR_MODE_OFF, SHOW_RAM];

/// How much the drive voltage falls for each degree Celsius.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TemperatureSlope {
    /// Not at all.
    Flat,
    /// 0.05 %.
    Gentle,
    /// 0.10 %.
    Medium,
    /// 0.20 %.
    Steep,
}

/// A UC1608 on 240x128 glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Uc1608 {
    gain: u8,
    mirrored: bool,
    contrast: u8,
    slope: TemperatureSlope,
    start_line: u8,
    fixed_line_pairs: u8,
    inverse: bool,
    turned: bool,
    asleep: bool,
    powered_down: bool,
    tasks: Tasks,
    pointer: PagePointer,
}

impl Uc1608 {
    /// The Orient AMG240128PR. Its voltage setting is unconfirmed: trim it to 14.5 V with a meter.
    pub const fn amg240128() -> Self {
        Self {
            gain: 1,
            mirrored: false,
            contrast: 50,
            slope: TemperatureSlope::Medium,
            start_line: 0,
            fixed_line_pairs: 0,
            inverse: false,
            turned: false,
            asleep: false,
            powered_down: false,
            tasks: Tasks::POWER_ON,
            pointer: PagePointer::UNKNOWN,
        }
    }

    /// Sets the coarse range of the drive voltage, 0 to 3.
    #[must_use]
    pub const fn with_gain(mut self, gain: u8) -> Self {
        self.gain = if gain > 3 { 3 } else { gain };
        self
    }

    /// For glass whose columns are wired from right to left.
    #[must_use]
    pub const fn with_mirrored_columns(mut self) -> Self {
        self.mirrored = true;
        self
    }

    /// Sets the potentiometer, 0 to 63.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.tasks.change(&mut self.contrast, contrast.min(63), &[Task::Adjust]);
    }

    /// Sets how the drive voltage follows the temperature.
    pub fn set_temperature_slope(&mut self, slope: TemperatureSlope) {
        self.tasks.change(&mut self.slope, slope, &[Task::Adjust]);
    }

    /// Swaps dark and clear dots.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.tasks.change(&mut self.inverse, inverse, &[Task::Adjust]);
    }

    /// Turns the picture by 180°.
    pub fn set_turned(&mut self, turned: bool) {
        self.tasks.change(&mut self.turned, turned, &[Task::Adjust, Task::Repaint]);
    }

    /// Rolls the picture up by 0 to 63 rows.
    pub fn set_start_line(&mut self, line: u8) {
        self.tasks.change(&mut self.start_line, line.min(63), &[Task::Adjust]);
    }

    /// Keeps the top rows from rolling: an even number up to 30.
    pub fn set_fixed_lines(&mut self, rows: u8) {
        self.tasks.change(&mut self.fixed_line_pairs, rows.min(30) / 2, &[Task::Adjust]);
    }

    /// Drains the charge pump: flush, and the supply may be cut. Leaving this state starts the
    /// chip afresh.
    pub fn set_powered_down(&mut self, down: bool) {
        if self.powered_down && !down {
            self.tasks = Tasks::POWER_ON;
        }
        self.tasks.change(&mut self.powered_down, down, &[Task::Show]);
    }

    /// The gain after a reset is higher than any module is known to use, so it goes before the pump.
    fn voltage<'s>(&self, steps: &'s mut Steps) -> &'s mut Steps {
        let slope = ROWS_128_AND_SLOPE | self.slope as u8;
        steps.command(&[slope, GAIN_AND_POTENTIOMETER, self.gain << 6 | self.contrast])
    }

    fn mapping(&self) -> u8 {
        let x = if self.turned == self.mirrored { 0 } else { MIRROR_X };
        MAPPING | x | if self.turned { 0 } else { MIRROR_Y }
    }
}

impl Controller for Uc1608 {
    type Differ<'a> = MonoDiffer<'a>;
    const ADDRESS_BYTES: u8 = 3;

    fn panel(&self) -> Panel {
        Panel::mono(WIDTH.into(), 128)
    }

    fn timing(&self) -> Timing {
        Timing::new(7_100_000, 70)
    }

    fn cost(&self, transfer: u16) -> Cost {
        PagePointer::cost(transfer)
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        match (task, stage) {
            (Task::Start, 0) => steps.reset(true).then_wait_us(1_000),
            (Task::Start, 1) => steps.reset(false).then_wait_us(10_000),
            (Task::Start, 2) => {
                steps.command(&[COLUMN_LOW_ZERO, SYSTEM_RESET]).then_wait_us(SYSTEM_RESET_US)
            }
            (Task::Start, 3) => self.voltage(steps).command(&SETUP).then_wait_us(PUMP_US),
            // With chip select strapped, only a change of CD gets the bits back in step.
            (Task::Resync, 0) => steps.command(&[COLUMN_LOW_ZERO]).rest(),
            (Task::Configure, 0) => self.voltage(steps).command(&SETUP),
            // Once the pump is drained the supply may be off.
            (Task::Adjust, 0) if !self.powered_down => self.voltage(steps).command(&[
                self.mapping(),
                START_LINE | self.start_line,
                FIXED_LINES | self.fixed_line_pairs,
                INVERSE | u8::from(self.inverse),
            ]),
            (Task::Show, 0) if self.powered_down => {
                steps.command(&[SYSTEM_RESET]).then_wait_us(DRAIN_US)
            }
            (Task::Show, 0) if self.asleep => steps.command(&[DISPLAY_OFF]),
            (Task::Show, 0) => steps.command(&[DISPLAY_ON]),
            _ => steps,
        };
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        let (page, column) = (run.y() as u8, run.x() as u8);
        self.pointer.seek(page, column, steps);
        // The counter runs on into the next page, so a whole picture needs one address.
        let end = column.saturating_add(run.width() as u8);
        self.pointer = if end < WIDTH {
            PagePointer::at(page, end)
        } else {
            PagePointer::at(page.wrapping_add(1), 0)
        };
        run.bytes().len()
    }

    fn forget_addresses(&mut self) {
        self.pointer = PagePointer::UNKNOWN;
    }

    fn is_asleep(&self) -> bool {
        self.asleep || self.powered_down
    }

    fn set_asleep(&mut self, asleep: bool) {
        let tasks: &[Task] = if self.powered_down { &[] } else { &[Task::Show] };
        self.tasks.change(&mut self.asleep, asleep, tasks);
    }
}
