//! The commands of RLE4 and RLE8. tinybmp's iterators stop at a jump and cannot skip to a strip.

/// Some pixels of a row, or a move of the pen.
pub(super) enum Command<'a> {
    /// This many pixels that repeat those of one byte.
    Repeat(u8, u8),
    /// This many pixels, packed in these bytes.
    Literal(u8, &'a [u8]),
    /// Right, and on by rows.
    Jump(u8, u8),
    NextRow,
    End,
}

/// The first command and the bytes after it; `None` if it is cut short.
pub(super) const fn command(bytes: &[u8], depth: u8) -> Option<(Command<'_>, &[u8])> {
    Some(match bytes {
        [0, 0, rest @ ..] => (Command::NextRow, rest),
        [0, 1, rest @ ..] => (Command::End, rest),
        [0, 2, right, rows, rest @ ..] => (Command::Jump(*right, *rows), rest),
        [0, count @ 3..=255, rest @ ..] => {
            // The pixels are padded to a whole number of 16-bit words.
            let length = (*count as usize * depth as usize).div_ceil(16) * 2;
            let Some((pixels, rest)) = rest.split_at_checked(length) else { return None };
            (Command::Literal(*count, pixels), rest)
        }
        [count @ 1..=255, byte, rest @ ..] => (Command::Repeat(*count, *byte), rest),
        _ => return None,
    })
}

/// Whether the commands reach their end mark, or the end of the last row.
pub(super) const fn is_complete(mut bytes: &[u8], depth: u8, height: u16) -> bool {
    let mut row = 0;
    while row < height {
        let Some((command, rest)) = command(bytes, depth) else { return false };
        match command {
            Command::End => break,
            Command::NextRow => row += 1,
            Command::Jump(_, rows) => row += rows as u16,
            Command::Repeat(..) | Command::Literal(..) => {}
        }
        bytes = rest;
    }
    true
}
