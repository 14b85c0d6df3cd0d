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
mod window;

use faceplate::{
    Panel,
    controller::{Controller, Steps, Task, Tasks, Timing},
    refresh::{ColorDiffer, Cost, Run},
};

use command::*;
use window::{Bounds, Window};

const RAM_WIDTH: u16 = 240;
const RAM_HEIGHT: u16 = 320;
/// The time between any two of reset, sleep-out and sleep-in.
const SETTLE_US: u32 = 120_000;
/// The time from one of those to any other command.
const PAUSE_US: u32 = 5_000;

/// How far the picture is turned clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0 = 0,
    /// A quarter turn: width and height swap.
    Deg90 = (SWAP_AXES | MIRROR_X) as isize,
    /// Upside down.
    Deg180 = (MIRROR_X | MIRROR_Y) as isize,
    /// Three quarter turns: width and height swap.
    Deg270 = (SWAP_AXES | MIRROR_Y) as isize,
}

/// An ST7789 on its glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct St7789 {
    tuning: &'static [(u8, &'static [u8])],
    size: (u16, u16),
    offset: (u16, u16),
    /// Follows from those two and the rotation.
    glass: Bounds,
    bgr: bool,
    rotation: Rotation,
    inverse: bool,
    asleep: bool,
    tasks: Tasks,
    window: Window,
}

impl St7789 {
    /// IPS glass of this size, at this column and row of the chip's 240x320, with no tuning.
    ///
    /// What would lie outside the chip's memory is cut off.
    pub const fn new(width: u16, height: u16, column: u16, row: u16) -> Self {
        const fn at_most(value: u16, limit: u16) -> u16 {
            if value < limit { value } else { limit }
        }
        let offset = (at_most(column, RAM_WIDTH), at_most(row, RAM_HEIGHT));
        let size = (at_most(width, RAM_WIDTH - offset.0), at_most(height, RAM_HEIGHT - offset.1));
        Self {
            tuning: &[],
            size,
            offset,
            glass: turned(offset, size, Rotation::Deg0),
            bgr: false,
            rotation: Rotation::Deg0,
            inverse: false,
            asleep: false,
            tasks: Tasks::POWER_ON,
            window: Window::UNKNOWN,
        }
    }

    /// The DEM 170320A, with its maker's voltages and gamma.
    pub const fn dem170320() -> Self {
        Self::new(170, 320, 35, 0).with_tuning(DEM170320_TUNING)
    }

    /// Sets the module's own commands, each with up to 19 parameters. Healing repeats them.
    #[must_use]
    pub const fn with_tuning(mut self, commands: &'static [(u8, &'static [u8])]) -> Self {
        self.tuning = commands;
        self
    }

    /// For glass that shows red as blue.
    #[must_use]
    pub const fn with_bgr(mut self) -> Self {
        self.bgr = true;
        self
    }

    /// Starts with the picture turned.
    #[must_use]
    pub const fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.rotation = rotation;
        self.glass = turned(self.offset, self.size, rotation);
        self
    }

    /// Turns the picture. If width and height swap, make a new UI for the display's new panel.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.tasks.change(&mut self.rotation, rotation, &[Task::Adjust, Task::Repaint]);
        self.glass = turned(self.offset, self.size, rotation);
    }

    /// Shows the negative on IPS glass. TN glass needs it for true colours.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.tasks.change(&mut self.inverse, inverse, &[Task::Adjust]);
    }
}

/// Where glass of this size, at this offset, lies in the chip's addresses when it is turned.
const fn turned((x, y): (u16, u16), (width, height): (u16, u16), rotation: Rotation) -> Bounds {
    let access = rotation as u8;
    let x = if access & MIRROR_X == 0 { x } else { RAM_WIDTH - width - x };
    let y = if access & MIRROR_Y == 0 { y } else { RAM_HEIGHT - height - y };
    if access & SWAP_AXES == 0 {
        Bounds::new(x, y, width, height)
    } else {
        Bounds::new(y, x, height, width)
    }
}

impl Controller for St7789 {
    type Differ<'a> = ColorDiffer<'a>;
    const ADDRESS_BYTES: u8 = 11;

    fn panel(&self) -> Panel {
        let Bounds { left, top, right, bottom } = self.glass;
        Panel::color(right.wrapping_add(1) - left, bottom.wrapping_add(1) - top)
    }

    fn timing(&self) -> Timing {
        Timing::new(62_500_000, 33)
    }

    fn cost(&self, transfer: u16) -> Cost {
        let cost = |bytes, transfers| transfer.saturating_mul(transfers).saturating_add(bytes);
        Cost::new(cost(6, 4), cost(11, 6))
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        match (task, stage) {
            (Task::Start, 0) => steps.reset(true).then_wait_us(20),
            (Task::Start, 1) => steps.reset(false).then_wait_us(PAUSE_US),
            (Task::Start, 2) => steps.command(&[SOFT_RESET]).then_wait_us(SETTLE_US),
            (Task::Start, 3) | (Task::Wake, 0) => {
                steps.command(&[SLEEP_OUT]).then_wait_us(SETTLE_US)
            }
            // Any command ends a half-sent one, so there is nothing to resync.
            (Task::Configure, 0) => steps.command(&[SLEEP_OUT]).then_wait_us(PAUSE_US),
            (Task::Configure, 1) => {
                steps.command(&[NORMAL_MODE, IDLE_MODE_OFF, PIXEL_FORMAT]).data(&[RGB565])
            }
            (Task::Configure, 2..) => match self.tuning.get(usize::from(stage) - 2) {
                Some((command, parameters)) => steps.command(&[*command]).data(parameters),
                None => steps,
            },
            (Task::Adjust, 0) => steps
                .command(&[INVERSION | u8::from(!self.inverse), MEMORY_ACCESS])
                .data(&[self.rotation as u8 | if self.bgr { BGR } else { 0 }]),
            // Healing may have sent a sleep-out just now.
            (Task::Show, 0) if self.asleep => steps.command(&[DISPLAY_OFF]).then_wait_us(SETTLE_US),
            (Task::Show, 1) if self.asleep => steps.command(&[SLEEP_IN]).then_wait_us(SETTLE_US),
            (Task::Show, 0) => steps.command(&[DISPLAY_ON]),
            _ => steps,
        };
    }

    #[inline]
    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        let (x, y) = (self.glass.left + run.x(), self.glass.top + run.y());
        let (window, spare) =
            (Bounds::new(x, y, run.width(), run.height()), run.bytes().len() - run.needed());
        self.window.open(window, spare as u16 / 2, self.glass, steps);
        run.needed()
    }

    fn forget_addresses(&mut self) {
        self.window = Window::UNKNOWN;
    }

    fn is_asleep(&self) -> bool {
        self.asleep
    }

    fn set_asleep(&mut self, asleep: bool) {
        let tasks: &[Task] = if asleep { &[Task::Show] } else { &[Task::Wake, Task::Show] };
        self.tasks.change(&mut self.asleep, asleep, tasks);
    }
}
