//! A chart on a pixel panel.

use super::{
    look::{self, GAP},
    options::Options,
    plot::Plot,
};
use crate::{
    draw::{canvas::Canvas, damage::Damage},
    geometry::{area::Area, math::part},
    style::{Style, theme::Role},
};

/// The columns of a chart, and its greatest height.
pub(super) fn resolution(area: Area, style: Style) -> (i32, i32) {
    let plot = Plot::new(area, style, 0);
    (plot.area.width(), plot.steps)
}

/// Under a sweep, a tint would make each sample cost whole columns.
fn is_shaded(options: &Options, style: Style) -> bool {
    style.is_color() && !options.sweeps
}

pub(super) fn damage(
    options: &Options,
    old: &[u8],
    new: &[u8],
    style: Style,
    damage: &mut Damage<'_>,
) {
    let Some((old_header, old)) = look::split(old) else { return };
    let Some((new_header, new)) = look::split(new) else { return };
    if old_header.limits != new_header.limits || old_header.count != new_header.count {
        return damage.add_all();
    }
    let plot = Plot::new(damage.area(), style, new.len());
    let mut first_changed = None;
    for point in 0..=new.len() {
        if old.get(point) != new.get(point) {
            first_changed = first_changed.or(Some(point));
        } else if let Some(first) = first_changed.take() {
            // The lines to the unchanged points on both sides move too.
            let moved = first.saturating_sub(1)..new.len().min(point + 1);
            let old_heights = part(old, moved.start, moved.len());
            let new_heights = part(new, moved.start, moved.len());
            let heights = old_heights.iter().chain(new_heights).copied();
            damage.mark(plot.bounds(moved, heights, is_shaded(options, style)));
        }
    }
}

pub(super) fn paint(options: &Options, look: &[u8], canvas: &mut Canvas<'_>) {
    let Some((header, points)) = look::split(look) else { return };
    let plot = Plot::new(canvas.area(), canvas.style(), points.len());
    if plot.area.is_empty() {
        return;
    }
    if is_shaded(options, canvas.style()) {
        plot.shade(points, options.role, canvas);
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
        plot.smooth_line(points, options.role, canvas);
    } else {
        plot.thin_line(points, options.role, canvas);
    }
}
