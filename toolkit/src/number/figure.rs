//! Fits a number into the room there is, without ever misleading.

use bytemuck::{Pod, Zeroable};

use super::unit::{HIGHEST, LOWEST, Unit};
use crate::{Style, TextSize, TextWriter, math::limit};

pub(crate) const POWERS: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];
const MOST_DECIMALS: i32 = 9;

/// The digits of a number; 0 has none.
pub(crate) fn count_digits(magnitude: u32) -> i32 {
    magnitude.checked_ilog10().map_or(0, |power| power as i32 + 1)
}

/// `number / 10`. For most readings it needs no division, which a Cortex-M0 does in software.
fn tenth(number: u32) -> u32 {
    if number < 81_920 { (number * 52_429) >> 19 } else { number / 10 }
}

const NUMBER: u8 = 1;
const OVERLOAD: u8 = 2;
const NOT_A_NUMBER: u8 = 3;

/// `magnitude` times ten to the `exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    magnitude: u32,
    exponent: i8,
    negative: bool,
    /// Whether digits beyond the last would be made up.
    is_fixed: bool,
    kind: u8,
}

impl Decimal {
    pub(crate) fn fixed(negative: bool, magnitude: u32, decimals: u8) -> Self {
        let exponent = -(decimals.min(MOST_DECIMALS as u8) as i8);
        Self { magnitude, exponent, negative, is_fixed: true, kind: NUMBER }
    }

    /// The first nine or ten digits, found with integers so that no rounding error creeps in.
    pub(crate) fn float(value: f32) -> Self {
        let bits = value.to_bits();
        let (stored_exponent, fraction) = ((bits >> 23) as u8, bits & 0x7F_FFFF);
        let negative = bits >> 31 == 1;
        let zero = Self { magnitude: 0, exponent: 0, negative, is_fixed: false, kind: NUMBER };
        match (stored_exponent, fraction) {
            (0, _) => return zero,
            (0xFF, 0) => return Self { kind: OVERLOAD, ..zero },
            (0xFF, _) => return Self { kind: NOT_A_NUMBER, ..zero },
            _ => {}
        }
        // The value is `magnitude` times two to the `twos`, times ten to the `exponent`.
        let mut magnitude = u64::from(fraction | 0x80_0000);
        let mut twos = i32::from(stored_exponent) - 150;
        // As many decimals as leave a number below 2^32; 1233/4096 is just under log10(2).
        let mut decimals = (((8 - twos) * 1_233) >> 12).max(0);
        let mut exponent = -decimals as i8;
        while decimals > 0 {
            // Keeping 34 bits leaves room for a factor of up to 10^9.
            let (excess, step) =
                (30_u32.saturating_sub(magnitude.leading_zeros()), decimals.min(9));
            magnitude =
                (magnitude >> excess) * u64::from(POWERS.get(step as usize).copied().unwrap_or(1));
            (twos, decimals) = (twos + excess as i32, decimals - step);
        }
        magnitude = magnitude.unbounded_shr((-twos).max(0) as u32);
        while twos > 0 || magnitude > u32::MAX.into() {
            if twos > 0 && magnitude < 1 << 63 {
                (magnitude, twos) = (magnitude << 1, twos - 1);
            } else {
                (magnitude, exponent) = (magnitude / 10, exponent + 1);
            }
        }
        Self { magnitude: magnitude as u32, exponent, ..zero }
    }

    /// The magnitude times ten to the `power`, rounded half up; `None` if that overflows.
    fn scaled(self, power: i32) -> Option<u32> {
        let power = power + i32::from(self.exponent);
        match POWERS.get(power.unsigned_abs() as usize) {
            Some(&factor) if power >= 0 => self.magnitude.checked_mul(factor),
            Some(&divisor) => {
                let whole = self.magnitude.checked_div(divisor)?;
                Some(whole + u32::from(self.magnitude - whole * divisor >= divisor / 2))
            }
            None => (power < 0 || self.magnitude == 0).then_some(0),
        }
    }
}

/// How a number is written when there is room.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NumberFormat {
    pub(crate) unit: Unit,
    pub(crate) decimals: u8,
    /// Fewer than `decimals` rounds the rest away.
    pub(crate) most_decimals: u8,
    /// Significant digits when auto-ranging; 0 when not.
    pub(crate) auto_digits: u8,
    pub(crate) plus_sign: bool,
}

impl NumberFormat {
    pub(crate) const PLAIN: Self = Self {
        unit: Unit::NONE,
        decimals: 0,
        most_decimals: u8::MAX,
        auto_digits: 0,
        plus_sign: false,
    };

    pub(crate) fn shown_decimals(&self) -> u8 {
        self.decimals.min(self.most_decimals)
    }

    pub(crate) const fn set_decimals(&mut self, decimals: u8) {
        self.decimals = if decimals > 9 { 9 } else { decimals };
    }

    pub(crate) const fn set_auto_digits(&mut self, digits: u8) {
        self.auto_digits = match digits {
            0..3 => 3,
            3..10 => digits,
            10.. => 9,
        };
    }
}

/// The builders for a type with a field `format`, or whose field `$owner` has one.
macro_rules! format_builders {
    ($($owner:ident)?) => {
        /// Sets the digits after the point, up to 9. With three, the integer 12345 is 12.345.
        #[must_use]
        pub const fn decimals(mut self, decimals: u8) -> Self {
            self$(.$owner)?.format.set_decimals(decimals);
            self
        }

        /// Sets the unit, which may have an SI prefix.
        #[must_use]
        pub const fn unit(mut self, symbol: &'static str) -> Self {
            self$(.$owner)?.format.unit = $crate::number::Unit::parse(symbol);
            self
        }
    };
}

pub(crate) use format_builders;

/// The widths of the parts of a number, in dots or cells.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Pitch {
    pub(crate) digit: u8,
    pub(crate) point: u8,
    pub(crate) sign: u8,
    /// What a prefix needs beyond the room that the unit has anyway.
    pub(crate) prefix: u8,
}

impl Pitch {
    pub(crate) const CHARACTERS: Self = Self { digit: 1, point: 1, sign: 1, prefix: 1 };

    #[inline(always)]
    pub(crate) fn of(style: Style, size: TextSize, unit_size: TextSize) -> Self {
        let advance = |character| style.advance(character, size);
        Self {
            digit: advance('0'),
            point: advance('.'),
            sign: advance('-'),
            prefix: style.advance('m', unit_size),
        }
    }

    pub(crate) fn width(&self, digits: i32, has_point: bool, has_sign: bool) -> i32 {
        let width_if = |is_there, width: u8| if is_there { i32::from(width) } else { 0 };
        digits * i32::from(self.digit)
            + width_if(has_point, self.point)
            + width_if(has_sign, self.sign)
    }
}

/// A number as it will be written. All zeros is "nothing yet".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Figure {
    magnitude: u32,
    decimals: u8,
    pub(crate) prefix: i8,
    /// `-`, `+` or 0.
    sign: u8,
    kind: u8,
}

impl Figure {
    pub(crate) fn whole(magnitude: u32) -> Self {
        Self { magnitude, decimals: 0, prefix: 0, sign: 0, kind: NUMBER }
    }

    /// Rounds decimals away, then changes the prefix, then gives the overload mark.
    #[inline(never)]
    pub(crate) fn fit(value: Decimal, format: &NumberFormat, pitch: &Pitch, room: i32) -> Self {
        let fitting = Fitting { value, format, pitch, room };
        let (own, decimals) = (format.unit.prefix.into(), format.shown_decimals().into());
        // Nearly every number fits as it is.
        let is_usual = value.kind == NUMBER
            && format.auto_digits == 0
            && (!value.is_fixed || decimals <= -i32::from(value.exponent));
        is_usual
            .then(|| fitting.attempt(own, decimals))
            .flatten()
            .unwrap_or_else(|| fitting.search())
    }

    /// The same number without the zeros at the end of its decimals.
    pub(crate) fn trimmed(mut self) -> Self {
        while self.decimals > 0 && self.magnitude.is_multiple_of(10) {
            (self.magnitude, self.decimals) = (self.magnitude / 10, self.decimals - 1);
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
    pub(crate) fn spell(self, least_digits: i32) -> Spelling {
        let (mut bytes, mut start) = ([0; SPELLING_BYTES], SPELLING_BYTES);
        let mut prepend = |byte| {
            start = start.wrapping_sub(1);
            if let Some(first) = bytes.get_mut(start) {
                *first = byte;
            }
        };
        match self.kind {
            NUMBER => {
                let (mut rest, mut place) = (self.magnitude, 0);
                let least_digits = least_digits.max(i32::from(self.decimals) + 1);
                while place < least_digits || rest > 0 {
                    let tens = tenth(rest);
                    prepend(b'0' + (rest - 10 * tens) as u8);
                    (rest, place) = (tens, place + 1);
                    if place == self.decimals.into() {
                        prepend(b'.');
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
        Spelling { bytes, start: start as u8 }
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

/// A value, and the room that it must fit.
struct Fitting<'a> {
    value: Decimal,
    format: &'a NumberFormat,
    pitch: &'a Pitch,
    room: i32,
}

impl Fitting<'_> {
    fn sign(&self) -> u8 {
        match (self.value.negative, self.format.plus_sign) {
            (true, _) => b'-',
            (false, true) => b'+',
            (false, false) => 0,
        }
    }

    /// The value with this prefix and these decimals, if that fits.
    #[inline]
    fn attempt(&self, prefix: i32, decimals: i32) -> Option<Figure> {
        let (own, auto_digits) =
            (i32::from(self.format.unit.prefix), i32::from(self.format.auto_digits));
        let magnitude = self.value.scaled(decimals - 3 * (prefix - own))?;
        let (digits, sign) =
            (count_digits(magnitude), if magnitude == 0 { 0 } else { self.sign() });
        let outgrows_range = auto_digits > 0 && (digits > auto_digits || digits - decimals > 3);
        let new_prefix = if own == 0 && prefix != 0 { self.pitch.prefix.into() } else { 0 };
        let width =
            self.pitch.width(digits.max(decimals + 1), decimals > 0, sign != 0) + new_prefix;
        let (decimals, prefix) = (decimals as u8, prefix as i8);
        (!outgrows_range && width <= self.room).then_some(Figure {
            magnitude,
            decimals,
            prefix,
            sign,
            kind: NUMBER,
        })
    }

    #[inline(never)]
    fn search(&self) -> Figure {
        let Self { value, format, .. } = *self;
        let (own, auto_digits) = (i32::from(format.unit.prefix), i32::from(format.auto_digits));
        let mark = |kind, sign| Figure { magnitude: 0, decimals: 0, prefix: own as i8, sign, kind };
        match value.kind {
            NOT_A_NUMBER => return mark(NOT_A_NUMBER, 0),
            OVERLOAD => return mark(OVERLOAD, self.sign()),
            _ => {}
        }
        let highest = if format.unit.scales || auto_digits > 0 { HIGHEST } else { own };
        let mut first = own;
        if auto_digits > 0 && value.magnitude > 0 {
            let leading_power = count_digits(value.magnitude) + i32::from(value.exponent) - 1;
            first = limit(own + leading_power.div_euclid(3), LOWEST, HIGHEST);
        }
        for prefix in first..highest + 1 {
            let shift = 3 * (prefix - own);
            // In hundredths, so that 999 may round up to 1 k but 500 may not.
            if prefix > first && value.scaled(2 - shift).is_some_and(|hundredths| hundredths < 100)
            {
                continue;
            }
            let mut decimals = match (auto_digits, shift) {
                (0, 0) => format.shown_decimals().into(),
                (0, _) => 3,
                _ => auto_digits - 1,
            };
            if value.is_fixed {
                decimals = decimals.min(shift - i32::from(value.exponent));
            }
            for decimals in (0..limit(decimals, 0, MOST_DECIMALS) + 1).rev() {
                if let Some(figure) = self.attempt(prefix, decimals) {
                    return figure;
                }
            }
        }
        mark(OVERLOAD, self.sign())
    }
}

/// Ten digits, a zero before the point, the point and a sign.
const SPELLING_BYTES: usize = 13;

/// The characters of a [`Figure`].
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct Spelling {
    bytes: [u8; SPELLING_BYTES],
    start: u8,
}

impl Spelling {
    pub(crate) fn bytes(&self) -> &[u8] {
        self.bytes.get(self.start.into()..).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests;
