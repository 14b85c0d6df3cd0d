//! The look of a row or a column: a header, a slot for each child, then the children's looks.

use bytemuck::{Pod, Zeroable};

use super::Axis;
use crate::{
    viewport::Viewport,
    widget::{LOOK_ALIGN, head, head_mut},
};

/// The length of a child that its binding hides.
pub(super) const HIDDEN: i16 = -2;
/// The length of an optional child for which there is no room.
pub(super) const LEFT_OUT: i16 = -1;

#[derive(Clone, Copy, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Header {
    pub(super) scrolled: i16,
    pub(super) is_row: u8,
    /// [`HAS_BINDINGS`] and [`OVERFLOWS`]. Most stacks have neither, and are quick to sample.
    pub(super) flags: u8,
}

/// Some child can be hidden by the model.
pub(super) const HAS_BINDINGS: u8 = 1 << 0;
/// The children are longer than the room.
pub(super) const OVERFLOWS: u8 = 1 << 1;

impl Header {
    pub(super) fn axis(&self) -> Axis {
        if self.is_row == 0 { Axis::Vertical } else { Axis::Horizontal }
    }

    /// Narrows the stack's viewport to a child, if that shows.
    #[inline]
    pub(super) fn enter(&self, slot: &Slot, view: &mut Viewport) -> bool {
        let start = i32::from(slot.start) - i32::from(self.scrolled);
        let end = start + i32::from(slot.length);
        // Half of a reading would mislead, so a row that scrolls shows whole children only.
        let is_cut = self.is_row != 0 && (start < 0 || end > view.area().right());
        !is_cut && view.narrow(self.axis(), start, end)
    }
}

/// Where one child lies along the axis, and where its look ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Slot {
    pub(super) start: i16,
    pub(super) length: i16,
    /// In units of `LOOK_ALIGN`, from the start of the first child's look.
    pub(super) look_end: u16,
}

impl Slot {
    pub(super) fn end(self) -> i32 {
        i32::from(self.start) + i32::from(self.length.max(0))
    }

    /// Where the child's look lies, given where the one before it ends. Moves that end on.
    #[inline(always)]
    pub(super) fn look_after(&self, end: &mut usize) -> core::ops::Range<usize> {
        core::mem::replace(end, usize::from(self.look_end) * LOOK_ALIGN)..*end
    }
}

/// The bytes of this many slots, and the padding that aligns the looks after them.
fn padded_size(children: usize) -> usize {
    (size_of::<Slot>() * children).next_multiple_of(LOOK_ALIGN)
}

/// The bytes of a look before those of the children.
pub(super) fn own_size(children: usize) -> usize {
    size_of::<Header>() + padded_size(children)
}

#[inline(always)]
pub(super) fn divide(look: &[u8], children: usize) -> Option<(&Header, &[Slot], &[u8])> {
    let (header, rest) = head::<Header>(look)?;
    let (slots, looks) = rest.split_at_checked(padded_size(children))?;
    Some((header, bytemuck::pod_align_to(slots).1, looks))
}

#[inline(always)]
pub(super) fn divide_mut(
    look: &mut [u8],
    children: usize,
) -> Option<(&mut Header, &mut [Slot], &mut [u8])> {
    let (header, rest) = head_mut::<Header>(look)?;
    let (slots, looks) = rest.split_at_mut_checked(padded_size(children))?;
    Some((header, bytemuck::pod_align_to_mut(slots).1, looks))
}
