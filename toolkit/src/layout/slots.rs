//! The look of a row or a column: a header, a slot for each child, then the children's looks.

use bytemuck::{Pod, Zeroable};

use super::Axis;
use crate::{
    area::Area,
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
    /// Whether any child can be hidden by the model.
    pub(super) has_bindings: u8,
}

impl Header {
    pub(super) fn axis(&self) -> Axis {
        if self.is_row == 0 { Axis::Vertical } else { Axis::Horizontal }
    }

    /// The area of a child within `area`, unless it is hidden, left out or cut at a side.
    #[inline(always)]
    pub(super) fn place(&self, slot: &Slot, area: Area) -> Option<Area> {
        let start = i32::from(slot.start) - i32::from(self.scrolled);
        let end = start + i32::from(slot.length);
        match self.axis() {
            _ if end <= start => None,
            Axis::Vertical => Some(area.rows(start, end)),
            // Half of a reading would mislead, so a row that scrolls shows whole children only.
            Axis::Horizontal => {
                (start >= 0 && end <= area.right()).then(|| area.columns(start, end))
            }
        }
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
    (size_of::<Slot>() * children + LOOK_ALIGN - 1) & !(LOOK_ALIGN - 1)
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
