//! Numbers on their way from the model to digits and dots.

mod decimal;
mod format;
mod quantity;
mod rounded;
mod unit;

pub(crate) use decimal::{Decimal, POWERS, count_digits};
pub(crate) use format::{DigitWidths, NumberFormat, format_builders};
pub(crate) use quantity::Measurable;
pub use quantity::{Integer, Quantity};
pub(crate) use rounded::{Characters, RoundedNumber};
pub(crate) use unit::Unit;
