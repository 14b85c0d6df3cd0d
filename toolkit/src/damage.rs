//! The areas that may differ between two pictures.

use embedded_graphics::{geometry::Size, primitives::Rectangle};

use crate::area::Area;

/// Painting one more area costs about as much as painting this many more dots.
const AREA_COST: i32 = 96;
/// Areas this close in a row are joined, so that the planner can bridge the gap between them.
const NEAR: i32 = 4;

/// Collects the parts of a widget that may differ between two looks.
///
/// Coordinates count from the widget's top left corner. What lies outside the widget is ignored.
#[derive(Debug)]
pub struct Damage<'a> {
    /// Areas that do not overlap. An empty one is a free place.
    list: &'a mut [Area],
    bounds: Area,
    clip: Area,
    /// Areas grow to whole multiples of this many rows, a power of two.
    page_height: i32,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(list: &'a mut [Area], bounds: Area, page_height: i32) -> Self {
        Self { list, bounds, clip: bounds, page_height }
    }

    /// The size of the widget.
    pub fn size(&self) -> Size {
        self.bounds.size()
    }

    /// Marks a part of the widget.
    pub fn add(&mut self, area: &Rectangle) {
        self.mark(Area::from_rectangle(area));
    }

    /// Marks the whole widget.
    pub fn add_all(&mut self) {
        self.mark(self.area());
    }

    pub(crate) fn area(&self) -> Area {
        self.bounds.local()
    }

    pub(crate) fn child(&mut self, area: Area) -> Damage<'_> {
        let bounds = area.moved(self.bounds.left(), self.bounds.top());
        let clip = bounds.intersection(self.clip);
        Damage { list: self.list, bounds, clip, page_height: self.page_height }
    }

    pub(crate) fn mark(&mut self, area: Area) {
        let area = area.moved(self.bounds.left(), self.bounds.top()).intersection(self.clip);
        if !area.is_empty() {
            let spare = self.page_height - 1;
            self.insert(area.rows(area.top() & !spare, (area.bottom() + spare) & !spare));
        }
    }

    fn insert(&mut self, mut new: Area) {
        loop {
            let reach = new.inset(-NEAR, 0);
            let joins = |old: Area| {
                !old.is_empty()
                    && (!reach.intersection(old).is_empty() || waste(old, new) <= AREA_COST)
            };
            if let Some(old) = self.list.iter_mut().find(|old| joins(**old)) {
                new = new.union(core::mem::take(old));
            } else if let Some(free) = self.list.iter_mut().find(|old| old.is_empty()) {
                *free = new;
                return;
            } else if !self.join_cheapest_pair(&mut new) {
                return;
            }
        }
    }

    /// Frees one place of a full list. `new` is left holding the area that was joined.
    fn join_cheapest_pair(&mut self, new: &mut Area) -> bool {
        let mut cheapest = (i32::MAX, 0, 0);
        for (first, area) in self.list.iter().enumerate() {
            for second in first + 1..=self.list.len() {
                let cost = waste(*area, *self.list.get(second).unwrap_or(new));
                if cost < cheapest.0 {
                    cheapest = (cost, first, second);
                }
            }
        }
        if let Some(second) = self.list.get_mut(cheapest.2) {
            core::mem::swap(second, new);
        }
        let Some(first) = self.list.get_mut(cheapest.1) else { return false };
        *new = new.union(core::mem::take(first));
        true
    }
}

/// The dots that joining two areas adds.
#[inline(never)]
fn waste(first: Area, second: Area) -> i32 {
    first.union(second).dots() - first.dots() - second.dots()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marked<const N: usize>(areas: &[Area], page_height: i32) -> [Area; N] {
        let mut list = [Area::EMPTY; N];
        let mut damage = Damage::new(&mut list, Area::new(0, 0, 200, 200), page_height);
        areas.iter().for_each(|area| damage.mark(*area));
        list
    }

    #[test]
    fn a_full_list_joins_its_cheapest_pair() {
        let [near, nearer, far] =
            [(0, 0), (0, 40), (180, 180)].map(|(x, y)| Area::new(x, y, 20, 20));
        for order in [[near, nearer, far], [far, near, nearer], [near, far, nearer]] {
            let list = marked::<2>(&order, 1);
            assert!(list.contains(&far) && list.contains(&Area::new(0, 0, 20, 60)), "{list:?}");
        }
    }

    #[test]
    fn areas_are_clipped_and_grow_to_whole_pages() {
        assert_eq!(marked::<1>(&[Area::new(190, 7, 50, 2)], 8), [Area::new(190, 0, 10, 16)]);
    }
}
