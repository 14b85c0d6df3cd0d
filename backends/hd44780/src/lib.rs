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
mod layout;

use faceplate::{
    Panel, Rom,
    controller::{Controller, Steps, Task, Tasks, Timing},
    refresh::{CellDiffer, Cost, Memory, Run},
};

use command::*;
pub use layout::Layout;

const POWER_UP_US: u32 = 50_000;
/// The first strobe may complete a stray Home, on a chip of unknown speed.
const FIRST_STROBE_US: u32 = 5_000;

/// Single strobes that lead to 4-bit mode from any state, and only set addresses on a healthy chip.
///
/// The usual 3, 3, 3, 2 makes a healthy chip execute 33, which blanks the second line for a moment.
///
/// | The chip is | It executes |
/// |---|---|
/// | in step | 83, 82 |
/// | in 8-bit mode | 8x, 3x, 8x, 2x |
/// | waiting for the low half of X | X8, 38, 2x; or 38, 3x, 8x, 2x |
const RESYNC_NIBBLES: [u8; 4] = [TEXT_ADDRESS, FUNCTION | EIGHT_BIT, TEXT_ADDRESS, FUNCTION];

/// The look of the chip's own cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// No cursor.
    Hidden = 0,
    /// A line under the character.
    Underline = UNDERLINE as isize,
    /// A blinking block.
    Block = BLINK as isize,
}

/// An HD44780, or one of its many equals, on its glass. The [front page](crate) has an example.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hd44780 {
    layout: Layout,
    rom: Rom,
    execution_us: u16,
    clear_us: u16,
    strobe_ns: u16,
    cursor: Cursor,
    cursor_address: u8,
    display_on: bool,
    backlight: bool,
    asleep: bool,
    tasks: Tasks,
    /// The instruction that would set the address counter as it is, or 0.
    counter: u8,
}

impl Hd44780 {
    /// Any module, with the A00 ROM and timings that suit slow chips.
    pub const fn new(layout: Layout) -> Self {
        Self {
            layout,
            rom: Rom::A00,
            execution_us: 100,
            clear_us: 4_100,
            strobe_ns: 500,
            cursor: Cursor::Hidden,
            cursor_address: TEXT_ADDRESS,
            display_on: true,
            backlight: true,
            asleep: false,
            tasks: Tasks::POWER_ON,
            counter: 0,
        }
    }

    /// The DEM 16227 SYH-LY: 16x2, with an AIP31066L.
    pub const fn dem16227() -> Self {
        Self { strobe_ns: 250, ..Self::new(Layout::Cells16x2) }.with_execution_us(65, 2_200)
    }

    /// The HY-1602A: 16x2, with an SPLC780D1.
    pub const fn hy1602a() -> Self {
        Self { strobe_ns: 250, ..Self::new(Layout::Cells16x2) }
    }

    /// States which character ROM the chip has.
    #[must_use]
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// States the longest that a byte takes to execute, and that Clear and Home take.
    #[must_use]
    pub const fn with_execution_us(mut self, byte_us: u16, clear_us: u16) -> Self {
        self.execution_us = byte_us;
        self.clear_us = clear_us;
        self
    }

    /// Shows the cursor at a cell, or at the nearest one on the glass.
    ///
    /// The cursor is the chip's write position, so it leaves its cell while a flush is under way.
    pub fn set_cursor(&mut self, cursor: Cursor, column: u8, row: u8) {
        let (columns, rows) = self.layout.size();
        let (address, _) = self.layout.locate(column.min(columns - 1), row.min(rows - 1));
        self.tasks.change(&mut self.cursor, cursor, &[Task::Show]);
        self.tasks.change(&mut self.cursor_address, address, &[Task::Show]);
    }

    /// Shows or hides the characters, leaving the backlight as it is.
    pub fn set_display_on(&mut self, on: bool) {
        self.tasks.change(&mut self.display_on, on, &[Task::Show]);
    }

    /// Switches the backlight of an I2C backpack. It is off during sleep.
    pub fn set_backlight(&mut self, on: bool) {
        self.tasks.change(&mut self.backlight, on, &[Task::Show]);
    }

    fn function(&self, four_bit: bool) -> u8 {
        let lines = if self.layout == Layout::Linear16x1 { 0 } else { TWO_LINES };
        FUNCTION | lines | if four_bit { 0 } else { EIGHT_BIT }
    }

    /// Clear and Home go as bare strobes, so that their long wait is not spent polling.
    fn slow<'s>(&self, instruction: u8, steps: &'s mut Steps) -> &'s mut Steps {
        if steps.is_four_bit() {
            steps.strobes(&[0x00, instruction << 4]);
        } else {
            steps.strobes(&[instruction]);
        }
        steps.then_wait_us(self.clear_us.into())
    }
}

impl Controller for Hd44780 {
    type Differ<'a> = CellDiffer<'a>;
    const ADDRESS_BYTES: u8 = 1;
    /// Half a byte can end up as any instruction, so nothing is trusted.
    const RECOVERY: Tasks = Tasks::HEAL.union(Tasks::of(&[Task::Repaint]));

    fn panel(&self) -> Panel {
        let (columns, rows) = self.layout.size();
        Panel::cells(columns, rows, self.rom)
    }

    fn timing(&self) -> Timing {
        Timing::new(0, self.strobe_ns).with_execution_us(self.execution_us)
    }

    fn cost(&self, transfer: u16) -> Cost {
        let cost = transfer.saturating_add(1);
        Cost::new(cost, cost)
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        let four_bit = steps.is_four_bit();
        let (function, wide) = (self.function(four_bit), self.function(false));
        match (task, stage) {
            (Task::Start, 0) => steps.then_wait_us(POWER_UP_US),
            (Task::Start, 1) => steps.strobes(&[wide]).then_wait_us(FIRST_STROBE_US),
            (Task::Start, 2 | 3) => steps.strobes(&[wide]).then_wait_us(1_000),
            (Task::Start, 4) => steps.strobes(&[function]),
            (Task::Start, 5) => steps.command(&[function, DISPLAY]),
            (Task::Start, 6) => self.slow(CLEAR, steps),
            (Task::Resync, 0..4) => {
                // An 8-bit bus needs this too: noise can put the chip in 4-bit mode.
                let narrow = RESYNC_NIBBLES.get(usize::from(stage));
                steps.strobes(&[*narrow.filter(|_| four_bit || stage == 0).unwrap_or(&wide)])
            }
            (Task::Configure, 0) => steps.command(&[function, ENTRY_LEFT_TO_RIGHT]),
            // Nothing else undoes a stray shift of the display without clearing it.
            (Task::Configure, 1) => self.slow(HOME, steps),
            (Task::Show, 0) => {
                if self.cursor != Cursor::Hidden {
                    steps.command(&[self.cursor_address]);
                }
                let on = if self.display_on && !self.asleep { ON } else { 0 };
                steps.command(&[DISPLAY | on | self.cursor as u8])
            }
            (Task::Show, 1) => steps.backlight(self.backlight && !self.asleep),
            _ => steps,
        };
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        let (x, y) = (run.x() as u8, run.y() as u8);
        let (start, room) = match run.memory() {
            Memory::Glyphs => (GLYPH_ADDRESS | x, 64 - (x & 63)),
            _ => self.layout.locate(x, y),
        };
        if self.counter != start {
            steps.command(&[start]);
        }
        let length = run.bytes().len().min(room.into());
        const FIRST_END: u8 = TEXT_ADDRESS + LINE_LENGTH;
        const SECOND_END: u8 = FIRST_END + SECOND_LINE;
        self.counter = match start.wrapping_add(length as u8) {
            // The end of the glyphs, which wrap to their own start.
            TEXT_ADDRESS => GLYPH_ADDRESS,
            FIRST_END => TEXT_ADDRESS | SECOND_LINE,
            SECOND_END => TEXT_ADDRESS,
            next => next,
        };
        if self.cursor != Cursor::Hidden {
            self.tasks = self.tasks.union(const { Tasks::of(&[Task::Show]) });
        }
        length
    }

    fn forget_addresses(&mut self) {
        self.counter = 0;
    }

    fn is_asleep(&self) -> bool {
        self.asleep
    }

    fn set_asleep(&mut self, asleep: bool) {
        self.tasks.change(&mut self.asleep, asleep, &[Task::Show]);
    }
}
