//! Shares the length of a row or a column among its children.

use bytemuck::{Pod, Zeroable};

use super::Axis;
use crate::{
    Align, Extent, Style, Widget,
    area::{Area, FAR},
    math::div,
    ui::focus::Focus,
    widget::Span,
};

/// The length of a child that its binding hides.
pub(super) const HIDDEN: i16 = -2;
/// The length of an optional child for which there is no room.
const LEFT_OUT: i16 = -1;

/// Where one child lies along the axis, and where its look ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Slot {
    pub(super) start: i16,
    pub(super) length: i16,
    /// In units of `LOOK_ALIGN`.
    pub(super) look_end: u16,
}

impl Slot {
    pub(super) fn end(self) -> i32 {
        i32::from(self.start) + i32::from(self.length.max(0))
    }
}

/// The children of a stack, as they are measured for one model and style.
pub(super) struct Children<'a, M: 'static> {
    pub(super) widgets: &'static [&'static dyn Widget<M>],
    pub(super) model: &'a M,
    pub(super) style: Style,
}

/// The spans of a stack's children together.
#[derive(Default)]
pub(super) struct Total {
    pub(super) along: Span,
    pub(super) across: Span,
    /// The least length if they stood side by side.
    pub(super) longest_least: i32,
}

impl Extent {
    fn along(self, axis: Axis) -> Span {
        if axis == Axis::Vertical { self.height } else { self.width }
    }
}

impl<M> Children<'_, M> {
    /// Pixel widgets keep their own margins; cells need a space between neighbours.
    fn gap(&self, axis: Axis) -> i32 {
        (self.style.is_cells() && axis == Axis::Horizontal).into()
    }

    /// A child's spans along and across the axis, unless it is hidden.
    #[inline(never)]
    fn spans(&self, child: &dyn Widget<M>, axis: Axis) -> Option<(Span, Span)> {
        let placement = child.placement();
        if !placement.is_visible(self.model) {
            return None;
        }
        let extent = child.measure(self.model, self.style);
        let mut along = extent.along(axis);
        along.weight =
            placement.weight.map_or(along.weight, |shares| i32::from(shares) * Span::SHARE);
        Some((along, extent.along(axis.other())))
    }

    /// The spans of all children together. An optional child counts as preferring nothing, or its
    /// least size if `with_optional`.
    #[inline(never)]
    pub(super) fn total(&self, axis: Axis, with_optional: bool) -> Total {
        let mut total = Total::default();
        for child in self.widgets {
            let Some((mut own, mut cross)) = self.spans(*child, axis) else { continue };
            if child.placement().optional {
                own = Span { least: 0, preferred: own.least * i32::from(with_optional), ..own };
                cross = Span { least: 0, preferred: 0, ..cross };
            }
            if cross.complete == 0 {
                // A spacer pushes only along its own row or column.
                cross.weight = 0;
            }
            total.along = total.along.then(self.gap(axis), own);
            total.across = total.across.beside(cross);
            total.longest_least = total.longest_least.max(own.least);
        }
        total
    }

    /// Sets the start and the length of each slot.
    pub(super) fn share(&self, axis: Axis, area: Area, align: Align, slots: &mut [Slot]) {
        let (gap, room) = (self.gap(axis), axis.length(area));
        let required = self.total(axis, false).along;
        let mut for_optional = room - required.preferred;
        let (mut spare, mut weights) = (room + gap, 0);
        for (child, slot) in self.widgets.iter().zip(slots.iter_mut()) {
            slot.length = HIDDEN;
            let Some((own, cross)) = self.spans(*child, axis) else { continue };
            slot.length = LEFT_OUT;
            if child.placement().optional {
                if own.least + gap > for_optional || cross.least > axis.other().length(area) {
                    continue;
                }
                for_optional -= own.least + gap;
            }
            // If they must scroll in any case, there is nothing to gain from small forms.
            let roomy = if required.least > room { own.preferred.min(room) } else { 0 };
            let most = if axis == Axis::Horizontal { room } else { FAR };
            slot.length = own.least.max(roomy).min(most).clamp(0, FAR) as i16;
            spare = (spare - i32::from(slot.length) - gap).max(-FAR);
            weights += own.weight;
        }
        for round in
            [Round::Required, Round::Optional, Round::Complete, Round::Weights, Round::Rest]
        {
            for (child, slot) in self.widgets.iter().zip(slots.iter_mut()) {
                let other_round =
                    if child.placement().optional { Round::Required } else { Round::Optional };
                if spare <= 0 || slot.length < 0 || round == other_round {
                    continue;
                }
                let Some((own, _)) = self.spans(*child, axis) else { continue };
                let wish = if round == Round::Complete { own.complete } else { own.preferred };
                let lack = (wish - i32::from(slot.length)).max(0);
                let extra = match round {
                    Round::Weights => {
                        weights -= own.weight;
                        let share = div(spare * own.weight, weights + own.weight);
                        if own.weight < Span::SHARE { share.min(own.preferred / 2) } else { share }
                    }
                    Round::Rest => lack.min(spare),

                    _ if lack > spare => 0,
                    _ => lack,
                };
                slot.length += extra as i16;
                spare -= extra;
            }
        }
        // No gap follows the last child that shows, so the last slot ends where they all do.
        let (mut end, mut gap_before) = (align.offset(spare), 0);
        for slot in slots {
            let shows = slot.length >= 0;
            slot.start = (end + gap_before * i32::from(shows)).min(FAR) as i16;
            (end, gap_before) = (slot.end(), if shows { gap } else { gap_before });
        }
    }
}

/// The order in which spare room is given out. A widget's forms are steps, so the first three
/// rounds give a preferred size whole or not at all.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Round {
    Required,
    Optional,
    Complete,
    Weights,
    Rest,
}

/// How far children that are `overflow` too long are moved.
#[inline(never)]
pub(super) fn scroll(
    slots: &[Slot],
    overflow: i32,
    selected: Option<&Slot>,
    focus: &mut Focus,
) -> i32 {
    let room = slots.last().map_or(0, |last| last.end()) - overflow;
    let steps_to = |offset: i32| walk(slots, room, offset, u16::MAX).1;
    if let Some(selected) = selected
        && focus.reveals_field
    {
        let scroll = focus.place.scroll.max(steps_to(selected.end() - room));
        focus.place.scroll = scroll.min(steps_to(selected.start.into()));
    }
    let steps = focus.scrolled(steps_to(overflow).into());
    let offset = walk(slots, room, overflow, steps as u16).0.min(overflow);
    focus.is_out_of_view |=
        selected.is_some_and(|slot| slot.end() <= offset || i32::from(slot.start) >= offset + room);
    offset
}

/// Scrolls until `goal` is reached or `most` steps are taken. Returns the offset and the steps.
///
/// A step hides one more child, or half the room of a child that is longer than the room.
#[inline(never)]
fn walk(slots: &[Slot], room: i32, goal: i32, most: u16) -> (i32, u16) {
    let (mut offset, mut steps) = (0, 0);
    for (index, slot) in slots.iter().enumerate().filter(|(_, slot)| slot.length > 0) {
        let next = slots.iter().skip(index + 1).find(|next| next.length > 0);
        let end = next.map_or(slot.end(), |next| next.start.into());
        let stride = if i32::from(slot.length) > room { (room / 2).max(1) } else { FAR };
        while offset < goal.min(end) && steps < most {
            (offset, steps) = ((offset + stride).min(end), steps + 1);
        }
    }
    (offset, steps)
}
