//! Integers and floats alike as decimal digits.

pub(crate) const POWERS: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];
pub(super) const MOST_DECIMALS: i32 = 9;

/// The digits of a number; 0 has none.
pub(crate) fn count_digits(magnitude: u32) -> i32 {
    magnitude.checked_ilog10().map_or(0, |power| power as i32 + 1)
}

pub(super) const NUMBER: u8 = 1;
pub(super) const OVERLOAD: u8 = 2;
pub(super) const NOT_A_NUMBER: u8 = 3;

/// `magnitude` times ten to the `exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    pub(super) magnitude: u32,
    pub(super) exponent: i8,
    pub(super) negative: bool,
    /// Whether digits beyond the last would be made up.
    pub(super) is_fixed: bool,
    pub(super) kind: u8,
}

impl Decimal {
    pub(crate) fn fixed(negative: bool, magnitude: u32, decimals: u8) -> Self {
        let exponent = -(decimals.min(MOST_DECIMALS as u8) as i8);
        Self { magnitude, exponent, negative, is_fixed: true, kind: NUMBER }
    }

    /// The first nine or ten digits, found with integers so that no rounding error creeps in.
    pub(crate) fn float(value: f32) -> Self {
        let bits = value.to_bits();
        let stored_exponent = (bits >> 23) as u8;
        let fraction = bits & 0x7F_FFFF;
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
            let excess = 30_u32.saturating_sub(magnitude.leading_zeros());
            let step = decimals.min(9);
            magnitude =
                (magnitude >> excess) * u64::from(POWERS.get(step as usize).copied().unwrap_or(1));
            twos += excess as i32;
            decimals -= step;
        }
        magnitude = magnitude.unbounded_shr((-twos).max(0) as u32);
        while twos > 0 || magnitude > u32::MAX.into() {
            if twos > 0 && magnitude < 1 << 63 {
                magnitude <<= 1;
                twos -= 1;
            } else {
                magnitude /= 10;
                exponent += 1;
            }
        }
        Self { magnitude: magnitude as u32, exponent, ..zero }
    }

    /// The magnitude times ten to the `power`, rounded half up; `None` if that overflows.
    pub(super) fn scaled(self, power: i32) -> Option<u32> {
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
