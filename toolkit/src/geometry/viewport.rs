//! A widget's place, and the part of it that is being worked on.

use super::{
    area::{Area, PackedArea},
    axis::Axis,
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Viewport {
    /// In the coordinates of the raster or the panel.
    bounds: PackedArea,
    /// In the widget's own coordinates.
    clip: PackedArea,
}

impl Viewport {
    pub(crate) fn new(bounds: Area, clip: Area) -> Self {
        Self { bounds: bounds.packed(), clip: clip.packed() }
    }

    /// Of a widget that fills a panel, on a raster that shows `clip`.
    pub(crate) fn on_raster(panel: Area, clip: Area) -> Self {
        Self::new(panel.moved(-clip.left(), -clip.top()), clip.intersection(panel))
    }

    /// The widget's size, at the origin.
    pub(crate) fn area(&self) -> Area {
        let bounds = self.bounds.get();
        Area::edges(0, 0, bounds.right() - bounds.left(), bounds.bottom() - bounds.top())
    }

    pub(crate) fn visible(&self) -> Area {
        self.clip.get()
    }

    pub(crate) fn origin(&self) -> (i32, i32) {
        (self.bounds.get().left(), self.bounds.get().top())
    }

    /// The part of `area` that shows, in the coordinates of the raster or the panel.
    pub(crate) fn place(&self, area: Area) -> Area {
        let (x, y) = self.origin();
        area.intersection(self.visible()).moved(x, y)
    }

    /// Becomes the viewport of the part from `start` to `end` along an axis, if any of that shows.
    pub(crate) fn narrow(&mut self, axis: Axis, start: i32, end: i32) -> bool {
        let bounds = self.bounds.ends_mut(axis);
        let clip = self.clip.ends_mut(axis);
        let from = start.max(clip[0].into());
        let to = end.min(clip[1].into());
        if from >= to {
            return false;
        }
        *clip = [(from - start) as i16, (to - start) as i16];
        *bounds = [bounds[0].wrapping_add(start as i16), bounds[0].wrapping_add(end as i16)];
        true
    }

    /// Whether what shows stops short of the widget's end, so that nothing after the widget shows.
    pub(crate) fn ends_within(&self, axis: Axis) -> bool {
        let area = self.area();
        let visible = self.visible();
        if axis == Axis::Vertical {
            visible.bottom() < area.bottom()
        } else {
            visible.right() < area.right()
        }
    }

    /// [`Self::narrow`] along both axes. If it fails, the viewport is of no further use.
    pub(crate) fn narrow_to(&mut self, area: Area) -> bool {
        self.narrow(Axis::Vertical, area.top(), area.bottom())
            && self.narrow(Axis::Horizontal, area.left(), area.right())
    }
}
