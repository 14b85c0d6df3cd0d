//! Which characters the two common HD44780 ROMs hold, and what stands in for the others.

use super::Bitmap;

/// The character ROM of an HD44780-type controller. Software cannot read which one is fitted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rom {
    /// Japanese: ASCII without backslash and tilde, katakana and some Greek. The usual one.
    #[default]
    A00,
    /// European: ASCII, most of Latin-1 and Cyrillic capitals.
    A02,
}

/// Marks a code whose picture has no character of its own.
const UNUSED: char = '\0';

/// Runs of characters, each with the code of its first.
type Table = [(u8, &'static str)];

const A00: &Table = &[
    (0x5C, "¥"),
    (0x7E, "→←"),
    (0xA5, "·"),
    (0xDF, "°αäßεµσρ\0√\0\0ˣ¢£ñö\0\0θ∞ΩüΣπ\0\0千万円÷\0█"),
    (0xE2, "β"),
];

const A02: &Table = &[
    (0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
    (0x7F, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩‖"),
    (0x92, "Г"),
    (0xA8, "ƒ\0\0\0ЮЯ"),
    (0xB8, "ω"),
    (0xD8, "Ф"),
];

/// Characters that look the same, and the twin under which the ROMs are searched.
const TWINS: (&str, &str) =
    ("АВЕКМНОРСТХаеорсухЁёΦ\u{2126}\u{3BC}\u{2212}\u{A0}", "ABEKMHOPCTXaeopcyxËëФΩµ- ");

/// Plain stand-ins for U+00C0 to U+00FF and for U+0410 to U+044F.
const LATIN: &[u8; 64] = b"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
const CYRILLIC: &[u8; 64] = b"A6BrDEX3NNKJMHOnPCTYFXU4WWbbb3URa6Brdex3uukjMHonpcTyfxu4wwbbb3ur";
const SIGNS: (&str, &str) = ("\\~±█▶◀→←↑↓▲▼●·…‘’“”–—Ëë", "/-+#><><^v^v*..''\"\"--Ee");

impl Rom {
    /// The code that shows this character, or one that looks the same.
    pub(crate) fn code(self, character: char) -> Option<u8> {
        if matches!(character, ' '..='[' | ']'..='}') {
            return Some(character as u8);
        }
        let character = partner(TWINS, character).unwrap_or(character);
        match (self, u32::from(character)) {
            (_, code @ (0x20..=0x5B | 0x5D..=0x7D)) => Some(code as u8),
            (Self::A00, code @ 0xFF61..=0xFF9F) => Some((code - 0xFEC0) as u8),
            (Self::A00, _) => search(A00, character),
            (Self::A02, 0xA8 | 0xAC | 0xAD | 0xAF | 0xB4 | 0xB8 | 0xD8 | 0xF8) => None,
            (Self::A02, code @ (0x5C | 0x7E | 0xA1..=0xFF)) => Some(code as u8),
            (Self::A02, _) => search(A02, character),
        }
    }

    /// The ROM's best stand-in for any character; `?` if nothing is near.
    pub(crate) fn nearest(self, character: char) -> u8 {
        let from = |table: &[u8], first: u32| {
            table.get(u32::from(character).wrapping_sub(first) as usize).copied()
        };
        let twin = partner(TWINS, character).unwrap_or(character);
        self.code(character)
            .or_else(|| from(LATIN, 0xC0))
            .or_else(|| from(CYRILLIC, 0x410))
            .unwrap_or_else(|| partner(SIGNS, twin).unwrap_or('?') as u8)
    }

    /// The full block, which A02 lacks and which needs no glyph set.
    pub(super) fn missing_block(character: char) -> Option<Bitmap> {
        (character == '█').then_some([0x1F; 8])
    }
}

#[inline(never)]
fn position(characters: &str, wanted: char) -> Option<usize> {
    characters.chars().position(|character| character == wanted && wanted != UNUSED)
}

fn search(table: &Table, wanted: char) -> Option<u8> {
    table.iter().find_map(|(first, run)| Some(first.wrapping_add(position(run, wanted)? as u8)))
}

#[inline(never)]
fn partner((keys, values): (&str, &str), wanted: char) -> Option<char> {
    let place = position(keys, wanted)?;
    values.chars().enumerate().find_map(|(at, value)| (at == place).then_some(value))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_have_the_codes_of_the_rom_tables() {
        let a00 =
            [('°', 0xDF), ('µ', 0xE4), ('\u{3BC}', 0xE4), ('\u{3A9}', 0xF4), ('\u{2126}', 0xF4)];
        let more = [('ö', 0xEF), ('÷', 0xFD), ('█', 0xFF), ('ｱ', 0xB1), ('←', 0x7F), ('Р', b'P')];
        for (character, code) in a00.into_iter().chain(more) {
            assert_eq!(Rom::A00.code(character), Some(code), "{character}");
        }
        let a02 = [('°', 0xB0), ('±', 0xB1), ('\u{2126}', 0x9A), ('Э', 0x8F), ('Я', 0xAD)];
        for (character, code) in a02.into_iter().chain([('\\', 0x5C), ('▼', 0x1F), ('‖', 0xA0)])
        {
            assert_eq!(Rom::A02.code(character), Some(code), "{character}");
        }
    }

    #[test]
    fn what_a_rom_lacks_has_a_plain_stand_in() {
        for (character, plain) in
            [('\\', b'/'), ('é', b'e'), ('Ä', b'A'), ('З', b'3'), ('語', b'?')]
        {
            assert_eq!((Rom::A00.code(character), Rom::A00.nearest(character)), (None, plain));
        }
        assert_eq!(Rom::A02.code('█'), None);
    }

    #[test]
    fn no_character_is_given_the_code_of_a_glyph_slot() {
        for rom in [Rom::A00, Rom::A02] {
            assert!(('\0'..='\u{FFFF}').all(|character| rom.nearest(character) >= 0x10));
        }
    }

    #[test]
    fn paired_strings_are_equally_long() {
        for (keys, values) in [TWINS, SIGNS] {
            assert_eq!(keys.chars().count(), values.chars().count());
        }
    }
}
