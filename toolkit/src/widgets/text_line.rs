//! The room that one line of text asks for.

use crate::{
    geometry::axis::Axis,
    style::{Style, theme::TextSize},
    tree::{
        text_source::TextSource,
        widget::{Extent, Measuring, Span},
    },
};

impl<M> TextSource<M> {
    /// The room for one line. Text from the model asks for whatever is left over.
    pub(super) fn line_extent(&self, size: TextSize, style: Style) -> Extent {
        let (row, margins) = (style.row(size), 2 * style.margin());
        let (preferred, shares) = match self.translated(style) {
            Some(text) => (style.width(text, style.size_for(text.as_bytes(), size)), 0),
            None => (3 * row, 1),
        };
        let width = Span::new(preferred.min(3 * row) + margins, preferred + margins, shares);
        Extent { width, height: Span::fixed(row) }
    }

    /// One axis of `extent`. In a tight row, text from the model makes do with less.
    pub(super) fn line_span(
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
}
