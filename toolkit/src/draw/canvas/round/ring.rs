//! Discs, rings and arcs.

use super::polar::{Center, Direction, FRACTION};
use crate::{
    draw::{canvas::Canvas, raster::SOLID},
    geometry::{
        area::Area,
        math::{div, limit},
    },
    style::theme::Role,
};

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
        // An arc that runs on through straight down covers all but the part between its ends.
        let whole = if from > to { SOLID as i32 } else { 0 };
        let from = Direction::new(from);
        let to = Direction::new(to);
        for side in [-1, 1] {
            self.half_ring(
                ring,
                side,
                Some(&|x, y| whole + from.passed_by(x, y) - to.passed_by(x, y)),
            );
        }
    }

    /// The half on one side of the centre: -1 for the left, 1 for the right and the middle column.
    fn half_ring(&mut self, ring: &Ring, side: i32, sweep: Option<Sweep<'_>>) {
        let inner = limit(ring.inner, 0, 4096);
        let outer = limit(ring.outer, 0, 4096);
        let around = self.visible().moved(-ring.center.x, -ring.center.y);
        let top = around.top().max(-outer);
        let last_row = (around.bottom() - 1).min(outer);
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
        let hole = if inner > 0 { (inner - 1).pow(2) } else { -1 };
        let rim = (outer + 1).pow(2);
        // Near an edge, the square of the distance grows evenly: no root is needed.
        let solid_from = inner * inner;
        let solid_to = outer * outer;
        let slope = |band: i32| div((SOLID as i32) << FRACTION, band) + 1;
        let inner_slope = slope(solid_from - hole);
        let outer_slope = slope(rim - solid_to);
        let x0 = ring.center.x + self.view.origin().0;
        let y0 = ring.center.y + self.view.origin().1;
        let ink = self.ink(ring.role);
        let mut dots = self.raster.strip();
        let mut start = first;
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
}
