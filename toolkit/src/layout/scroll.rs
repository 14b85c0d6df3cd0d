//! Scrolls a row or a column whose children are longer than its room.

use super::slots::Slot;
use crate::{
    area::FAR,
    widget::{LOOK_ALIGN, Sampling},
};

/// How far children that are longer than `room` are moved.
#[inline(never)]
pub(super) fn scroll(slots: &[Slot], looks: &[u8], room: i32, sampling: &mut Sampling<'_>) -> i32 {
    let (focus, selected_at) =
        (&mut *sampling.focus, sampling.selected_look.wrapping_sub(looks.as_ptr().addr()));
    let selected = slots.iter().find(|slot| selected_at / LOOK_ALIGN < slot.look_end.into());
    let overflow = slots.last().map_or(0, |last| last.end()) - room;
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
