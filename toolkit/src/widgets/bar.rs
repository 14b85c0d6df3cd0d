//! Bar graphs.

mod face;

use face::{Face, Fill};

use crate::{
    Canvas, Cells, Damage, Extent, Quantity, Style,
    layout::Axis,
    number::{Limits, limit_builders},
    widget::{Node, Placement, Sampling, placement_builders},
};

/// A bar graph. On a character LCD it moves dot by dot.
///
/// Limits show as marks, and on colour the bar takes the warning or alarm colour beyond them.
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
    placement: Placement<M>,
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
        self
    }

    /// Lights whole segments, this many at most. On a character LCD each cell is one.
    #[must_use]
    pub const fn segments(mut self, count: u8) -> Self {
        self.face.segments = count;
        self
    }

    /// Marks the highest value for this many milliseconds.
    #[must_use]
    pub const fn peak_hold_ms(mut self, millis: u16) -> Self {
        self.face.hold_millis = millis;
        self
    }

    limit_builders!();
    placement_builders!();
}

crate::widget::opaque_debug!(Bar<M, T>);

impl<M: 'static, T: Quantity> Node for Bar<M, T> {
    type Model = M;
    type Look = Fill;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, _: &M, style: Style) -> Extent {
        self.face.measure(style)
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut Fill) {
        let (value, (low, high)) = ((self.value)(model), self.range);
        if sampling.lays_out {
            self.face.lay_out(sampling.area, sampling.style, look);
        }
        let steps = look.steps();
        let root = if self.from_zero { T::ZERO.position(low, high, steps) } else { 0 };
        // NaN leaves the bar empty, wherever its root is.
        let tip = if value.partial_cmp(&value).is_some() {
            value.position(low, high, steps)
        } else {
            root
        };
        self.face.sample((root, tip), self.limits.level(value), sampling, look);
    }

    fn damage(&self, old: &Fill, new: &Fill, style: Style, damage: &mut Damage<'_>) {
        self.face.damage(old, new, style, damage);
    }

    fn paint(&self, look: &Fill, canvas: &mut Canvas<'_>) {
        self.face.paint(look, &self.limits.zones(self.range, look.steps()), canvas);
    }

    fn paint_cells(&self, look: &Fill, cells: &mut Cells<'_, '_>) {
        self.face.paint_cells(look, &self.limits.zones(self.range, look.steps()), cells);
    }
}
