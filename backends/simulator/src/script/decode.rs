//! From a file's bytes to text with `\n` between its lines.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// MS-DOS tools end a file with it.
const CTRL_Z: char = '\x1A';

/// The text, and the name of its encoding.
pub(super) fn text(bytes: &[u8]) -> Result<(String, &'static str), Error> {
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
        return Ok((text, encoding.name()));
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
    check_windows_1252(bytes).map(|()| WINDOWS_1252)
}

/// Any bytes are valid in a code page, so this looks for signs that they mean something else.
fn check_windows_1252(bytes: &[u8]) -> Result<(), Error> {
    let line_end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let lines = || (1..).zip(bytes.split(move |&byte| byte == line_end));
    let first = |test: fn(&[u8]) -> bool| lines().find_map(|(at, line)| test(line).then_some(at));
    let (line, cause) = match (first(has_utf8), first(|line| str::from_utf8(line).is_err())) {
        (Some(utf8), Some(line)) if utf8 == line => (line, "this line is only partly UTF-8".into()),
        (Some(utf8), Some(line)) => (line, format!("this line is not UTF-8, but line {utf8} is")),
        _ => match first(is_other_alphabet) {
            Some(line) => (line, "this line looks like neither UTF-8 nor Windows-1252".into()),
            None => return Ok(()),
        },
    };
    Err(Error::Script { line, cause: format!("{cause}; save the file as UTF-8") })
}

fn has_utf8(line: &[u8]) -> bool {
    // Windows-1252 forms other sequences by chance: `ß”` is one.
    let is_telling = |character| matches!(character, '\u{A0}'..='\u{FF}' | '\u{2000}'..='\u{2BFF}');
    match str::from_utf8(line) {
        Ok(line) => !line.is_ascii(),
        Err(_) => line.utf8_chunks().any(|chunk| chunk.valid().chars().any(is_telling)),
    }
}

/// Western words never have four accented letters in a row; Cyrillic and East Asian ones seem to.
fn is_other_alphabet(line: &[u8]) -> bool {
    const QUOTES_AND_DASHES: &[u8] = b"\x82\x84\x85\x91\x92\x93\x94\x96\x97\xA0\xAB\xBB";
    let letters = |run: &[u8]| run.iter().filter(|byte| !QUOTES_AND_DASHES.contains(byte)).count();
    !line.trim_ascii_start().starts_with(b"#")
        && line.split(u8::is_ascii).any(|run| letters(run) >= 4)
}
