//! The levels of a battery.

use faceplate::Symbol;

/// A battery in five levels, from empty to full.
pub const BATTERY: [Symbol; 5] = [level(0), level(1), level(2), level(3), level(4)];

const fn level(quarters: u8) -> Symbol {
    let upright = [
        b".###.",
        b"#####",
        &lit(b"#444#", quarters),
        &lit(b"#333#", quarters),
        &lit(b"#222#", quarters),
        &lit(b"#111#", quarters),
        b"#####",
    ];
    let small = [
        b"############.",
        b"#..........#.",
        &lit(b"#.11223344.##", quarters),
        &lit(b"#.11223344.##", quarters),
        &lit(b"#.11223344.##", quarters),
        b"#..........#.",
        b"############.",
    ];
    let large = [
        b"+#############+.",
        b"#.............#.",
        &lit(b"#.11.22.33.44.#.", quarters),
        &lit(b"#.11.22.33.44.##", quarters),
        &lit(b"#.11.22.33.44.##", quarters),
        &lit(b"#.11.22.33.44.##", quarters),
        &lit(b"#.11.22.33.44.##", quarters),
        &lit(b"#.11.22.33.44.#.", quarters),
        b"#.............#.",
        b"+#############+.",
    ];
    Symbol::new(upright, (b'0' + quarters) as char).small(small).large(large)
}

/// In a row, a digit is a dot that is set from that level up.
const fn lit<const WIDTH: usize>(row: &[u8; WIDTH], level: u8) -> [u8; WIDTH] {
    let mut row = *row;
    let mut rest: &mut [u8] = &mut row;
    while let [dot, after @ ..] = rest {
        if dot.is_ascii_digit() {
            *dot = if *dot - b'0' <= level { b'#' } else { b'.' };
        }
        rest = after;
    }
    row
}
