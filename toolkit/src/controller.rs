//! What a display's controller chip must be told, without the telling. For authors of backends.
//!
//! A [`Controller`] does no I/O. It writes [`Steps`], and `faceplate-bus` sends them: blocking or
//! async, within a budget, and again after an error.
//!
//! ```
//! use faceplate::controller::{PagePointer, Step, Steps};
//!
//! let (mut pointer, mut steps) = (PagePointer::UNKNOWN, Steps::new(false));
//! pointer.seek(2, 0x15, &mut steps);
//! assert!(steps.iter().eq([Step::Command(&[0xB2, 0x11, 0x05])]));
//! ```

mod paged;
mod steps;
mod tasks;

pub use paged::PagePointer;
pub use steps::{Step, Steps};
pub use tasks::{Task, Tasks};

use crate::{
    refresh::{Cost, Differ, Run},
    style::panel::Panel,
};

/// A controller chip on its glass: its settings, and what its address registers hold.
pub trait Controller {
    /// The differ for this class of display.
    type Differ<'a>: Differ<'a>;

    /// The most bytes that [`Self::address`] writes.
    const ADDRESS_BYTES: u8;

    /// The work that a failed or cancelled transfer calls for.
    const RECOVERY: Tasks = Tasks::of(&[Task::Resync]);

    /// The class and size of the glass, as it is turned now.
    fn panel(&self) -> Panel;

    /// How fast the chip can be written.
    fn timing(&self) -> Timing;

    /// What a new run costs if starting a transfer takes as long as `transfer` bytes.
    fn cost(&self, transfer: u16) -> Cost;

    /// The work that setters have asked for. It starts as [`Tasks::POWER_ON`]; the display empties it.
    fn tasks(&mut self) -> &mut Tasks;

    /// Writes stage number `stage` of a task, or nothing once the task is over.
    ///
    /// A stage is never split by a budget, so keep it short. A task that is interrupted starts again.
    fn stage(&self, task: Task, stage: u8, steps: &mut Steps);

    /// Writes the commands that must precede a run, and notes where the run leaves the chip.
    ///
    /// Returns how many of the run's bytes follow: all or [`Run::needed`], unless the chip's memory
    /// has a seam.
    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize;

    /// Stops trusting the address registers. Called after every stage and every failed transfer.
    fn forget_addresses(&mut self);

    /// Whether the display is meant to be asleep. No picture is sent while it is.
    fn is_asleep(&self) -> bool;

    /// Blanks the glass and saves power, or wakes it, at the next flush.
    fn set_asleep(&mut self, asleep: bool);
}

/// The speed limits of a controller's interfaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    clock_hz: u32,
    strobe_ns: u16,
    execution_us: u16,
}

impl Timing {
    /// The fastest serial clock, and the time for each half of a parallel write cycle.
    pub const fn new(clock_hz: u32, strobe_ns: u16) -> Self {
        Self { clock_hz, strobe_ns, execution_us: 0 }
    }

    /// For a chip that is busy after every byte, for this long at worst.
    #[must_use]
    pub const fn with_execution_us(mut self, execution_us: u16) -> Self {
        self.execution_us = execution_us;
        self
    }

    /// The fastest serial clock.
    pub const fn clock_hz(self) -> u32 {
        self.clock_hz
    }

    /// The time for each half of a parallel write cycle.
    pub const fn strobe_ns(self) -> u32 {
        self.strobe_ns as u32
    }

    /// The longest that the chip is busy after a byte.
    pub const fn execution_us(self) -> u32 {
        self.execution_us as u32
    }
}
