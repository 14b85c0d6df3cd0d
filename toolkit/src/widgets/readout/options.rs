//! What a readout's builders set. It is not generic, so all readouts share the code that uses it.

use crate::{
    draw::cells::Cells,
    geometry::align::Align,
    style::{Style, theme::TextSize},
    text::{fit::Mark, number::NumberFormat},
};

/// Puts a character two rows high, given its column and its width.
type PutLarge = fn(u8, i32, i32, &mut Cells<'_, '_>);

pub(super) struct Options {
    pub(super) format: NumberFormat,
    /// The digits to ask room for; 0 for the default.
    pub(super) digits: u8,
    pub(super) signed: bool,
    pub(super) label: &'static str,
    pub(super) caption: &'static str,
    pub(super) align: Option<Align>,
    pub(super) interval_ms: u16,
    /// Set by its builder, so that other readouts link no large digits.
    pub(super) put_large: Option<PutLarge>,
}

impl Options {
    pub(super) const DEFAULT: Self = Self {
        format: NumberFormat::PLAIN,
        digits: 0,
        signed: false,
        label: "",
        caption: "",
        align: None,
        interval_ms: 0,
        put_large: None,
    };

    /// By default two digits before the point, and at least four in all.
    pub(super) fn digit_count(&self) -> u8 {
        if self.digits == 0 { (self.format.shown_decimals() + 2).max(4) } else { self.digits }
    }

    /// A label keeps at least the mark that it was cut, and on pixels a gap before the digits.
    pub(super) fn least_label_width(&self, style: Style) -> i32 {
        let gap = if style.is_cells() { 0 } else { style.padding() + 2 };
        if self.label.is_empty() { 0 } else { Mark::least_width(style.ruler(TextSize::Body)) + gap }
    }

    /// A caption needs no padding below it, as the digits have their own.
    pub(super) fn caption_height(&self, style: Style) -> i32 {
        if self.caption.is_empty() { 0 } else { style.row(TextSize::Small) - style.padding() }
    }
}
