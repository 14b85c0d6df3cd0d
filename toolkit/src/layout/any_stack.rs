//! What rows, columns and flows do, whichever they are.
//!
//! Each level of nesting holds a frame of the call stack. So a stack that is the last child of
//! another is gone through in a loop, and what is rarely needed has functions of its own.

use super::{
    Axis,
    scroll::scroll,
    share::{Total, admit, share, total},
    slots::{HAS_BINDINGS, HIDDEN, OVERFLOWS, Slot, divide, divide_mut, own_size},
};
use crate::{
    Align, Damage, Style, Widget,
    area::Area,
    surface::Surface,
    ui::{
        focus::Focus,
        input::{Input, Outcome},
    },
    widget::{LOOK_ALIGN, Measuring, Sampling, Span},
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
                header.is_row = stack.is_row(model, sampling).into();
                header.flags = stack.divide_looks(sampling, slots);
                let spare = admit(stack, model, sampling, header.axis(), slots);
                share(stack, model, sampling, header, spare, slots);
            }
            if header.flags & HAS_BINDINGS != 0 {
                sampling.wants_layout |= stack.is_rearranged(model, slots);
            }
            let (width, height) = (sampling.area.right(), sampling.area.bottom());
            let (mut children, mut look_end) = (stack.children, 0);
            for slot in slots.iter() {
                let child = *children.split_off_first()?;
                let (place, length) = (slot.look_after(&mut look_end), slot.length.into());
                // An empty container is sampled too, to notice when it has something to show.
                if length < 0 {
                    continue;
                }
                let (right, bottom) =
                    if header.is_row == 0 { (width, length) } else { (length, height) };
                sampling.area = Area::edges(0, 0, right, bottom);
                if children.is_empty()
                    && header.flags & OVERFLOWS == 0
                    && let Some(inner) = child.as_stack()
                {
                    (stack, look) = (inner, looks.get_mut(place)?);
                    continue 'stack;
                }
                child.sample(model, sampling, looks.get_mut(place)?);
            }
            if header.flags & OVERFLOWS != 0 {
                let room = if header.is_row == 0 { height } else { width };
                header.scrolled = scroll(slots, looks, room, sampling) as i16;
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
        let mut measuring = Measuring { model, style: sampling.style, axis: Axis::Vertical };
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
            let has_scrollbar = header.flags & OVERFLOWS != 0 && header.is_row == 0;
            for slot in slots {
                let (child, place) = (*children.split_off_first()?, slot.look_after(&mut look_end));
                if !header.enter(slot, surface.view()) {
                    continue;
                }
                look = looks.get(place)?;
                let is_last = children.is_empty() || surface.view().ends_within(header.axis());
                if is_last
                    && !has_scrollbar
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
            if has_scrollbar {
                surface.paint_scrollbar(header.scrolled.into(), slots.last()?.end());
            }
            return Some(());
        }
    }

    #[inline(never)]
    pub(super) fn handle(
        &self,
        model: &mut M,
        input: Input,
        focus: &mut Focus,
    ) -> Option<Outcome<M>> {
        let mut children = self.children.iter();
        loop {
            let child =
                if input == Input::Backward { children.next_back() } else { children.next() }?;
            let placement = child.placement();
            if !placement.optional
                && placement.is_visible(model)
                && let Some(outcome) = child.handle(model, input, focus)
            {
                return Some(outcome);
            }
        }
    }
}
