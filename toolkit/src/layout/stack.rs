//! Rows, columns, and stacks that can be either.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::{
    Axis,
    share::{Children, HIDDEN, Slot, scroll},
};
use crate::{
    Align, Canvas, Cells, Damage, Extent, Style, Widget,
    area::Area,
    math::split_mut,
    ui::{
        focus::Focus,
        input::{Input, Outcome},
    },
    widget::{
        ItemVisitor, LOOK_ALIGN, Node, Placement, Sampling, Span, head, head_mut,
        placement_builders,
    },
    widgets::scrollbar::Thumb,
};

const COLUMN: u8 = 0;
const ROW: u8 = 1;
const FLOW: u8 = 2;

/// Widgets from top to bottom. Its constructor and builders are those of [`Stack`].
///
/// Each gets its least height, then its preferred one, then a share of the rest by weight.
/// Optional widgets go first when room is short, and what still does not fit scrolls.
///
/// ```
/// use faceplate::*;
///
/// static HOME: Screen<i32> = Screen::new(&Column::new(&[
///     &Title::new("Tank").optional(),
///     &Row::new(&[&Label::new("Level"), &Bar::new(|percent: &i32| *percent)]),
/// ]));
/// ```
pub type Column<M> = Stack<M, COLUMN>;

/// Widgets from left to right, sized as in a [`Column`].
pub type Row<M> = Stack<M, ROW>;

/// A [`Column`] where its widgets fit at their preferred heights, else a [`Row`] if they fit that.
///
/// ```
/// use faceplate::*;
///
/// // Side by side on a 16x1 LCD, one above the other on anything higher.
/// static HOME: Screen<u8> = Screen::new(&Flow::new(&[&Readout::new(|n: &u8| *n), &Bar::new(|n: &u8| *n)]));
/// ```
pub type Flow<M> = Stack<M, FLOW>;

/// The widget behind [`Column`], [`Row`] and [`Flow`].
pub struct Stack<M: 'static, const KIND: u8> {
    // The kind is data too, so that all three share one copy of the code.
    inner: AnyStack<M>,
    placement: Placement<M>,
}

impl<M, const KIND: u8> Stack<M, KIND> {
    /// Holds these widgets.
    pub const fn new(children: &'static [&'static dyn Widget<M>]) -> Self {
        let inner = AnyStack { children, kind: KIND, align: Align::Start };
        Self { inner, placement: Placement::DEFAULT }
    }

    /// Sets where the widgets sit when none of them takes the room that is left over.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.inner.align = align;
        self
    }

    placement_builders!();
}

impl<M, const KIND: u8> core::fmt::Debug for Stack<M, KIND> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Stack").field("children", &self.inner.children.len()).finish()
    }
}

impl<M, const KIND: u8> Node for Stack<M, KIND> {
    type Model = M;
    type Look = [u8];

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn look_size(&self, style: Style, panel: Area) -> usize {
        self.inner.look_size(style, panel)
    }

    fn measure(&self, model: &M, style: Style) -> Extent {
        self.inner.measure(model, style)
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]) {
        self.inner.sample(model, sampling, look);
    }

    fn damage(&self, old: &[u8], new: &[u8], style: Style, damage: &mut Damage<'_>) {
        self.inner.damage(old, new, style, damage);
    }

    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) {
        self.inner.paint(look, canvas);
    }

    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) {
        self.inner.paint_cells(look, cells);
    }

    fn handle(&self, model: &mut M, input: Input, focus: &mut Focus) -> Option<Outcome<M>> {
        self.inner.handle(model, input, focus)
    }

    fn visit_items(&self, visit: ItemVisitor<'_, M>) {
        self.inner.children.iter().for_each(|child| child.visit_items(visit));
    }
}

/// The look is this, a slot for each child, and the children's looks.
#[derive(Clone, Copy, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
struct Header {
    scrolled: i16,
    is_row: u8,
    /// Whether any child can be hidden by the model.
    has_bindings: u8,
}

impl Header {
    fn axis(self) -> Axis {
        if self.is_row == 0 { Axis::Vertical } else { Axis::Horizontal }
    }

    fn place(self, slot: Slot, area: Area) -> Area {
        self.axis().slice(
            area,
            i32::from(slot.start) - i32::from(self.scrolled),
            slot.length.into(),
        )
    }
}

/// Where the look of the child at `index` lies among the children's looks.
fn look_range(slots: &[Slot], index: usize) -> Range<usize> {
    let end =
        |index: usize| slots.get(index).map_or(0, |slot| usize::from(slot.look_end) * LOOK_ALIGN);
    end(index.wrapping_sub(1))..end(index)
}

struct AnyStack<M: 'static> {
    children: &'static [&'static dyn Widget<M>],
    kind: u8,
    align: Align,
}

/// A stack's look, divided.
struct Parts<'a> {
    header: Header,
    slots: &'a [Slot],
    looks: &'a [u8],
}

impl Parts<'_> {
    /// The area and the look of a child, unless it is hidden or left out.
    fn child(&self, index: usize, area: Area) -> Option<(Area, &[u8])> {
        let slot = self.slots.get(index).filter(|slot| slot.length > 0)?;
        let place = self.header.place(*slot, area);
        // Half of a reading would mislead, so a row that scrolls shows whole children only.
        let is_whole = place.left() >= 0 && place.right() <= area.right();
        Some((place, self.looks.get(look_range(self.slots, index)).filter(|_| is_whole)?))
    }
}

impl<M> AnyStack<M> {
    fn slots_size(&self) -> usize {
        size_of::<Slot>() * self.children.len()
    }

    fn parts<'a>(&self, look: &'a [u8]) -> Option<Parts<'a>> {
        let (header, rest) = head::<Header>(look)?;
        let slots = bytemuck::try_cast_slice(rest.get(..self.slots_size())?).ok()?;
        let looks = rest.get(self.slots_size().next_multiple_of(LOOK_ALIGN)..)?;
        Some(Parts { header: *header, slots, looks })
    }

    #[inline(never)]
    fn look_size(&self, style: Style, panel: Area) -> usize {
        let own = size_of::<Header>() + self.slots_size().next_multiple_of(LOOK_ALIGN);
        self.children.iter().fold(own, |sum, child| sum + child.look_size(style, panel))
    }

    #[inline(never)]
    fn measure(&self, model: &M, style: Style) -> Extent {
        let children = Children { widgets: self.children, model, style };
        if self.kind == ROW {
            let total = children.total(Axis::Horizontal, false);
            return Extent { width: total.along, height: total.across };
        }
        let total = children.total(Axis::Vertical, false);
        let least = if self.kind == FLOW { total.longest_least } else { total.along.least };
        Extent { width: total.across, height: Span { least, ..total.along } }
    }

    fn is_row(&self, children: &Children<'_, M>, area: Area) -> bool {
        if self.kind != FLOW {
            return self.kind == ROW;
        }
        let column = children.total(Axis::Vertical, false).along;
        let row = children.total(Axis::Horizontal, true).along;
        column.complete > area.height()
            && (row.preferred <= area.width()
                || (column.least > area.height() && row.least <= area.width()))
    }

    #[inline(never)]
    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]) -> Option<()> {
        let (header, rest) = head_mut::<Header>(look)?;
        let (slots, looks) = split_mut(rest, self.slots_size().next_multiple_of(LOOK_ALIGN));
        let slots: &mut [Slot] =
            bytemuck::try_cast_slice_mut(slots.get_mut(..self.slots_size())?).ok()?;
        let area = sampling.area;
        if sampling.lays_out {
            self.lay_out(model, sampling, header, slots);
        }
        let (axis, mut look_start, mut selected) = (header.axis(), 0, None);
        for (child, slot) in self.children.iter().zip(slots.iter()) {
            if header.has_bindings != 0 {
                sampling.wants_layout |=
                    child.placement().is_visible(model) == (slot.length == HIDDEN);
            }
            let look = look_start..usize::from(slot.look_end) * LOOK_ALIGN;
            look_start = look.end;
            // An empty container is sampled too, to notice when it has something to show.
            if slot.length >= 0 {
                let was_seen = sampling.focus.field_seen;
                sampling.area = axis.slice(area, 0, slot.length.into());
                child.sample(model, sampling, looks.get_mut(look)?);
                if sampling.focus.field_seen != was_seen {
                    selected = Some(slot);
                }
            }
        }
        let overflow = slots.last()?.end() - axis.length(area);
        header.scrolled =
            if overflow > 0 { scroll(slots, overflow, selected, sampling.focus) as i16 } else { 0 };
        Some(())
    }

    /// Kept apart from `sample`, so that its stack frame is not held while the children are sampled.
    #[inline(never)]
    fn lay_out(&self, model: &M, sampling: &Sampling<'_>, header: &mut Header, slots: &mut [Slot]) {
        let children = Children { widgets: self.children, model, style: sampling.style };
        header.is_row = self.is_row(&children, sampling.area).into();
        children.share(header.axis(), sampling.area, self.align, slots);
        let mut end = 0;
        for (child, slot) in self.children.iter().zip(slots) {
            end += child.look_size(sampling.style, sampling.panel) / LOOK_ALIGN;
            slot.look_end = end as u16;
            header.has_bindings |= u8::from(child.placement().visible.is_some());
        }
    }

    #[inline(never)]
    fn damage(&self, old: &[u8], new: &[u8], style: Style, damage: &mut Damage<'_>) -> Option<()> {
        let (old, new, area) = (self.parts(old)?, self.parts(new)?, damage.area());
        if old.header != new.header || old.slots != new.slots {
            damage.add_all();
            return None;
        }
        for (index, child) in self.children.iter().enumerate() {
            if let (Some((_, old)), Some((place, new))) =
                (old.child(index, area), new.child(index, area))
                && old != new
            {
                child.damage(old, new, style, &mut damage.child(place));
            }
        }
        Some(())
    }

    #[inline(never)]
    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) -> Option<()> {
        let (parts, area) = (self.parts(look)?, canvas.area());
        let (axis, scrolled) = (parts.header.axis(), i32::from(parts.header.scrolled));
        let from = axis.start(canvas.visible()) + scrolled;
        let to = from + axis.length(canvas.visible());
        let mut index = parts.slots.partition_point(|slot| slot.end() <= from);
        while parts.slots.get(index).is_some_and(|slot| i32::from(slot.start) < to) {
            if let Some((place, look)) = parts.child(index, area)
                && let Some(mut canvas) = canvas.child(place)
            {
                self.children.get(index)?.paint(look, &mut canvas);
            }
            index += 1;
        }
        let length = parts.slots.last()?.end();
        if axis == Axis::Vertical && length > area.height() {
            Thumb::new(scrolled as u32, area.height() as u32, length as u32).paint(area, canvas);
        }
        Some(())
    }

    #[inline(never)]
    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) -> Option<()> {
        let parts = self.parts(look)?;
        for (index, child) in self.children.iter().enumerate() {
            if let Some((place, look)) = parts.child(index, cells.area()) {
                child.paint_cells(look, &mut cells.child(place));
            }
        }
        Some(())
    }

    #[inline(never)]
    fn handle(&self, model: &mut M, input: Input, focus: &mut Focus) -> Option<Outcome<M>> {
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
