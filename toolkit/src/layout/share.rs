//! Shares the length of a row or a column among its children.

use super::{
    AnyStack, Axis,
    slots::{HIDDEN, Header, LEFT_OUT, OVERFLOWS, Slot},
};
use crate::{
    Widget,
    area::FAR,
    math::div,
    widget::{Measuring, Sampling, Span},
};

/// How the spans of a stack's children add up. An optional child needs nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Total {
    /// End to end.
    Along,
    /// End to end, and an optional child prefers its least size.
    AlongWithOptional,
    /// End to end, but they could make do with standing side by side.
    AlongOrAcross,
    /// Side by side.
    Across,
}

/// Pixel widgets keep their own margins; cells need a space between neighbours.
fn gap<M>(measuring: &Measuring<'_, M>) -> i16 {
    (measuring.style.is_cells() && measuring.axis == Axis::Horizontal).into()
}

/// Goes straight to a stack, which saves a frame for each level of nesting.
#[inline(always)]
fn span<M: 'static>(child: &dyn Widget<M>, measuring: &Measuring<'_, M>) -> Span {
    child.as_stack().map_or_else(|| child.span(measuring), |stack| stack.span(measuring))
}

#[inline(never)]
pub(super) fn total<M>(stack: &AnyStack<M>, measuring: &Measuring<'_, M>, how: Total) -> Span {
    let mut total = Span::default();
    for child in stack.children {
        let placement = child.placement();
        if !placement.is_visible(measuring.model) {
            continue;
        }
        let mut own = span(*child, measuring);
        if placement.optional {
            (own.least, own.preferred) =
                (0, if how == Total::AlongWithOptional { own.least } else { 0 });
        }
        if how != Total::Across {
            own = placement.weigh(own);
        } else if own.complete == 0 {
            // A spacer pushes only along its own row or column.
            own.weight = 0;
        }
        add(&mut total, &own, how, measuring);
    }
    total
}

/// Apart from [`total`], whose stack frame is held once for each level of nesting.
#[inline(never)]
fn add<M>(total: &mut Span, own: &Span, how: Total, measuring: &Measuring<'_, M>) {
    let (along, across) = (total.then(gap(measuring), *own), total.beside(*own));
    *total = match how {
        Total::Across => across,
        Total::AlongOrAcross => Span { least: across.least, ..along },
        Total::Along | Total::AlongWithOptional => along,
    };
}

/// The room that no child has yet, and the weights of those that have not had their share of it.
pub(super) struct Spare {
    room: i32,
    weights: i32,
}

/// Gives out the room that [`admit`] left, and sets the start of each slot.
#[cold]
#[inline(never)]
pub(super) fn share<M>(
    stack: &AnyStack<M>,
    model: &M,
    sampling: &Sampling<'_>,
    header: &mut Header,
    mut spare: Spare,
    slots: &mut [Slot],
) {
    let measuring = &Measuring { model, style: sampling.style, axis: header.axis() };
    for round in &[Round::Required, Round::Optional, Round::Complete, Round::Weights, Round::Rest] {
        for (child, slot) in stack.children.iter().zip(slots.iter_mut()) {
            let other_round =
                if child.placement().optional { Round::Required } else { Round::Optional };
            if spare.room > 0 && slot.length >= 0 && *round != other_round {
                spare.give(*round, &child.placement().weigh(span(*child, measuring)), slot);
            }
        }
    }
    // No gap follows the last child that shows, so the last slot ends where they all do.
    let (mut end, mut gap_before) = (stack.align.offset(spare.room), 0);
    for slot in slots {
        let shows = slot.length >= 0;
        slot.start = (end + if shows { gap_before } else { 0 }).min(FAR) as i16;
        (end, gap_before) = (slot.end(), if shows { gap(measuring).into() } else { gap_before });
    }
    header.scrolled = 0;
    if end > measuring.axis.length(sampling.area) {
        header.flags |= OVERFLOWS;
    }
}

/// Gives the children that show their least lengths, and marks the others.
#[cold]
#[inline(never)]
pub(super) fn admit<M>(
    stack: &AnyStack<M>,
    model: &M,
    sampling: &Sampling<'_>,
    axis: Axis,
    slots: &mut [Slot],
) -> Spare {
    let (measuring, area) = (&mut Measuring { model, style: sampling.style, axis }, &sampling.area);
    let gap = i32::from(gap(measuring));
    let (room, required) = (axis.length(*area), total(stack, measuring, Total::Along));
    let (mut for_optional, must_scroll) =
        (room - i32::from(required.preferred), i32::from(required.least) > room);
    let mut spare = Spare { room: room + gap, weights: 0 };
    for (child, slot) in stack.children.iter().zip(slots) {
        slot.length = HIDDEN;
        let placement = child.placement();
        if !placement.is_visible(measuring.model) {
            continue;
        }
        let own = placement.weigh(span(*child, measuring));
        slot.length = LEFT_OUT;
        if placement.optional {
            measuring.axis = axis.other();
            let (across, needed) = (span(*child, measuring).least, i32::from(own.least) + gap);
            measuring.axis = axis;
            if needed > for_optional || i32::from(across) > axis.other().length(*area) {
                continue;
            }
            for_optional -= needed;
        }
        // If they must scroll in any case, there is nothing to gain from small forms.
        let roomy = if must_scroll { own.preferred.min(room as i16) } else { 0 };
        let most = if axis == Axis::Horizontal { room } else { FAR };
        slot.length = own.least.max(roomy).min(most as i16).max(0);
        spare.room = (spare.room - i32::from(slot.length) - gap).max(-FAR);
        spare.weights += i32::from(own.weight);
    }
    spare
}

impl Spare {
    #[inline(never)]
    fn give(&mut self, round: Round, own: &Span, slot: &mut Slot) {
        let wish = if round == Round::Complete { own.complete } else { own.preferred };
        let lack = i32::from(wish - slot.length).max(0);
        let extra = match round {
            Round::Weights => {
                let share = div(self.room * i32::from(own.weight), self.weights);
                self.weights -= i32::from(own.weight);
                if own.weight < Span::SHARE {
                    share.min(i32::from(own.preferred) / 2)
                } else {
                    share
                }
            }
            Round::Rest => lack.min(self.room),
            _ if lack > self.room => 0,
            _ => lack,
        };
        slot.length += extra as i16;
        self.room -= extra;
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
