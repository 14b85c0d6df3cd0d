//! Saved settings, as a firmware uses them.

mod faults;
mod flash;
mod format;
mod items;
mod limits;
mod power_cuts;
mod supply;
mod wide;
