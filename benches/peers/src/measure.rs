//! The two runs behind each row: one for bytes and the floor, one for instructions.

use std::error::Error;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use faceplate_workloads::{Action, FRAMES, Workload};

use crate::bus::Bus;
use crate::glass::save_png;
use crate::systems::{Entry, System};

/// The option that makes this program call [`run_for_callgrind`].
pub const CHILD_OPTION: &str = "under-callgrind";

/// Means per frame.
#[derive(Debug, PartialEq)]
pub struct Traffic {
    pub bytes: f64,
    /// The bytes of the pixels, page bytes or cells that differ between successive pictures.
    pub floor: f64,
}

pub fn play(system: &mut dyn System, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        match action {
            Action::Frame => system.frame(),
            _ => system.apply(action),
        }
    }
}

/// Runs a workload into a sink that decodes, and saves the first counted frame in `pictures`.
pub fn traffic(
    entry: &Entry,
    workload: Workload,
    pictures: Option<&Path>,
) -> Result<Traffic, Box<dyn Error>> {
    let bus = Bus::decoding((entry.panel.glass)());
    let mut system = (entry.start)(bus.clone());
    play(&mut *system, workload.first_paint());
    let (uncounted, mut before, mut floor) = (bus.bytes(), bus.glass().units(), 0);
    for index in 0..FRAMES {
        play(&mut *system, workload.frame(index));
        let glass = bus.glass();
        let after = glass.units();
        floor += before.iter().zip(&after).filter(|(a, b)| a != b).count() as u64
            * glass.bytes_per_unit();
        before = after;
        if let (0, Some(folder)) = (index, pictures) {
            let name = format!("{}-{}-{}.png", entry.name, entry.panel.name, workload.name());
            save_png(&*glass, &folder.join(name))?;
        }
    }
    Ok(Traffic { bytes: per_frame(bus.bytes() - uncounted), floor: per_frame(floor) })
}

/// Runs this program again under callgrind, and returns the mean instructions per frame.
pub fn instructions(entry: &Entry, workload: Workload) -> Result<f64, Box<dyn Error>> {
    let program = env::current_exe()?;
    let profile = program.with_file_name(format!(
        "callgrind.{}.{}.{}",
        entry.name,
        entry.panel.name,
        workload.name()
    ));
    let run = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*counted_frames*"])
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(program)
        .arg(format!("--{CHILD_OPTION}"))
        .args(["--system", entry.name, "--panel", entry.panel.name, "--workload", workload.name()])
        .output()
        .map_err(|error| format!("cannot run valgrind: {error}"))?;
    if !run.status.success() {
        return Err(format!(
            "{} failed under callgrind:\n{}",
            entry.name,
            String::from_utf8_lossy(&run.stderr)
        )
        .into());
    }
    fs::read_to_string(&profile)?
        .lines()
        .find_map(|line| line.strip_prefix("totals:")?.trim().parse().ok())
        .filter(|&total| total > 0)
        .map(per_frame)
        .ok_or_else(|| {
            format!("{} counts nothing; is the program stripped?", profile.display()).into()
        })
}

/// Runs a workload into a sink that only counts.
pub fn run_for_callgrind(entry: &Entry, workload: Workload) {
    let mut system = (entry.start)(Bus::counting());
    play(&mut *system, workload.first_paint());
    counted_frames(&mut *system, &workload.measured().collect::<Vec<_>>());
}

/// Callgrind collects inside this function alone, and finds it by name.
#[inline(never)]
fn counted_frames(system: &mut dyn System, actions: &[Action]) {
    play(system, actions.iter().copied());
}

fn per_frame(total: u64) -> f64 {
    total as f64 / f64::from(FRAMES)
}
