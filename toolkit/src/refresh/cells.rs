//! The differ for character LCDs.
//!
//! Redefining a slot changes every cell that shows it, so a picture goes out in three steps:
//! cells leave the slots that are about to change, the slots are loaded, the other cells follow.

use core::ops::Range;

use super::{
    differ::{Buffer, Differ, Progress, Sealed},
    runs::{Cost, Memory, Run},
    scene::Scene,
    slots::{Assignment, UNLOADED},
    tracker::Tracker,
};
use crate::{
    draw::cells::Grid,
    geometry::{
        area::Area,
        math::{copy, part, part_mut, split_mut},
    },
    style::{
        error::SetupError,
        glyph::SLOTS,
        panel::{Class, Panel},
    },
};

/// A picture is the rows of the eight glyphs, then the character codes.
const GLYPH_BYTES: usize = SLOTS * 8;

/// The [`Differ`] for character LCDs, with the allocator for their eight glyphs.
#[derive(Debug)]
pub struct CellDiffer<'a> {
    shown: &'a mut [u8],
    wanted: &'a mut [u8],
    tracker: Tracker,
    /// The bytes of this picture that are sent even if they are equal.
    forced: Range<u16>,
    waiting: Range<u16>,
    /// Whether the waiting run is one space, for a cell whose next glyph is not loaded yet.
    blanking: bool,
    next_slot: u8,
}

impl CellDiffer<'_> {
    fn begin(&mut self, scene: &mut dyn Scene) {
        let parts = self.parts();
        let forced = self.tracker.begin(scene, parts, parts);
        self.forced = self.offset_of(forced.start)..self.offset_of(forced.end);
        self.waiting = 0..0;

        copy(self.wanted, self.shown);
        let (wanted_slots, wanted_codes) = split_mut(self.wanted, GLYPH_BYTES);
        let (shown_slots, shown_codes) = split_mut(self.shown, GLYPH_BYTES);
        let mut grid = Grid::new(wanted_codes, self.tracker.panel());
        grid.paint(&mut |grid| scene.paint_cells(grid));
        let (glyphs, wanted_codes) = grid.picture();
        Assignment {
            shown_slots: shown_slots.as_chunks().0,
            shown_codes,
            wanted_slots: wanted_slots.as_chunks_mut().0,
            wanted_codes,
        }
        .assign(glyphs, &mut self.next_slot);
    }

    fn offset_of(&self, part: u16) -> u16 {
        (part.min(8) * 8).saturating_add(part.saturating_sub(8) * self.tracker.panel().width())
    }

    /// Whether `code` shows a slot that has yet to be loaded.
    fn is_stale(&self, code: u8) -> bool {
        let start = usize::from(code) * 8;
        code < 8 && (start..start + 8).any(|at| self.shown.get(at) != self.wanted.get(at))
    }

    fn is_due(&self, at: usize) -> bool {
        let (Some(shown), Some(wanted)) = (self.shown.get(at), self.wanted.get(at)) else {
            return false;
        };
        let unused = at < GLYPH_BYTES && *wanted == UNLOADED;
        shown != wanted || (self.forced.contains(&(at as u16)) && !unused)
    }

    fn find_run(&mut self, cost: Cost) -> Option<Range<usize>> {
        let mut cells = self.shown.iter().zip(self.wanted.iter()).enumerate().skip(GLYPH_BYTES);
        let leaving = cells.find(|(_, (shown, wanted))| shown != wanted && self.is_stale(**shown));
        self.blanking = leaving.is_some_and(|(_, (_, wanted))| self.is_stale(*wanted));
        if let Some((at, _)) = leaving {
            return Some(at..at + 1);
        }
        let differs =
            self.shown.iter().zip(self.wanted.iter()).position(|(shown, wanted)| shown != wanted);
        let forced = self.forced.clone().map(usize::from).find(|at| self.is_due(*at));
        let start = differs.into_iter().chain(forced).min()?;
        let (_, x, _) = self.locate(start);
        let row_length =
            if start < GLYPH_BYTES { GLYPH_BYTES } else { self.tracker.panel().width().into() };
        let mut end = start + 1;
        for at in start + 1..start - x + row_length {
            if self.is_due(at) {
                end = at + 1;
            } else if at + 1 - end >= cost.same_row.into() {
                break;
            }
        }
        Some(start..end)
    }

    fn locate(&self, at: usize) -> (Memory, usize, usize) {
        let Some(cell) = at.checked_sub(GLYPH_BYTES) else { return (Memory::Glyphs, at, 0) };
        let columns = usize::from(self.tracker.panel().width());
        let y = cell.checked_div(columns).unwrap_or(0);
        (Memory::Picture, cell - y * columns, y)
    }
}

impl Sealed for CellDiffer<'_> {}

impl<'a> Differ<'a> for CellDiffer<'a> {
    fn new(panel: Panel, buffer: Buffer<'a>) -> Result<Self, SetupError> {
        panel.check_class(Class::Cells)?;
        let length = panel.picture_bytes();
        SetupError::check_size(2 * length, buffer.bytes.len())?;
        let (shown, rest) = split_mut(buffer.bytes, length);
        shown.fill(UNLOADED);
        Ok(Self {
            shown,
            wanted: split_mut(rest, length).0,
            tracker: Tracker::new(panel),
            forced: 0..0,
            waiting: 0..0,
            blanking: false,
            next_slot: 0,
        })
    }

    fn panel(&self) -> Panel {
        self.tracker.panel()
    }

    fn advance(&mut self, scene: &mut dyn Scene, cost: Cost) -> Result<Progress, SetupError> {
        self.tracker.check_scene(scene)?;
        if self.tracker.is_idle(scene) {
            return Ok(Progress::Idle);
        }
        if !self.tracker.in_progress() {
            self.begin(scene);
            return Ok(Progress::Painted);
        }
        if self.waiting.is_empty() {
            let Some(run) = self.find_run(cost) else {
                self.tracker.finish(scene);
                return Ok(Progress::Finished);
            };
            self.waiting = run.start as u16..run.end as u16;
        }
        Ok(Progress::Ready)
    }

    fn run(&mut self, max_bytes: usize) -> Option<Run<'_>> {
        let start = self.waiting.start.into();
        let length = self.waiting.len().min(max_bytes.max(1));
        let bytes = if self.blanking { b" " } else { part(self.wanted, start, length) };
        let (memory, x, y) = self.locate(start);
        let window = Area::new(x as i32, y as i32, length as i32, 1);
        (length > 0).then_some(Run::new(memory, window, bytes))
    }

    fn consume(&mut self, bytes: usize) {
        let start = self.waiting.start.into();
        let length = self.waiting.len().min(bytes);
        let sent = if self.blanking { b" " } else { part(self.wanted, start, length) };
        copy(part_mut(self.shown, start, length), sent);
        let end = self.waiting.start + length as u16;
        // Cells that leave a slot come out of order, so they only count if nothing is skipped.
        if !self.blanking && !(self.forced.start.into()..start).any(|at| self.is_due(at)) {
            self.forced.start = self.forced.start.max(end);
        }
        self.waiting.start = end;
    }

    fn parts(&self) -> u16 {
        8 + self.tracker.panel().height()
    }

    fn resend(&mut self, parts: Range<u16>) {
        self.tracker.resend(parts);
    }

    fn is_resending(&self) -> bool {
        self.tracker.is_glass_unknown() || self.tracker.is_resending()
    }

    fn restart(&mut self, panel: Panel) -> Result<(), SetupError> {
        self.tracker.restart(panel)
    }
}
