//! The ways a controller can be wired.

mod busy_flag;
mod i2c;
mod parallel;
mod pcf8574;
mod speed;
mod spi;
mod spi9;
mod spi_writer;
mod step;
mod traits;

pub use busy_flag::BusyFlag;
pub use i2c::I2c;
pub use parallel::Parallel;
pub use pcf8574::{Pcf8574, PinMap};
pub use spi::Spi;
pub use spi9::Spi9;
pub use traits::{AsyncLink, BlockingLink, Link, LinkError};
