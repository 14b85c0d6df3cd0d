//! The part of a readout that knows nothing of the model: its look, and how that is painted.

use bytemuck::{Pod, Zeroable};

use super::form::Form;
use crate::{
    draw::{canvas::Canvas, cells::Cells, damage::Damage, view::HasView},
    geometry::{align::Align, area::Area},
    style::{
        Style,
        theme::{Role, TextSize},
    },
    text::{
        fit::{Mark, Piece},
        number::{Characters, Decimal, NumberFormat, RoundedNumber, Unit},
    },
    tree::{limits::Level, widget::Sampling},
};

/// Puts one character of a reading, two rows high and this wide, at a column.
type PutLarge = fn(u8, i32, i32, &mut Cells<'_, '_>);

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Reading {
    rounded: RoundedNumber,
    /// Worked out when the screen is laid out, and not for every strip.
    form: Form,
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

/// The characters of one reading, and the columns where they lie.
struct Placed {
    characters: Characters,
    left: i16,
    digits_end: i16,
}

/// The rows of a reading on a pixel panel.
#[derive(Clone, Copy)]
struct Rows {
    top: i16,
    baseline: i16,
    /// Digits can touch the rows from here to `ink_end`.
    ink_top: i16,
    ink_end: i16,
}

impl Rows {
    fn ink(self, left: i32, right: i32) -> Area {
        Area::edges(left, self.ink_top.into(), right, self.ink_end.into())
    }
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
            look.form = self.form_for(sampling.area, style);
        }
        let rounded = self.fit(value, level, &look.form, sampling.area.right(), style);
        let is_due = now.wrapping_sub(look.changed_at) >= self.interval;
        if rounded != look.rounded && (is_due || sampling.lays_out || level != look.level) {
            (look.rounded, look.changed_at) = (rounded, if self.interval == 0 { 0 } else { now });
        }
        look.level = level;
        look.is_dark =
            (style.is_cells() && level == Level::ALARM && Level::is_dark_at(sampling.now)).into();
    }

    /// [`RoundedNumber::NONE`] if not even the overload mark fits.
    fn fit(
        &self,
        value: Decimal,
        level: Level,
        form: &Form,
        width: i32,
        style: Style,
    ) -> RoundedNumber {
        let mut room =
            width - 2 * style.margin() - i32::from(form.unit_width) - self.least_label(style);
        let mut widths = form.widths;
        if style.is_cells() && level != Level::NORMAL && form.is_solid() {
            // The `!` needs a cell, unless a prefix brings the gap before it.
            room -= 1;
            widths.prefix = widths.prefix.saturating_sub(1);
        }
        let rounded = RoundedNumber::fit(value, &self.format, &widths, room);
        if rounded.is_number() || form.width_of(rounded.characters(0).bytes()) <= room {
            rounded
        } else {
            RoundedNumber::NONE
        }
    }

    #[inline(never)]
    fn place(&self, Reading { rounded, form, .. }: &Reading, width: i32, style: Style) -> Placed {
        let characters = rounded.characters(0);
        let digits = form.width_of(characters.bytes());
        let prefix = if rounded.prefix == 0 { 0 } else { form.widths.prefix };
        let unit_width = i32::from(form.unit_width) + i32::from(prefix);
        let room = (width - 2 * style.margin()).max(0);
        let taken =
            i32::from(form.width).min(room - self.least_label(style)).max(digits + unit_width);
        let usual =
            if style.is_cells() && self.label.is_empty() { Align::Start } else { Align::End };
        let mut before = self.align.unwrap_or(usual).offset(room - taken);
        if before < room - taken && !self.label.is_empty() {
            let label = style.width(style.translate(self.label), TextSize::Body);
            if before < label + i32::from(style.is_cells()) {
                before = (label + i32::from(form.widths.digit)).min(room - taken);
            }
        }
        let left = style.margin() + before;
        let digits_end = left + taken - unit_width;
        Placed { characters, left: left as i16, digits_end: digits_end as i16 }
    }

    /// The digits lie in the middle of the rows that a caption above them leaves.
    #[inline(never)]
    fn rows(&self, form: &Form, height: i32, style: Style) -> Rows {
        let (caption, spare) = (self.caption_height(style), height - i32::from(form.height));
        let top = if spare >= caption { caption + (spare - caption) / 2 } else { spare / 2 };
        let metrics = style.metrics(form.sizes().0);
        let baseline = top + metrics.baseline(form.height.into());
        Rows {
            top: top as i16,
            baseline: baseline as i16,
            ink_top: (baseline - i32::from(metrics.capital) - 1) as i16,
            ink_end: (baseline + i32::from(metrics.descent.min(2))) as i16,
        }
    }

    pub(super) fn damage(
        &self,
        old: &Reading,
        new: &Reading,
        style: Style,
        damage: &mut Damage<'_>,
    ) {
        let (area, form) = (damage.area(), &new.form);
        let (was, is) =
            (self.place(old, area.right(), style), self.place(new, area.right(), style));
        if (old.level, old.rounded.prefix, was.left, was.digits_end)
            != (new.level, new.rounded.prefix, is.left, is.digits_end)
            || [old.rounded, new.rounded].contains(&RoundedNumber::NONE)
        {
            return damage.add_all();
        }
        let rows = self.rows(form, area.bottom(), style);
        let (mut old, mut new) = (was.characters.bytes(), is.characters.bytes());
        let [mut old_x, mut new_x] = [i32::from(is.digits_end); 2];
        let mut changes_end = None;
        // The rest of a number that has not moved is skipped at once.
        while old != new || (old_x != new_x && !new.is_empty()) {
            let (before, after) = (old.split_off_last(), new.split_off_last());
            let (was_in_step, right) = (old_x == new_x, old_x.max(new_x));
            old_x -= before.map_or(0, |character| form.advance(*character));
            new_x -= after.map_or(0, |character| form.advance(*character));
            if before != after || !was_in_step {
                changes_end.get_or_insert(right);
            } else if let Some(end) = changes_end.take() {
                damage.mark(rows.ink(right, end));
            }
        }
        if let Some(end) = changes_end {
            damage.mark(rows.ink(old_x.min(new_x), end));
        }
    }

    pub(super) fn paint(&self, look: &Reading, canvas: &mut Canvas<'_>) {
        let placed = self.place(look, canvas.area().right(), canvas.style());
        let rows = self.rows(&look.form, canvas.area().bottom(), canvas.style());
        let (mut role, mut muted) = (look.level.role(Role::Text), Role::Muted);
        if !canvas.style().is_color() && look.level == Level::ALARM {
            canvas.fill(canvas.area(), Role::Selection);
            (role, muted) = (Role::OnSelection, Role::OnSelection);
        } else if !canvas.style().is_color() && look.level == Level::WARNING {
            canvas.outline(canvas.area(), Role::Warning);
        }
        if look.rounded == RoundedNumber::NONE {
            return canvas.line(
                Mark::Dots.text(),
                canvas.area(),
                TextSize::Body,
                role,
                Align::Center,
            );
        }
        paint_digits(&placed, rows, &look.form, role, canvas);
        if canvas.visible().right() > placed.digits_end.into() {
            self.paint_unit(look, placed.digits_end.into(), rows.baseline.into(), muted, canvas);
        }
        if canvas.visible().left() < placed.left.into() || canvas.visible().top() < rows.top.into()
        {
            let (top, right) = (rows.top.into(), placed.left.into());
            self.paint_words(top, top + i32::from(look.form.height), right, muted, canvas);
        }
    }

    #[inline(never)]
    fn paint_unit(
        &self,
        look: &Reading,
        left: i32,
        baseline: i32,
        role: Role,
        canvas: &mut Canvas<'_>,
    ) {
        let (prefix, size) = (Unit::prefix_symbol(look.rounded.prefix), look.form.sizes().1);
        let (style, left) = (canvas.style(), left + i32::from(look.form.gap(canvas.style())));
        let x = canvas.write(prefix, left, baseline, size, role);
        let unit =
            style.room(canvas.area().right() - x, size).fit(Piece::whole(self.format.unit.base));
        canvas.write_fitted(&unit, x, baseline, size, role);
    }

    /// The label and the caption, beside digits that take these rows from `right` on, or above.
    #[inline(never)]
    fn paint_words(&self, top: i32, bottom: i32, right: i32, role: Role, canvas: &mut Canvas<'_>) {
        let style = canvas.style();
        let mut place = Area::edges(style.margin(), top, right, bottom);
        if !self.label.is_empty() {
            canvas.line(style.translate(self.label), place, TextSize::Body, role, Align::Start);
        }
        let (caption, height) = (style.translate(self.caption), self.caption_height(style));
        if top >= height {
            place =
                canvas.area().inset(style.margin(), 0).rows(top - height + style.padding(), top);
        } else if !self.label.is_empty() || style.width(caption, TextSize::Small) >= place.width() {
            return;
        }
        canvas.line(caption, place, TextSize::Small, role, Align::Start);
    }

    pub(super) fn paint_cells(&self, look: &Reading, cells: &mut Cells<'_, '_>) {
        let (style, visible) = (cells.style(), cells.view.visible());
        if look.form.height > 1 && (visible.top() > 0 || visible.bottom() < 2) {
            // Half of a large digit could pass for another, so a plain one stands in.
            let plain = Reading { form: self.plain_form(style), ..*look };
            let row = cells.area().rows(visible.top().min(1), 2);
            return cells.within(row, |cells| self.paint_cells(&plain, cells));
        }
        let (form, width, is_warning) =
            (&look.form, cells.area().right(), look.level != Level::NORMAL);
        if look.rounded == RoundedNumber::NONE {
            cells.put_mark(Mark::Narrow, 0, 0);
            if is_warning {
                cells.put('!', width - 1, 0);
            }
            return;
        }
        let placed = self.place(look, width, style);
        let (left, digits_end) = (i32::from(placed.left), i32::from(placed.digits_end));
        if left > 1 {
            cells.line(style.translate(self.label), Area::edges(0, 0, left - 1, 1), Align::Start);
        } else if !self.label.is_empty() {
            cells.put_mark(Mark::Narrow, 0, 0);
        }
        let mut x = digits_end;
        for &character in placed.characters.bytes().iter().rev() {
            x -= form.advance(character);
            match self.large {
                _ if look.is_dark != 0 => {}
                Some(put) if form.height > 1 => put(character, x, form.advance(character), cells),
                _ => cells.put(character.into(), x, 0),
            }
        }
        let (y, prefix) = (i32::from(form.height) - 1, Unit::prefix_symbol(look.rounded.prefix));
        let unit =
            cells.put_characters(prefix.as_bytes(), digits_end + i32::from(form.gap(style)), y);
        cells.line(self.format.unit.base, Area::edges(unit, y, width, y + 1), Align::Start);
        if is_warning {
            // With no unit after it, a reading may end at the edge.
            let column = if digits_end < width {
                digits_end
            } else if left > self.least_label(style) {
                left - 1
            } else if form.is_solid() {
                x - 1
            } else {
                width - 1
            };
            cells.put('!', column, 0);
        }
    }
}

/// Each digit is clipped to its own place, which is all that its damage covers.
#[inline(never)]
fn paint_digits(placed: &Placed, rows: Rows, form: &Form, role: Role, canvas: &mut Canvas<'_>) {
    let mut x = i32::from(placed.digits_end);
    for character in placed.characters.bytes().iter().rev() {
        let right = x;
        if right <= canvas.visible().left() {
            break;
        }
        x -= form.advance(*character);
        if x < canvas.visible().right() {
            let baseline = i32::from(rows.baseline) - i32::from(rows.ink_top);
            canvas.within(rows.ink(x, right), |place| {
                place.write(core::slice::from_ref(character), 0, baseline, form.sizes().0, role);
            });
        }
    }
}
