//! The differ for pixel panels: paints the damage a strip at a time and compares it with the glass.

use core::ops::Range;

use super::{
    Buffer, Cost, Differ, Memory, Progress, Resend, Run,
    plan::Comparison,
    scene::{self, Picture, Sealed, Stamp},
};
use crate::{
    Damage, Panel, Scene, SetupError,
    area::Area,
    math::{copy, div, index, part, part_mut, split_mut},
    raster::{Format, Paged, Rgb},
};

/// The [`Differ`] for 1 bpp paged displays.
pub type MonoDiffer<'a> = PixelDiffer<'a, Paged>;
/// The [`Differ`] for RGB565 displays.
pub type ColorDiffer<'a> = PixelDiffer<'a, Rgb>;

/// The smallest strip, in page bytes or pixels.
const LEAST_STRIP: usize = 16;

/// The [`Differ`] behind [`MonoDiffer`] and [`ColorDiffer`].
#[derive(Debug)]
pub struct PixelDiffer<'a, F: Format> {
    /// The old picture (a frame or a strip), the new strip, and a stage for gathering windows.
    memory: &'a mut [F::Unit],
    strip_length: u16,
    holds_frame: bool,
    in_progress: bool,
    /// Whether `area` is sent without being compared.
    forced: bool,
    /// Whether the strip may hold differences after `window`.
    searching: bool,
    panel: Panel,
    stamp: Stamp,
    resend: Resend,
    damage: F::DamageList,
    // These three count rows in pages on 1 bpp.
    /// The rows of the damaged area in hand that are not yet painted in full.
    area: Area,
    strip: Area,
    /// The window found last. It waits while `sent` is less than its size.
    window: Area,
    sent: u16,
}

impl<F: Format> PixelDiffer<'_, F> {
    fn old_length(&self) -> usize {
        if self.holds_frame { F::units(self.panel) } else { self.strip_length.into() }
    }

    fn comparison(&mut self) -> Comparison<'_, F> {
        let (width, height) = (index(self.strip.width()), index(self.strip.height()));
        let (corner, old_stride) = if self.holds_frame {
            let stride = usize::from(self.panel.width());
            (index(self.strip.top()) * stride + index(self.strip.left()), stride)
        } else {
            (0, width)
        };
        let old_length = self.old_length();
        let (old, new) = split_mut(self.memory, old_length);
        let old = split_mut(old, corner).1;
        Comparison { old, old_stride, new, new_stride: width, width, height }
    }

    fn begin(&mut self, scene: &mut dyn Scene) {
        scene.begin();
        self.stamp = scene.stamp();
        self.in_progress = true;
        self.damage = F::DamageList::default();
        scene.damage(&mut Damage::new(self.damage.as_mut(), self.panel.area(), F::PAGE_HEIGHT));
        let Resend { start, end } = core::mem::take(&mut self.resend);
        if start == 0 && end >= self.parts() {
            self.damage = F::DamageList::default();
        }
        self.area = self.panel.area().rows(start.into(), end.min(self.parts()).into());
        self.strip = Area::EMPTY;
        self.forced = true;
    }

    /// Moves to the next strip of the damage; false when there is none.
    fn next_strip(&mut self) -> bool {
        if self.area.is_empty() {
            let list = self.damage.as_mut();
            let Some(next) = list.iter_mut().find(|area| !area.is_empty()) else { return false };
            self.area = F::pages(core::mem::take(next));
            self.strip = Area::EMPTY;
            self.forced = false;
        }
        let (area, length) = (self.area, i32::from(self.strip_length));
        // A row that is longer than the strip is painted in pieces.
        let resumes = !self.strip.is_empty() && self.strip.right() < area.right();
        let left = if resumes { self.strip.right() } else { area.left() };
        let rows = div(length, area.width()).max(1);
        self.strip = Area::new(left, area.top(), length, rows).intersection(area);
        if self.strip.right() == area.right() {
            self.area = area.rows(self.strip.bottom(), area.bottom());
        }
        true
    }

    fn paint_strip(&mut self, scene: &mut dyn Scene) {
        let (old_length, strip) = (self.old_length(), self.strip);
        let (old, new) = split_mut(self.memory, old_length);
        if !self.holds_frame && !self.forced {
            F::paint(scene, Picture::Shown, old, strip);
        }
        F::paint(scene, Picture::Wanted, new, strip);
        if self.forced {
            self.offer(strip.local());
        }
        self.searching = !self.forced;
    }

    fn offer(&mut self, local: Area) {
        self.comparison().settle(local);
        self.window = local.moved(self.strip.left(), self.strip.top());
        self.sent = 0;
    }

    fn find_window(&mut self, cost: Cost) -> bool {
        let last = self.window.moved(-self.strip.left(), -self.strip.top());
        let resumes = self.strip.contains(self.window.left(), self.window.top());
        let (x, y) = if resumes { (index(last.right()), index(last.top())) } else { (0, 0) };
        let Some(mut window) = self.comparison().next_window(x, y, cost) else { return false };
        // A controller carries on into the rows below its last window with no new address.
        let continued = window.columns(last.left(), last.right());
        let waste = index(continued.dots() - window.dots()) * size_of::<F::Unit>();
        if F::TALL_WINDOWS
            && window.top() == last.bottom()
            && continued.intersection(self.strip.local()) == continued
            && continued.intersection(window) == window
            && waste <= cost.same_row.into()
        {
            window = continued;
        }
        self.offer(window);
        true
    }

    fn is_waiting(&self) -> bool {
        i32::from(self.sent) < self.window.dots()
    }
}

impl<F: Format> Sealed for PixelDiffer<'_, F> {}

impl<'a, F: Format> Differ<'a> for PixelDiffer<'a, F> {
    fn new(panel: Panel, buffer: Buffer<'a>) -> Result<Self, SetupError> {
        panel.check_class(F::CLASS)?;
        let Buffer { bytes, holds_frame } = buffer;
        let (frame, strips) = if holds_frame { (F::units(panel), 1) } else { (0, 2) };
        // On colour, doubling leaves room for the stage and for alignment.
        let least = LEAST_STRIP * strips * size_of::<F::Unit>().pow(2);
        SetupError::check_size(frame * size_of::<F::Unit>() + least, bytes.len())?;
        let memory = bytemuck::pod_align_to_mut(bytes).1;
        let spare = memory.len().saturating_sub(frame);
        let stage = if F::TALL_WINDOWS { spare / 16 } else { 0 };
        Ok(Self {
            memory,
            strip_length: ((spare - stage) / strips).min(0x3FFF) as u16,
            holds_frame,
            in_progress: false,
            forced: false,
            searching: false,
            panel,
            stamp: Stamp::default(),
            resend: Resend::ALL,
            damage: F::DamageList::default(),
            area: Area::EMPTY,
            strip: Area::EMPTY,
            window: Area::EMPTY,
            sent: 0,
        })
    }

    fn panel(&self) -> Panel {
        self.panel
    }

    fn advance(&mut self, scene: &mut dyn Scene, cost: Cost) -> Result<Progress, SetupError> {
        if scene::is_other(scene, self.stamp, self.panel)? {
            self.resend = Resend::ALL;
            (self.in_progress, self.searching, self.window) = (false, false, Area::EMPTY);
        }
        if !self.in_progress {
            if !scene.changed() && self.resend.start >= self.resend.end {
                return Ok(Progress::Idle);
            }
            self.window = Area::EMPTY;
            self.begin(scene);
        }
        if self.is_waiting() || (self.searching && self.find_window(cost)) {
            return Ok(Progress::Ready);
        }
        self.searching = false;
        if self.next_strip() {
            if self.strip.contains(self.window.left(), self.window.top()) {
                // Damage under rows that were just resent: the search starts afresh.
                self.window = Area::EMPTY;
            }
            self.paint_strip(scene);
            return Ok(Progress::Painted);
        }
        scene.finish();
        self.in_progress = false;
        Ok(Progress::Finished)
    }

    fn run(&mut self, max_bytes: usize) -> Option<Run<'_>> {
        if !self.is_waiting() {
            return None;
        }
        let (window, strip) = (self.window, self.strip);
        let most = (max_bytes / size_of::<F::Unit>()).clamp(1, 0x3FFF) as i32;
        let rows_sent = div(self.sent.into(), window.width());
        let x = window.left() + i32::from(self.sent) - rows_sent * window.width();
        let y = window.top() + rows_sent;
        let old_length = self.old_length();
        let (new, stage) =
            split_mut(split_mut(self.memory, old_length).1, self.strip_length.into());

        let gathers = window.width() < strip.width();
        let room = if gathers { most.min(stage.len().min(0x3FFF) as i32) } else { most };
        let tall = F::TALL_WINDOWS && x == window.left();
        let rows = if tall { div(room, window.width()).max(1) } else { 1 };
        let piece = Area::new(x, y, most, rows).intersection(window);

        let (width, stride) = (index(piece.width()), index(strip.width()));
        let start = index(y - strip.top()) * stride + index(x - strip.left());
        let units = if F::TALL_WINDOWS && gathers && piece.height() > 1 {
            for row in 0..index(piece.height()) {
                copy(part_mut(stage, row * width, width), part(new, start + row * stride, width));
            }
            part(stage, 0, index(piece.dots()))
        } else {
            part(new, start, index(piece.dots()))
        };
        Some(Run::new(Memory::Picture, piece, F::bytes(units)))
    }

    fn consume(&mut self, bytes: usize) {
        let units = u16::try_from(bytes / size_of::<F::Unit>()).unwrap_or(u16::MAX);
        self.sent = self.sent.saturating_add(units);
    }

    fn parts(&self) -> u16 {
        self.panel.height().div_ceil(F::PAGE_HEIGHT as u16)
    }

    fn resend(&mut self, parts: Range<u16>) {
        self.resend.add(parts);
    }

    fn restart(&mut self, panel: Panel) -> Result<(), SetupError> {
        if panel.class() != self.panel.class() || F::units(panel) != F::units(self.panel) {
            return Err(SetupError::WrongPanel);
        }
        (self.panel, self.stamp) = (panel, Stamp::default());
        Ok(())
    }
}
