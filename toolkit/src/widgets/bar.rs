//! Bar graphs.

mod face;

use face::{Face, Fill, Marks, NO_MARKS};

use crate::{
    draw::{
        canvas::{Canvas, on_pixels},
        cells::{Cells, on_cells},
        damage::Damage,
    },
    geometry::axis::Axis,
    style::Style,
    text::number::Quantity,
    tree::{
        limits::{Limits, limit_builders},
        widget::{Component, Extent, Placement, Sampling, placement_builders},
    },
};

/// A bar graph. On a character LCD it moves dot by dot.
///
/// Limits show as marks, and on colour the bar takes the warning or alarm colour beyond them.
/// NaN shows as stripes, or as dashes on cells, so that no reading never looks like zero.
///
/// ```
/// use faceplate::*;
///
/// struct Mixer { decibels: f32, balance: i8 }
///
/// static HOME: Screen<Mixer> = Screen::new(&Column::new(&[
///     &Bar::new(|m: &Mixer| m.decibels).range(-60.0, 6.0).segments(22).warn_above(0.0).peak_hold_ms(1_500),
///     &Bar::new(|m: &Mixer| m.balance).range(-50, 50).from_zero(),
/// ]));
/// ```
pub struct Bar<M, T> {
    value: fn(&M) -> T,
    range: (T, T),
    limits: Limits<T>,
    from_zero: bool,
    face: Face,
    /// Set by the builders that need them, so that a plain bar links no marks or segments.
    details: Option<Details<M, T>>,
    placement: Placement<M>,
}

type Paint<M, T> = fn(&Bar<M, T>, &Fill, &mut Canvas<'_>);
type FindMarks<M, T> = fn(&Bar<M, T>, &Fill) -> Marks;

struct Details<M, T> {
    paint: Option<Paint<M, T>>,
    marks: Option<FindMarks<M, T>>,
}

impl<M, T: Quantity> Bar<M, T> {
    /// A horizontal bar from 0 to 100.
    pub const fn new(value: fn(&M) -> T) -> Self {
        Self {
            value,
            range: (T::ZERO, T::HUNDRED),
            limits: Limits::NONE,
            from_zero: false,
            face: Face { axis: Axis::Horizontal, segments: 0, hold_millis: 0 },
            details: None,
            placement: Placement::DEFAULT,
        }
    }

    /// Sets the values of an empty bar and of a full one.
    #[must_use]
    pub const fn range(mut self, empty: T, full: T) -> Self {
        self.range = (empty, full);
        self
    }

    /// Grows upwards.
    #[must_use]
    pub const fn vertical(mut self) -> Self {
        self.face.axis = Axis::Vertical;
        self
    }

    /// Grows either way from where zero lies in the range: a centre-zero bar.
    #[must_use]
    pub const fn from_zero(mut self) -> Self {
        self.from_zero = true;
        self.with_details()
    }

    /// Lights whole segments, this many at most. On a character LCD each cell is one.
    #[must_use]
    pub const fn segments(mut self, count: u8) -> Self {
        self.face.segments = count;
        self.with_details()
    }

    /// Marks the highest value for this many milliseconds.
    #[must_use]
    pub const fn peak_hold_ms(mut self, millis: u16) -> Self {
        self.face.hold_millis = millis;
        self
    }

    limit_builders!(with_details);
    placement_builders!();

    const fn with_details(mut self) -> Self {
        let paint = |bar: &Self, look: &Fill, canvas: &mut Canvas<'_>| {
            bar.face.paint_details(look, &bar.limits.zones(bar.range, look.steps()), canvas);
        };
        let marks =
            |bar: &Self, look: &Fill| look.marks(&bar.limits.zones(bar.range, look.steps()));
        self.details = Some(Details { paint: on_pixels(paint), marks: on_cells(marks) });
        self
    }
}

crate::tree::opaque_debug!(Bar<M, T>);

impl<M: 'static, T: Quantity> Component for Bar<M, T> {
    type Model = M;
    type Look = Fill;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, style: Style) -> Extent {
        self.face.measure(style)
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut Fill) {
        let (value, (low, high)) = ((self.value)(model), self.range);
        if sampling.lays_out {
            self.face.lay_out(sampling.area, sampling.style, look);
        }
        let steps = look.steps();
        let root = if self.from_zero { T::ZERO.position(low, high, steps) } else { 0 };
        let tip = value.partial_cmp(&value).map(|_| value.position(low, high, steps));
        self.face.sample((root, tip), self.limits.level(value), sampling, look);
    }

    fn damage(&self, old: &Fill, new: &Fill, style: Style, damage: &mut Damage<'_>) {
        self.face.damage(old, new, style, damage);
    }

    fn paint(&self, look: &Fill, canvas: &mut Canvas<'_>) {
        self.face.paint(look, canvas);
        if let Some(Details { paint: Some(paint), .. }) = self.details {
            paint(self, look, canvas);
        }
        self.face.paint_no_reading(look, canvas);
    }

    fn paint_cells(&self, look: &Fill, cells: &mut Cells<'_, '_>) {
        let marks = self.details.as_ref().and_then(|details| details.marks);
        self.face.paint_cells(look, marks.map_or(NO_MARKS, |marks| marks(self, look)), cells);
    }
}
