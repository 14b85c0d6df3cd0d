//! The part of a readout that knows nothing of the model: its forms, and how they are painted.

use bytemuck::{Pod, Zeroable};

use crate::{
    Align, Canvas, Cells, Damage, Extent, Role, Style, TextSize,
    area::{Area, FAR},
    number::{Decimal, Figure, Level, NumberFormat, Pitch, Spelling, Unit},
    widget::{Sampling, Span},
};

/// Puts one character of a reading, two rows high and this wide, at a column.
type PutLarge = fn(u8, i32, i32, &mut Cells<'_, '_>);

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Reading {
    figure: Figure,
    /// Worked out when the screen is laid out, and not for every strip.
    form: StoredForm,
    /// The low half of the time of the last change; 0 unless there is an interval.
    changed_at: u16,
    level: Level,
    /// 1 in the dark phase of a blinking alarm.
    is_dark: u8,
}

pub(super) struct Face {
    pub(super) format: NumberFormat,
    pub(super) digits: u8,
    pub(super) signed: bool,
    pub(super) label: &'static str,
    pub(super) caption: &'static str,
    pub(super) align: Option<Align>,
    pub(super) interval: u16,
    pub(super) large: Option<PutLarge>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scale {
    /// The large font, or digits of three cells by two.
    Large,
    /// Digits of one cell by two.
    Tall,
    Plain,
}

/// The measures of a readout at one scale.
struct Form {
    scale: Scale,
    pitch: Pitch,
    /// The `O` of the overload mark, which is wider than a digit in most fonts.
    letter_o: i32,
    /// Between the digits and the unit.
    gap: i32,
    /// The gap and the unit.
    unit_width: i32,
    /// With the digits that it asks room for, but no margins.
    width: i32,
    height: i32,
}

impl Form {
    fn sizes(&self) -> (TextSize, TextSize) {
        match self.scale {
            Scale::Large => (TextSize::Large, TextSize::Heading),
            _ => (TextSize::Body, TextSize::Body),
        }
    }

    /// The baseline of digits in a line, and the rows that they can touch.
    fn ink(&self, line: Area, style: Style) -> (i32, Area) {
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

    fn advance(&self, character: u8) -> i32 {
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
struct StoredForm {
    small: [u8; 8],
    widths: [i16; 2],
}

impl StoredForm {
    fn pack(form: &Form) -> Self {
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

    /// A tall form comes back as a plain one, from which only its height tells it.
    fn unpack(&self) -> Form {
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

/// Where the parts of one reading lie, in columns.
#[derive(PartialEq, Eq)]
struct Columns {
    left: i32,
    digits_end: i32,
}

impl Face {
    #[inline(never)]
    fn form(&self, scale: Scale, style: Style) -> Form {
        let NumberFormat { unit, decimals, auto_digits, .. } = self.format;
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
        } else if scale == Scale::Tall {
            form.height = 2;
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
        let digits = if self.digits == 0 { (decimals + 2).max(4) } else { self.digits };
        form.width = i32::from(digits) * form.pitch.digit
            + i32::from(decimals > 0 || auto_digits > 0) * form.pitch.point
            + i32::from(self.signed) * form.pitch.sign
            + form.unit_width;
        form
    }

    fn largest(&self, style: Style) -> Scale {
        let is_large = self.large.is_some() || (!style.is_cells() && self.label.is_empty());
        if is_large { Scale::Large } else { Scale::Plain }
    }

    /// The largest form that fits.
    #[inline(never)]
    fn form_for(&self, area: Area, style: Style) -> Form {
        let mut scale = self.largest(style);
        loop {
            let form = self.form(scale, style);
            let fits =
                form.width + 2 * style.margin() <= area.width() && form.height <= area.height();
            scale = match scale {
                Scale::Large if !fits && style.is_cells() => Scale::Tall,
                Scale::Large | Scale::Tall if !fits => Scale::Plain,
                _ => return form,
            };
        }
    }

    fn caption_height(&self, style: Style) -> i32 {
        if self.caption.is_empty() { 0 } else { style.row(TextSize::Small) - style.padding() }
    }

    pub(super) fn measure(&self, style: Style) -> Extent {
        let (least, best) = (self.form(Scale::Plain, style), self.form(self.largest(style), style));
        let (margins, label) =
            (2 * style.margin(), style.width(style.translate(self.label), TextSize::Body));
        let label = if label > 0 { label + least.pitch.digit } else { 0 };
        let caption =
            if !style.is_cells() && style.is_color() { self.caption_height(style) } else { 0 };
        let wants_air = !style.is_cells() && best.scale == Scale::Large;
        Extent {
            width: Span::new(least.width + margins, best.width + label + margins, 0),
            height: Span {
                weight: wants_air.into(),
                ..Span::new(least.height, best.height + caption, 0)
            },
        }
    }

    pub(super) fn sample(
        &self,
        value: Decimal,
        level: Level,
        sampling: &Sampling<'_>,
        look: &mut Reading,
    ) {
        let (style, now) = (sampling.style, sampling.now as u16);
        if sampling.lays_out {
            look.form = StoredForm::pack(&self.form_for(sampling.area, style));
        }
        let form = look.form.unpack();
        let room = sampling.area.width() - 2 * style.margin() - form.unit_width;
        let figure = Figure::fit(value, &self.format, &form.pitch, room);
        let is_due = now.wrapping_sub(look.changed_at) >= self.interval;
        if figure != look.figure && (is_due || sampling.lays_out || level != look.level) {
            (look.figure, look.changed_at) = (figure, if self.interval == 0 { 0 } else { now });
        }
        look.level = level;
        look.is_dark = (style.is_cells() && level == Level::ALARM && now & 0x300 == 0x300).into();
    }

    #[inline(never)]
    fn columns(
        &self,
        figure: Figure,
        spelling: &Spelling,
        form: &Form,
        area: Area,
        style: Style,
    ) -> Columns {
        let digits: i32 = spelling.bytes().iter().map(|character| form.advance(*character)).sum();
        let unit_width = form.unit_width + if figure.prefix == 0 { 0 } else { form.pitch.prefix };
        let (width, inner) = (form.width.max(digits + unit_width), area.inset(style.margin(), 0));
        let usual =
            if style.is_cells() && self.label.is_empty() { Align::Start } else { Align::End };
        let left = inner.left() + self.align.unwrap_or(usual).offset(inner.width() - width);
        // In too little room, the unit is cut off before the digits are.
        Columns {
            left,
            digits_end: (left + width - unit_width).min(inner.right()).max(left + digits),
        }
    }

    /// The rows of the digits: all but those of a caption above them.
    fn digit_rows(&self, form: &Form, area: Area, style: Style) -> Area {
        let caption = self.caption_height(style);
        let spare = area.height() - form.height;
        let top = if spare >= caption { caption + (spare - caption) / 2 } else { spare / 2 };
        area.rows(top, top + form.height)
    }

    pub(super) fn damage(
        &self,
        old: &Reading,
        new: &Reading,
        style: Style,
        damage: &mut Damage<'_>,
    ) {
        let (area, form) = (damage.area(), new.form.unpack());
        let (was, is) = (old.figure.spell(0), new.figure.spell(0));
        let columns = self.columns(new.figure, &is, &form, area, style);
        if (old.level, old.figure.prefix) != (new.level, new.figure.prefix)
            || self.columns(old.figure, &was, &form, area, style) != columns
        {
            return damage.add_all();
        }
        let (_, rows) = form.ink(self.digit_rows(&form, area, style), style);
        let (mut old, mut new) = (was.bytes().iter().rev(), is.bytes().iter().rev());
        let (mut old_x, mut new_x) = (columns.digits_end, columns.digits_end);
        loop {
            let (before, after) = (old.next(), new.next());
            if before.is_none() && after.is_none() {
                return;
            }
            let (was_in_step, right) = (old_x == new_x, old_x.max(new_x));
            old_x -= before.map_or(0, |character| form.advance(*character));
            new_x -= after.map_or(0, |character| form.advance(*character));
            if before != after || !was_in_step {
                damage.mark(rows.columns(old_x.min(new_x), right));
            }
        }
    }

    pub(super) fn paint(&self, look: &Reading, canvas: &mut Canvas<'_>) {
        let (style, area) = (canvas.style(), canvas.area());
        let form = look.form.unpack();
        let spelling = look.figure.spell(0);
        let (columns, rows) = (
            self.columns(look.figure, &spelling, &form, area, style),
            self.digit_rows(&form, area, style),
        );
        let (mut role, mut muted) = (look.level.role(Role::Text), Role::Muted);
        if !style.is_color() && look.level == Level::ALARM {
            canvas.fill(area, Role::Selection);
            (role, muted) = (Role::OnSelection, Role::OnSelection);
        } else if !style.is_color() && look.level == Level::WARNING {
            canvas.outline(area, Role::Warning);
        }
        let (size, unit_size) = form.sizes();
        let (baseline, ink) = form.ink(rows, style);
        let mut x = columns.digits_end;
        for &character in spelling.bytes().iter().rev() {
            let cell = ink.columns(x - form.advance(character), x);
            if let Some(mut cell) = canvas.child(cell) {
                cell.write(
                    char::from(character).encode_utf8(&mut [0; 4]),
                    0,
                    baseline - ink.top(),
                    size,
                    role,
                );
            }
            x = cell.left();
        }
        let visible = canvas.visible();
        if visible.right() > columns.digits_end {
            let prefix = Unit::prefix_symbol(look.figure.prefix);
            let x = canvas.write(prefix, columns.digits_end + form.gap, baseline, unit_size, muted);
            canvas.write(self.format.unit.base, x, baseline, unit_size, muted);
        }
        let beside = rows.columns(style.margin(), columns.left);
        if visible.left() < columns.left || visible.top() < rows.top() {
            canvas.line(style.translate(self.label), beside, TextSize::Body, muted, Align::Start);
            let (caption, height) = (style.translate(self.caption), self.caption_height(style));
            if rows.top() >= height {
                let above = area
                    .inset(style.margin(), 0)
                    .rows(rows.top() - height + style.padding(), rows.top());
                canvas.line(caption, above, TextSize::Small, muted, Align::Start);
            } else if self.label.is_empty()
                && style.width(caption, TextSize::Small) < beside.width()
            {
                canvas.line(caption, beside, TextSize::Small, muted, Align::Start);
            }
        }
    }

    pub(super) fn paint_cells(&self, look: &Reading, cells: &mut Cells<'_, '_>) {
        let (style, area) = (cells.style(), cells.area());
        let form = look.form.unpack();
        let spelling = look.figure.spell(0);
        let (columns, y) =
            (self.columns(look.figure, &spelling, &form, area, style), form.height - 1);
        cells.line(style.translate(self.label), area.columns(0, columns.left - 1), Align::Start);
        let mut x = columns.digits_end;
        for &character in spelling.bytes().iter().rev().filter(|_| look.is_dark == 0) {
            x -= form.advance(character);
            match self.large {
                Some(put) if form.height > 1 => put(character, x, form.advance(character), cells),
                _ => cells.put(character.into(), x, 0),
            }
        }
        let (prefix, x) = (Unit::prefix_symbol(look.figure.prefix), columns.digits_end + form.gap);
        cells.write(prefix, x, y);
        cells.write(self.format.unit.base, x + i32::from(!prefix.is_empty()), y);
        if look.level != Level::NORMAL {
            cells.put('!', columns.digits_end, 0);
        }
    }
}
