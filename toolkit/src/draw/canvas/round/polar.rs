//! Angles, directions and centres, in fixed point.

use crate::{
    draw::raster::SOLID,
    geometry::{area::Area, math::limit},
};

/// Angles count clockwise from straight down, this many to the turn.
pub(crate) const TURN: i32 = 4096;
/// Lengths with a fraction have this many bits of it.
pub(super) const FRACTION: i32 = 12;
/// One dot, as a length with a fraction.
pub(crate) const DOT: i32 = 1 << FRACTION;

fn sine(angle: i32) -> i32 {
    let quarter = TURN / 4;
    let folded = quarter - (((angle + quarter) & (TURN - 1)) - 2 * quarter).abs();
    // An odd polynomial that is exact, with the right slope, at 0 and at a quarter turn.
    let x = folded * (DOT / quarter);
    let square = (x * x) >> FRACTION;
    let inner = 2628 - ((290 * square) >> FRACTION);
    (x * (6434 - ((inner * square) >> FRACTION))) >> FRACTION
}

/// The coverage of a dot whose centre lies this far inside an edge.
pub(super) fn unlimited_coverage(inside: i32) -> i32 {
    (inside + DOT / 2) >> (FRACTION - SOLID.ilog2() as i32)
}

/// An angle with its unit vector.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Direction {
    pub(super) angle: i32,
    pub(super) x: i32,
    pub(super) y: i32,
}

impl Direction {
    pub(crate) fn new(angle: i32) -> Self {
        Self { angle, x: -sine(angle), y: sine(angle + TURN / 4) }
    }

    pub(super) fn along(&self, x: i32, y: i32) -> i32 {
        x * self.x + y * self.y
    }

    /// Positive on the clockwise side.
    pub(super) fn across(&self, x: i32, y: i32) -> i32 {
        y * self.x - x * self.y
    }

    /// The part of a dot that lies at a larger angle.
    pub(super) fn passed_by(&self, x: i32, y: i32) -> i32 {
        let is_left = self.angle < TURN / 2;
        if self.along(x, y) > 0 || is_left == (x < 0) {
            limit(unlimited_coverage(self.across(x, y)), 0, SOLID as i32)
        } else {
            SOLID as i32 * i32::from(is_left)
        }
    }
}

/// The dot at the middle of round things.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Center {
    pub(crate) x: i32,
    pub(crate) y: i32,
}

impl Center {
    pub(crate) fn toward(self, direction: &Direction, radius: i32) -> (i32, i32) {
        let dots = |unit: i32| (unit * radius + DOT / 2) >> FRACTION;
        (self.x + dots(direction.x), self.y + dots(direction.y))
    }

    /// The squares of the least and the greatest distance to a dot of `area`.
    pub(crate) fn distances(self, area: Area) -> (i32, i32) {
        let span = |low: i32, high: i32| (low.max(-high).max(0).pow(2), high.max(-low).pow(2));
        let across = span(area.left() - self.x, area.right() - 1 - self.x);
        let down = span(area.top() - self.y, area.bottom() - 1 - self.y);
        (across.0.saturating_add(down.0), across.1.saturating_add(down.1))
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;
    #[test]
    pub(super) fn the_sine_is_good_to_a_thousandth() {
        for angle in 0..2 * TURN {
            let exact = (f64::from(angle) / f64::from(TURN) * core::f64::consts::TAU).sin();
            assert!((f64::from(sine(angle)) / f64::from(DOT) - exact).abs() < 0.001, "{angle}");
        }
    }
}
