//! Breaks text into lines.

use crate::{Style, TextSize};

/// The lines of a text: broken at spaces where possible, and at every newline.
#[derive(Clone, Debug)]
pub(crate) struct Lines<'a> {
    rest: &'a str,
    width: i32,
    style: Style,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str, width: i32, style: Style) -> Self {
        Self { rest: text, width, style }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        if self.rest.is_empty() {
            return None;
        }
        // Where this line ends and where the next begins.
        let mut cut = (self.rest.len(), self.rest.len());
        let (mut used, mut last_space) = (0, None);
        for (at, character) in self.rest.char_indices() {
            if character == '\n' {
                cut = (at, at + 1);
                break;
            }
            if character == ' ' {
                last_space = Some((at, at + 1));
            }
            used += i32::from(self.style.advance(character, TextSize::Body));
            if used > self.width && at > 0 {
                cut = last_space.unwrap_or((at, at));
                break;
            }
        }
        let line = self.rest.get(..cut.0)?;
        self.rest = self.rest.get(cut.1..)?;
        Some(line.strip_suffix('\r').unwrap_or(line))
    }
}
