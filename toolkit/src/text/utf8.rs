//! Characters from bytes.
//!
//! Looks hold text as bytes, and to get a `str` back would cost 600 bytes of flash for validation.

use crate::geometry::math::from;

/// The characters of UTF-8. Other bytes give wrong characters, and no more than that.
pub(crate) fn characters(mut bytes: &[u8]) -> impl Iterator<Item = char> {
    core::iter::from_fn(move || {
        let (&first, rest) = bytes.split_first()?;
        bytes = rest;
        if first.is_ascii() {
            return Some(first.into());
        }
        let (character, taken) = beyond_ascii(first, rest);
        bytes = rest.get(taken..)?;
        Some(character)
    })
}

/// Returns the character, and how many bytes of `rest` belong to it.
fn beyond_ascii(first: u8, rest: &[u8]) -> (char, usize) {
    let following = 1 + usize::from(first >= 0xE0) + usize::from(first >= 0xF0);
    let code = (rest.iter().take(following))
        .fold(u32::from(first & (0x3F >> following)), |code, byte| {
            code << 6 | u32::from(byte & 0x3F)
        });
    (char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER), following)
}

pub(crate) fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

/// The text without its first `count` characters.
pub(crate) fn after_characters(text: &[u8], count: usize) -> &[u8] {
    let mut starts = text.iter().enumerate().filter(|(_, byte)| starts_character(**byte));
    starts.nth(count).map_or(&[], |(at, _)| from(text, at))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_comes_back() {
        for character in '\0'..=char::MAX {
            let mut bytes = [b'x'; 5];
            let length = character.encode_utf8(&mut bytes).len();
            assert!(characters(&bytes[..=length]).eq([character, 'x']), "{character:?}");
        }
    }

    #[test]
    fn a_character_that_is_cut_short_ends_the_text() {
        assert!(characters(&"a€".as_bytes()[..3]).eq(['a']));
    }
}
