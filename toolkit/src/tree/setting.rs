//! What the settings store needs from a value that is saved, and the bytes of that value.

use core::fmt;

/// Why a value was not loaded or not saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Reason {
    /// The number or time is outside the item's limits.
    OutOfRange,
    /// What is stored is not a value of this kind of item.
    WrongKind,
    /// The text or the option's name is over 32 bytes, or the model's type does not take the text.
    TooLong,
    /// The stored text is not UTF-8.
    NotUtf8,
    /// The choice has no such option.
    Unlisted,
    /// An earlier option of the choice has the same name and another value.
    AmbiguousName,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OutOfRange => "the value is out of range",
            Self::WrongKind => "the stored value is of another kind",
            Self::TooLong => "the text is too long",
            Self::NotUtf8 => "the stored text is not UTF-8",
            Self::Unlisted => "the value is not among the options",
            Self::AmbiguousName => "two options have the same name",
        })
    }
}

const LONGEST_TEXT: usize = 32;

/// A kind and its value. The spare byte keeps stored text that is too long recognisably so.
pub type Encoded = heapless::Vec<u8, { 1 + LONGEST_TEXT + 1 }>;

/// The numbers are part of the stored format.
#[derive(Clone, Copy)]
pub enum Kind {
    Number = 1,
    Toggle = 2,
    Choice = 3,
    Time = 4,
    Text = 5,
    WideNumber = 6,
}

impl Kind {
    pub(crate) fn encode(self, value: &[u8]) -> Result<Encoded, Reason> {
        if value.len() > LONGEST_TEXT {
            return Err(Reason::TooLong);
        }
        let mut encoded = Encoded::new();
        append(&mut encoded, &[self as u8]);
        append(&mut encoded, value);
        Ok(encoded)
    }

    fn value(self, encoded: &[u8]) -> Result<&[u8], Reason> {
        match encoded.split_first() {
            Some((kind, value)) if *kind == self as u8 => Ok(value),
            _ => Err(Reason::WrongKind),
        }
    }

    pub(crate) fn bytes<const N: usize>(self, encoded: &[u8]) -> Result<[u8; N], Reason> {
        self.value(encoded)?.try_into().map_err(|_| Reason::WrongKind)
    }

    pub(crate) fn text(self, encoded: &[u8]) -> Result<&str, Reason> {
        match self.value(encoded)? {
            text if text.len() > LONGEST_TEXT => Err(Reason::TooLong),
            text => core::str::from_utf8(text).map_err(|_| Reason::NotUtf8),
        }
    }
}

/// A number that an `i32` can hold is stored as one, which every release can load.
pub(crate) fn encode_number(value: i64) -> Result<Encoded, Reason> {
    match i32::try_from(value) {
        Ok(value) => Kind::Number.encode(&value.to_le_bytes()),
        Err(_) => Kind::WideNumber.encode(&value.to_le_bytes()),
    }
}

pub(crate) fn decode_number(encoded: &[u8]) -> Result<i64, Reason> {
    let narrow = Kind::Number.bytes(encoded).map(|bytes| i32::from_le_bytes(bytes).into());
    narrow.or_else(|_| Kind::WideNumber.bytes(encoded).map(i64::from_le_bytes))
}

/// Appends as many of the bytes as fit.
pub(crate) fn append<const N: usize>(to: &mut heapless::Vec<u8, N>, bytes: &[u8]) {
    for byte in bytes {
        let _ = to.push(*byte);
    }
}

pub trait Setting<M>: Sync {
    /// Refuses a value that `restore` would refuse.
    fn encode(&self, model: &M) -> Result<Encoded, Reason>;

    /// Leaves the model alone if the value does not suit the item.
    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason>;

    fn dependent(&self) -> Option<&dyn Dependent<M>> {
        None
    }
}

/// A number whose limits come from the model, and so perhaps from other settings.
pub trait Dependent<M>: Sync {
    fn read(&self, model: &M) -> i64;

    fn write(&self, model: &mut M, value: i64);

    /// The value within the present limits that is nearest to this one.
    fn nearest(&self, model: &M, value: i64) -> i64;
}
