//! A rectangle by its edges, which makes clipping cheap.

use embedded_graphics::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

use super::{axis::Axis, math::limit};

/// The largest coordinate, chosen so that the product of two lengths fits an `i32`.
pub(crate) const FAR: i32 = 0x3FFF;

/// A rectangle of dots or cells. The right and bottom edges lie outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    left: i32,
    top: i32,
    right: i32,
    bottom: i32,
}

impl Area {
    /// Coordinates are limited to [`FAR`] where they come in, so no sum of them overflows.
    pub(crate) fn edges(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }

    pub(crate) fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self::edges(x, y, x.wrapping_add(width), y.wrapping_add(height))
    }

    pub(crate) fn left(self) -> i32 {
        self.left
    }

    pub(crate) fn top(self) -> i32 {
        self.top
    }

    pub(crate) fn right(self) -> i32 {
        self.right
    }

    pub(crate) fn bottom(self) -> i32 {
        self.bottom
    }

    pub(crate) fn width(self) -> i32 {
        (self.right() - self.left()).max(0)
    }

    pub(crate) fn height(self) -> i32 {
        (self.bottom() - self.top()).max(0)
    }

    pub(crate) fn dots(self) -> i32 {
        self.width() * self.height()
    }

    pub(crate) fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    pub(crate) fn contains(self, x: i32, y: i32) -> bool {
        x >= self.left() && x < self.right() && y >= self.top() && y < self.bottom()
    }

    /// How many dots a point lies outside, along the axis where that is more; 0 or less inside.
    pub(crate) fn distance(self, (x, y): (i32, i32)) -> i32 {
        (self.left - x).max(x + 1 - self.right).max(self.top - y).max(y + 1 - self.bottom)
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    /// The smallest area around both. Neither may be empty.
    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub(crate) fn moved(self, x: i32, y: i32) -> Self {
        Self::edges(self.left() + x, self.top() + y, self.right() + x, self.bottom() + y)
    }

    /// Takes `x` off both sides and `y` off the top and the bottom.
    pub(crate) fn inset(self, x: i32, y: i32) -> Self {
        Self::edges(self.left() + x, self.top() + y, self.right() - x, self.bottom() - y)
    }

    /// The same rows, between other left and right edges.
    pub(crate) fn columns(self, left: i32, right: i32) -> Self {
        Self::edges(left, self.top(), right, self.bottom())
    }

    /// The same columns, between other top and bottom edges.
    pub(crate) fn rows(self, top: i32, bottom: i32) -> Self {
        Self::edges(self.left(), top, self.right(), bottom)
    }

    /// The same size, at the origin.
    pub(crate) fn local(self) -> Self {
        Self::edges(0, 0, self.width(), self.height())
    }

    pub(crate) fn size(self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }

    pub(crate) fn from_rectangle(rectangle: &Rectangle) -> Self {
        let Rectangle { top_left: Point { x, y }, size } = *rectangle;
        let right = x.saturating_add_unsigned(size.width);
        let bottom = y.saturating_add_unsigned(size.height);
        let near = |edge: i32| limit(edge, -FAR, FAR);
        Self::edges(near(x), near(y), near(right), near(bottom))
    }

    pub(crate) fn rectangle(self) -> Rectangle {
        Rectangle::new(Point::new(self.left(), self.top()), self.size())
    }
}

/// An [`Area`] in half the room, for lists and for what each level of the tree keeps on the stack.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(4))]
pub struct PackedArea {
    columns: [i16; 2],
    rows: [i16; 2],
}

impl PackedArea {
    pub(crate) const EMPTY: Self = Self { columns: [0; 2], rows: [0; 2] };

    pub(crate) fn get(self) -> Area {
        let Self { columns: [left, right], rows: [top, bottom] } = self;
        Area::edges(left.into(), top.into(), right.into(), bottom.into())
    }

    pub(crate) fn is_empty(self) -> bool {
        self.get().is_empty()
    }

    pub(crate) fn ends_mut(&mut self, axis: Axis) -> &mut [i16; 2] {
        if axis == Axis::Vertical { &mut self.rows } else { &mut self.columns }
    }
}

impl Axis {
    pub(crate) fn length(self, area: Area) -> i32 {
        if self == Self::Vertical { area.height() } else { area.width() }
    }
}

impl Area {
    /// Its edges must lie within twice [`FAR`].
    pub(crate) fn packed(self) -> PackedArea {
        PackedArea {
            columns: [self.left as i16, self.right as i16],
            rows: [self.top as i16, self.bottom as i16],
        }
    }
}
