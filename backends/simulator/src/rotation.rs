//! How a module is mounted.

use embedded_graphics::geometry::Size;

/// How far the driver turns the picture on the glass, clockwise.
///
/// The module is taken to be mounted to suit, so its pictures are always upright.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Rotation {
    /// Not turned.
    #[default]
    Deg0 = 0,
    /// A quarter turn: width and height swap.
    Deg90 = 90,
    /// Upside down.
    Deg180 = 180,
    /// Three quarter turns: width and height swap.
    Deg270 = 270,
}

impl Rotation {
    /// All four, for loops.
    pub const ALL: [Self; 4] = [Self::Deg0, Self::Deg90, Self::Deg180, Self::Deg270];

    pub(crate) fn swaps_sides(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg270)
    }

    /// Takes the dots of glass of this size, row by row, and gives them as the viewer sees them.
    pub(crate) fn upright<T: Copy>(self, mut dots: Vec<T>, glass: Size) -> Vec<T> {
        if matches!(self, Self::Deg180 | Self::Deg270) {
            dots.reverse();
        }
        if !self.swaps_sides() {
            return dots;
        }
        let width = glass.width as usize;
        (0..width).rev().flat_map(|x| dots[x..].iter().step_by(width).copied()).collect()
    }
}
