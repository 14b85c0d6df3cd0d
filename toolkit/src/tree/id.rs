//! How one widget is told from another.

use core::num::NonZeroUsize;

/// A widget's identity. Only this file knows what that is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id(NonZeroUsize);

impl Id {
    /// Widgets are constants, so their address never changes.
    pub(crate) fn of<T>(widget: &T) -> Self {
        let number = if size_of::<T>() > 0 {
            core::ptr::from_ref(widget).addr()
        } else {
            // Those with no fields all have one address, and differ only in their type.
            let name = core::any::type_name::<T>().bytes();
            name.fold(0_usize, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
        };
        Self(NonZeroUsize::new(number).unwrap_or(NonZeroUsize::MAX))
    }
}
