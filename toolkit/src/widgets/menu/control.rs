//! A menu's part in the selection.

use super::{Menu, row};
use crate::tree::{
    focus::{Focus, MenuPlace, Place, address},
    order::{Control, RowControl},
    outcome::{Input, Outcome},
};

impl<M> Menu<M> {
    /// The first row, or the last.
    fn end(&self, is_first: bool) -> MenuPlace {
        if is_first {
            return MenuPlace::default();
        }
        MenuPlace {
            item: self.items.len().saturating_sub(1) as u16,
            row: u32::MAX,
            ..MenuPlace::default()
        }
    }

    /// Where it stands. Other menus than the one last selected show the end that is nearest to it.
    pub(super) fn place(&self, focus: &Focus) -> MenuPlace {
        if focus.place.menu == address(self) {
            return focus.place.cursor;
        }
        self.end(focus.seen.own_menu || focus.place.menu == 0)
    }

    /// Notes where it stands after sampling. True if it is selected.
    pub(super) fn keep_place(&self, place: MenuPlace, lines: i32, focus: &mut Focus) -> bool {
        focus.seen.any_menu = true;
        if focus.place.menu == address(self) {
            focus.seen.own_menu = true;
            focus.place.cursor = place;
            focus.menu_lines = lines as u16;
        }
        focus.selected == address(self)
    }
}

impl<M> Control<M> for Menu<M> {
    fn handle(&self, model: &mut M, input: Input, focus: &mut Focus) -> Option<Outcome<M>> {
        let rows = self.rows(model);
        let cursor = rows.selected(&mut focus.place.cursor)?;
        row::handle(
            rows.item(cursor)?,
            model,
            (cursor.item, cursor.row),
            input,
            address(self),
            focus,
        )
    }

    fn as_menu(&self) -> Option<&dyn RowControl<M>> {
        Some(self)
    }
}

impl<M> RowControl<M> for Menu<M> {
    fn enter(&self, forward: bool, place: &mut Place) {
        place.menu = address(self);
        place.cursor = self.end(forward);
    }

    fn advance(&self, model: &M, forward: bool, focus: &mut Focus) -> bool {
        self.rows(model).advance(&mut focus.place.cursor, forward, focus.menu_lines).is_some()
    }

    fn wraps(&self) -> bool {
        self.wraps
    }
}
