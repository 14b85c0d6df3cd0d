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
fn unlimited_coverage(inside: i32) -> i32 {
    (inside + DOT / 2) >> (FRACTION - SOLID.ilog2() as i32)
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
            limit(unlimited_coverage(self.across(x, y)), 0, SOLID as i32)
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

    /// All the dots that a ray can touch.
    pub(crate) fn bounds(self, ray: &Ray) -> Area {
        let (Direction { x, y, .. }, (from, to)) = (ray.direction, ray.reach);
        // Its soft edges reach half a dot beyond its sides, and one beyond its ends.
        let half_width = (ray.half_widths.0.max(ray.half_widths.1) + DOT / 2 + DOT / 8) >> 4;
        let ends = |along: i32, across: i32| {
            let rim = (half_width * across.abs()) >> (FRACTION - 4);
            let (inner, outer) = (along * (from - 1), along * (to + 1));
            (((inner.min(outer) - rim) >> FRACTION) + 1, ((inner.max(outer) + rim) >> FRACTION) + 1)
        };
        let ((left, right), (top, bottom)) = (ends(x, y), ends(y, x));
        Area::edges(left, top, right, bottom).moved(self.x, self.y)
    }

    /// The squares of the least and the greatest distance to a dot of `area`.
    pub(crate) fn distances(self, area: Area) -> (i32, i32) {
        let span = |low: i32, high: i32| (low.max(-high).max(0).pow(2), high.max(-low).pow(2));
        let across = span(area.left() - self.x, area.right() - 1 - self.x);
        let down = span(area.top() - self.y, area.bottom() - 1 - self.y);
        (across.0.saturating_add(down.0), across.1.saturating_add(down.1))
    }
}

/// The part of a dot that lies between two angles, from its place beside the centre.
type Sweep<'a> = &'a dyn Fn(i32, i32) -> i32;

/// The dots from one radius to another.
pub(crate) struct Ring {
    pub(crate) center: Center,
    pub(crate) inner: i32,
    pub(crate) outer: i32,
    pub(crate) role: Role,
}

impl Canvas<'_> {
    pub(crate) fn disc(&mut self, center: Center, radius: i32, role: Role) {
        self.ring(&Ring { center, inner: 0, outer: radius, role });
    }

    pub(crate) fn ring(&mut self, ring: &Ring) {
        for side in [-1, 1] {
            self.half_ring(ring, side, None);
        }
    }

    /// A disc that is drawn out to the right, until its centre is at column `end`.
    pub(crate) fn capsule(&mut self, disc: &Ring, end: i32) {
        let Ring { center: Center { x, y }, outer, role, .. } = *disc;
        self.half_ring(disc, -1, None);
        self.fill(Area::edges(x, y - outer, end, y + outer + 1), role);
        self.half_ring(&Ring { center: Center { x: end, y }, ..*disc }, 1, None);
    }

    /// The part of a ring from one angle to another.
    pub(crate) fn arc(&mut self, ring: &Ring, from: i32, to: i32) {
        let (near, far) = ring.center.distances(self.visible());
        if near >= (ring.outer + 1).pow(2) || (ring.inner > 0 && far <= (ring.inner - 1).pow(2)) {
            return;
        }
        let (from, to) = (Direction::new(from), Direction::new(to));
        for side in [-1, 1] {
            self.half_ring(ring, side, Some(&|x, y| from.passed_by(x, y) - to.passed_by(x, y)));
        }
    }

    /// The half on one side of the centre: -1 for the left, 1 for the right and the middle column.
    #[inline(never)]
    fn half_ring(&mut self, ring: &Ring, side: i32, sweep: Option<Sweep<'_>>) {
        let (inner, outer) = (limit(ring.inner, 0, 4096), limit(ring.outer, 0, 4096));
        let around = self.visible().moved(-ring.center.x, -ring.center.y);
        let (top, last_row) = (around.top().max(-outer), (around.bottom() - 1).min(outer));
        // Columns count away from the centre.
        let (first, last) = match side {
            1 => (around.left().max(0), (around.right() - 1).min(outer)),
            _ => ((1 - around.right()).max(1), (-around.left()).min(outer)),
        };
        if first > last || top > last_row {
            return;
        }
        // On one side of the centre a sweep is convex: it holds an area if it holds the corners.
        let sweep = sweep.filter(|sweep| {
            (0..4).any(|corner| {
                let x = if corner & 1 == 0 { first } else { last };
                sweep(side * x, if corner < 2 { top } else { last_row }) != SOLID as i32
            })
        });
        let (hole, rim) = (if inner > 0 { (inner - 1).pow(2) } else { -1 }, (outer + 1).pow(2));
        // Near an edge, the square of the distance grows evenly: no root is needed.
        let (solid_from, solid_to) = (inner * inner, outer * outer);
        let slope = |band: i32| div((SOLID as i32) << FRACTION, band) + 1;
        let (inner_slope, outer_slope) = (slope(solid_from - hole), slope(rim - solid_to));
        let (x0, y0) = (ring.center.x + self.view.origin().0, ring.center.y + self.view.origin().1);
        let (ink, mut dots, mut start) = (self.ink(ring.role), self.raster.dots(), first);
        for y in top..last_row + 1 {
            // Each row leaves the hole near where the last one did.
            while start > first && (start - 1).pow(2) + y * y > hole {
                start -= 1;
            }
            while start <= last && start * start + y * y <= hole {
                start += 1;
            }
            for x in start..last + 1 {
                let square = x * x + y * y;
                let mut covered = if square < solid_from {
                    ((square - hole) * inner_slope) >> FRACTION
                } else if square <= solid_to {
                    SOLID as i32
                } else if square < rim {
                    ((rim - square) * outer_slope) >> FRACTION
                } else {
                    break;
                };
                if let Some(sweep) = sweep {
                    covered = limit(sweep(side * x, y), 0, covered);
                }
                dots.blend(x0 + side * x, y0 + y, covered.cast_unsigned(), ink);
            }
        }
    }

    #[inline(never)]
    pub(crate) fn ray(&mut self, center: Center, ray: &Ray, role: Role) {
        let visible = center.bounds(ray).intersection(self.visible()).moved(-center.x, -center.y);
        if visible.is_empty() {
            return;
        }
        let Ray { direction, reach: (from, to), half_widths: (first, last) } = *ray;
        let (taper, length) = (div(last - first, to - from), (to - from) * DOT);
        // Unless the ray lies nearly flat, each row meets it in a few dots only.
        let (mut lean, mut spread) = (0, 8192 * DOT);
        if direction.y.abs() > DOT / 8 {
            let reach = first.max(last) + taper.abs() + DOT / 2;
            lean = div(direction.x << FRACTION, direction.y);
            // The lean is rounded, and each row from the centre adds to that error.
            spread = div(reach << 8, direction.y.abs()) * (DOT >> 8) + to + 64;
        }
        let (x0, y0) = (center.x + self.view.origin().0, center.y + self.view.origin().1);
        let (ink, mut dots) = (self.ink(role), self.raster.dots());
        for y in visible.top()..visible.bottom() {
            let left = (((y * lean - spread) >> FRACTION) + 1).max(visible.left());
            let right = (((y * lean + spread) >> FRACTION) + 1).min(visible.right());
            let (mut along, mut across) =
                (direction.along(left, y) - from * DOT, direction.across(left, y));
            let within = |along: i32| (0..length).contains(&along);
            let is_near_end = !within(along) || !within(along + (right - left) * direction.x);
            for x in left..right {
                let mut inside = first + taper * (along >> FRACTION) - across.abs();
                if is_near_end {
                    inside = inside.min(along.min(length - along) + DOT / 2);
                }
                let covered = unlimited_coverage(inside);
                if covered > 0 {
                    dots.blend(x0 + x, y0 + y, covered.cast_unsigned(), ink);
                }
                (along, across) = (along + direction.x, across - direction.y);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;
    use crate::{
        Panel, Style, Theme,
        font::NoFont,
        raster::{Format, Rgb},
    };

    #[test]
    fn a_ray_paints_every_dot_that_it_covers_and_its_bounds_hold_them() {
        static THEME: Theme = Theme::color(&NoFont);
        let (center, panel) = (Center { x: 100, y: 100 }, Panel::color(200, 200));
        let style = Style { theme: &THEME, language: None };
        for (reach, half_widths) in [
            ((2, 3), (3 * DOT / 4, DOT / 2)),
            ((7, 96), (3 * DOT, DOT / 2)),
            ((88, 96), (DOT, DOT)),
        ] {
            for angle in (0..TURN).step_by(23) {
                let ray = Ray { direction: Direction::new(angle), reach, half_widths };
                let mut pixels = std::vec![0; 200 * 200];
                Canvas::new(&mut Rgb::raster(&mut pixels, 200), &style, panel, panel.area()).ray(
                    center,
                    &ray,
                    Role::Text,
                );
                let (taper, length) = (
                    div(half_widths.1 - half_widths.0, reach.1 - reach.0),
                    (reach.1 - reach.0) * DOT,
                );
                for (at, pixel) in (0..).zip(pixels) {
                    let (x, y) = (at % 200 - center.x, at / 200 - center.y);
                    let along = ray.direction.along(x, y) - reach.0 * DOT;
                    let side = half_widths.0 + taper * (along >> FRACTION)
                        - ray.direction.across(x, y).abs();
                    let covered = unlimited_coverage(side.min(along.min(length - along) + DOT / 2));
                    assert_eq!(pixel != 0, covered > 0, "{ray:?} at {x}, {y}");
                }
            }
        }
    }

    #[test]
    fn the_sine_is_good_to_a_thousandth() {
        for angle in 0..2 * TURN {
            let exact = (f64::from(angle) / f64::from(TURN) * core::f64::consts::TAU).sin();
            assert!((f64::from(sine(angle)) / f64::from(DOT) - exact).abs() < 0.001, "{angle}");
        }
    }
}
