//! Rows, columns, and stacks that can be either.

use super::{
    Axis,
    scroll::scroll,
    share::{Total, Widgets, share, total},
    slots::{HAS_BINDINGS, HIDDEN, Header, OVERFLOWS, Slot, divide, divide_mut, own_size},
};
use crate::{
    Align, Canvas, Cells, Damage, Style, Widget,
    area::Area,
    ui::{
        focus::Focus,
        input::{Input, Outcome},
    },
    widget::{
        ItemVisitor, LOOK_ALIGN, Measuring, Node, Placement, Sampling, Span, placement_builders,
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

    fn span(&self, measuring: &Measuring<'_, M>) -> Span {
        let how = match (KIND, measuring.axis) {
            (ROW, Axis::Horizontal) | (COLUMN, Axis::Vertical) => Total::Along,
            (FLOW, Axis::Vertical) => Total::AlongOrAcross,
            _ => Total::Across,
        };
        total(self.inner.children, measuring, how)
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

struct AnyStack<M: 'static> {
    children: Widgets<M>,
    kind: u8,
    align: Align,
}

// A frame of these methods is held for each level of nesting, so what is rarely needed is kept
// in functions of its own.
impl<M> AnyStack<M> {
    #[inline(never)]
    fn look_size(&self, style: Style, panel: Area) -> usize {
        let own = own_size(self.children.len());
        self.children.iter().fold(own, |sum, child| sum + child.look_size(style, panel))
    }

    #[inline(never)]
    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]) -> Option<()> {
        let (header, slots, looks) = divide_mut(look, self.children.len())?;
        if sampling.lays_out {
            header.is_row = self.is_row(model, sampling).into();
            self.lay_out(model, sampling, header, slots);
        }
        if header.flags & HAS_BINDINGS != 0 {
            sampling.wants_layout |= self.is_rearranged(model, slots);
        }
        let (width, height) = (sampling.area.right(), sampling.area.bottom());
        let (mut look_end, mut selected) = (0, None);
        for (child, slot) in self.children.iter().zip(slots.iter()) {
            let (look, length) = (slot.look_after(&mut look_end), slot.length.into());
            // An empty container is sampled too, to notice when it has something to show.
            if length >= 0 {
                let was_seen = sampling.focus.field_seen;
                let (right, bottom) =
                    if header.is_row == 0 { (width, length) } else { (length, height) };
                sampling.area = Area::edges(0, 0, right, bottom);
                child.sample(model, sampling, looks.get_mut(look)?);
                if sampling.focus.field_seen != was_seen {
                    selected = Some(slot);
                }
            }
        }
        if header.flags & OVERFLOWS != 0 {
            let room = if header.is_row == 0 { height } else { width };
            header.scrolled = scroll(slots, room, selected, sampling.focus) as i16;
        }
        Some(())
    }

    /// Whether a child has appeared or vanished since the layout.
    #[inline(never)]
    fn is_rearranged(&self, model: &M, slots: &[Slot]) -> bool {
        let mut children = self.children.iter().zip(slots);
        children.any(|(child, slot)| child.placement().is_visible(model) == (slot.length == HIDDEN))
    }

    #[cold]
    #[inline(never)]
    fn is_row(&self, model: &M, sampling: &Sampling<'_>) -> bool {
        if self.kind != FLOW {
            return self.kind == ROW;
        }
        let mut measuring = Measuring { model, style: sampling.style, axis: Axis::Vertical };
        let column = total(self.children, &measuring, Total::Along);
        measuring.axis = Axis::Horizontal;
        let row = total(self.children, &measuring, Total::AlongWithOptional);
        let (width, height) = (sampling.area.right(), sampling.area.bottom());
        column.complete > height
            && (row.preferred <= width || (column.least > height && row.least <= width))
    }

    #[cold]
    #[inline(never)]
    fn lay_out(&self, model: &M, sampling: &Sampling<'_>, header: &mut Header, slots: &mut [Slot]) {
        let (mut end, mut flags) = (0, 0);
        for (child, slot) in self.children.iter().zip(slots.iter_mut()) {
            end += child.look_size(sampling.style, sampling.panel) / LOOK_ALIGN;
            slot.look_end = end as u16;
            flags |= HAS_BINDINGS * u8::from(child.placement().visible.is_some());
        }
        let measuring = Measuring { model, style: sampling.style, axis: header.axis() };
        share(self.children, &measuring, sampling.area, self.align, slots);
        let overflows =
            slots.last().is_some_and(|last| last.end() > measuring.axis.length(sampling.area));
        (header.flags, header.scrolled) = (flags | (OVERFLOWS * u8::from(overflows)), 0);
    }

    #[inline(never)]
    fn damage(&self, old: &[u8], new: &[u8], style: Style, damage: &mut Damage<'_>) -> Option<()> {
        let (header, slots, looks) = divide(new, self.children.len())?;
        let (old_layout, old_looks) = old.split_at_checked(new.len() - looks.len())?;
        if !new.starts_with(old_layout) {
            damage.add_all();
            return None;
        }
        let (whole, mut look_end) = (damage.view, 0);
        for (child, slot) in self.children.iter().zip(slots) {
            let look = slot.look_after(&mut look_end);
            let (old, new) = (old_looks.get(look.clone())?, looks.get(look)?);
            if old != new && header.enter(slot, &mut damage.view) {
                child.damage(old, new, style, damage);
                damage.view = whole;
            }
        }
        Some(())
    }

    #[inline(never)]
    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) -> Option<()> {
        let (header, slots, looks) = divide(look, self.children.len())?;
        let (whole, mut look_end) = (canvas.view, 0);
        for (child, slot) in self.children.iter().zip(slots) {
            let look = looks.get(slot.look_after(&mut look_end))?;
            if header.enter(slot, &mut canvas.view) {
                child.paint(look, canvas);
                let is_last = canvas.view.ends_within(header.axis());
                canvas.view = whole;
                if is_last {
                    break;
                }
            }
        }
        if header.flags & OVERFLOWS != 0 && header.is_row == 0 {
            paint_scrollbar(header.scrolled.into(), slots.last()?.end(), canvas);
        }
        Some(())
    }

    #[inline(never)]
    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) -> Option<()> {
        let (header, slots, looks) = divide(look, self.children.len())?;
        let (whole, mut look_end) = (cells.view, 0);
        for (child, slot) in self.children.iter().zip(slots) {
            let look = looks.get(slot.look_after(&mut look_end))?;
            if header.enter(slot, &mut cells.view) {
                child.paint_cells(look, cells);
                cells.view = whole;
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

#[inline(never)]
fn paint_scrollbar(scrolled: i32, length: i32, canvas: &mut Canvas<'_>) {
    Thumb::new(scrolled as u32, canvas.area().bottom() as u32, length as u32).paint(0, canvas);
}
