//! Text that is fixed or comes from the model, and its place in a look.

use core::fmt;

use crate::{
    Extent, Style, TextSize,
    fit::after_characters,
    layout::Axis,
    math::{copy, part, part_mut, split_mut},
    utf8::starts_character,
    widget::{Measuring, Span},
};

/// The bytes of text that a look holds unless the widget is told otherwise.
pub(crate) const DEFAULT_CAPACITY: u16 = 30;
/// A stored text starts with its length.
const HEADER: usize = 2;
/// Ends text that was cut short.
pub(crate) const ELLIPSIS: &str = "..";

/// Takes the text of a label from `write!`. What does not fit is cut off and ends in two dots.
#[derive(Debug)]
pub struct TextWriter<'a> {
    bytes: &'a mut [u8],
    length: usize,
    /// The characters that are still to be left out at the start.
    skips: u8,
    summary: Summary,
}

/// What became of the text that a writer was given.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Summary {
    /// The low byte of its whole length.
    pub(crate) bytes: u8,
    pub(crate) is_cut: bool,
}

impl<'a> TextWriter<'a> {
    pub(crate) fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, length: 0, skips: 0, summary: Summary::default() }
    }

    /// Leaves out the first characters, so that a long text can slide through a short buffer.
    pub(crate) fn skipping(self, characters: u8) -> Self {
        Self { skips: characters, ..self }
    }

    pub(crate) fn stop_skipping(&mut self) {
        self.skips = 0;
    }

    pub(crate) fn summary(&self) -> Summary {
        self.summary
    }

    /// Appends text without linking `core::fmt`.
    pub fn push(&mut self, text: &str) {
        self.push_bytes(text.as_bytes());
    }

    /// Makes `write!` work without importing `core::fmt::Write`.
    ///
    /// # Errors
    /// Only if a value fails to format itself.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(self, arguments)
    }

    /// `text` must be whole characters.
    pub(crate) fn push_bytes(&mut self, mut text: &[u8]) {
        self.summary.bytes = self.summary.bytes.wrapping_add(text.len() as u8);
        if self.summary.is_cut {
            return;
        }
        while self.skips > 0 && !text.is_empty() {
            text = after_characters(text, 1);
            self.skips -= 1;
        }
        copy(split_mut(self.bytes, self.length).1, text);
        self.length += text.len();
        if self.length > self.bytes.len() {
            self.summary.is_cut = true;
            let mut end = self.bytes.len().saturating_sub(ELLIPSIS.len());
            while end > 0 && self.bytes.get(end).is_some_and(|byte| !starts_character(*byte)) {
                end -= 1;
            }
            copy(split_mut(self.bytes, end).1, ELLIPSIS.as_bytes());
            self.length = (end + ELLIPSIS.len()).min(self.bytes.len());
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.length
    }

    pub(crate) fn written(&self) -> &[u8] {
        part(self.bytes, 0, self.length)
    }
}

impl fmt::Write for TextWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}

/// The text at the start of some bytes.
#[inline(never)]
pub(crate) fn valid(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap_or_default()
}

/// The bytes of a look that stores text of this capacity.
pub(crate) const fn stored_size(capacity: u16) -> usize {
    HEADER + capacity as usize
}

/// Fills a look with text. The rest is zeroed, so that equal texts give equal looks.
pub(crate) fn store(
    look: &mut [u8],
    skipped: u8,
    write: impl FnOnce(&mut TextWriter<'_>),
) -> Summary {
    let (header, bytes) = split_mut(look, HEADER);
    let mut writer = TextWriter::new(bytes).skipping(skipped);
    write(&mut writer);
    let (length, summary) = (writer.length, writer.summary);
    split_mut(bytes, length).1.fill(0);
    copy(header, &(length as u16).to_ne_bytes());
    summary
}

pub(crate) fn stored(look: &[u8]) -> &[u8] {
    let Some((length, bytes)) = look.split_first_chunk() else { return &[] };
    part(bytes, 0, u16::from_ne_bytes(*length).into())
}

/// Writes text that the model decides.
pub(crate) type Format<M> = fn(&M, &mut TextWriter<'_>) -> fmt::Result;
/// Writes the text of one row of a list.
pub(crate) type FormatRow<M> = fn(&M, u32, &mut TextWriter<'_>) -> fmt::Result;

pub(crate) enum Origin<M> {
    Fixed(&'static str),
    Bound(fn(&M) -> &str),
    Formatted(Format<M>),
    Row(FormatRow<M>),
}

/// Text for a widget or an item. Only text from the model takes room in the look.
pub(crate) struct Text<M> {
    pub(crate) origin: Origin<M>,
    pub(crate) capacity: u16,
}

impl<M> Text<M> {
    pub(crate) const fn new(origin: Origin<M>) -> Self {
        Self { origin, capacity: DEFAULT_CAPACITY }
    }

    pub(crate) fn fixed(&self, style: Style) -> Option<&'static str> {
        match self.origin {
            Origin::Fixed(text) => Some(style.translate(text)),
            _ => None,
        }
    }

    /// False only for fixed text that is empty.
    pub(crate) fn is_given(&self) -> bool {
        !matches!(self.origin, Origin::Fixed(""))
    }

    pub(crate) fn look_size(&self) -> usize {
        if matches!(self.origin, Origin::Fixed(_)) { 0 } else { stored_size(self.capacity) }
    }

    pub(crate) fn sample(&self, model: &M, style: Style, look: &mut [u8]) {
        self.sample_after(model, 0, 0, style, look);
    }

    /// Stores the text without its first `skipped` characters.
    pub(crate) fn sample_after(
        &self,
        model: &M,
        row: u32,
        skipped: u8,
        style: Style,
        look: &mut [u8],
    ) -> Summary {
        // What was written before a formatting error is still worth showing.
        store(part_mut(look, 0, self.look_size()), skipped, |out| match self.origin {
            Origin::Fixed(_) => {}
            Origin::Bound(text) => out.push(style.translate(text(model))),
            Origin::Formatted(format) => format(model, out).unwrap_or(()),
            Origin::Row(format) => format(model, row, out).unwrap_or(()),
        })
    }

    /// The room for one line. Text from the model asks for whatever is left over.
    pub(crate) fn line_extent(&self, size: TextSize, style: Style) -> Extent {
        let (row, margins) = (style.row(size), 2 * style.margin());
        let (preferred, shares) = match self.fixed(style) {
            Some(text) => (style.width(text, style.size_for(text.as_bytes(), size)), 0),
            None => (3 * row, 1),
        };
        let width = Span::new(preferred.min(3 * row) + margins, preferred + margins, shares);
        Extent { width, height: Span::fixed(row) }
    }

    /// One axis of `extent`. In a tight row, text from the model makes do with less.
    pub(crate) fn line_span(
        &self,
        extent: Extent,
        size: TextSize,
        measuring: &Measuring<'_, M>,
    ) -> Span {
        let (mut span, style) = (extent.along(measuring.axis), measuring.style);
        if measuring.is_tight && measuring.axis == Axis::Horizontal && self.look_size() > 0 {
            let longest = i32::from(self.capacity) * i32::from(style.advance('W', size));
            let short = if style.is_cells() { 3 } else { 2 * style.row(size) };
            span.least = span.least.min((longest.min(short) + 2 * style.margin()) as i16);
        }
        span
    }

    pub(crate) fn shown<'a>(&self, look: &'a [u8], style: Style) -> &'a [u8] {
        self.fixed(style).map_or_else(|| stored(look), str::as_bytes)
    }

    /// The text of a look that [`Self::sample_after`] filled.
    pub(crate) fn shown_after<'a>(&self, look: &'a [u8], skipped: u8, style: Style) -> &'a [u8] {
        match self.fixed(style) {
            Some(text) if skipped > 0 => after_characters(text.as_bytes(), skipped.into()),
            _ => self.shown(look, style),
        }
    }
}

/// The constructors of a widget that has `const fn with_text(Text<M>)` and a field `text`.
macro_rules! text_constructors {
    () => {
        /// With fixed text, which a [`Language`](crate::Language) can translate.
        pub const fn new(text: &'static str) -> Self {
            Self::with_text($crate::text::Text::new($crate::text::Origin::Fixed(text)))
        }

        /// With text that the model holds or chooses. It is translated too.
        pub const fn bound(text: fn(&M) -> &str) -> Self {
            Self::with_text($crate::text::Text::new($crate::text::Origin::Bound(text)))
        }

        /// With text from `write!`.
        pub const fn formatted(
            format: fn(&M, &mut $crate::TextWriter<'_>) -> core::fmt::Result,
        ) -> Self {
            Self::with_text($crate::text::Text::new($crate::text::Origin::Formatted(format)))
        }

        /// Sets how many bytes of text from the model are kept; 30 by default.
        #[must_use]
        pub const fn capacity(mut self, bytes: u16) -> Self {
            self.text.capacity = bytes;
            self
        }
    };
}

pub(crate) use text_constructors;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_text_is_cut_between_characters() {
        for (capacity, expected) in
            [(8, "äöüß"), (7, "äö.."), (5, "ä.."), (3, ".."), (1, "."), (0, "")]
        {
            let mut look = [0xEE; 16];
            store(&mut look[..stored_size(capacity)], 0, |out| {
                ["äö", "üß"].map(|text| out.push(text))[0]
            });
            assert_eq!(stored(&look), expected.as_bytes());
        }
    }
}
