//! What a gauge shows.

use bytemuck::{Pod, Zeroable};

use crate::{text::number::RoundedNumber, tree::limits::Level};

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct GaugeLook {
    /// The number in the middle of an arc.
    pub(super) number: RoundedNumber,
    /// Where the value lies on the scale; negative for NaN.
    pub(super) step: i16,
    /// The colour of an arc.
    pub(super) level: Level,
    padding: u8,
}
