//! Numbers on their way from the model to digits and dots.

mod decimal;
mod format;
mod quantity;
mod rounded;
mod unit;

pub(crate) use decimal::{Decimal, POWERS, count_digits};
pub use format::NumberFormat;
pub(crate) use format::{DigitWidths, format_builders};
pub(crate) use quantity::Measurable;
pub use quantity::{Integer, Quantity};
pub(crate) use rounded::Characters;
pub use rounded::RoundedNumber;
pub(crate) use unit::Unit;
