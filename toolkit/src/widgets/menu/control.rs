//! A menu's part in the selection.

use super::{Menu, row};
use crate::tree::{
    control::{Control, RowControl},
    focus::{Focus, RowCursor},
    input::Input,
    outcome::Outcome,
};

impl<M> Control<M> for Menu<M> {
    fn handle(&self, model: &mut M, input: Input, focus: &mut Focus) -> Option<Outcome<M>> {
        let rows = self.rows_for(model);
        let cursor = rows.selected(focus.cursor())?;
        row::handle(rows.item(cursor)?, model, (cursor.item, cursor.row), input, focus)
    }

    fn rows(&self) -> Option<&dyn RowControl<M>> {
        Some(self)
    }
}

impl<M> RowControl<M> for Menu<M> {
    fn last_row(&self, _: &M) -> RowCursor {
        // A cursor that points past the rows is moved to the nearest one when it is used.
        RowCursor {
            item: self.items.len().saturating_sub(1) as u16,
            row: u32::MAX,
            ..RowCursor::default()
        }
    }

    fn advance(&self, model: &M, cursor: &mut RowCursor, forward: bool, lines: u16) -> bool {
        self.rows_for(model).advance(cursor, forward, lines).is_some()
    }

    fn wraps(&self) -> bool {
        self.wraps
    }
}
