//! Keeps a choice's unlisted value during a live edit, so that cancelling can restore it.
//!
//! With no heap and no `unsafe`, only a value of a known type can be kept. Those are the integers.

use core::any::Any;

/// Stands for an unlisted value that cannot be kept. Those that can lie below it.
pub(super) const UNKNOWN: i64 = -1;
/// Puts every kept value, of up to 32 bits and a sign, below [`UNKNOWN`].
const OFFSET: i64 = 1 << 33;

macro_rules! integers {
    ($($integer:ty),*) => {
        /// A negative number that stands for this value.
        pub(super) fn key<T: Any>(value: &T) -> i64 {
            let value: &dyn Any = value;
            $(if let Some(integer) = value.downcast_ref::<$integer>() {
                let integer = i128::try_from(*integer).unwrap_or(i128::MAX);
                let is_small = integer.unsigned_abs() <= u32::MAX.into();
                return if is_small { integer as i64 - OFFSET } else { UNKNOWN };
            })*
            UNKNOWN
        }

        /// Gives `value` what [`key`] made this key from.
        pub(super) fn restore<T: Any>(value: &mut T, key: i64) {
            let value: &mut dyn Any = value;
            $(if let Some(integer) = value.downcast_mut::<$integer>() {
                *integer = (key + OFFSET) as $integer;
            })*
        }
    };
}

integers!(i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
