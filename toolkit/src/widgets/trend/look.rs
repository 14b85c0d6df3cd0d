//! What a chart shows: a [`Header`], then the heights of points spread evenly over the width.

use bytemuck::{Pod, Zeroable};

use crate::{geometry::math::part, tree::widget::split_look};

/// In place of a height: no sample, or no limit.
pub(super) const GAP: u8 = u8::MAX;

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Header {
    /// Of the history that was sampled.
    pub(super) hash: u32,
    /// The heights of the two warning limits, then of the two alarm limits.
    pub(super) limits: [u8; 4],
    /// The number of points.
    pub(super) count: u32,
}

/// The header and the points.
pub(super) fn split(look: &[u8]) -> Option<(&Header, &[u8])> {
    let (header, points) = split_look::<Header>(look)?;
    Some((header, part(points, 0, header.count as usize)))
}
