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

mod backlight;
mod budget;
mod display;
mod error;
mod healing;
mod idle;
mod link;
mod machine;
mod pin;
mod port;
mod wait;

pub use backlight::{Backlight, RgbBacklight};
pub use budget::{Budget, Status};
pub use display::Display;
pub use error::Error;
pub use healing::Healing;
pub use idle::{Activity, IdlePolicy};
pub use link::{
    AsyncLink, BlockingLink, BusyFlag, I2c, Link, LinkError, Parallel, Pcf8574, PinMap, Spi, Spi9,
};
pub use pin::{ActiveHigh, NoPin};
pub use port::{Port, ReadPort, WholePort};
