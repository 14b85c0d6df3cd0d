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

const WIDTH: u8 = 128;
const RESET_US: u32 = 1_000;

/// An SSD1306 or an SH1106 on its glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ssd1306 {
    setup: &'static [u8],
    clock_mhz: u8,
    height: u8,
    /// The columns of RAM that the glass does not show, and how many of them come first.
    spare: u8,
    offset: u8,
    contrast: u8,
    inverse: bool,
    turned: bool,
    asleep: bool,
    tasks: Tasks,
    pointer: PagePointer,
}

impl Ssd1306 {
    /// An SSD1306 with 128x64 dots.
    pub const fn oled_128x64() -> Self {
        Self {
            setup: SSD1306_SETUP,
            clock_mhz: 10,
            height: 64,
            spare: 0,
            offset: 0,
            contrast: 0xCF,
            inverse: false,
            turned: false,
            asleep: false,
            tasks: Tasks::POWER_ON,
            pointer: PagePointer::UNKNOWN,
        }
    }

    /// An SSD1306 with 128x32 dots.
    pub const fn oled_128x32() -> Self {
        Self { height: 32, contrast: 0x8F, ..Self::oled_128x64() }
    }

    /// An SH1106 with 128x64 dots, as on most 1.3-inch modules.
    pub const fn sh1106_128x64() -> Self {
        Self {
            setup: SH1106_SETUP,
            clock_mhz: 4,
            spare: 4,
            offset: 2,
            contrast: 0xFF,
            ..Self::oled_128x64()
        }
    }

    /// States which of the SH1106's 132 columns is the glass's first, 0 to 4. An SSD1306 has none to spare.
    #[must_use]
    pub const fn with_column_offset(mut self, offset: u8) -> Self {
        self.offset = if offset > self.spare { self.spare } else { offset };
        self
    }

    /// Sets the brightness of lit dots.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.tasks.change(&mut self.contrast, contrast, &[Task::Adjust]);
    }

    /// Swaps lit and dark dots.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.tasks.change(&mut self.inverse, inverse, &[Task::Adjust]);
    }

    /// Turns the picture by 180°.
    pub fn set_turned(&mut self, turned: bool) {
        self.tasks.change(&mut self.turned, turned, &[Task::Adjust, Task::Repaint]);
    }
}

impl Controller for Ssd1306 {
    type Differ<'a> = MonoDiffer<'a>;
    const ADDRESS_BYTES: u8 = 3;

    fn panel(&self) -> Panel {
        Panel::mono(WIDTH.into(), self.height.into())
    }

    fn timing(&self) -> Timing {
        Timing::new(u32::from(self.clock_mhz) * 1_000_000, 300)
    }

    fn cost(&self, transfer: u16) -> Cost {
        PagePointer::cost(transfer)
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        let row_pins = if self.height > 32 { ALTERNATING } else { SEQUENTIAL };
        match (task, stage) {
            (Task::Start, 0 | 1) => steps.reset(stage == 0).then_wait_us(RESET_US),
            (Task::Start, 2) => steps.command(&[NOP, DISPLAY_OFF]),
            // Enough to use up the arguments of the longest command.
            (Task::Resync, 0) => steps.command(&[NOP; 6]),
            (Task::Configure, 0) => steps.command(self.setup),
            (Task::Configure, 1) => steps.command(&[LAST_ROW, self.height - 1, ROW_PINS, row_pins]),
            (Task::Adjust, 0) => steps.command(&[
                if self.turned { COLUMNS_NORMAL } else { COLUMNS_REVERSED },
                if self.turned { ROWS_NORMAL } else { ROWS_REVERSED },
                INVERSE | u8::from(self.inverse),
                CONTRAST,
                self.contrast,
            ]),
            (Task::Show, 0) if self.asleep => steps.command(&[DISPLAY_OFF]),
            (Task::Show, 0) => steps.command(&[DISPLAY_ON]),
            _ => steps,
        };
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        let offset = if self.turned { self.spare - self.offset } else { self.offset };
        let (page, column) = (run.y() as u8, (run.x() as u8).wrapping_add(offset));
        if self.pointer != PagePointer::at(page, column) {
            // Here the column commands set a start address, so one half alone is not relied on.
            self.pointer = self.pointer.without_column();
        }
        self.pointer.seek(page, column, steps);
        self.pointer = PagePointer::at(page, column.saturating_add(run.width() as u8));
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
