#![doc = include_str!("../README.md")]

mod board;
mod chip;
mod device;
mod emulator;
mod fault;
mod glass;
mod hal;
mod journal;
mod module;
mod random;
mod settings;
mod violation;

pub use emulator::Emulator;
pub use fault::{BusError, Fault, When};
pub use glass::{Cell, Picture};
pub use hal::{Delay, I2c, Pin, Port, Pwm, SpiBus, SpiDevice};
pub use journal::{Counters, LogEntry};
pub use module::{Backpack, Geometry, Module, ModuleError, Rom, Wiring};
pub use settings::Settings;
pub use violation::{Violation, ViolationKind};
