//! What a controller asks of its bus.

use crate::geometry::math::{copy, part};

const CAPACITY: usize = 20;

/// One thing to do on the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Step<'a> {
    /// One transfer with D/C (RS, A0, CD) low.
    Command(&'a [u8]),
    /// One transfer with D/C high.
    Data(&'a [u8]),
    /// One strobe for each byte with D/C low, timed and never polled.
    /// A 4-bit bus sends only the high nibble.
    Strobes(&'a [u8]),
    /// Hold the chip in reset, or let it go. Nothing happens if no pin is wired.
    Reset(bool),
    /// Switch a backlight that the link has a pin for.
    Backlight(bool),
    /// Bring the lines to rest from any state, finishing a strobe that was begun.
    Rest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Command,
    Data,
    Strobes,
    Reset,
    Backlight,
    Rest,
}

/// A few steps that go out together, then a wait. Bytes of one kind in a row make one transfer.
///
/// ```
/// use faceplate::controller::{Step, Steps};
///
/// let mut steps = Steps::new(false);
/// steps.command(&[0x3A]).data(&[0x55]).then_wait_us(10);
/// assert!(steps.iter().eq([Step::Command(&[0x3A]), Step::Data(&[0x55])]));
/// assert_eq!((steps.len(), steps.wait_us()), (2, 10));
/// ```
#[derive(Clone, Debug)]
pub struct Steps {
    bytes: [u8; CAPACITY],
    /// At the first byte of each step, its kind and where it ends.
    starts: [(Kind, u8); CAPACITY],
    /// The kind and the first byte of the last step.
    open: Option<Kind>,
    last: u8,
    length: u8,
    four_bit: bool,
    wait_us: u32,
}

impl Steps {
    /// The most bytes that one stage or address can have. More makes the flush fail.
    pub const CAPACITY: usize = CAPACITY;

    /// No steps, for a bus that carries nibbles or whole bytes.
    pub const fn new(four_bit: bool) -> Self {
        Self {
            bytes: [0; CAPACITY],
            starts: [(Kind::Command, 0); CAPACITY],
            open: None,
            last: 0,
            length: 0,
            four_bit,
            wait_us: 0,
        }
    }

    /// Removes the steps and the wait.
    pub fn clear(&mut self) {
        self.length = 0;
        self.open = None;
        self.wait_us = 0;
    }

    /// Whether the bus carries nibbles.
    pub const fn is_four_bit(&self) -> bool {
        self.four_bit
    }

    /// Adds a [`Step::Command`].
    pub fn command(&mut self, bytes: &[u8]) -> &mut Self {
        self.push(Kind::Command, bytes)
    }

    /// Adds a [`Step::Data`].
    pub fn data(&mut self, bytes: &[u8]) -> &mut Self {
        self.push(Kind::Data, bytes)
    }

    /// Adds a [`Step::Strobes`].
    pub fn strobes(&mut self, bytes: &[u8]) -> &mut Self {
        self.push(Kind::Strobes, bytes)
    }

    /// Adds a [`Step::Reset`]. The two edges of a pulse belong in two stages, each with its wait.
    pub fn reset(&mut self, held: bool) -> &mut Self {
        self.push(Kind::Reset, &[held.into()])
    }

    /// Adds a [`Step::Backlight`].
    pub fn backlight(&mut self, on: bool) -> &mut Self {
        self.push(Kind::Backlight, &[on.into()])
    }

    /// Adds a [`Step::Rest`]. The display begins each recovery with one by itself.
    pub fn rest(&mut self) -> &mut Self {
        self.push(Kind::Rest, &[0])
    }

    /// Sets how long the chip is left alone after these steps.
    pub fn then_wait_us(&mut self, wait_us: u32) -> &mut Self {
        self.wait_us = wait_us;
        self
    }

    /// The wait after these steps.
    pub const fn wait_us(&self) -> u32 {
        self.wait_us
    }

    /// The number of bytes that were added, a pin's change counting as one.
    pub const fn len(&self) -> usize {
        self.length as usize
    }

    /// Whether there is neither a step nor a wait.
    pub const fn is_empty(&self) -> bool {
        self.length == 0 && self.wait_us == 0
    }

    /// The steps, in order.
    pub fn iter(&self) -> impl Iterator<Item = Step<'_>> {
        let starts = part(&self.starts, 0, self.len().min(CAPACITY));
        let mut start = 0;
        core::iter::from_fn(move || {
            let &(kind, end) = starts.get(start)?;
            let bytes = self.bytes.get(start..end.into())?;
            start = end.into();
            Some(match kind {
                Kind::Command => Step::Command(bytes),
                Kind::Data => Step::Data(bytes),
                Kind::Strobes => Step::Strobes(bytes),
                Kind::Reset => Step::Reset(bytes.last() == Some(&1)),
                Kind::Backlight => Step::Backlight(bytes.last() == Some(&1)),
                Kind::Rest => Step::Rest,
            })
        })
    }

    fn push(&mut self, kind: Kind, bytes: &[u8]) -> &mut Self {
        let start = self.len();
        let end = self.len() + bytes.len();
        let Some(room) = self.bytes.get_mut(start..end) else { return self.overflow(kind, bytes) };
        if start < end {
            copy(room, bytes);
            self.end_step(kind, end as u8);
        }
        self
    }

    fn end_step(&mut self, kind: Kind, end: u8) {
        if self.open != Some(kind) {
            self.open = Some(kind);
            self.last = self.length;
        }
        if let Some(step) = self.starts.get_mut(usize::from(self.last)) {
            *step = (kind, end);
        }
        self.length = end;
    }

    /// Keeps what fits, and counts the rest so that the flush fails.
    fn overflow(&mut self, kind: Kind, bytes: &[u8]) -> &mut Self {
        let length = self.len() + bytes.len();
        if self.len() < CAPACITY {
            self.push(kind, part(bytes, 0, CAPACITY - self.len()));
        }
        self.length = length.min(255) as u8;
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_of_one_kind_join_and_those_beyond_the_capacity_are_counted() {
        let mut steps = Steps::new(false);
        steps.command(&[1]).data(&[]).command(&[2]).data(&[3; 17]).command(&[4, 5]).data(&[6]);
        assert!(steps.iter().eq([
            Step::Command(&[1, 2]),
            Step::Data(&[3; 17]),
            Step::Command(&[4])
        ]));
        assert_eq!(steps.len(), 22);
    }
}
