//! The box of a message or a dialog.

use super::PopupLook;
use crate::{
    Align, Canvas, Cells, Role, Style, TextSize,
    area::Area,
    math::{div, index},
    style::cell_width,
    text::ELLIPSIS,
    wrap::Lines,
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Card {
    pub(super) text: &'static str,
    /// "No", then "Yes".
    pub(super) buttons: Option<[&'static str; 2]>,
    pub(super) border: Role,
}

/// Where the parts of a card lie on the panel.
struct Parts {
    whole: Area,
    lines: Lines<'static>,
    first_line: Area,
    line_count: i32,
    buttons: Area,
}

impl Card {
    fn parts(&self, style: Style, panel: Area) -> Parts {
        let (margin, row) = (style.margin(), style.row(TextSize::Body));
        let (sides, edge) =
            if style.is_cells() { (0, 0) } else { (2 * margin + 2, style.padding() + 3) };
        let inner = panel.inset(sides, 0);

        let button_height = if self.buttons.is_some() { row + style.padding() } else { 0 };
        let line_height = style.line_pitch();
        let room = div(panel.height() - 2 * edge - button_height, line_height);
        let wrapped = |area: Area| Lines::new(style.translate(self.text), area.width(), style);
        let has_pages = wrapped(inner).nth(index(room)).is_some();
        let dots = if has_pages { style.width(ELLIPSIS, TextSize::Body) } else { 0 };
        let text = inner.columns(inner.left(), inner.right() - dots);
        let lines = wrapped(text);
        let line_count = lines.clone().take(index(room)).count() as i32;
        let height = line_count * line_height + button_height + 2 * edge;
        let top = Align::Center.offset(panel.height() - height);
        let bottom = top + height - edge;
        Parts {
            whole: panel.inset(margin, 0).rows(top, top + height),
            lines,
            first_line: text.rows(top + edge, top + edge + line_height),
            line_count,
            buttons: inner.rows(bottom - row, bottom),
        }
    }

    /// A clear rim sets it off from what it covers. On cells that is a row above and below.
    pub(super) fn area(&self, style: Style, panel: Area) -> Area {
        let rim = if style.is_cells() { -1 } else { -2 };
        self.parts(style, panel).whole.inset(rim, rim)
    }

    pub(super) fn pages(&self, style: Style, panel: Area) -> u32 {
        let parts = self.parts(style, panel);
        let lines = parts.lines.take(255).count() as i32;
        div(lines + parts.line_count - 1, parts.line_count).max(1) as u32
    }

    /// Every page but the last ends in two dots.
    fn each_line(parts: &Parts, page: u8, mut paint: impl FnMut(&str, Area)) {
        let mut lines = parts.lines.clone().skip(usize::from(page) * parts.line_count as usize);
        let mut area = parts.first_line;
        for number in 0..parts.line_count {
            area = parts.first_line.moved(0, number * area.height());
            paint(lines.next().unwrap_or_default(), area);
        }
        if parts.line_count > 0 && lines.next().is_some() {
            paint(ELLIPSIS, area.columns(area.right(), parts.buttons.right()));
        }
    }

    fn each_button(
        &self,
        row: Area,
        agrees: bool,
        mut paint: impl FnMut(&'static str, Area, bool),
    ) {
        let middle = (row.left() + row.right()) / 2;
        if let Some([no, yes]) = self.buttons {
            paint(no, row.columns(row.left(), middle), !agrees);
            paint(yes, row.columns(middle, row.right()), agrees);
        }
    }

    pub(super) fn paint(&self, look: PopupLook, canvas: &mut Canvas<'_>) {
        if !cfg!(feature = "pixels") {
            return;
        }
        let style = canvas.style();
        let parts = self.parts(style, canvas.area());
        canvas.fill(parts.whole.inset(-2, -2), Role::Background);
        canvas.fill(parts.whole, self.border);
        let border = if style.is_color() { 2 } else { 1 };
        canvas.fill(parts.whole.inset(border, border), Role::Surface);
        Self::each_line(&parts, look.page, |line, area| {
            canvas.line(line, area, TextSize::Body, Role::Text, Align::Center);
        });
        self.each_button(parts.buttons, look.agrees, |label, area, is_selected| {
            let area = area.inset(2, 0);
            canvas.fill(area, if is_selected { Role::Selection } else { Role::Background });
            let role = if is_selected { Role::OnSelection } else { Role::Text };
            canvas.line(style.translate(label), area, TextSize::Body, role, Align::Center);
        });
    }

    pub(super) fn paint_cells(&self, look: PopupLook, cells: &mut Cells<'_, '_>) {
        if !cfg!(feature = "cells") {
            return;
        }
        let style = cells.style();
        let parts = self.parts(style, cells.area());
        Self::each_line(&parts, look.page, |line, area| cells.line(line, area, Align::Center));
        self.each_button(parts.buttons, look.agrees, |label, area, is_selected| {
            let (label, inner) = (style.translate(label), area.inset(1, 0));
            cells.line(label, inner, Align::Center);
            if is_selected {
                let width = cell_width(label).min(inner.width());
                let left = inner.left() + Align::Center.offset(inner.width() - width);
                cells.put('[', left - 1, area.top());
                cells.put(']', left + width, area.top());
            }
        });
    }
}
