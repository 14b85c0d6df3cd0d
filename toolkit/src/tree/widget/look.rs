//! How a look lies in the UI's storage.

use bytemuck::Pod;

/// Looks start at multiples of this many bytes.
pub(crate) const LOOK_ALIGN: usize = 4;

/// What a look can be: any `bytemuck::Pod` type without 64-bit numbers, or `[u8]`.
///
/// Use `[u8]` to hold text or the looks of children, and give its length in
/// [`Component::look_size`](super::Component::look_size).
pub trait Look: Storable {}

impl<T: Storable + ?Sized> Look for T {}

pub trait Storable {
    const SIZE: usize;
    fn view(bytes: &[u8]) -> Option<&Self>;
    fn view_mut(bytes: &mut [u8]) -> Option<&mut Self>;
}

impl<T: Pod> Storable for T {
    const SIZE: usize = {
        assert!(
            align_of::<T>() <= LOOK_ALIGN,
            "a look cannot hold 64-bit numbers; use a `[u32; 2]`"
        );
        size_of::<T>()
    };

    fn view(bytes: &[u8]) -> Option<&T> {
        bytemuck::try_from_bytes(bytes.get(..Self::SIZE)?).ok()
    }

    fn view_mut(bytes: &mut [u8]) -> Option<&mut T> {
        bytemuck::try_from_bytes_mut(bytes.get_mut(..Self::SIZE)?).ok()
    }
}

impl Storable for [u8] {
    const SIZE: usize = 0;

    fn view(bytes: &[u8]) -> Option<&[u8]> {
        Some(bytes)
    }

    fn view_mut(bytes: &mut [u8]) -> Option<&mut [u8]> {
        Some(bytes)
    }
}

/// A value at the start of a look, and the bytes after it. `None` if the look is too short.
///
/// The value takes its size rounded up to a multiple of four, so a child's look can follow it.
pub fn split_look<T: Pod>(look: &[u8]) -> Option<(&T, &[u8])> {
    let (head, tail) = look.split_at_checked(size_of::<T>().next_multiple_of(LOOK_ALIGN))?;
    Some((T::view(head)?, tail))
}

/// [`split_look`] for writing.
pub fn split_look_mut<T: Pod>(look: &mut [u8]) -> Option<(&mut T, &mut [u8])> {
    let (head, tail) = look.split_at_mut_checked(size_of::<T>().next_multiple_of(LOOK_ALIGN))?;
    Some((T::view_mut(head)?, tail))
}
