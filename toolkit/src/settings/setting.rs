//! Persistent items as the store sees them, and the bytes of their values.

use super::{Error, Reason};
use crate::Screen;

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
pub(super) fn append<const N: usize>(to: &mut heapless::Vec<u8, N>, bytes: &[u8]) {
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

type Found<M> = (u16, &'static dyn Setting<M>);

/// The persistent items in the order of their ids. Each step walks the screens, so that there is
/// no list to hold in RAM.
pub(super) struct Settings<M: 'static> {
    home: &'static Screen<M>,
    last: Option<u16>,
}

impl<M> Settings<M> {
    pub(super) fn new(home: &'static Screen<M>) -> Self {
        Self { home, last: None }
    }

    /// Finds the faults of the screens before the model or the flash is touched.
    pub(super) fn check<E>(home: &'static Screen<M>) -> Result<(), Error<E>> {
        let (mut settings, mut dependents) = (Self::new(home), 0);
        while let Some((_, setting)) = settings.next()? {
            dependents += usize::from(setting.dependent().is_some());
        }
        if dependents > super::dependent::MOST { Err(Error::TooManyBoundRanges) } else { Ok(()) }
    }

    #[inline(never)]
    pub(super) fn next<E>(&mut self) -> Result<Option<Found<M>>, Error<E>> {
        let (mut lowest, mut is_shared) = (None::<Found<M>>, false);
        let walked = self.home.walk(&mut |screen| {
            screen.root.visit_items(&mut |item| {
                let Some((id, setting)) = item.setting() else { return };
                match lowest {
                    _ if Some(id) <= self.last => {}
                    Some((low, _)) if id > low => {}
                    Some((low, other)) if id == low => {
                        is_shared |= !core::ptr::addr_eq(setting, other);
                    }
                    _ => (lowest, is_shared) = (Some((id, setting)), false),
                }
            });
        });
        walked.map_err(Error::Setup)?;
        let Some((id, _)) = lowest else { return Ok(None) };
        self.last = Some(id);
        if is_shared { Err(Error::DuplicateId(id)) } else { Ok(lowest) }
    }
}
