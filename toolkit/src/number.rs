//! Numbers on their way from the model to digits and dots.

mod figure;
mod limits;
mod quantity;
mod unit;

pub(crate) use figure::{
    Decimal, Figure, NumberFormat, POWERS, Pitch, Spelling, count_digits, format_builders,
};
pub(crate) use limits::{Level, Limits, Zones, limit_builders};
pub(crate) use quantity::Measurable;
pub use quantity::{Integer, Quantity};
pub(crate) use unit::Unit;
