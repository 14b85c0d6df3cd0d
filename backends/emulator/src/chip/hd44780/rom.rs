//! The character ROMs. `glyphs.txt` has a line per character: itself, then eight rows in hex.

use std::{collections::HashMap, sync::LazyLock};

use crate::{Cell, Rom};

const A00_FROM_E0: &str = "αäβεµσρɡ√⁻ϳˣ¢Ⱡñöƿɋθ∞ΩüΣπẋɣ千万円÷ █";
const A02_FROM_10: &str = "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼";
const A02_FROM_7F: &str = "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω";
const ST7032_FROM_08: &str = "⭠┌┐└┘▪®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩα";
const ST7032_FROM_80: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿";
const ST7032_FROM_E0: &str = "áíóú¢£￥₧ƒ¡ÃãÕõØø˙¨°ˋ´½¼×÷≤≥«»≠√¯";

/// A02 stands its characters on the eighth row, which leaves room for accents. These stay up.
const A02_AT_THE_TOP: &str = "°¹²³₧";

fn character(rom: Rom, code: u8) -> char {
    let from = |first: u8, table: &str| table.chars().nth(usize::from(code - first));
    match (rom, code) {
        (Rom::A00 | Rom::St7032, 0x5c) => Some('¥'),
        (Rom::A00 | Rom::St7032, 0x7e) => Some('→'),
        (Rom::A00 | Rom::St7032, 0x7f) => Some('←'),
        (Rom::A00 | Rom::St7032, 0xa1..=0xdf) => char::from_u32(u32::from(code) + 0xfec0),
        (Rom::A00, 0xe0..) => from(0xe0, A00_FROM_E0),
        (Rom::A02, 0x10..=0x1f) => from(0x10, A02_FROM_10),
        (Rom::A02, 0x7f..=0xb8) => from(0x7f, A02_FROM_7F),
        (Rom::A02, 0xd8) => Some('Φ'),
        (Rom::St7032, 0x08..=0x1f) => from(0x08, ST7032_FROM_08),
        (Rom::St7032, 0x80..=0x9f) => from(0x80, ST7032_FROM_80),
        (Rom::St7032, 0xe0..) => from(0xe0, ST7032_FROM_E0),
        (_, 0x20..=0x7e) | (Rom::A02, 0xb9..) => Some(char::from(code)),
        _ => None,
    }
    .unwrap_or(' ')
}

fn build(rom: Rom) -> [Cell; 256] {
    let glyphs: HashMap<char, [u8; 8]> = include_str!("glyphs.txt")
        .lines()
        .filter_map(|line| {
            let (name, rows) = line.split_once(' ')?;
            Some((name.parse().ok()?, u64::from_str_radix(rows, 16).ok()?.to_be_bytes()))
        })
        .collect();
    std::array::from_fn(|code| {
        let character = character(rom, code as u8);
        let mut bitmap = glyphs.get(&character).copied().unwrap_or_default();
        if rom == Rom::A02 && bitmap[7] == 0 && !A02_AT_THE_TOP.contains(character) {
            bitmap.rotate_right(1);
        }
        Cell { code: code as u8, character, bitmap }
    })
}

pub(super) fn cells(rom: Rom) -> &'static [Cell; 256] {
    static A00: LazyLock<[Cell; 256]> = LazyLock::new(|| build(Rom::A00));
    static A02: LazyLock<[Cell; 256]> = LazyLock::new(|| build(Rom::A02));
    static ST7032: LazyLock<[Cell; 256]> = LazyLock::new(|| build(Rom::St7032));
    match rom {
        Rom::St7032 => &ST7032,
        Rom::A00 => &A00,
        Rom::A02 => &A02,
    }
}
