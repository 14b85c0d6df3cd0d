//! The text of an edit, which waits to be confirmed.

use crate::{
    geometry::math::{copy, part},
    text::writer::valid,
};

/// The longest text that can be edited, in bytes.
pub(crate) const DRAFT_BYTES: usize = 32;

/// Up to 32 bytes of text that wait to be confirmed.
///
/// It stands for the model's text until it is first changed, so that looking writes nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Draft {
    bytes: [u8; DRAFT_BYTES],
    /// `None` until the first change.
    length: Option<u8>,
}

impl Draft {
    /// A draft of these two pieces, unless they are too long.
    pub fn of(start: &str, end: &str) -> Option<Self> {
        let (mut bytes, length) = ([0; DRAFT_BYTES], start.len() + end.len());
        copy(bytes.get_mut(start.len()..length)?, end.as_bytes());
        copy(&mut bytes, start.as_bytes());
        Some(Self { bytes, length: Some(length as u8) })
    }

    /// The text to show, given the model's.
    pub fn shown<'a>(&'a self, stored: &'a str) -> &'a str {
        self.length.map_or(stored, |length| valid(part(&self.bytes, 0, length.into())))
    }

    /// The text that confirming writes, if any.
    pub fn changed<'a>(&'a self, stored: &'a str) -> Option<&'a str> {
        Some(self.shown(stored)).filter(|shown| *shown != stored)
    }
}
