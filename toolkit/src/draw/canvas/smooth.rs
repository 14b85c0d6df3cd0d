//! The round shapes as a widget of any crate can paint them: with any numbers, and no panic.

use core::ops::{Range, RangeInclusive};

use embedded_graphics::geometry::Point;

use super::{
    Canvas,
    round::{Center, DOT, Direction, Ray, Ring, TURN},
};
use crate::{
    geometry::{area::FAR, math::limit},
    style::theme::Role,
};

/// These keep the fixed-point sums within 32 bits.
const LARGEST_RADIUS: u32 = 2_048;
const WIDEST_RAY: u32 = 32;
const TENTHS_PER_TURN: i32 = 3_600;

fn center(point: Point) -> Center {
    Center { x: limit(point.x, -FAR, FAR), y: limit(point.y, -FAR, FAR) }
}

/// `None` for a range that is empty.
fn radii(radii: RangeInclusive<u32>) -> Option<(i32, i32)> {
    let [inner, outer] =
        [*radii.start(), *radii.end()].map(|radius| radius.min(LARGEST_RADIUS) as i32);
    (!radii.is_empty()).then_some((inner, outer))
}

/// From tenths of a degree after straight up, to parts of a turn after straight down.
fn angle(tenths: i32) -> i32 {
    (tenths.rem_euclid(TENTHS_PER_TURN) * TURN / TENTHS_PER_TURN + TURN / 2) % TURN
}

/// Edges are smooth on colour, and plain on 1 bpp. Radii are in dots, up to 2,048. Angles are in
/// tenths of a degree, clockwise from straight up.
impl Canvas<'_> {
    /// Fills the dots between two radii. From radius 0, that is a disc.
    pub fn smooth_ring(&mut self, middle: Point, from_to: RangeInclusive<u32>, role: Role) {
        if let Some((inner, outer)) = radii(from_to) {
            self.ring(&Ring { center: center(middle), inner, outer, role });
        }
    }

    /// Fills the part of a ring between two angles, such as `-1_350..1_350` for a dial.
    pub fn smooth_arc(
        &mut self,
        middle: Point,
        from_to: RangeInclusive<u32>,
        angles: Range<i32>,
        role: Role,
    ) {
        let Some((inner, outer)) = radii(from_to).filter(|_| !angles.is_empty()) else { return };
        let ring = Ring { center: center(middle), inner, outer, role };
        let (from, to) = (angle(angles.start), angle(angles.end));
        if angles.end.abs_diff(angles.start) >= TENTHS_PER_TURN as u32 {
            self.ring(&ring);
        } else {
            self.arc(&ring, from, to);
        }
    }

    /// Paints a needle or a tick between two radii, up to 32 dots wide.
    pub fn smooth_ray(
        &mut self,
        middle: Point,
        from_to: RangeInclusive<u32>,
        at_angle: i32,
        width: u32,
        role: Role,
    ) {
        if let Some(reach) = radii(from_to) {
            let half_width = width.min(WIDEST_RAY) as i32 * DOT / 2;
            let ray = Ray {
                direction: Direction::new(angle(at_angle)),
                reach,
                half_widths: (half_width, half_width),
            };
            self.ray(center(middle), &ray, role);
        }
    }
}
