//! Walks the rows of a menu that are not hidden. It looks only at the items that it passes.

use super::MenuItem;
use crate::{ui::focus::Place, widgets::scrollbar::Thumb};

/// One row of a menu.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub(super) item: u16,
    pub(super) row: u32,
}

/// The rows that a menu has for one model. Methods that fail leave their cursor where it was.
pub(super) struct Rows<'a, M: 'static> {
    pub(super) items: &'static [&'static dyn MenuItem<M>],
    pub(super) model: &'a M,
}

impl<M> Rows<'_, M> {
    pub(super) fn item(&self, cursor: Cursor) -> Option<&'static dyn MenuItem<M>> {
        self.items.get(usize::from(cursor.item)).copied()
    }

    /// The rows of an item; `None` beyond the ends.
    #[inline(never)]
    fn count(&self, item: u16) -> Option<u32> {
        let item = self.items.get(usize::from(item))?;
        Some(if item.common().is_visible(self.model) { item.rows(self.model) } else { 0 })
    }

    #[inline(never)]
    fn is_heading(&self, cursor: Cursor) -> bool {
        self.item(cursor).is_some_and(|item| item.common().is_heading)
    }

    /// Moves to the first row from `item` on, going either way.
    #[inline(never)]
    fn seek(&self, cursor: &mut Cursor, mut item: u16, forward: bool) -> bool {
        while let Some(rows) = self.count(item) {
            if rows > 0 {
                *cursor = Cursor { item, row: if forward { 0 } else { rows - 1 } };
                return true;
            }
            item = neighbour(item, forward);
        }
        false
    }

    /// The selected row. If it has vanished, the selection moves to the nearest that is left.
    #[inline(never)]
    pub(super) fn selected(&self, place: &mut Place) -> Option<Cursor> {
        let mut cursor = Cursor { item: place.item, row: 0 };
        let item = place.item.min(self.items.len().checked_sub(1)? as u16);
        if !self.seek(&mut cursor, item, true) && !self.seek(&mut cursor, item, false) {
            return None;
        }
        if cursor.item == place.item {
            cursor.row = place.row.min(self.count(item)?.saturating_sub(1));
        }
        if self.is_heading(cursor) && self.next_choice(&mut cursor, true) == 0 {
            self.next_choice(&mut cursor, false);
        }
        (place.item, place.row) = (cursor.item, cursor.row);
        Some(cursor)
    }

    #[inline(never)]
    pub(super) fn step(&self, cursor: &mut Cursor, forward: bool) -> bool {
        let row = if forward { cursor.row.wrapping_add(1) } else { cursor.row.wrapping_sub(1) };
        if self.item(*cursor).is_some_and(|item| row < item.rows(self.model)) {
            cursor.row = row;
            return true;
        }
        self.seek(cursor, neighbour(cursor.item, forward), forward)
    }

    /// Moves to the next row that is not a heading. Returns how far that is, or 0.
    #[inline(never)]
    fn next_choice(&self, cursor: &mut Cursor, forward: bool) -> u16 {
        let (mut next, mut distance) = (*cursor, 0_u16);
        while self.step(&mut next, forward) {
            distance = distance.saturating_add(1);
            if !self.is_heading(next) {
                *cursor = next;
                return distance;
            }
        }
        0
    }

    /// Moves the selection from `cursor` by one; `None` at an end.
    pub(super) fn advance(
        &self,
        mut cursor: Cursor,
        forward: bool,
        wraps: bool,
        place: &mut Place,
    ) -> Option<()> {
        let distance = self.next_choice(&mut cursor, forward);
        let other_end = if forward { 0 } else { self.items.len().wrapping_sub(1) as u16 };
        if distance == 0 && !(wraps && self.seek(&mut cursor, other_end, forward)) {
            return None;
        }
        (place.item, place.row) = (cursor.item, cursor.row);
        place.line = if forward {
            place.line.saturating_add(distance)
        } else {
            place.line.saturating_sub(distance)
        };
        Some(())
    }

    /// Moves up to the first of `count` rows to show. Returns the line that the cursor was on,
    /// which is `line` if the ends allow it.
    pub(super) fn move_to_top(&self, cursor: &mut Cursor, line: i32, count: i32) -> i32 {
        let (below, mut above) = (self.reach(&mut { *cursor }, true, count - 1), *cursor);
        // A heading stays in sight above its first item.
        let under_heading = self.step(&mut above, false) && self.is_heading(above);
        let wanted = line.max(count - 1 - below).max(under_heading.into()).min(count - 1);
        self.reach(cursor, false, wanted)
    }

    /// Moves by up to `most` rows. Returns how many.
    #[inline(never)]
    fn reach(&self, cursor: &mut Cursor, forward: bool, most: i32) -> i32 {
        let mut distance = 0;
        while distance < most && self.step(cursor, forward) {
            distance += 1;
        }
        distance
    }

    /// The scroll bar for `count` rows from `first`, up to the row `after`.
    ///
    /// Counting every row would take time in proportion to the menu, so an item that is out of
    /// sight counts as one row.
    pub(super) fn thumb(&self, first: Cursor, count: i32, after: Option<Cursor>) -> Thumb {
        if after.is_none() && !self.step(&mut { first }, false) {
            return Thumb::default();
        }
        let above = first.row.saturating_add(first.item.into());
        let below = after.map_or(0, |after| {
            let rest_of_item = self.count(after.item).unwrap_or(0).saturating_sub(after.row);
            rest_of_item.saturating_add(self.items.len() as u32 - u32::from(after.item) - 1)
        });
        Thumb::new(above, count as u32, above.saturating_add(count as u32).saturating_add(below))
    }
}

/// A menu has no item 65,535, so going back from the first leads beyond its end.
fn neighbour(item: u16, forward: bool) -> u16 {
    if forward { item.wrapping_add(1) } else { item.wrapping_sub(1) }
}
