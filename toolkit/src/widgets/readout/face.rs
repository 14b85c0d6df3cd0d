//! The part of a readout that knows nothing of the model: its look, and how that is painted.

use bytemuck::{Pod, Zeroable};

use super::form::{Form, StoredForm};
use crate::{
    Align, Canvas, Cells, Damage, Role, Style, TextSize,
    area::Area,
    number::{Decimal, Figure, Level, NumberFormat, Spelling, Unit},
    widget::Sampling,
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

/// Where the parts of one reading lie, in columns.
#[derive(PartialEq, Eq)]
struct Columns {
    left: i32,
    digits_end: i32,
}

impl Face {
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
        look.is_dark =
            (style.is_cells() && level == Level::ALARM && Level::is_dark_at(sampling.now)).into();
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
        let inner = area.inset(style.margin(), 0);
        let width = form.width.min(inner.width()).max(digits + unit_width);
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
            // With no unit after it, a reading may end at the edge.
            let has_room = columns.digits_end < area.width();
            cells.put('!', if has_room { columns.digits_end } else { columns.left - 1 }, 0);
        }
    }
}
