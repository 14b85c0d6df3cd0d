//! Shares the length of a row or a column among its children.

use super::{
    Axis,
    slots::{HIDDEN, LEFT_OUT, Slot},
};
use crate::{
    Align, Widget,
    area::{Area, FAR},
    math::div,
    widget::{Measuring, Span},
};

pub(super) type Widgets<M> = &'static [&'static dyn Widget<M>];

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
fn gap<M>(measuring: &Measuring<'_, M>) -> i32 {
    (measuring.style.is_cells() && measuring.axis == Axis::Horizontal).into()
}

/// A child's span along its stack, unless it is hidden.
#[inline(always)]
fn along<M>(child: &dyn Widget<M>, measuring: &Measuring<'_, M>) -> Option<Span> {
    let placement = child.placement();
    placement.is_visible(measuring.model).then(|| placement.weigh(child.span(measuring)))
}

#[inline(never)]
pub(super) fn total<M>(widgets: Widgets<M>, measuring: &Measuring<'_, M>, how: Total) -> Span {
    let mut total = Span::default();
    for child in widgets {
        let placement = child.placement();
        if !placement.is_visible(measuring.model) {
            continue;
        }
        let mut own = child.span(measuring);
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
        add(&mut total, &own, how, gap(measuring));
    }
    total
}

/// Apart from [`total`], whose stack frame is held once for each level of nesting.
#[inline(never)]
fn add(total: &mut Span, own: &Span, how: Total, gap: i32) {
    let (along, across) = (total.then(gap, *own), total.beside(*own));
    *total = match how {
        Total::Across => across,
        Total::AlongOrAcross => Span { least: across.least, ..along },
        Total::Along | Total::AlongWithOptional => along,
    };
}

/// Sets the start and the length of each slot.
#[inline(always)]
pub(super) fn share<M>(
    widgets: Widgets<M>,
    measuring: &Measuring<'_, M>,
    area: Area,
    align: Align,
    slots: &mut [Slot],
) {
    let (axis, gap) = (measuring.axis, gap(measuring));
    let (room, required) = (axis.length(area), total(widgets, measuring, Total::Along));
    let mut for_optional = room - required.preferred;
    let (mut spare, mut weights) = (room + gap, 0);
    for (child, slot) in widgets.iter().zip(slots.iter_mut()) {
        slot.length = HIDDEN;
        let Some(own) = along(*child, measuring) else { continue };
        slot.length = LEFT_OUT;
        if child.placement().optional {
            let across = Measuring { axis: axis.other(), ..*measuring };
            if own.least + gap > for_optional
                || child.span(&across).least > across.axis.length(area)
            {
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
    for round in [Round::Required, Round::Optional, Round::Complete, Round::Weights, Round::Rest] {
        for (child, slot) in widgets.iter().zip(slots.iter_mut()) {
            let other_round =
                if child.placement().optional { Round::Required } else { Round::Optional };
            if spare <= 0 || slot.length < 0 || round == other_round {
                continue;
            }
            let Some(own) = along(*child, measuring) else { continue };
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
