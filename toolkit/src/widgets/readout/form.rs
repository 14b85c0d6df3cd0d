//! The sizes in which a readout can show, and the choice among them.

use bytemuck::{Pod, Zeroable};

use super::face::Face;
use crate::{
    Extent, Style, TextSize,
    area::{Area, FAR},
    number::{NumberFormat, Pitch},
    widget::Span,
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scale {
    /// The large font, or digits of three cells by two with a free column after each.
    Large,
    /// Such digits with no free column.
    Close,
    Plain,
}

/// The measures of a readout at one scale.
pub(super) struct Form {
    scale: Scale,
    pub(super) pitch: Pitch,
    /// The `O` of the overload mark, which is wider than a digit in most fonts.
    letter_o: i32,
    /// Between the digits and the unit.
    pub(super) gap: i32,
    /// The gap and the unit.
    pub(super) unit_width: i32,
    /// With the digits that it asks room for, but no margins.
    pub(super) width: i32,
    pub(super) height: i32,
}

impl Form {
    pub(super) fn sizes(&self) -> (TextSize, TextSize) {
        match self.scale {
            Scale::Large => (TextSize::Large, TextSize::Heading),
            _ => (TextSize::Body, TextSize::Body),
        }
    }

    /// The baseline of digits in a line, and the rows that they can touch.
    pub(super) fn ink(&self, line: Area, style: Style) -> (i32, Area) {
        let metrics = style.metrics(self.sizes().0);
        let baseline = line.top() + metrics.baseline(line.height());
        (
            baseline,
            line.rows(
                baseline - i32::from(metrics.capital) - 1,
                baseline + i32::from(metrics.descent).min(2),
            ),
        )
    }

    pub(super) fn advance(&self, character: u8) -> i32 {
        match character {
            b'.' => self.pitch.point,
            b'+' | b'-' => self.pitch.sign,
            b'O' => self.letter_o,
            _ => self.pitch.digit,
        }
    }
}

/// A [`Form`] in few bytes.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct StoredForm {
    small: [u8; 8],
    widths: [i16; 2],
}

impl StoredForm {
    pub(super) fn pack(form: &Form) -> Self {
        let Form {
            scale,
            pitch: Pitch { digit, point, sign, prefix },
            letter_o,
            gap,
            unit_width,
            width,
            height,
        } = *form;
        let small =
            [(scale == Scale::Large).into(), digit, point, sign, prefix, letter_o, gap, height];
        Self {
            small: small.map(|measure: i32| measure.min(255) as u8),
            widths: [unit_width, width].map(|dots| dots.min(FAR) as i16),
        }
    }

    /// A close form comes back as a plain one, from which only its height tells it.
    pub(super) fn unpack(&self) -> Form {
        let [is_large, digit, point, sign, prefix, letter_o, gap, height] =
            self.small.map(i32::from);
        let [unit_width, width] = self.widths.map(i32::from);
        let scale = if is_large == 1 { Scale::Large } else { Scale::Plain };
        Form {
            scale,
            pitch: Pitch { digit, point, sign, prefix },
            letter_o,
            gap,
            unit_width,
            width,
            height,
        }
    }
}

impl Face {
    #[inline(never)]
    fn form(&self, scale: Scale, style: Style) -> Form {
        let (NumberFormat { unit, auto_digits, .. }, decimals) =
            (self.format, self.format.shown_decimals());
        let pitch = Pitch { digit: 1, point: 1, sign: 1, prefix: 1 };
        let mut form =
            Form { scale, pitch, letter_o: 1, gap: 1, unit_width: 0, width: 0, height: 1 };
        let (size, unit_size) = form.sizes();
        if !style.is_cells() {
            let advance = |character| style.advance(character, size);
            let (digit, point, sign) = (advance('0'), advance('.'), advance('-').max(advance('+')));
            form.pitch = Pitch { digit, point, sign, prefix: style.advance('m', unit_size) };
            (form.letter_o, form.gap, form.height) = (advance('O'), digit / 4 + 1, style.row(size));
        } else if scale == Scale::Large {
            // Each digit has a free column after it, which the point shares.
            (form.pitch.digit, form.letter_o, form.pitch.point) = (4, 4, 0);
            (form.gap, form.height) = (0, 2);
        } else if scale == Scale::Close {
            (form.pitch.digit, form.letter_o, form.gap, form.height) = (3, 3, 0, 2);
        }
        let has_prefix = auto_digits > 0 || unit.prefix != 0;
        if has_prefix || !unit.base.is_empty() {
            // One-letter units all get the same room, so that readings line up.
            let least = if style.is_cells() { 0 } else { form.pitch.prefix - 1 };
            form.unit_width = form.gap + style.width(unit.base, unit_size).max(least);
        } else {
            form.pitch.prefix += form.gap;
        }
        if has_prefix {
            form.unit_width += core::mem::take(&mut form.pitch.prefix);
        }
        form.width = i32::from(self.digit_count()) * form.pitch.digit
            + i32::from(decimals > 0 || auto_digits > 0) * form.pitch.point
            + i32::from(self.signed) * form.pitch.sign
            + form.unit_width;
        form
    }

    fn digit_count(&self) -> u8 {
        if self.digits == 0 { (self.format.shown_decimals() + 2).max(4) } else { self.digits }
    }

    fn largest(&self, style: Style) -> Scale {
        let is_large = self.large.is_some() || (!style.is_cells() && self.label.is_empty());
        if is_large { Scale::Large } else { Scale::Plain }
    }

    /// The largest form that fits.
    #[inline(never)]
    pub(super) fn form_for(&self, area: Area, style: Style) -> Form {
        let mut scale = self.largest(style);
        loop {
            let form = self.form(scale, style);
            let fits =
                form.width + 2 * style.margin() <= area.width() && form.height <= area.height();
            scale = match scale {
                Scale::Large if !fits && style.is_cells() => Scale::Close,
                Scale::Large | Scale::Close if !fits => Scale::Plain,
                _ => return form,
            };
        }
    }

    pub(super) fn caption_height(&self, style: Style) -> i32 {
        if self.caption.is_empty() { 0 } else { style.row(TextSize::Small) - style.padding() }
    }

    pub(super) fn measure(&self, style: Style) -> Extent {
        let (least, best) = (self.form(Scale::Plain, style), self.form(self.largest(style), style));
        let (margins, label) =
            (2 * style.margin(), style.width(style.translate(self.label), TextSize::Body));
        let label = if label > 0 { label + least.pitch.digit } else { 0 };
        let caption =
            if !style.is_cells() && style.is_color() { self.caption_height(style) } else { 0 };
        // Rather than scroll, it can round to one decimal.
        let spare_digits =
            i32::from(self.format.shown_decimals().min(self.digit_count()).saturating_sub(1));
        let wants_air = !style.is_cells() && best.scale == Scale::Large;
        Extent {
            width: Span::new(
                least.width - spare_digits * least.pitch.digit + margins,
                best.width + label + margins,
                0,
            ),
            height: Span {
                weight: wants_air.into(),
                ..Span::new(least.height, best.height + caption, 0)
            },
        }
    }
}
