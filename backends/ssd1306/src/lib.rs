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
mod module;

use faceplate::{
    Panel,
    controller::{Controller, PagePointer, Steps, Task, Tasks, Timing},
    refresh::{Cost, MonoDiffer, Run},
};

use command::*;
use module::Module;

const RESET_US: u32 = 1_000;

/// An SSD1306, SSD1309 or SH1106 on its glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ssd1306 {
    module: &'static Module,
    offset: u8,
    contrast: u8,
    inverse: bool,
    turned: bool,
    asleep: bool,
    tasks: Tasks,
    pointer: PagePointer,
}

impl Ssd1306 {
    const fn new(module: &'static Module) -> Self {
        Self {
            module,
            offset: module.offset,
            contrast: module.contrast,
            inverse: false,
            turned: false,
            asleep: false,
            tasks: Tasks::POWER_ON,
            pointer: PagePointer::UNKNOWN,
        }
    }

    /// An SSD1306 with 128x64 dots.
    pub const fn oled_128x64() -> Self {
        Self::new(&module::OLED_128X64)
    }

    /// An SSD1306 with 128x32 dots.
    pub const fn oled_128x32() -> Self {
        Self::new(&module::OLED_128X32)
    }

    /// An SSD1306 with 96x16 dots, as on 0.69-inch modules.
    pub const fn oled_96x16() -> Self {
        Self::new(&module::OLED_96X16)
    }

    /// An SSD1306 with 72x40 dots, as on 0.42-inch modules.
    pub const fn oled_72x40() -> Self {
        Self::new(&module::OLED_72X40)
    }

    /// An SSD1306 with 64x48 dots, as on 0.66-inch modules.
    pub const fn oled_64x48() -> Self {
        Self::new(&module::OLED_64X48)
    }

    /// An SSD1309 with 128x64 dots, as on 1.54-inch and 2.42-inch modules.
    pub const fn ssd1309_128x64() -> Self {
        Self::new(&module::SSD1309_128X64)
    }

    /// An SH1106 with 128x64 dots, as on most 1.3-inch modules.
    pub const fn sh1106_128x64() -> Self {
        Self::new(&module::SH1106_128X64)
    }

    /// States which column of the chip is the glass's first, up to the number that are spare.
    ///
    /// The SH1106 has 132 columns and the others have 128.
    #[must_use]
    pub const fn with_column_offset(mut self, offset: u8) -> Self {
        let spare = self.module.spare_columns();
        self.offset = if offset > spare { spare } else { offset };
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
        Panel::mono(self.module.width.into(), self.module.height.into())
    }

    fn timing(&self) -> Timing {
        Timing::new(u32::from(self.module.chip.clock_mhz) * 1_000_000, 300)
    }

    fn cost(&self, transfer: u16) -> Cost {
        PagePointer::cost(transfer)
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        let module = self.module;
        match (task, stage) {
            (Task::Start, 0 | 1) => steps.reset(stage == 0).then_wait_us(RESET_US),
            (Task::Start, 2) => steps.command(&[NOP, DISPLAY_OFF]).command(module.chip.start),
            // Enough to use up the arguments of the longest command.
            (Task::Resync, 0) => steps.command(&[NOP; 7]),
            (Task::Configure, 0) => steps.command(module.chip.setup).command(module.drive),
            (Task::Configure, 1) => steps
                .command(&[LAST_ROW, module.height - 1, ROW_PINS, module.row_pins()])
                .command(&[ROW_OFFSET, 0, START_LINE_ZERO, SHOW_RAM]),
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
        let spare = self.module.spare_columns();
        let offset = if self.turned { spare - self.offset } else { self.offset };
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
