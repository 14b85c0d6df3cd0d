//! What a differ needs from the source of its pictures.

use crate::{
    draw::{cells::Grid, damage::Damage, raster::Raster},
    geometry::area::Area,
    style::panel::Panel,
};

/// Something that a display can show: a [`Ui`](crate::Ui), a frame or a test picture.
pub trait Scene: PictureSource {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    /// The last picture that was finished.
    Shown,
    /// The one being sent.
    Wanted,
}

#[doc(hidden)]
pub trait PictureSource {
    fn panel(&self) -> Panel;

    /// The id of the picture that was begun last.
    fn picture_id(&self) -> PictureId;

    /// Whether the wanted picture may differ from the shown one.
    fn changed(&self) -> bool;

    /// Holds the wanted picture still until `finish`, and gives it a new id.
    fn begin(&mut self);

    /// Names what may differ. Called once after `begin`, on pixel panels.
    fn damage(&mut self, damage: &mut Damage<'_>);

    /// Paints all of `clip`, which is the raster's whole area.
    fn paint(&mut self, picture: Picture, raster: &mut dyn Raster, clip: Area);

    /// Paints the wanted picture on blank cells.
    fn paint_cells(&mut self, grid: &mut Grid<'_>);

    /// The wanted picture is now the shown one.
    fn finish(&mut self);
}

/// Tells a scene from others, and each picture that it has begun from the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PictureId {
    address: usize,
    pictures: u16,
}

impl PictureId {
    /// The memory is the scene's own, but stays put when the scene is moved.
    pub(crate) fn new<T>(memory: &[T], pictures: u16) -> Self {
        Self { address: memory.as_ptr().addr(), pictures }
    }

    /// The count after `pictures`. It skips 0, so a new scene in old memory is seen as new.
    pub(crate) fn next(pictures: u16) -> u16 {
        pictures.wrapping_add(1).max(1)
    }
}
