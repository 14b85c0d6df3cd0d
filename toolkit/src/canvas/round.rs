//! Arcs, discs and rays with smooth edges, in integers and only within the clip.

use super::Canvas;
use crate::{
    Role,
    area::Area,
    math::{div, limit},
    raster::SOLID,
};

/// Angles count clockwise from straight down, this many to the turn.
pub(crate) const TURN: i32 = 4096;
/// Lengths with a fraction have this many bits of it.
const FRACTION: i32 = 12;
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
fn coverage(inside: i32) -> i32 {
    limit((inside + DOT / 2) / (DOT / SOLID as i32), 0, SOLID as i32)
}

/// An angle with its unit vector.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Direction {
    angle: i32,
    x: i32,
    y: i32,
}

impl Direction {
    #[inline(never)]
    pub(crate) fn new(angle: i32) -> Self {
        Self { angle, x: -sine(angle), y: sine(angle + TURN / 4) }
    }

    fn along(&self, x: i32, y: i32) -> i32 {
        x * self.x + y * self.y
    }

    /// Positive on the clockwise side.
    fn across(&self, x: i32, y: i32) -> i32 {
        y * self.x - x * self.y
    }

    /// The part of a dot that lies at a larger angle.
    fn passed_by(&self, x: i32, y: i32) -> i32 {
        let is_left = self.angle < TURN / 2;
        if self.along(x, y) > 0 || is_left == (x < 0) {
            coverage(self.across(x, y))
        } else {
            SOLID as i32 * i32::from(is_left)
        }
    }
}

/// A straight mark that points away from a centre.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ray {
    pub(crate) direction: Direction,
    /// Its ends, in dots from the centre.
    pub(crate) reach: (i32, i32),
    /// Half its width at each end, with a fraction.
    pub(crate) half_widths: (i32, i32),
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

    /// The square around a circle.
    pub(crate) fn square(self, radius: i32) -> Area {
        Area::new(self.x - radius, self.y - radius, 2 * radius + 1, 2 * radius + 1)
    }

    /// All the dots that a ray can touch.
    pub(crate) fn bounds(self, ray: &Ray) -> Area {
        let (x0, y0) = self.toward(&ray.direction, ray.reach.0);
        let (x1, y1) = self.toward(&ray.direction, ray.reach.1);
        let rim = ((ray.half_widths.0.max(ray.half_widths.1) + DOT / 2) >> FRACTION) + 1;
        Area::edges(x0.min(x1) - rim, y0.min(y1) - rim, x0.max(x1) + rim + 1, y0.max(y1) + rim + 1)
    }

    /// The squares of the least and the greatest distance to a dot of `area`.
    pub(crate) fn distances(self, area: Area) -> (i32, i32) {
        let span = |low: i32, high: i32| (low.max(-high).max(0).pow(2), high.max(-low).pow(2));
        let across = span(area.left() - self.x, area.right() - 1 - self.x);
        let down = span(area.top() - self.y, area.bottom() - 1 - self.y);
        (across.0.saturating_add(down.0), across.1.saturating_add(down.1))
    }
}

/// Moves `root` to the square root of `square`, rounded down. Successive rows are a step apart.
fn follow_root(root: &mut i32, square: i32) {
    while (*root + 1).pow(2) <= square {
        *root += 1;
    }
    while *root > 0 && root.pow(2) > square {
        *root -= 1;
    }
}

impl Canvas<'_> {
    pub(crate) fn disc(&mut self, center: Center, radius: i32, role: Role) {
        self.ring(center, (0, radius), None, role);
    }

    /// The dots from the first radius to the second, all round or between two angles.
    pub(crate) fn ring(
        &mut self,
        center: Center,
        radii: (i32, i32),
        sweep: Option<(i32, i32)>,
        role: Role,
    ) {
        let (inner, outer) = (limit(radii.0, 0, 4096), limit(radii.1, 0, 4096));
        let visible = center.square(outer).intersection(self.clip);
        let (hole, rim) = (if inner > 0 { (inner - 1).pow(2) } else { -1 }, (outer + 1).pow(2));
        if visible.is_empty() || center.distances(visible).1 <= hole {
            return;
        }
        let sweep = sweep.map(|(from, to)| (Direction::new(from), Direction::new(to)));
        // Near an edge, the square of the distance grows evenly: no root is needed.
        let (inner_band, outer_band) = ((2 * inner - 1).max(1), 2 * outer + 1);
        let slope = |band: i32| div((SOLID as i32) << FRACTION, band) + 1;
        let (inner_slope, outer_slope, ink) =
            (slope(inner_band), slope(outer_band), self.ink(role));
        let swept = |x, y| {
            sweep.map_or(SOLID as i32, |(from, to)| from.passed_by(x, y) - to.passed_by(x, y))
        };
        let around = visible.moved(-center.x, -center.y);
        for half in [
            around.columns(around.left(), around.right().min(0)),
            around.columns(around.left().max(0), around.right()),
        ] {
            if half.is_empty() {
                continue;
            }
            // On one side of the centre the sweep is convex: it holds an area if it holds the corners.
            let (left, right, top, bottom) =
                (half.left(), half.right() - 1, half.top(), half.bottom() - 1);
            let corners = [(left, top), (right, top), (left, bottom), (right, bottom)];
            let is_swept = corners.iter().all(|&(x, y)| swept(x, y) == SOLID as i32);
            let (mut near, mut far) = (outer, outer.min(right.max(-left)));
            for y in top..bottom + 1 {
                follow_root(&mut far, rim - y * y);
                near = near.min(far);
                follow_root(&mut near, hole - y * y);
                let (from, to) = if left < 0 { (-far, -near) } else { (near, far) };
                let columns = center.x + from.max(left)..center.x + to.min(right) + 1;
                self.shade(columns, center.y + y, ink, |x| {
                    let x = x - center.x;
                    let square = x * x + y * y;
                    let covered = match (square - hole, rim - square) {
                        (past_hole, _) if past_hole < inner_band => {
                            (past_hole * inner_slope) >> FRACTION
                        }
                        (_, within_rim) if within_rim < outer_band => {
                            (within_rim * outer_slope) >> FRACTION
                        }
                        _ => SOLID as i32,
                    };
                    if is_swept { covered } else { covered.min(swept(x, y)) }
                });
            }
        }
    }

    pub(crate) fn ray(&mut self, center: Center, ray: &Ray, role: Role) {
        let visible = center.bounds(ray).intersection(self.clip);
        if visible.is_empty() {
            return;
        }
        let Ray { direction, reach: (from, to), half_widths: (first, last) } = *ray;
        let (taper, ink) = (div(last - first, to - from), self.ink(role));
        // Unless the ray lies nearly flat, each row meets it in a few dots only.
        let is_steep = direction.y.abs() > DOT / 8;
        let lean = if is_steep { div(direction.x << FRACTION, direction.y) } else { 0 };
        let spread =
            if is_steep { div(first.max(last) + DOT, direction.y.abs()) + 1 } else { 4096 };
        for y in visible.top() - center.y..visible.bottom() - center.y {
            let middle = center.x + ((y * lean) >> FRACTION);
            let columns =
                (middle - spread).max(visible.left())..(middle + spread + 1).min(visible.right());
            self.shade(columns, center.y + y, ink, |x| {
                let along = direction.along(x - center.x, y) - from * DOT;
                let side =
                    first + taper * (along >> FRACTION) - direction.across(x - center.x, y).abs();
                coverage(side.min(along.min((to - from) * DOT - along) + DOT / 2))
            });
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn the_sine_is_good_to_a_thousandth() {
        for angle in 0..2 * TURN {
            let exact = (f64::from(angle) / f64::from(TURN) * core::f64::consts::TAU).sin();
            assert!((f64::from(sine(angle)) / f64::from(DOT) - exact).abs() < 0.001, "{angle}");
        }
    }
}
