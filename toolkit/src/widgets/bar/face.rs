//! The part of a bar that knows nothing of the model. Positions count dots, or segments.

use bytemuck::{Pod, Zeroable};

use crate::{
    draw::{canvas::Canvas, cells::Cells, damage::Damage, raster::SOLID},
    geometry::{area::Area, axis::Axis, math::div},
    style::{
        Style,
        glyph::{Glyph, Importance},
        theme::{Role, TextSize},
    },
    tree::{
        limits::{Level, Zones},
        widget::{Extent, Sampling, Span},
    },
};

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Fill {
    root: i16,
    tip: i16,
    /// The step before this one is marked; 0 for none.
    peak: i16,
    /// The low half of the time at which the tip left the peak.
    peak_since: u16,
    /// The steps of a full bar, worked out when the screen is laid out.
    steps: i16,
    level: Level,
    /// 1 if there is no reading.
    is_missing: u8,
}

/// The steps of the limits and the root, for a bar on cells.
pub(super) type Marks = [i16; 5];
pub(super) const NO_MARKS: Marks = [-1; 5];

impl Fill {
    pub(super) fn marks(&self, zones: &Zones) -> Marks {
        let (mut marks, steps) = (NO_MARKS, zones.iter().map(|(step, ..)| step).chain(self.root()));
        for (mark, step) in marks.iter_mut().zip(steps) {
            *mark = (step - 1).max(0) as i16;
        }
        marks
    }

    pub(super) fn steps(&self) -> i32 {
        self.steps.into()
    }

    /// The step from which the bar grows, unless that is its start.
    fn root(&self) -> Option<i32> {
        (self.root > 0).then_some(self.root.into())
    }

    fn lit(&self) -> (i32, i32) {
        (self.root.min(self.tip).into(), self.root.max(self.tip).into())
    }

    fn is_lit(&self, step: i32) -> bool {
        (self.lit().0..self.lit().1).contains(&step) || step + 1 == self.peak.into()
    }
}

pub(super) struct Face {
    pub(super) axis: Axis,
    pub(super) segments: u8,
    pub(super) hold_millis: u16,
}

/// The dots that a bar can light, and its steps among them.
struct Track {
    area: Area,
    axis: Axis,
    steps: i32,
    /// Dots a step.
    pitch: i32,
}

impl Track {
    /// The dots from one step up to another.
    fn part(&self, from: i32, to: i32) -> Area {
        self.dots(from * self.pitch, to * self.pitch)
    }

    fn dots(&self, from: i32, to: i32) -> Area {
        match self.axis {
            Axis::Horizontal => self.area.columns(self.area.left() + from, self.area.left() + to),
            Axis::Vertical => self.area.rows(self.area.bottom() - to, self.area.bottom() - from),
        }
    }

    /// A line across the track, which sticks out on both sides.
    fn mark(&self, step: i32, overhang: i32) -> Area {
        let dot = (step * self.pitch - 1).max(0);
        match self.axis {
            Axis::Horizontal => self.dots(dot, dot + 1).inset(0, -overhang),
            Axis::Vertical => self.dots(dot, dot + 1).inset(-overhang, 0),
        }
    }
}

/// On 1 bpp the bar lies in a frame, with a clear dot between them.
fn frame_width(style: Style) -> i32 {
    if style.is_color() { 0 } else { 2 }
}

impl Face {
    fn thickness(style: Style) -> i32 {
        i32::from(style.metrics(TextSize::Body).capital).max(6)
    }

    pub(super) fn measure(&self, style: Style) -> Extent {
        let (row, is_upright) = (style.row(TextSize::Body), self.axis == Axis::Vertical);
        let rim = 2 * if is_upright { style.margin() } else { style.padding() };
        let across = Span::fixed(if style.is_cells() { 1 } else { Self::thickness(style) + rim });
        if is_upright {
            Extent { width: across, height: Span::new(row, 2 * row, 1) }
        } else {
            Extent { width: Span::new(2 * row, 3 * row, 1), height: across }
        }
    }

    fn track(&self, area: Area, style: Style) -> Track {
        let (axis, frame) = (self.axis, frame_width(style));
        let inner = area.inset(style.margin() + frame, style.padding() + frame);
        let length = axis.length(inner);
        let steps =
            if self.segments == 0 { length } else { i32::from(self.segments).min(length / 2) };
        let pitch = div(length, steps);
        // The last segment needs no gap after it.
        let short = length - steps * pitch + i32::from(self.segments > 0);
        let thin = (axis.other().length(inner) + 2 * frame - 2 * Self::thickness(style)).max(0) / 2;
        let area = match axis {
            Axis::Horizontal => inner
                .columns(inner.left() + short / 2, inner.right() - (short + 1) / 2)
                .inset(0, thin),
            Axis::Vertical => {
                inner.rows(inner.top() + short / 2, inner.bottom() - (short + 1) / 2).inset(thin, 0)
            }
        };
        Track { area, axis, steps, pitch }
    }

    fn steps_per_cell(&self) -> i32 {
        match (self.segments, self.axis) {
            (0, Axis::Horizontal) => 5,
            (0, Axis::Vertical) => 8,
            _ => 1,
        }
    }

    pub(super) fn lay_out(&self, area: Area, style: Style, look: &mut Fill) {
        let steps = if style.is_cells() {
            self.axis.length(area) * self.steps_per_cell()
        } else {
            self.track(area, style).steps
        };
        if look.steps() != steps {
            (look.steps, look.peak) = (steps as i16, 0);
        }
    }

    pub(super) fn sample(
        &self,
        (root, tip): (i32, Option<i32>),
        level: Level,
        sampling: &Sampling<'_>,
        look: &mut Fill,
    ) {
        look.is_missing = tip.is_none().into();
        let (tip, now) = (tip.unwrap_or(root) as i16, sampling.now as u16);
        if self.hold_millis > 0 {
            if look.tip == look.peak && tip < look.peak {
                look.peak_since = now;
            }
            if tip >= look.peak || now.wrapping_sub(look.peak_since) >= self.hold_millis {
                look.peak = tip;
            }
        }
        (look.root, look.tip) = (root as i16, tip);
        // One colour cannot show the level, and segments take theirs from their zone.
        look.level =
            if sampling.style.is_color() && self.segments == 0 { level } else { Level::NORMAL };
    }

    pub(super) fn damage(&self, old: &Fill, new: &Fill, style: Style, damage: &mut Damage<'_>) {
        if (old.level, old.root, old.is_missing) != (new.level, new.root, new.is_missing) {
            return damage.add_all();
        }
        let track = self.track(damage.area(), style);
        damage.mark(track.part(old.tip.min(new.tip).into(), old.tip.max(new.tip).into()));
        if old.peak != new.peak {
            for peak in [old.peak, new.peak].map(i32::from) {
                damage.mark(track.part(peak - 1, peak));
            }
        }
    }

    pub(super) fn paint(&self, look: &Fill, canvas: &mut Canvas<'_>) {
        let style = canvas.style();
        let (track, frame) = (self.track(canvas.area(), style), frame_width(style));
        if track.area.is_empty() {
            return;
        }
        if frame > 0 {
            canvas.outline(track.area.inset(-frame, -frame), Role::Muted);
        }
        if self.segments == 0 {
            let (from, to) = look.lit();
            canvas.fill(track.area, Role::Surface);
            canvas.fill(track.part(from, to), look.level.role(Role::Accent));
            if look.peak > 0 {
                canvas.fill(track.part(i32::from(look.peak) - 1, look.peak.into()), Role::Text);
            }
        }
    }

    /// Slanting stripes over the track, if there is no reading.
    pub(super) fn paint_no_reading(&self, look: &Fill, canvas: &mut Canvas<'_>) {
        if look.is_missing == 0 {
            return;
        }
        let shown = self.track(canvas.area(), canvas.style()).area.intersection(canvas.visible());
        let ink = canvas.ink(look.level.role(Role::Muted));
        for y in shown.top()..shown.bottom() {
            for x in (shown.left()..shown.right()).filter(|x| (x + y) & 7 < 2) {
                canvas.blend(x, y, SOLID, ink);
            }
        }
    }

    /// Segments, and the marks of the limits and the root.
    pub(super) fn paint_details(&self, look: &Fill, zones: &Zones, canvas: &mut Canvas<'_>) {
        let style = canvas.style();
        let (track, frame) = (self.track(canvas.area(), style), frame_width(style));
        if track.area.is_empty() {
            return;
        }
        if self.segments > 0 {
            for step in 0..track.steps {
                let role = if look.is_lit(step) {
                    zones.level_at(step).role(Role::Accent)
                } else {
                    Role::Surface
                };
                canvas.fill(track.dots(step * track.pitch, (step + 1) * track.pitch - 1), role);
            }
        }
        let root = look.root().map(|step| (step, Level::NORMAL, false));
        for (step, level, _) in zones.iter().chain(root) {
            canvas.fill(track.mark(step, frame + style.padding().min(2)), level.role(Role::Text));
            if self.segments > 0 {
                // The mark lies in a gap, which must stay open.
                canvas.fill(track.mark(step, 0), Role::Background);
            }
        }
    }

    pub(super) fn paint_cells(&self, look: &Fill, marks: Marks, cells: &mut Cells<'_, '_>) {
        let (count, per_cell) = (self.axis.length(cells.area()), self.steps_per_cell());
        let is_upright = self.axis == Axis::Vertical;
        // In a cell's eight bytes: the first dot's slice of the bar, of its rail and of a mark.
        let (length, stride, body, rail, mark): (_, _, u64, u64, u64) = if is_upright {
            (8, 8, 0x0E << 56, 0x04 << 56, 0x11 << 56)
        } else {
            (5, 1, 0x1010_1010_1000, 0x1000_0000, 0x10_0000_0000_0010)
        };
        for cell in 0..count {
            let (x, y) = if is_upright { (0, count - 1 - cell) } else { (cell, 0) };
            if look.is_missing != 0 {
                cells.put('-', x, y);
                continue;
            }
            let (mut dots, mut lit) = (0, 0);
            // From the last dot to the first, so that each can be shifted along.
            for dot in (0..length).rev() {
                let step = cell * per_cell + if per_cell == 1 { 0 } else { dot };
                let is_gap = per_cell == 1 && dot + 1 == length;
                dots >>= stride;
                if look.is_lit(step) && !is_gap {
                    (dots, lit) = (dots | body, lit + 1);
                } else if dot == length / 2 {
                    dots |= rail;
                }
                if (per_cell > 1 || is_gap) && marks.contains(&(step as i16)) {
                    dots |= mark;
                }
            }
            let glyph =
                Glyph::new(u64::to_le_bytes(dots), if 2 * lit > length { '█' } else { ' ' })
                    .importance(if lit == 0 { Importance::Low } else { Importance::High });
            cells.put_glyph(&glyph, x, y);
        }
    }
}
