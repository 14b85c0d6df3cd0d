//! What the tree is made of.
//!
//! Widgets implement [`Component`], which is typed by their look. The tree holds them as
//! `dyn Widget`, which erases the look to bytes in the UI's storage.

mod custom;
mod extent;
mod placement;
mod sampling;

pub use custom::CustomWidget;
pub use extent::{Extent, Measuring, Span};
pub use placement::Placement;
pub(crate) use placement::placement_builders;
pub use sampling::Sampling;

use bytemuck::Pod;

use super::{item::MenuItem, order::StopVisitor};
use crate::{
    draw::{canvas::Canvas, cells::Cells, damage::Damage},
    geometry::area::Area,
    style::Style,
    widgets::layout::AnyStack,
};

/// Looks start at multiples of this many bytes.
pub(crate) const LOOK_ALIGN: usize = 4;

/// How a look lies in storage: one plain value, or bytes that the widget divides itself.
pub trait Look {
    const SIZE: usize;
    fn view(bytes: &[u8]) -> Option<&Self>;
    fn view_mut(bytes: &mut [u8]) -> Option<&mut Self>;
}

impl<T: Pod> Look for T {
    const SIZE: usize = {
        assert!(align_of::<T>() <= LOOK_ALIGN, "a look cannot hold 64-bit numbers");
        size_of::<T>()
    };

    fn view(bytes: &[u8]) -> Option<&T> {
        bytemuck::try_from_bytes(bytes.get(..Self::SIZE)?).ok()
    }

    fn view_mut(bytes: &mut [u8]) -> Option<&mut T> {
        bytemuck::try_from_bytes_mut(bytes.get_mut(..Self::SIZE)?).ok()
    }
}

impl Look for [u8] {
    const SIZE: usize = 0;

    fn view(bytes: &[u8]) -> Option<&[u8]> {
        Some(bytes)
    }

    fn view_mut(bytes: &mut [u8]) -> Option<&mut [u8]> {
        Some(bytes)
    }
}

/// A value at the start of a look, and the bytes after it.
pub(crate) fn head<T: Pod>(look: &[u8]) -> Option<(&T, &[u8])> {
    let (head, tail) = look.split_at_checked(size_of::<T>())?;
    Some((T::view(head)?, tail))
}

/// [`head`] for writing.
pub(crate) fn head_mut<T: Pod>(look: &mut [u8]) -> Option<(&mut T, &mut [u8])> {
    let (head, tail) = look.split_at_mut_checked(size_of::<T>())?;
    Some((T::view_mut(head)?, tail))
}

/// Is shown each menu item of a tree.
pub type ItemVisitor<'a, M> = &'a mut dyn FnMut(&'static dyn MenuItem<M>);

/// Painting and damage may leave the viewport narrowed; a caller that goes on restores it.
pub trait Component: Sync {
    type Model: 'static;
    type Look: Look + ?Sized;

    fn placement(&self) -> &Placement<Self::Model>;

    /// The most bytes that the look can take on a panel of this size.
    fn look_size(&self, _style: Style, _panel: Area) -> usize {
        Self::Look::SIZE
    }

    /// The room that it asks for. A container has [`Self::span`] instead.
    fn measure(&self, _style: Style) -> Extent {
        Extent::default()
    }

    /// One axis at a time keeps small the stack that nested containers take.
    fn span(&self, measuring: &Measuring<'_, Self::Model>) -> Span {
        self.measure(measuring.style).along(measuring.axis)
    }

    fn as_stack(&self) -> Option<&AnyStack<Self::Model>> {
        None
    }

    /// `look` holds the last sample, or zeros if the widget has just appeared.
    fn sample(&self, model: &Self::Model, sampling: &mut Sampling<'_>, look: &mut Self::Look);

    /// Called only if the looks differ, for a widget that has not moved.
    fn damage(&self, _old: &Self::Look, _new: &Self::Look, _style: Style, damage: &mut Damage<'_>) {
        damage.add_all();
    }

    fn paint(&self, look: &Self::Look, canvas: &mut Canvas<'_>);

    fn paint_cells(&self, look: &Self::Look, cells: &mut Cells<'_, '_>);

    /// Names what can be selected in it, in reading order, with the screen on this page.
    fn visit_stops<'a>(
        &'a self,
        _model: &Self::Model,
        _page: u16,
        _visit: StopVisitor<'_, 'a, Self::Model>,
    ) {
    }

    fn visit_items(&self, _visit: ItemVisitor<'_, Self::Model>) {}
}

/// Anything that can be placed on a screen that shows the model `M`.
///
/// To make your own, implement [`CustomWidget`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a widget for this screen's model",
    note = "a menu item goes in a `Menu`, or in a `Field` to stand on a dashboard",
    note = "a widget of your own implements `CustomWidget`"
)]
pub trait Widget<M>: DynWidget<M> {}

#[diagnostic::do_not_recommend]
impl<T: Component> Widget<T::Model> for T {}

/// [`Component`] with the look as bytes. A feature that is off leaves its painting out of the vtable.
#[doc(hidden)]
pub trait DynWidget<M>: Sync {
    fn placement(&self) -> &Placement<M>;
    fn look_size(&self, style: Style, panel: Area) -> usize;
    fn span(&self, measuring: &Measuring<'_, M>) -> Span;
    fn as_stack(&self) -> Option<&AnyStack<M>>;
    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]);
    fn damage(&self, old: &[u8], new: &[u8], style: Style, damage: &mut Damage<'_>);
    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>);
    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>);
    fn visit_stops<'a>(&'a self, model: &M, page: u16, visit: StopVisitor<'_, 'a, M>);
    fn visit_items(&self, visit: ItemVisitor<'_, M>);
}

impl<T: Component> DynWidget<T::Model> for T {
    fn placement(&self) -> &Placement<T::Model> {
        Component::placement(self)
    }

    fn look_size(&self, style: Style, panel: Area) -> usize {
        Component::look_size(self, style, panel).next_multiple_of(LOOK_ALIGN)
    }

    fn span(&self, measuring: &Measuring<'_, T::Model>) -> Span {
        Component::span(self, measuring)
    }

    fn as_stack(&self) -> Option<&AnyStack<T::Model>> {
        Component::as_stack(self)
    }

    fn sample(&self, model: &T::Model, sampling: &mut Sampling<'_>, look: &mut [u8]) {
        if let Some(look) = Look::view_mut(look) {
            Component::sample(self, model, sampling, look);
        }
    }

    fn damage(&self, old: &[u8], new: &[u8], style: Style, damage: &mut Damage<'_>) {
        if cfg!(feature = "pixels")
            && let (Some(old), Some(new)) = (Look::view(old), Look::view(new))
        {
            Component::damage(self, old, new, style, damage);
        }
    }

    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) {
        if cfg!(feature = "pixels")
            && let Some(look) = Look::view(look)
        {
            Component::paint(self, look, canvas);
        }
    }

    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) {
        if cfg!(feature = "cells")
            && let Some(look) = Look::view(look)
        {
            Component::paint_cells(self, look, cells);
        }
    }

    fn visit_stops<'a>(
        &'a self,
        model: &T::Model,
        page: u16,
        visit: StopVisitor<'_, 'a, T::Model>,
    ) {
        Component::visit_stops(self, model, page, visit);
    }

    fn visit_items(&self, visit: ItemVisitor<'_, T::Model>) {
        Component::visit_items(self, visit);
    }
}
