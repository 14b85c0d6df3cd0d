//! A number as it is shown.

mod fit;

use bytemuck::{Pod, Zeroable};

use super::{
    Decimal, NumberFormat, Unit,
    decimal::{NOT_A_NUMBER, NUMBER, OVERLOAD},
};
use crate::text::writer::TextWriter;

/// `number / 10`. For most readings it needs no division, which a Cortex-M0 does in software.
fn tenth(number: u32) -> u32 {
    if number < 81_920 { (number * 52_429) >> 19 } else { number / 10 }
}

/// A number as it will be written, from [`Style::fit_number`](crate::Style::fit_number).
///
/// It is `bytemuck::Pod`, so a look can hold it. All zeros is no number at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct RoundedNumber {
    magnitude: u32,
    decimals: u8,
    pub(crate) prefix: i8,
    /// `-`, `+` or 0.
    sign: u8,
    kind: u8,
}

impl RoundedNumber {
    pub(crate) const NONE: Self = Self { magnitude: 0, decimals: 0, prefix: 0, sign: 0, kind: 0 };

    pub(crate) fn whole(magnitude: u32) -> Self {
        Self { magnitude, decimals: 0, prefix: 0, sign: 0, kind: NUMBER }
    }

    pub(crate) fn is_number(self) -> bool {
        self.kind == NUMBER
    }

    /// What it says, in a unit that has the prefix `own`.
    pub(crate) fn value(self, own: i8) -> Decimal {
        let exponent = 3 * (self.prefix - own) - self.decimals as i8;
        Decimal { exponent, ..Decimal::fixed(self.sign == b'-', self.magnitude, 0) }
    }

    pub(crate) fn is_overload(self) -> bool {
        self.kind == OVERLOAD
    }

    /// The same as two words, which is what a menu item keeps of its value.
    pub fn to_words(self) -> [u32; 2] {
        bytemuck::cast(self)
    }

    /// From [`Self::to_words`].
    pub fn from_words(words: [u32; 2]) -> Self {
        bytemuck::cast(words)
    }

    /// The same number without the zeros at the end of its decimals.
    pub(crate) fn trimmed(mut self) -> Self {
        while self.decimals > 0 && self.magnitude.is_multiple_of(10) {
            self.magnitude /= 10;
            self.decimals -= 1;
        }
        self
    }

    /// How many characters follow the digit for ten to the `place`, unless it was rounded or scaled.
    pub(crate) fn index_from_end(self, place: u8, format: &NumberFormat) -> Option<usize> {
        let is_exact = (self.kind, self.decimals, self.prefix)
            == (NUMBER, format.decimals, format.unit.prefix);
        is_exact.then_some(
            usize::from(place) + usize::from(self.decimals > 0 && place >= self.decimals),
        )
    }

    /// Its characters, in ASCII, padded with zeros to at least `least_digits`.
    pub(crate) fn characters(self, least_digits: i32) -> Characters {
        let mut bytes = [0; MOST_CHARACTERS];
        let mut start = MOST_CHARACTERS);
        let mut prepend = |byte| {
            start = start.wrapping_sub(1;
            if let Some(first) = bytes.get_mut(start) {
                *first = byte;
            }
        };
        match self.kind {
            NUMBER => {
                let mut rest = self.magnitude;
                let mut place = 0);
                let least_digits = least_digits.max(i32::from(self.decimals.min(9)) + 1);
                while place < least_digits || rest > 0 {
                    let tens = tenth(rest);
                    prepend(b'0' + (rest - 10 * tens) as u8);
                    rest = tens;
                    place += 1;
                    if place == self.decimals.into() {
                        prepend(b'.';
                    }
                }
            }
            OVERLOAD => b"LO".iter().for_each(|letter| prepend(*letter)),
            NOT_A_NUMBER => (0..3).for_each(|_| prepend(b'-')),
            _ => {}
        }
        if self.sign != 0 {
            prepend(self.sign);
        }
        Characters { bytes, start: start as u8 }
    }

    /// Writes the prefix and the unit, after `gap` if there is any.
    pub(crate) fn write_unit(self, unit: Unit, gap: &str, out: &mut TextWriter<'_>) {
        if self.prefix != 0 || !unit.base.is_empty() {
            out.push(gap);
        }
        out.push(Unit::prefix_symbol(self.prefix));
        out.push(unit.base);
    }
}

/// Ten digits, a zero before the point, the point and a sign.
const MOST_CHARACTERS: usize = 13;

/// The characters of a [`RoundedNumber`].
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct Characters {
    bytes: [u8; MOST_CHARACTERS],
    start: u8,
}

impl Characters {
    pub(crate) fn bytes(&self) -> &[u8] {
        self.bytes.get(self.start.into()..).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests;
