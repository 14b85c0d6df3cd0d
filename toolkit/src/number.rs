//! Numbers on their way from the model to digits and dots.

mod decimal;
mod figure;
mod format;
mod limits;
mod quantity;
mod unit;

pub(crate) use decimal::{Decimal, POWERS, count_digits};
pub(crate) use figure::{Figure, Spelling};
pub(crate) use format::{NumberFormat, Pitch, format_builders};
pub(crate) use limits::{Level, Limits, Zones, limit_builders};
pub(crate) use quantity::Measurable;
pub use quantity::{Integer, Quantity};
pub(crate) use unit::Unit;
