//! The differ for RGB565 displays.
//!
//! Its strips are tiles, up to 32 pixels wide. Few glyphs are cut by their edges, windows can be
//! tall, and the differences of a row fit one word. While every pixel changes, strips are as wide
//! as the panel instead, because they then follow each other with no new address.

use core::ops::Range;

use super::{
    compare::{TILE, compare},
    differ::{Buffer, Differ, Progress, Sealed},
    runs::{Cost, Memory, Run},
    scene::Scene,
    strips::Strips,
    windows::{Window, take_window},
};
use crate::{
    draw::raster::{Format, Rgb},
    geometry::{
        area::{Area, FAR},
        math::{copy, div, from, index, limit, part, part_mut, split_mut},
    },
    style::{
        error::SetupError,
        panel::{Class, Panel},
    },
};

/// The least bytes for each strip, with its share of the rest.
const LEAST_STRIP: usize = 64;

/// The [`Differ`] for RGB565 displays.
#[derive(Debug)]
pub struct ColorDiffer<'a> {
    strips: Strips<Rgb>,
    /// A copy of the glass, or a strip for the shown picture.
    old: &'a mut [u16],
    new: &'a mut [u16],
    /// The differences of the strip that are in no window yet, tile after tile.
    changes: &'a mut [u32],
    /// The rows of a window that wait.
    window: Window,
    /// The pixels of the first of those rows that have been sent.
    sent: u16,
    /// The tile of the strip that is being searched, and its rows in which no difference is left.
    tile: u8,
    searched: u8,
    /// Whether every pixel of this picture has changed so far, as with another theme.
    has_been_solid: bool,
    holds_frame: bool,
}

/// The length of the fewest equal parts of `whole` that are at most `most` long.
fn even_part(whole: i32, most: i32) -> i32 {
    let parts = div(whole + most - 1, most);
    div(whole + parts - 1, parts)
}

impl ColorDiffer<'_> {
    /// Where the strip starts in `old`, and the distance between its rows there.
    fn place_in_old(&self) -> (usize, usize) {
        let strip = self.strips.current();
        let stride = i32::from(self.strips.tracker.panel().width());
        if self.holds_frame {
            ((strip.top() * stride + strip.left()) as usize, stride as usize)
        } else {
            (0, (strip.right() - strip.left()) as usize)
        }
    }

    // Keeps its locals off the stack while widgets paint: 3% of the peak stack.
    #[inline(never)]
    fn next_strip(&mut self, scene: &mut dyn Scene) -> Progress {
        let length = self.new.len().min(FAR as usize) as i32;
        let rows = self.changes.len() as i32;
        let panel = self.strips.tracker.panel().area();
        let has_been_solid = self.has_been_solid;
        let progress = self.strips.advance(scene, |area, is_forced| {
            if is_forced {
                return (length, div(length, area.width()));
            }
            let tiles = index(area.width()).div_ceil(TILE) as i32;
            if has_been_solid && area == panel.rows(area.top(), panel.bottom()) {
                let wide_rows = div(length, area.width()).min(div(rows, tiles));
                if wide_rows > 0 {
                    return (length, wide_rows);
                }
            }
            let width = even_part(area.width(), length.min(TILE as i32));
            (width, even_part(area.height(), div(length, width).min(rows)))
        });
        self.window = Window::NONE;
        self.sent = 0;
        self.tile = 0;
        self.searched = 0;
        self.has_been_solid |= progress == Progress::Finished;
        progress
    }

    fn paint(&mut self, scene: &mut dyn Scene) {
        self.strips.paint(scene, (!self.holds_frame).then_some(self.old), self.new);
        self.compare();
    }

    // Keeps its locals off the stack while widgets paint: 3% of the peak stack.
    #[inline(never)]
    fn compare(&mut self) {
        let strip = self.strips.current();
        let (corner, stride) = self.place_in_old();
        let width = index(strip.width());
        let height = index(strip.height());
        let old = split_mut(self.old, corner).1;
        let mut is_solid = true;
        for tile in 0..if self.strips.is_forced { 0 } else { width.div_ceil(TILE) } {
            let x = tile * TILE;
            let rows = part_mut(self.changes, tile * height, height);
            let old = (from(old, x), stride);
            let new = (from(self.new, x), width);
            is_solid &= compare(rows, old, new, (width - x).min(TILE));
        }
        if self.holds_frame {
            for y in 0..height {
                copy(part_mut(old, y * stride, width), part(self.new, y * width, width));
            }
        }
        self.has_been_solid &= is_solid;
        if is_solid {
            self.window =
                Window { x: 0, y: 0, width: width as u16, height: height as u16, spare: 0 };
            self.tile = u8::MAX;
        }
    }

    fn find_window(&mut self, cost: Cost) -> bool {
        let strip = self.strips.current();
        let height = (strip.bottom() - strip.top()) as usize;
        while i32::from(self.tile) * (TILE as i32) < strip.right() - strip.left() {
            let rows = part_mut(self.changes, usize::from(self.tile) * height, height);
            if let Some(window) = take_window(rows, self.searched.into(), cost) {
                self.window = Window { x: window.x + u16::from(self.tile) * TILE as u16, ..window };
                self.searched = window.y as u8;
                return true;
            }
            self.tile += 1;
            self.searched = 0;
        }
        false
    }

    /// The start of the waiting window, when a budget does not let it go whole.
    fn piece(&self, most: u16) -> Window {
        let Window { x, y, width, height, .. } = self.window;
        let rows = if self.sent > 0 { 1 } else { most.checked_div(width).unwrap_or(0) };
        Window {
            x: x + self.sent,
            y,
            width: most.min(width - self.sent),
            height: limit(rows, 1, height),
            spare: 0,
        }
    }
}

/// Copies rows of `width` pixels, which lie `stride` apart in `source`, to lie end to end.
fn gather(stage: &mut [u16], source: &[u16], width: u16, stride: u16, rows: u16) {
    let width = usize::from(width);
    let stride = usize::from(stride);
    let length = width * usize::from(rows);
    let mut to = 0;
    let mut at = 0;
    while to < length {
        copy(part_mut(stage, to, width), part(source, at, width));
        to += width;
        at += stride;
    }
}

impl Sealed for ColorDiffer<'_> {}

impl<'a> Differ<'a> for ColorDiffer<'a> {
    fn new(panel: Panel, Buffer { bytes, holds_frame }: Buffer<'a>) -> Result<Self, SetupError> {
        panel.check_class(Class::Color)?;
        let least_old = if holds_frame { panel.picture_bytes() } else { LEAST_STRIP };
        SetupError::check_size(least_old + LEAST_STRIP, bytes.len())?;
        let rows = (bytes.len() - least_old) / LEAST_STRIP;
        let (changes, pixels) = split_mut(bytemuck::pod_align_to_mut(bytes).1, rows.min(TILE));
        let pixels: &mut [u16] = bytemuck::try_cast_slice_mut(pixels).unwrap_or_default();
        let (old, new) =
            split_mut(pixels, if holds_frame { Rgb::units(panel) } else { pixels.len() / 2 });
        Ok(Self {
            strips: Strips::new(panel),
            old,
            new,
            changes,
            window: Window::NONE,
            sent: 0,
            tile: 0,
            searched: 0,
            has_been_solid: true,
            holds_frame,
        })
    }

    fn panel(&self) -> Panel {
        self.strips.tracker.panel()
    }

    fn advance(&mut self, scene: &mut dyn Scene, cost: Cost) -> Result<Progress, SetupError> {
        self.strips.tracker.check_scene(scene)?;
        if self.strips.tracker.in_progress() && (self.window.height > 0 || self.find_window(cost)) {
            return Ok(Progress::Ready);
        }
        if self.strips.tracker.is_idle(scene) {
            return Ok(Progress::Idle);
        }
        let progress = self.next_strip(scene);
        if progress == Progress::Painted {
            self.paint(scene);
        }
        Ok(progress)
    }

    fn run(&mut self, max_bytes: usize) -> Option<Run<'_>> {
        let strip = self.strips.current();
        let mut piece = self.window;
        if piece.height == 0 {
            return None;
        }
        if self.sent > 0 || piece.dots() > max_bytes / 2 {
            piece = self.piece(limit(max_bytes / 2, 1, FAR as usize) as u16);
        }
        // Once a strip is compared, one of its two pictures is free to gather a window in.
        let (corner, stride) = self.place_in_old();
        let (source, stage) = if self.holds_frame {
            (&*self.old, &mut *self.new)
        } else {
            (&*self.new, &mut *self.old)
        };
        let mut pixels =
            from(source, corner + usize::from(piece.y) * stride + usize::from(piece.x));
        if piece.height > 1 && usize::from(piece.width) < stride {
            gather(stage, pixels, piece.width, stride as u16, piece.height);
            pixels = stage;
        }
        let x = strip.left() + i32::from(piece.x);
        let y = strip.top() + i32::from(piece.y);
        let window = Area::new(x, y, piece.width.into(), piece.height.into());
        let run = Run::new(Memory::Picture, window, Rgb::bytes(part(pixels, 0, piece.dots())));
        Some(run.with_spare(2 * piece.spare))
    }

    fn consume(&mut self, bytes: usize) {
        let window = &mut self.window;
        let sent = usize::from(self.sent) + bytes / 2;
        if sent + usize::from(window.spare) >= window.dots() {
            window.height = 0;
            self.sent = 0;
        } else if let Some(rows) = (sent as u16).checked_div(window.width) {
            window.y += rows;
            window.height -= rows;
            self.sent = sent as u16 - rows * window.width;
        }
    }

    fn parts(&self) -> u16 {
        self.strips.parts()
    }

    fn resend(&mut self, parts: Range<u16>) {
        self.strips.tracker.resend(parts);
    }

    fn is_resending(&self) -> bool {
        self.strips.tracker.is_resending()
    }

    fn restart(&mut self, panel: Panel) -> Result<(), SetupError> {
        self.strips.tracker.restart(panel)
    }
}
