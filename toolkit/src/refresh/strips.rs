//! Goes through the damage of a pixel panel's pictures, a strip at a time.

use super::{
    differ::Progress,
    scene::{Picture, Scene},
    tracker::Tracker,
};
use crate::{
    draw::{damage::Damage, raster::Format},
    geometry::area::{Area, PackedArea},
    style::panel::Panel,
};

/// The scene holds still during a picture, so resending must not keep one long. The parts of a
/// whole panel are spread over up to this many pictures.
const RESEND_PICTURES: u16 = 16;

/// Cuts the damage of each picture into strips. On 1 bpp, `area` and `strip` count rows in pages.
#[derive(Debug)]
pub(super) struct Strips<F: Format> {
    pub(super) tracker: Tracker,
    damage: F::DamageList,
    /// The rows of the current damaged area that have not been gone through in full.
    area: PackedArea,
    strip: PackedArea,
    /// Whether the strip is to be sent without being compared.
    pub(super) is_forced: bool,
}

impl<F: Format> Strips<F> {
    pub(super) fn new(panel: Panel) -> Self {
        Self {
            tracker: Tracker::new(panel),
            damage: F::DamageList::default(),
            area: PackedArea::EMPTY,
            strip: PackedArea::EMPTY,
            is_forced: false,
        }
    }

    /// Moves to the next strip, whose width and height `shape` chooses for an area.
    ///
    /// `Painted` means that the strip is now to be painted.
    pub(super) fn advance(
        &mut self,
        scene: &mut dyn Scene,
        shape: impl Fn(Area, bool) -> (i32, i32),
    ) -> Progress {
        if !self.tracker.in_progress() {
            self.begin(scene);
        }
        if self.area.is_empty() {
            // From the top down, so that neighbours share their row's address.
            let waiting = self.damage.as_mut().iter_mut().filter(|area| !area.is_empty());
            let Some(next) = waiting.min_by_key(|area| area.get().top()) else {
                self.tracker.finish(scene);
                return Progress::Finished;
            };
            self.area = F::pages(core::mem::take(next).get()).packed();
            self.strip = PackedArea::EMPTY;
            self.is_forced = false;
        }
        let area = self.area.get();
        let last = self.current();
        let left = if !last.is_empty() && last.right() < area.right() {
            last.right()
        } else {
            area.left()
        };
        let (width, height) = shape(area, self.is_forced);
        let strip = Area::new(left, area.top(), width.max(1), height.max(1)).intersection(area);
        self.strip = strip.packed();
        if strip.right() == area.right() {
            self.area = area.rows(strip.bottom(), area.bottom()).packed();
        }
        Progress::Painted
    }

    fn begin(&mut self, scene: &mut dyn Scene) {
        let panel = self.tracker.panel().area();
        let is_sent_whole = self.tracker.is_glass_unknown();
        let parts = self.parts();
        let forced = self.tracker.begin(scene, parts, parts / RESEND_PICTURES + 1);

        self.damage = F::DamageList::default();
        scene.damage(&mut Damage::new(self.damage.as_mut(), panel, F::PAGE_HEIGHT));
        if is_sent_whole {
            self.damage = F::DamageList::default();
        }
        self.area = panel.rows(forced.start.into(), forced.end.into()).packed();
        self.strip = PackedArea::EMPTY;
        self.is_forced = true;
    }

    /// Paints the strip into `new`, and first as the glass shows it into `old`, if that is given.
    pub(super) fn paint(
        &self,
        scene: &mut dyn Scene,
        old: Option<&mut [F::Unit]>,
        new: &mut [F::Unit],
    ) {
        let pages = self.current();
        let dots = pages.rows(pages.top() * F::PAGE_HEIGHT, pages.bottom() * F::PAGE_HEIGHT);
        if let Some(old) = old.filter(|_| !self.is_forced) {
            scene.paint(Picture::Shown, &mut F::raster(old, dots.width()), dots);
        }
        scene.paint(Picture::Wanted, &mut F::raster(new, dots.width()), dots);
    }

    pub(super) fn current(&self) -> Area {
        self.strip.get()
    }

    pub(super) fn parts(&self) -> u16 {
        self.tracker.panel().height().div_ceil(F::PAGE_HEIGHT as u16)
    }
}
