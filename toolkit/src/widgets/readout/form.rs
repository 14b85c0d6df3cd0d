//! The sizes in which a readout can show, and the choice among them.

use bytemuck::{Pod, Zeroable};

use super::face::Face;
use crate::{
    geometry::area::{Area, FAR},
    style::{Style, theme::TextSize},
    text::{
        fit::Mark,
        number::{DigitWidths, NumberFormat},
    },
    tree::widget::{Extent, Span},
};

#[derive(Clone, Copy, PartialEq, Eq, Debug, Pod, Zeroable)]
#[repr(transparent)]
struct Scale(u8);

impl Scale {
    const PLAIN: Self = Self(0);
    /// The large font, or digits of three cells by two with a free column after each.
    const LARGE: Self = Self(1);
    /// Such digits with no free column.
    const CLOSE: Self = Self(2);
}

/// The measures of a readout at one scale.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Form {
    pub(super) widths: DigitWidths,
    scale: Scale,
    /// The `O` of the overload mark, which is wider than a digit in most fonts.
    letter_o: u8,
    pub(super) height: u16,
    /// The gap and the unit.
    pub(super) unit_width: u16,
    /// With the digits that it asks room for, but no margins.
    pub(super) width: u16,
}

impl Form {
    /// Of the digits, and of the unit.
    pub(super) fn sizes(&self) -> (TextSize, TextSize) {
        match self.scale {
            Scale::LARGE => (TextSize::Large, TextSize::Heading),
            _ => (TextSize::Body, TextSize::Body),
        }
    }

    fn measure_font(&mut self, style: Style) {
        let (size, unit_size) = self.sizes();
        self.widths = DigitWidths::of(style.ruler(size), style.ruler(unit_size));
        self.widths.sign = self.widths.sign.max(style.advance('+', size));
        (self.letter_o, self.height) = (style.advance('O', size), style.row(size) as u16);
    }

    /// Between the digits and the unit.
    pub(super) fn gap(&self, style: Style) -> u8 {
        if style.is_cells() && self.scale != Scale::PLAIN { 0 } else { self.widths.digit / 4 + 1 }
    }

    /// Whether the digits leave no column free for the `!` of a warning on cells.
    pub(super) fn is_solid(&self) -> bool {
        self.unit_width == 0 && self.scale != Scale::LARGE
    }

    pub(super) fn width_of(&self, characters: &[u8]) -> i32 {
        characters.iter().map(|character| self.advance(*character)).sum()
    }

    pub(super) fn advance(&self, character: u8) -> i32 {
        i32::from(match character {
            b'.' => self.widths.point,
            b'O' => self.letter_o,
            ..b'0' => self.widths.sign,
            _ => self.widths.digit,
        })
    }
}

impl Face {
    #[inline(never)]
    fn form(&self, scale: Scale, style: Style) -> Form {
        let (NumberFormat { unit, auto_digits, .. }, decimals) =
            (self.format, self.format.shown_decimals());
        let widths = DigitWidths::CHARACTERS;
        let mut form = Form { scale, widths, letter_o: 1, unit_width: 0, width: 0, height: 1 };
        let (_, unit_size) = form.sizes();
        if !style.is_cells() {
            form.measure_font(style);
        } else if scale == Scale::LARGE {
            // Each digit has a free column after it, which the point shares.
            (form.widths.digit, form.letter_o, form.widths.point) = (4, 4, 0);
            form.height = 2;
        } else if scale == Scale::CLOSE {
            (form.widths.digit, form.letter_o, form.height) = (3, 3, 2);
        }
        let (has_prefix, mut unit_width) = (auto_digits > 0 || unit.prefix != 0, 0);
        if has_prefix || !unit.base.is_empty() {
            // One-letter units all get the same room, so that readings line up.
            let least = if style.is_cells() { 0 } else { i32::from(form.widths.prefix) - 1 };
            unit_width = i32::from(form.gap(style)) + style.width(unit.base, unit_size).max(least);
        } else {
            form.widths.prefix = form.widths.prefix.saturating_add(form.gap(style));
        }
        if has_prefix {
            unit_width += i32::from(core::mem::take(&mut form.widths.prefix));
        }
        let number = form.widths.width(
            self.digit_count().into(),
            decimals > 0 || auto_digits > 0,
            self.signed,
        );
        (form.unit_width, form.width) = (unit_width as u16, (number + unit_width).min(FAR) as u16);
        form
    }

    fn digit_count(&self) -> u8 {
        if self.digits == 0 { (self.format.shown_decimals() + 2).max(4) } else { self.digits }
    }

    fn largest(&self, style: Style) -> Scale {
        let is_large = self.large.is_some() || (!style.is_cells() && self.label.is_empty());
        if is_large { Scale::LARGE } else { Scale::PLAIN }
    }

    /// The largest form that fits.
    #[inline(never)]
    pub(super) fn form_for(&self, area: Area, style: Style) -> Form {
        let mut scale = self.largest(style);
        loop {
            let form = self.form(scale, style);
            let fits = i32::from(form.width) + 2 * style.margin() <= area.right()
                && i32::from(form.height) <= area.bottom();
            scale = match scale {
                Scale::LARGE if !fits && style.is_cells() => Scale::CLOSE,
                Scale::LARGE | Scale::CLOSE if !fits => Scale::PLAIN,
                _ if fits => return form,
                _ => return self.with_short_unit(form, area, style),
            };
        }
    }

    /// A unit that would take most of the room is cut, before the number is.
    fn with_short_unit(&self, mut form: Form, area: Area, style: Style) -> Form {
        let (room, unit) = (area.right() - 2 * style.margin(), i32::from(form.unit_width));
        let number = self.least_width(&form, style) - unit;
        let shortest = i32::from(form.gap(style)) + 2 * i32::from(form.widths.digit);
        let cut = (unit - (room - number).max(room / 2).max(shortest)).max(0) as u16;
        form.unit_width -= cut;
        form.width = form.width.saturating_sub(cut);
        form
    }

    pub(super) fn plain_form(&self, style: Style) -> Form {
        self.form(Scale::PLAIN, style)
    }

    /// Rather than scroll, it can round to one decimal and cut its label.
    fn least_width(&self, plain: &Form, style: Style) -> i32 {
        let spare_digits = self.format.shown_decimals().min(self.digit_count()).saturating_sub(1);
        i32::from(plain.width) - i32::from(spare_digits) * i32::from(plain.widths.digit)
            + self.least_label(style)
    }

    /// A label keeps at least the mark that it was cut.
    pub(super) fn least_label(&self, style: Style) -> i32 {
        let gap = if style.is_cells() { 0 } else { style.padding() + 2 };
        if self.label.is_empty() { 0 } else { Mark::least_width(style.ruler(TextSize::Body)) + gap }
    }

    pub(super) fn caption_height(&self, style: Style) -> i32 {
        if self.caption.is_empty() { 0 } else { style.row(TextSize::Small) - style.padding() }
    }

    pub(super) fn measure(&self, style: Style) -> Extent {
        let (least, best) = (self.form(Scale::PLAIN, style), self.form(self.largest(style), style));
        let (margins, label) =
            (2 * style.margin(), style.width(style.translate(self.label), TextSize::Body));
        let digit = i32::from(least.widths.digit);
        let label = if label > 0 { label + digit } else { 0 };
        let caption =
            if !style.is_cells() && style.is_color() { self.caption_height(style) } else { 0 };
        let wants_air = !style.is_cells() && best.scale == Scale::LARGE;
        Extent {
            width: Span::new(
                self.least_width(&least, style) + margins,
                i32::from(best.width) + label + margins,
                0,
            ),
            height: Span {
                weight: wants_air.into(),
                ..Span::new(least.height.into(), i32::from(best.height) + caption, 0)
            },
        }
    }
}
