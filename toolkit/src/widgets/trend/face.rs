//! The part of a chart that knows nothing of the model.
//!
//! The look is a [`Header`], then the heights of points that are spread evenly over the width.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::plot::{LONGEST, Plot};
use crate::{
    draw::{canvas::Canvas, cells::Cells, damage::Damage},
    geometry::{
        area::Area,
        math::{index, limit, part, part_mut},
    },
    style::{
        Style,
        glyph::{Glyph, Importance},
        theme::{Role, TextSize},
    },
    tree::widget::{Extent, Span, split_look},
};

/// In place of a height: no sample, or no limit.
pub(super) const GAP: u8 = u8::MAX;

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Header {
    /// Of the history that was sampled.
    pub(super) digest: u32,
    /// The heights of the two warning limits, then of the two alarm limits.
    pub(super) limits: [u8; 4],
    /// The number of points.
    pub(super) count: u32,
}

fn divide(look: &[u8]) -> Option<(&Header, &[u8])> {
    let (header, points) = split_look::<Header>(look)?;
    Some((header, part(points, 0, header.count as usize)))
}

/// Which of `items` fall to one of `parts`: at least one.
fn share(part: usize, parts: usize, items: usize) -> Range<usize> {
    let edge = |part: usize| part.saturating_mul(items).checked_div(parts).unwrap_or(0);
    edge(part)..edge(part + 1).max(edge(part) + 1)
}

/// The lowest and the highest of some heights, in the order in which they came.
fn extremes(heights: impl Iterator<Item = u8>) -> [u8; 2] {
    heights.filter(|height| *height != GAP).fold([GAP; 2], |[first, second], height| {
        let (low, high) = (first.min(second), first.max(second));
        match first {
            GAP => [height; 2],
            _ if height < low => [high, height],
            _ if height > high => [low, height],
            _ => [first, second],
        }
    })
}

pub(super) struct Face {
    /// The samples in a full history.
    pub(super) capacity: usize,
    pub(super) sweeps: bool,
    pub(super) role: Role,
}

impl Face {
    pub(super) fn measure(style: Style) -> Extent {
        let row = style.row(TextSize::Body);
        let height =
            if style.is_cells() { Span::new(1, 1, 1) } else { Span::new(row * 3 / 2, 3 * row, 1) };
        Extent { width: Span::new(3 * row, 4 * row, 1), height }
    }

    /// The columns of a chart, and its greatest height.
    pub(super) fn resolution(area: Area, style: Style) -> (i32, i32) {
        if style.is_cells() {
            return (area.width(), limit(8 * area.height(), 1, GAP.into()) - 1);
        }
        let plot = Plot::new(area, style, 0);
        (plot.area.width(), plot.steps)
    }

    /// A point for each sample, or else two for each column.
    pub(super) fn points(&self, columns: i32) -> usize {
        self.capacity.min(2 * index(columns.min(LONGEST)))
    }

    /// Fills in the points from the heights of the history's slots, and returns their number.
    pub(super) fn sample(
        &self,
        columns: i32,
        head: usize,
        height_of_slot: &dyn Fn(usize) -> u8,
        points: &mut [u8],
    ) -> u32 {
        let capacity = self.capacity;
        // However the samples fall, a sweep's gap clears a whole column.
        let per_column = capacity.div_ceil(index(columns).max(1));
        let gap = head..head + (capacity / 24).max((2 * per_column).saturating_sub(1));
        let height = |place: usize| match self.sweeps {
            true if gap.contains(&place) => GAP,
            true => height_of_slot(place),
            false => height_of_slot((place + head).checked_rem(capacity).unwrap_or(0)),
        };
        let count = self.points(columns).min(points.len());
        points.fill(GAP);
        if count == capacity {
            points.iter_mut().zip(0..count).for_each(|(point, place)| *point = height(place));
        } else {
            for pair in 0..count / 2 {
                if let [first, second] = part_mut(points, 2 * pair, 2) {
                    [*first, *second] = extremes(share(pair, count / 2, capacity).map(height));
                }
            }
        }
        count as u32
    }

    /// Under a sweep, a tint would make each sample cost whole columns.
    fn is_shaded(&self, style: Style) -> bool {
        style.is_color() && !self.sweeps
    }

    pub(super) fn damage(&self, old: &[u8], new: &[u8], style: Style, damage: &mut Damage<'_>) {
        let (Some((before, old)), Some((after, new))) = (divide(old), divide(new)) else { return };
        if (before.limits, before.count) != (after.limits, after.count) {
            return damage.add_all();
        }
        let plot = Plot::new(damage.area(), style, new.len());
        let mut start = None;
        for point in 0..=new.len() {
            if old.get(point) != new.get(point) {
                start = start.or(Some(point));
            } else if let Some(start) = start.take() {
                // The lines to the unchanged points on both sides move too.
                let run = start.saturating_sub(1)..new.len().min(point + 1);
                let [old, new] = [old, new].map(|all| part(all, run.start, run.len()));
                damage.mark(plot.bounds(
                    run,
                    old.iter().chain(new).copied(),
                    self.is_shaded(style),
                ));
            }
        }
    }

    pub(super) fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) {
        let Some((header, points)) = divide(look) else { return };
        let plot = Plot::new(canvas.area(), canvas.style(), points.len());
        if plot.area.is_empty() {
            return;
        }
        if self.is_shaded(canvas.style()) {
            plot.shade(points, self.role, canvas);
        }
        if canvas.style().is_color() {
            plot.grid(canvas);
        }
        canvas.outline(plot.frame, canvas.style().track());
        let roles = [Role::Warning, Role::Warning, Role::Alarm, Role::Alarm];
        for (height, role) in header.limits.into_iter().zip(roles) {
            if height != GAP {
                plot.dotted_line(height, role, canvas);
            }
        }
        if canvas.style().is_color() {
            plot.smooth_line(points, self.role, canvas);
        } else {
            plot.thin_line(points, self.role, canvas);
        }
    }

    /// A column of blocks in each cell, which takes seven glyphs at any size.
    pub(super) fn paint_cells(look: &[u8], cells: &mut Cells<'_, '_>) {
        let Some((header, points)) = divide(look) else { return };
        let (width, bottom) = (cells.area().width(), cells.area().height() - 1);
        // The lowest value still lights a row of dots, unlike a gap.
        let dots = |x: i32| {
            let points = points.get(share(index(x), index(width), points.len()));
            let heights = points.unwrap_or_default().iter();
            i32::from(heights.map(|height| height.wrapping_add(1)).max().unwrap_or(0))
        };
        let glyph = |rows: u64, fallback| {
            Glyph::new(rows.to_be_bytes(), fallback).importance(Importance::Low)
        };
        for x in 0..width {
            let dots = dots(x);
            for row in 0..(dots + 7) / 8 {
                let lit = limit(dots - 8 * row, 1, 8);
                let fallback = match lit {
                    ..=2 => '_',
                    3..=5 => '-',
                    _ => '█',
                };
                cells.put_glyph(&glyph(u64::MAX >> (64 - 8 * lit), fallback), x, bottom - row);
            }
        }
        // Limits take the empty cells, and the glyphs that are left: alarms first.
        for height in header.limits.into_iter().rev().filter(|height| *height != GAP) {
            let row = i32::from(height / 8);
            let mut higher_ranks = header.limits.iter().rev().take_while(|other| **other != height);
            if !higher_ranks.any(|other| *other != GAP && other / 8 == height / 8) {
                for x in (0..width).filter(|x| dots(*x) <= 8 * row) {
                    cells.put_glyph(&glyph(0x15 << (8 * (height % 8)), ' '), x, bottom - row);
                }
            }
        }
    }
}
