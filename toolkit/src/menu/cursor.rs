//! Walks the rows of a menu that are not hidden. It looks only at the items that it passes.

use super::MenuItem;
use crate::{ui::focus::Place, widgets::scrollbar::Thumb};

/// One row of a menu.
pub(super) struct Cursor<'a, M: 'static> {
    items: &'static [&'static dyn MenuItem<M>],
    model: &'a M,
    item: &'static dyn MenuItem<M>,
    index: usize,
    row: u32,
}

impl<M> Clone for Cursor<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Cursor<'_, M> {}

fn rows<M>(item: &dyn MenuItem<M>, model: &M) -> u32 {
    if item.common().is_visible(model) { item.rows(model) } else { 0 }
}

impl<'a, M> Cursor<'a, M> {
    /// The first row from the item at `index` on, going either way.
    #[inline(never)]
    fn seek(
        items: &'static [&'static dyn MenuItem<M>],
        model: &'a M,
        mut index: usize,
        forward: bool,
    ) -> Option<Self> {
        loop {
            let item = *items.get(index)?;
            if let Some(last) = rows(item, model).checked_sub(1) {
                return Some(Self {
                    items,
                    model,
                    item,
                    index,
                    row: if forward { 0 } else { last },
                });
            }
            index = if forward { index + 1 } else { index.wrapping_sub(1) };
        }
    }

    /// The selected row. If it has vanished, the selection moves to the nearest that is left.
    #[inline(never)]
    pub(super) fn at(
        items: &'static [&'static dyn MenuItem<M>],
        model: &'a M,
        place: &mut Place,
    ) -> Option<Self> {
        let index = usize::from(place.item).min(items.len().checked_sub(1)?);
        let mut cursor = Self::seek(items, model, index, true)
            .or_else(|| Self::seek(items, model, index, false))?;
        if cursor.index == place.item.into() {
            cursor.row = place.row.min(rows(cursor.item, model).saturating_sub(1));
        }
        if cursor.item.common().is_heading {
            let nearest = cursor.next_choice(true).or_else(|| cursor.next_choice(false));
            cursor = nearest.map_or(cursor, |(cursor, _)| cursor);
        }
        (place.item, place.row) = cursor.position();
        Some(cursor)
    }

    pub(super) fn item(&self) -> &'static dyn MenuItem<M> {
        self.item
    }

    pub(super) fn position(&self) -> (u16, u32) {
        (self.index as u16, self.row)
    }

    #[inline(never)]
    pub(super) fn step(&self, forward: bool) -> Option<Self> {
        let row = if forward { self.row.wrapping_add(1) } else { self.row.wrapping_sub(1) };
        if row < self.item.rows(self.model) {
            return Some(Self { row, ..*self });
        }
        let index = if forward { self.index + 1 } else { self.index.wrapping_sub(1) };
        Self::seek(self.items, self.model, index, forward)
    }

    /// The next row that is not a heading, and how many rows away it is.
    #[inline(never)]
    fn next_choice(&self, forward: bool) -> Option<(Self, u16)> {
        let (mut cursor, mut distance) = (self.step(forward)?, 1_u16);
        while cursor.item.common().is_heading {
            (cursor, distance) = (cursor.step(forward)?, distance.saturating_add(1));
        }
        Some((cursor, distance))
    }

    /// Moves the selection by one; `None` at an end.
    pub(super) fn advance(&self, forward: bool, wraps: bool, place: &mut Place) -> Option<()> {
        if let Some((next, distance)) = self.next_choice(forward) {
            (place.item, place.row) = next.position();
            place.line = if forward {
                place.line.saturating_add(distance)
            } else {
                place.line.saturating_sub(distance)
            };
        } else if wraps {
            let end = if forward { 0 } else { self.items.len().wrapping_sub(1) };
            (place.item, place.row) = Self::seek(self.items, self.model, end, forward)?.position();
        } else {
            return None;
        }
        Some(())
    }

    /// The first of `count` rows to show, and this row's line: `line` if the ends allow it.
    pub(super) fn window(&self, line: i32, count: i32) -> (Self, i32) {
        let below = self.reach(true, count - 1).1;
        // A heading stays in sight above its first item.
        let under_heading = self.step(false).is_some_and(|above| above.item.common().is_heading);
        let wanted = line.max(count - 1 - below).max(under_heading.into()).min(count - 1);
        self.reach(false, wanted)
    }

    /// The row up to `most` rows away, and how far that is.
    #[inline(never)]
    fn reach(&self, forward: bool, most: i32) -> (Self, i32) {
        let (mut cursor, mut distance) = (*self, 0);
        while distance < most
            && let Some(next) = cursor.step(forward)
        {
            (cursor, distance) = (next, distance + 1);
        }
        (cursor, distance)
    }

    /// The scroll bar for `count` rows from this one, up to the row `after`.
    ///
    /// Counting every row would take time in proportion to the menu, so an item that is out of
    /// sight counts as one row.
    pub(super) fn thumb(&self, count: i32, after: Option<Self>) -> Thumb {
        let above = self.row.saturating_add(self.index as u32);
        let below = after.map_or(0, |after| {
            let rest_of_item = rows(after.item, self.model).saturating_sub(after.row);
            rest_of_item.saturating_add((self.items.len() - after.index - 1) as u32)
        });
        Thumb::new(above, count as u32, above.saturating_add(count as u32).saturating_add(below))
    }
}
