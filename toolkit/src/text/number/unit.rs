//! Units and their SI prefixes.

/// From pico to tera, by powers of a thousand.
const PREFIXES: [&str; 9] = ["p", "n", "µ", "m", "", "k", "M", "G", "T"];
pub(super) const LOWEST: i32 = -4;
pub(super) const HIGHEST: i32 = 4;

/// Units that are recognised behind a prefix, so that 12,000 mV becomes 12 V and not 12 kmV.
const BASES: &[&str] = &[
    "V", "A", "W", "\u{3A9}", "\u{2126}", "Ohm", "Hz", "s", "F", "H", "Wh", "Ah", "VA", "J", "N",
    "Nm", "Pa", "bar", "g", "m", "l", "L", "S", "T", "K", "Vpp", "V/s", "A/s", "m/s",
];

/// A unit's symbol, split from its prefix when the program is compiled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unit {
    pub(crate) base: &'static str,
    /// In powers of a thousand.
    pub(crate) prefix: i8,
    /// False where a prefix would change the meaning, as in m² or dB.
    pub(crate) scales: bool,
}

impl Unit {
    pub(crate) const NONE: Self = Self { base: "", prefix: 0, scales: true };

    pub(crate) const fn parse(symbol: &'static str) -> Self {
        let (prefix, length) = match symbol.as_bytes() {
            [b'p', ..] => (-4, 1),
            [b'n', ..] => (-3, 1),
            [0xC2, 0xB5, ..] | [0xCE, 0xBC, ..] => (-2, 2),
            [b'u', ..] => (-2, 1),
            [b'm', ..] => (-1, 1),
            [b'k', ..] => (1, 1),
            [b'M', ..] => (2, 1),
            [b'G', ..] => (3, 1),
            _ => (0, 0),
        };
        match symbol.split_at_checked(length) {
            Some((_, base)) if is_base(base) => Self { base, prefix, scales: true },
            _ => Self { base: symbol, prefix: 0, scales: symbol.is_empty() || is_base(symbol) },
        }
    }

    pub(crate) fn prefix_symbol(prefix: i8) -> &'static str {
        PREFIXES.get((i32::from(prefix) - LOWEST) as usize).copied().unwrap_or_default()
    }
}

const fn is_base(symbol: &str) -> bool {
    let mut rest = BASES;
    while let [base, others @ ..] = rest {
        if equal(base.as_bytes(), symbol.as_bytes()) {
            return true;
        }
        rest = others;
    }
    false
}

const fn equal(left: &[u8], right: &[u8]) -> bool {
    match (left, right) {
        ([], []) => true,
        ([first, left @ ..], [second, right @ ..]) => *first == *second && equal(left, right),
        _ => false,
    }
}
