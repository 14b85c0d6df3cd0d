//! Goes through the damage of a pixel panel's pictures, a strip at a time.

use core::ops::Range;

use super::{
    Progress, Resend,
    scene::{self, Picture, Scene, Stamp},
};
use crate::{
    draw::{damage::Damage, raster::Format},
    geometry::area::{Area, PackedArea},
    style::{error::SetupError, panel::Panel},
};

/// On 1 bpp, the areas in hand count their rows in pages.
#[derive(Debug)]
pub(super) struct Walk<F: Format> {
    pub(super) panel: Panel,
    stamp: Stamp,
    resend: Resend,
    damage: F::DamageList,
    /// The rows of the damaged area in hand that have not been gone through in full.
    area: PackedArea,
    strip: PackedArea,
    in_progress: bool,
    /// Whether the next picture is the first on this glass.
    is_new: bool,
    /// Whether the strip is to be sent without being compared.
    pub(super) is_forced: bool,
}

impl<F: Format> Walk<F> {
    pub(super) fn new(panel: Panel) -> Self {
        Self {
            panel,
            stamp: Stamp::default(),
            resend: Resend::default(),
            is_new: true,
            damage: F::DamageList::default(),
            area: PackedArea::EMPTY,
            strip: PackedArea::EMPTY,
            in_progress: false,
            is_forced: false,
        }
    }

    /// Whether the strip in hand is of this scene's picture. If not, the walk starts afresh.
    pub(super) fn goes_on_with(&mut self, scene: &dyn Scene) -> Result<bool, SetupError> {
        if scene::is_other(scene, self.stamp, self.panel)? {
            (self.is_new, self.in_progress) = (true, false);
        }
        Ok(self.in_progress)
    }

    pub(super) fn is_idle(&self, scene: &dyn Scene) -> bool {
        !self.in_progress && !self.is_new && self.resend.is_empty() && !scene.changed()
    }

    /// Moves to the next strip, whose width and height `shape` chooses for an area.
    ///
    /// `Painted` means that the strip is now to be painted.
    pub(super) fn step(
        &mut self,
        scene: &mut dyn Scene,
        shape: impl Fn(Area, bool) -> (i32, i32),
    ) -> Progress {
        if !self.in_progress {
            self.begin(scene);
        }
        if self.area.is_empty() {
            // From the top down, so that neighbours share their row's address.
            let waiting = self.damage.as_mut().iter_mut().filter(|area| !area.is_empty());
            let Some(next) = waiting.min_by_key(|area| area.get().top()) else {
                scene.finish();
                self.in_progress = false;
                return Progress::Finished;
            };
            (self.area, self.strip) =
                (F::pages(core::mem::take(next).get()).packed(), PackedArea::EMPTY);
            self.is_forced = false;
        }
        let (area, last) = (self.area.get(), self.strip());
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

    #[inline(never)]
    fn begin(&mut self, scene: &mut dyn Scene) {
        scene.begin();
        (self.stamp, self.in_progress) = (scene.stamp(), true);

        self.damage = F::DamageList::default();
        scene.damage(&mut Damage::new(self.damage.as_mut(), self.panel.area(), F::PAGE_HEIGHT));
        let parts = self.parts();
        let (mut start, mut end) = (self.resend.start.min(parts), self.resend.end.min(parts));
        if core::mem::take(&mut self.is_new) {
            (self.damage, self.resend) = (F::DamageList::default(), Resend::default());
            (start, end) = (0, parts);
        } else {
            // The scene holds still during a picture, so one must not be kept long by resending.
            let slice_end = end.min(start + parts / 16 + 1);
            (self.resend, end) = (Resend { start: slice_end, end }, slice_end);
        }
        self.area = self.panel.area().rows(start.into(), end.into()).packed();
        (self.strip, self.is_forced) = (PackedArea::EMPTY, true);
    }

    /// Paints the strip into `new`, and first as the glass shows it into `old`, if that is given.
    #[inline(always)]
    pub(super) fn paint(
        &self,
        scene: &mut dyn Scene,
        old: Option<&mut [F::Unit]>,
        new: &mut [F::Unit],
    ) {
        let pages = self.strip();
        let dots = pages.rows(pages.top() * F::PAGE_HEIGHT, pages.bottom() * F::PAGE_HEIGHT);
        if let Some(old) = old.filter(|_| !self.is_forced) {
            scene.paint(Picture::Shown, &mut F::raster(old, dots.width()), dots);
        }
        scene.paint(Picture::Wanted, &mut F::raster(new, dots.width()), dots);
    }

    #[inline(always)]
    pub(super) fn strip(&self) -> Area {
        self.strip.get()
    }

    pub(super) fn parts(&self) -> u16 {
        self.panel.height().div_ceil(F::PAGE_HEIGHT as u16)
    }

    pub(super) fn resend(&mut self, parts: Range<u16>) {
        self.resend.add(parts);
    }

    pub(super) fn is_resending(&self) -> bool {
        !self.resend.is_empty()
    }

    pub(super) fn restart(&mut self, panel: Panel) -> Result<(), SetupError> {
        if panel.class() != self.panel.class() || F::units(panel) != F::units(self.panel) {
            return Err(SetupError::WrongPanel);
        }
        (self.panel, self.stamp) = (panel, Stamp::default());
        Ok(())
    }
}
