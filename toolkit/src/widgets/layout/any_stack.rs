//! What rows, columns and flows do, whichever they are.
//!
//! Each level of nesting holds a frame of the call stack. So a stack that is the last child of
//! another is gone through in a loop, and what is rarely needed has functions of its own.

use super::{
    scroll,
    share::{Total, lay_out, total},
    slots::{
        HAS_BINDINGS, HIDDEN, Header, IS_ROW, MORE_AFTER, MORE_BEFORE, OVERFLOWS, Slot, divide,
        divide_mut, own_size,
    },
};
use crate::{
    draw::damage::Damage,
    geometry::{align::Align, area::Area, axis::Axis},
    style::Style,
    tree::{
        order::StopVisitor,
        widget::{LOOK_ALIGN, Measuring, Sampling, Span, Widget},
    },
    widgets::{arrow::Arrow, surface::Surface},
};

pub(super) const COLUMN: u8 = 0;
pub(super) const ROW: u8 = 1;
pub(super) const FLOW: u8 = 2;

pub struct AnyStack<M: 'static> {
    pub(super) children: &'static [&'static dyn Widget<M>],
    pub(super) kind: u8,
    pub(super) align: Align,
}

impl<M> AnyStack<M> {
    #[inline(never)]
    pub(super) fn look_size(&self, style: Style, panel: Area) -> usize {
        let own = own_size(self.children.len());
        self.children.iter().fold(own, |sum, child| sum + child.look_size(style, panel))
    }

    #[inline(always)]
    pub(super) fn span(&self, measuring: &Measuring<'_, M>) -> Span {
        let how = match (self.kind, measuring.axis) {
            (ROW, Axis::Horizontal) | (COLUMN, Axis::Vertical) => Total::Along,
            (FLOW, Axis::Vertical) => Total::AlongOrAcross,
            _ => Total::Across,
        };
        total(self, measuring, how)
    }

    #[inline(never)]
    pub(super) fn sample(
        &self,
        model: &M,
        sampling: &mut Sampling<'_>,
        mut look: &mut [u8],
    ) -> Option<()> {
        let mut stack = self;
        'stack: loop {
            let (header, slots, looks) = divide_mut(look, stack.children.len())?;
            if sampling.lays_out {
                header.flags = stack.divide_looks(sampling, slots);
                header.set(IS_ROW, stack.is_row(model, sampling));
                lay_out(stack, model, sampling, header, slots);
            }
            if header.has(HAS_BINDINGS) {
                sampling.wants_layout |= stack.is_rearranged(model, slots);
            }
            if header.has(OVERFLOWS) {
                return scroll::sample(stack.children, model, sampling, (header, slots, looks));
            }
            let (area, origin) = (sampling.area, sampling.origin);
            let (mut children, mut look_end) = (stack.children, 0);
            for slot in slots.iter() {
                let (child, place) = (*children.split_off_first()?, slot.look_after(&mut look_end));
                // An empty container is sampled too, to notice when it has something to show.
                if slot.length < 0 {
                    continue;
                }
                header.place(slot, area, origin, sampling);
                if children.is_empty()
                    && let Some(inner) = child.as_stack()
                {
                    (stack, look) = (inner, looks.get_mut(place)?);
                    continue 'stack;
                }
                child.sample(model, sampling, looks.get_mut(place)?);
            }
            return Some(());
        }
    }

    /// Whether a child has appeared or vanished since the layout.
    #[inline(never)]
    fn is_rearranged(&self, model: &M, slots: &[Slot]) -> bool {
        let mut children = self.children.iter().zip(slots);
        children.any(|(child, slot)| child.placement().is_visible(model) == (slot.length == HIDDEN))
    }

    #[cold]
    #[inline(never)]
    fn is_row(&self, model: &M, sampling: &Sampling<'_>) -> bool {
        if self.kind != FLOW {
            return self.kind == ROW;
        }
        let mut measuring = sampling.measuring(model, Axis::Vertical);
        let column = total(self, &measuring, Total::Along);
        measuring.axis = Axis::Horizontal;
        let row = total(self, &measuring, Total::AlongWithOptional);
        let (width, height) = (sampling.area.right() as i16, sampling.area.bottom() as i16);
        column.complete > height
            && (row.preferred <= width || (column.least > height && row.least <= width))
    }

    /// Sets where each child's look ends. Returns [`HAS_BINDINGS`] if any child can be hidden.
    #[cold]
    #[inline(never)]
    fn divide_looks(&self, sampling: &Sampling<'_>, slots: &mut [Slot]) -> u8 {
        let (mut end, mut has_bindings) = (0, false);
        for (child, slot) in self.children.iter().zip(slots) {
            end += child.look_size(sampling.style, sampling.panel.area()) / LOOK_ALIGN;
            slot.look_end = end as u16;
            has_bindings |= child.placement().visible.is_some();
        }
        if has_bindings { HAS_BINDINGS } else { 0 }
    }

    #[inline(never)]
    pub(super) fn damage(
        &self,
        mut old: &[u8],
        mut new: &[u8],
        style: Style,
        damage: &mut Damage<'_>,
    ) -> Option<()> {
        let mut stack = self;
        'stack: loop {
            let (header, slots, looks) = divide(new, stack.children.len())?;
            let (old_layout, old_looks) = old.split_at_checked(new.len() - looks.len())?;
            if !new.starts_with(old_layout) {
                damage.add_all();
                return None;
            }
            let (whole, mut children, mut look_end) = (damage.view, stack.children, 0);
            for slot in slots {
                let (child, place) = (*children.split_off_first()?, slot.look_after(&mut look_end));
                (old, new) = (old_looks.get(place.clone())?, looks.get(place)?);
                if old == new || !header.enter(slot, &mut damage.view) {
                    continue;
                }
                if children.is_empty()
                    && let Some(inner) = child.as_stack()
                {
                    stack = inner;
                    continue 'stack;
                }
                child.damage(old, new, style, damage);
                damage.view = whole;
            }
            return Some(());
        }
    }

    #[inline(never)]
    pub(super) fn paint(&self, mut look: &[u8], surface: &mut impl Surface) -> Option<()> {
        let mut stack = self;
        'stack: loop {
            let (header, slots, looks) = divide(look, stack.children.len())?;
            let (whole, mut children, mut look_end) = (*surface.view(), stack.children, 0);
            let overflows = header.has(OVERFLOWS);
            for slot in slots {
                let (child, place) = (*children.split_off_first()?, slot.look_after(&mut look_end));
                if !header.enter(slot, surface.view()) {
                    continue;
                }
                look = looks.get(place)?;
                let is_last = children.is_empty() || surface.view().ends_within(header.axis());
                if is_last
                    && !overflows
                    && let Some(inner) = child.as_stack()
                {
                    stack = inner;
                    continue 'stack;
                }
                surface.paint(child, look);
                *surface.view() = whole;
                if is_last {
                    break;
                }
            }
            if overflows {
                paint_overflow(header, slots, surface);
            }
            return Some(());
        }
    }

    pub(super) fn visit_stops<'a>(&'a self, model: &M, page: u16, visit: StopVisitor<'_, 'a, M>) {
        for child in self.children {
            let placement = child.placement();
            if !placement.optional && placement.is_visible(model) {
                child.visit_stops(model, page, visit);
            }
        }
    }
}

/// Shows that there is more: a column has a scroll bar, and a row has arrows.
fn paint_overflow(header: &Header, slots: &[Slot], surface: &mut impl Surface) {
    if !header.has(IS_ROW) {
        return surface
            .paint_scrollbar(header.scrolled.into(), slots.last().map_or(0, |last| last.end()));
    }
    for (flag, arrow) in [(MORE_BEFORE, Arrow::Left), (MORE_AFTER, Arrow::Right)] {
        if header.has(flag) {
            surface.paint_arrow(arrow);
        }
    }
}
