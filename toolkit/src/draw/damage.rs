//! The areas that may differ between two pictures.

use embedded_graphics::{geometry::Size, primitives::Rectangle};

use super::view::HasView;
use crate::geometry::{
    area::{Area, FAR, PackedArea},
    math::part_mut,
    viewport::Viewport,
};

/// Painting one more area costs about as much as painting this many more dots.
const AREA_COST: i32 = 96;
/// Areas this close in a row are joined, so that the planner can bridge the gap between them.
const NEAR: i32 = 4;

/// Collects the parts of a widget that may differ between two looks.
///
/// Coordinates count from the widget's top left corner. What lies outside the widget is ignored.
#[derive(Debug)]
pub struct Damage<'a> {
    /// Areas that do not overlap, then empty ones.
    list: &'a mut [PackedArea],
    pub(crate) view: Viewport,
    /// Areas grow to whole multiples of this many rows, a power of two.
    page_height: i32,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(list: &'a mut [PackedArea], bounds: Area, page_height: i32) -> Self {
        Self { list, view: Viewport::new(bounds, bounds), page_height }
    }

    /// The size of the widget.
    pub fn size(&self) -> Size {
        self.area().size()
    }

    /// Marks a part of the widget.
    pub fn add(&mut self, area: &Rectangle) {
        self.mark(Area::from_rectangle(area));
    }

    /// Marks the whole widget.
    pub fn add_all(&mut self) {
        self.mark_edges(0, 0, FAR, FAR);
    }

    pub(crate) fn area(&self) -> Area {
        self.view.area()
    }

    pub(crate) fn mark(&mut self, area: Area) {
        self.mark_edges(area.left(), area.top(), area.right(), area.bottom());
    }

    fn mark_edges(&mut self, left: i32, top: i32, right: i32, bottom: i32) {
        let area = self.view.place(Area::edges(left, top, right, bottom));
        if !area.is_empty() {
            let spare = self.page_height - 1;
            insert(
                self.list,
                area.rows(area.top() & !spare, (area.bottom() + spare) & !spare).packed(),
            );
        }
    }
}

impl HasView for Damage<'_> {
    fn view(&mut self) -> &mut Viewport {
        &mut self.view
    }
}

fn insert(list: &mut [PackedArea], mut new: PackedArea) {
    loop {
        let length = list.iter().take_while(|area| !area.is_empty()).count();
        let reach = new.get().inset(-NEAR, 0);
        let joins = |old: &PackedArea| {
            !reach.intersection(old.get()).is_empty() || waste(old, &new) <= AREA_COST
        };
        let partner = match list.iter().take(length).position(joins) {
            Some(partner) => partner,
            None => match list.get_mut(length) {
                Some(free) => return *free = new,
                None => cheapest_pair(list, &mut new),
            },
        };
        let taken = remove(part_mut(list, 0, length), partner);
        if taken.is_empty() {
            return;
        }
        new = new.get().union(taken.get()).packed();
    }
}

/// Takes an area out. Those after it move up, so that the free places stay at the end.
pub(crate) fn remove(list: &mut [PackedArea], place: usize) -> PackedArea {
    let mut taken = PackedArea::EMPTY;
    for area in list.iter_mut().skip(place).rev() {
        core::mem::swap(area, &mut taken);
    }
    taken
}

/// Finds the two areas that waste least when joined. One is left in `new`; returns the other's place.
fn cheapest_pair(list: &mut [PackedArea], new: &mut PackedArea) -> usize {
    let mut cheapest = (i32::MAX, 0, 0);
    for (first, area) in list.iter().enumerate() {
        for second in first + 1..list.len() + 1 {
            let cost = waste(area, list.get(second).unwrap_or(new));
            if cost < cheapest.0 {
                cheapest = (cost, first, second);
            }
        }
    }
    if let Some(second) = list.get_mut(cheapest.2) {
        core::mem::swap(second, new);
    }
    cheapest.1
}

/// The dots that joining two areas adds.
fn waste(first: &PackedArea, second: &PackedArea) -> i32 {
    let first = first.get();
    let second = second.get();
    first.union(second).dots() - first.dots() - second.dots()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marked<const N: usize>(areas: &[Area], page_height: i32) -> [Area; N] {
        let mut list = [PackedArea::EMPTY; N];
        let mut damage = Damage::new(&mut list, Area::new(0, 0, 200, 200), page_height);
        areas.iter().for_each(|area| damage.mark(*area));
        list.map(PackedArea::get)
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
