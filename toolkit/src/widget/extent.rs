//! The room that a widget asks for.

use embedded_graphics::geometry::Size;

use crate::{area::FAR, math::limit};

/// The room that a widget asks for along one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub(crate) least: i32,
    pub(crate) preferred: i32,
    /// Its share of the room that is left over.
    pub(crate) weight: i32,
}

impl Span {
    pub(crate) const fn new(least: i32, preferred: i32, weight: i32) -> Self {
        Self { least, preferred, weight }
    }

    pub(crate) const fn fixed(length: i32) -> Self {
        Self::new(length, length, 0)
    }

    /// Two spans end to end, with a gap between them unless the first is empty.
    pub(crate) fn then(self, gap: i32, next: Self) -> Self {
        let gap = if self.preferred > 0 && next.preferred > 0 { gap } else { 0 };
        let sum = |first: i32, second: i32| (first + gap + second).min(FAR);
        let weight = self.weight.max(next.weight);
        Self::new(sum(self.least, next.least), sum(self.preferred, next.preferred), weight)
    }

    /// Two spans side by side.
    pub(crate) fn beside(self, other: Self) -> Self {
        let weight = self.weight.max(other.weight);
        Self::new(self.least.max(other.least), self.preferred.max(other.preferred), weight)
    }
}

/// The room that a widget asks for, in dots or, on a character LCD, in cells.
///
/// Across its row or column a widget always gets all the room there is.
///
/// ```
/// use embedded_graphics::geometry::Size;
/// use faceplate::Extent;
///
/// let extent = Extent::new(Size::new(40, 20)).at_least(Size::new(20, 10)).grow_wider();
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    pub(crate) width: Span,
    pub(crate) height: Span,
}

fn length(dots: u32) -> i32 {
    limit(dots, 0, FAR as u32) as i32
}

impl Extent {
    /// Exactly this size.
    pub fn new(size: Size) -> Self {
        Self { width: Span::fixed(length(size.width)), height: Span::fixed(length(size.height)) }
    }

    /// Makes do with this size when room is short.
    #[must_use]
    pub fn at_least(mut self, size: Size) -> Self {
        self.width.least = length(size.width).min(self.width.preferred);
        self.height.least = length(size.height).min(self.height.preferred);
        self
    }

    /// Takes a share of the room that a row has left over.
    #[must_use]
    pub fn grow_wider(mut self) -> Self {
        self.width.weight = 1;
        self
    }

    /// Takes a share of the room that a column has left over.
    #[must_use]
    pub fn grow_taller(mut self) -> Self {
        self.height.weight = 1;
        self
    }
}
