//! The work that a display does besides sending runs.

/// A sequence of commands that a controller can be asked for. Those listed first are sent first.
///
/// Healing repeats `Resync`, `Configure`, `Adjust` and `Show`. Together they must bring back a chip
/// that was reset, and no byte of them may change what a healthy chip shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Task {
    /// Send the whole picture again. The display does this itself, so it has no stages.
    Repaint = 1,
    /// Reset the chip and power it up, with the glass blank.
    Start = 2,
    /// Get in step with a chip that may have half a command.
    Resync = 4,
    /// Leave sleep, with the glass still blank.
    Wake = 8,
    /// Send the settings that belong to the module.
    Configure = 16,
    /// Send the settings that the user can change.
    Adjust = 32,
    /// Turn the glass on, or put it to sleep. This waits until a whole picture has been sent.
    Show = 64,
}

/// A set of tasks.
///
/// ```
/// use faceplate::controller::{Task, Tasks};
///
/// let (mut tasks, mut contrast) = (Tasks::NONE, 30);
/// tasks.change(&mut contrast, 30, &[Task::Adjust]);
/// assert_eq!(tasks.first(), None);
/// tasks.change(&mut contrast, 31, &[Task::Adjust]);
/// assert_eq!((tasks.first(), contrast), (Some(Task::Adjust), 31));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Tasks(u8);

impl Tasks {
    /// No task.
    pub const NONE: Self = Self(0);

    /// All that a chip in an unknown state needs.
    pub const POWER_ON: Self = Self::HEAL.union(Self::of(&[Task::Repaint, Task::Start]));

    /// Every setting, without a visible change on a healthy chip.
    pub const HEAL: Self = Self::of(&[Task::Resync, Task::Configure, Task::Adjust, Task::Show]);

    /// The set of these tasks.
    pub const fn of(mut tasks: &[Task]) -> Self {
        let mut bits = 0;
        while let [task, rest @ ..] = tasks {
            bits |= *task as u8;
            tasks = rest;
        }
        Self(bits)
    }

    /// The tasks of both sets.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The set less one task.
    #[must_use]
    pub const fn without(self, task: Task) -> Self {
        Self(self.0 & !(task as u8))
    }

    /// Whether the set holds this task.
    pub const fn contains(self, task: Task) -> bool {
        self.0 & task as u8 != 0
    }

    /// The task that is sent first.
    pub const fn first(self) -> Option<Task> {
        Some(match self.0 & self.0.wrapping_neg() {
            1 => Task::Repaint,
            2 => Task::Start,
            4 => Task::Resync,
            8 => Task::Wake,
            16 => Task::Configure,
            32 => Task::Adjust,
            64 => Task::Show,
            _ => return None,
        })
    }

    /// Stores a setting and, if it differs from the old one, adds the tasks that send it.
    pub fn change<T: PartialEq>(&mut self, setting: &mut T, value: T, tasks: &[Task]) {
        if *setting != value {
            *setting = value;
            *self = self.union(Self::of(tasks));
        }
    }
}
