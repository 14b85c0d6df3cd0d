//! The action sequences that Faceplate and its peers are measured on.
//!
//! Each workload drives the bench supply demo through a first paint, which is not counted, and
//! then [`FRAMES`] frames.
//!
//! ```
//! use faceplate_workloads::{Action, Workload};
//!
//! let first: Vec<Action> = Workload::Digit.frame(0).collect();
//! assert_eq!(first, [Action::Wait(500), Action::SetVoltage(12_346), Action::Frame]);
//! assert!(Workload::Digit.script().to_string().contains("set voltage 12.346\nframe\n"));
//! ```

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

use core::fmt;

/// How many frames follow the first paint.
pub const FRAMES: u32 = 200;

const FRAME_MS: u32 = 500;
const START_MILLIVOLTS: i32 = 12_345;
const START_MILLIAMPS: i32 = 1_234;

/// One step of a workload. It displays as a line of a `faceplate play` script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// The voltage reading, in millivolts.
    SetVoltage(i32),
    /// The current reading, in milliamps.
    SetCurrent(i32),
    /// Open the menu.
    Select,
    /// Leave the menu.
    Back,
    /// Move the selection down.
    Next,
    /// Move the selection up.
    Prev,
    /// Let this many milliseconds pass.
    Wait(u32),
    /// Bring the glass up to date.
    Frame,
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, milli) = match *self {
            Self::SetVoltage(milli) => ("voltage", milli),
            Self::SetCurrent(milli) => ("current", milli),
            Self::Select => return f.write_str("select"),
            Self::Back => return f.write_str("back"),
            Self::Next => return f.write_str("next"),
            Self::Prev => return f.write_str("prev"),
            Self::Wait(ms) => return write!(f, "wait {ms}"),
            Self::Frame => return f.write_str("frame"),
        };
        let (sign, size) = (if milli < 0 { "-" } else { "" }, milli.unsigned_abs());
        write!(f, "set {name} {sign}{}.{:03}", size / 1_000, size % 1_000)
    }
}

/// A sequence of [`Action`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workload {
    /// The same values, set again.
    Idle,
    /// The voltage's last digit moves by one.
    Digit,
    /// Both readings follow one period of a sine.
    Live,
    /// The menu's selection moves one row, without scrolling.
    Menu,
    /// The dashboard and the menu alternate.
    Full,
}

impl Workload {
    /// Every workload, in the order that reports use.
    pub const ALL: [Self; 5] = [Self::Idle, Self::Digit, Self::Live, Self::Menu, Self::Full];

    /// The name in reports and on command lines.
    #[must_use]
    pub const fn name(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Digit => "digit",
            Self::Live => "live",
            Self::Menu => "menu",
            Self::Full => "full",
        }
    }

    /// The workload with this [`name`](Self::name).
    #[must_use]
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|workload| workload.name() == name)
    }

    /// The actions that are not counted, ending in [`Action::Frame`].
    pub fn first_paint(self) -> impl Iterator<Item = Action> {
        [Action::SetVoltage(START_MILLIVOLTS), Action::SetCurrent(START_MILLIAMPS)]
            .into_iter()
            .chain((self == Self::Menu).then_some(Action::Select))
            .chain([Action::Frame])
    }

    /// The actions of one counted frame, from 0, ending in [`Action::Frame`].
    pub fn frame(self, index: u32) -> impl Iterator<Item = Action> {
        let step = index.wrapping_add(1);
        let alternate = |even, odd| if index.is_multiple_of(2) { even } else { odd };
        let readings = |swing: i32| {
            let voltage = Action::SetVoltage(START_MILLIVOLTS + 2 * swing);
            (voltage, Some(Action::SetCurrent(START_MILLIAMPS + swing)))
        };
        let (first, second) = match self {
            Self::Idle => readings(0),
            Self::Digit => (Action::SetVoltage(last_digit_moved(step)), None),
            Self::Live => readings(sine(step)),
            Self::Menu => (alternate(Action::Next, Action::Prev), None),
            Self::Full => (alternate(Action::Select, Action::Back), None),
        };
        [Action::Wait(FRAME_MS), first].into_iter().chain(second).chain([Action::Frame])
    }

    /// The actions of all the counted frames.
    pub fn measured(self) -> impl Iterator<Item = Action> {
        (0..FRAMES).flat_map(move |index| self.frame(index))
    }

    /// The first paint, then the counted frames.
    pub fn actions(self) -> impl Iterator<Item = Action> {
        self.first_paint().chain(self.measured())
    }

    /// The whole workload as a script for `faceplate play`.
    #[must_use]
    pub fn script(self) -> impl fmt::Display {
        Script(self)
    }
}

struct Script(Workload);

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# The {} workload: a first paint, then {FRAMES} frames.", self.0.name())?;
        self.0.actions().try_for_each(|action| writeln!(f, "{action}"))
    }
}

/// The starting voltage with its last digit running up to 9 and down to 0, so that it never carries.
fn last_digit_moved(step: u32) -> i32 {
    let digit = START_MILLIVOLTS % 10;
    let phase = ((step % 18) as i32 + digit) % 18;
    START_MILLIVOLTS - digit + phase.min(18 - phase)
}

/// A sine of amplitude 1,000 and period 200, rounded.
fn sine(step: u32) -> i32 {
    const QUARTER: [i16; 51] = [
        0, 31, 63, 94, 125, 156, 187, 218, 249, 279, 309, 339, 368, 397, 426, 454, 482, 509, 536,
        562, 588, 613, 637, 661, 685, 707, 729, 750, 771, 790, 809, 827, 844, 861, 876, 891, 905,
        918, 930, 941, 951, 960, 969, 976, 982, 988, 992, 996, 998, 1000, 1000,
    ];
    let phase = (step % 100) as usize;
    let size = QUARTER.get(phase.min(100 - phase)).map_or(0, |&size| i32::from(size));
    if step % 200 < 100 { size } else { -size }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::ToString;

    use super::*;

    #[test]
    fn each_workload_has_one_paint_more_than_its_counted_frames() {
        for workload in Workload::ALL {
            assert_eq!(workload.actions().filter(|&action| action == Action::Frame).count(), 201);
            assert_eq!(Workload::from_name(workload.name()), Some(workload));
        }
    }

    #[test]
    fn the_table_is_a_sine() {
        for step in 0..400 {
            let exact = 1e3 * (f64::from(step) * core::f64::consts::TAU / 200.0).sin();
            assert_eq!(sine(step), exact.round() as i32, "step {step}");
        }
    }

    #[test]
    fn only_the_last_digit_moves_and_by_one() {
        assert_eq!(last_digit_moved(0), START_MILLIVOLTS);
        for step in 0..FRAMES {
            assert_eq!(last_digit_moved(step) / 10, 1_234);
            assert_eq!(last_digit_moved(step).abs_diff(last_digit_moved(step + 1)), 1);
        }
    }

    #[test]
    fn small_and_negative_readings_keep_their_zeros_and_sign() {
        assert_eq!(Action::SetCurrent(-5).to_string(), "set current -0.005");
    }
}
