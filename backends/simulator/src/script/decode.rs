//! From a file's bytes to text with `\n` between its lines.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// MS-DOS tools end a file with it.
const CTRL_Z: char = '\x1A';

pub(super) fn text(bytes: &[u8]) -> Result<String, Error> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(Error::Script { line: 1, cause: "this is UTF-32; save it as UTF-8".into() });
    }
    let (encoding, mark) = match Encoding::for_bom(bytes) {
        Some(marked) => marked,
        None => (unmarked_encoding(bytes)?, 0),
    };
    let bytes = &bytes[mark..];
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let capacity = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(capacity.ok_or(Error::ScriptTooLarge)?);
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    let text = unify_line_ends(text.trim_end_matches(CTRL_Z));
    if result == DecoderResult::InputEmpty {
        return Ok(text);
    }
    let cause = format!("the file starts as {}, but this line is not", encoding.name());
    Err(Error::Script { line: text.split('\n').count(), cause })
}

fn unify_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace(['\r', '\u{2028}', '\u{2029}'], "\n")
}

fn unmarked_encoding(bytes: &[u8]) -> Result<&'static Encoding, Error> {
    // Every script starts with a character below U+0100, half of which is zero in UTF-16.
    match bytes {
        [0, 1..=255, ..] => return Ok(UTF_16BE),
        [1..=255, 0, ..] => return Ok(UTF_16LE),
        _ if str::from_utf8(bytes).is_ok() => return Ok(UTF_8),
        _ => {}
    }
    let lines = || (1..).zip(bytes.split(|&byte| byte == b'\n'));
    let utf8 = lines().find(|(_, line)| !line.is_ascii() && str::from_utf8(line).is_ok());
    let other = lines().find(|(_, line)| str::from_utf8(line).is_err());
    match (utf8, other) {
        (Some((utf8, _)), Some((line, _))) => {
            let cause = format!("this line is not UTF-8, but line {utf8} is; save all as UTF-8");
            Err(Error::Script { line, cause })
        }
        _ => Ok(WINDOWS_1252),
    }
}
