//! A shape given dot by dot, such as a letter or an icon.

use super::area::Area;

/// A shape as rows of whole bytes, the leftmost dot in the highest bits.
#[derive(Clone, Copy, Debug)]
pub struct Mask<'a> {
    pub(crate) rows: &'a [u8],
    pub(crate) area: Area,
    /// Two bits of coverage per dot instead of one.
    pub(crate) smooth: bool,
}
