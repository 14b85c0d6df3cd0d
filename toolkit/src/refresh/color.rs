//! The differ for RGB565 displays.
//!
//! Its strips are tiles, up to 32 pixels wide. Few glyphs are cut by their edges, windows can be
//! tall, and the differences of a row fit one word. While every pixel changes, strips are as wide
//! as the panel instead, because they then follow each other with no new address.

use core::ops::Range;

use super::{
    Buffer, Cost, Differ, Memory, Progress, Run,
    scene::{Picture, Sealed},
    walk::Walk,
    windows::{TILE, compare, take_window},
};
use crate::{
    Class, Panel, Scene, SetupError,
    area::Area,
    math::{copy, div, index, part, part_mut, split_mut},
    raster::{Format, Rgb},
};

/// The least bytes for each strip, with its share of the rest.
const LEAST_STRIP: usize = 64;

/// The [`Differ`] for RGB565 displays.
#[derive(Debug)]
pub struct ColorDiffer<'a> {
    walk: Walk<Rgb>,
    /// A copy of the glass, or a strip for the shown picture.
    old: &'a mut [u16],
    new: &'a mut [u16],
    /// The differences of the strip that are in no window yet, tile after tile.
    changes: &'a mut [u32],
    /// The rows of a window that wait, counted from the strip's corner.
    window: Area,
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
        let (strip, stride) = (self.walk.strip, i32::from(self.walk.panel.width()));
        if self.holds_frame {
            (index(strip.top() * stride + strip.left()), index(stride))
        } else {
            (0, index(strip.width()))
        }
    }

    fn paint_and_compare(&mut self, scene: &mut dyn Scene) {
        let (strip, is_forced) = (self.walk.strip, self.walk.is_forced);
        if !self.holds_frame && !is_forced {
            self.walk.paint(scene, Picture::Shown, self.old);
        }
        self.walk.paint(scene, Picture::Wanted, self.new);
        let (corner, stride) = self.place_in_old();
        let (width, height) = (index(strip.width()), index(strip.height()));
        let (old, mut is_solid) = (split_mut(self.old, corner).1, true);
        for tile in 0..if is_forced { 0 } else { width.div_ceil(TILE) } {
            let (x, rows) = (tile * TILE, part_mut(self.changes, tile * height, height));
            let (old, new) =
                (old.get(x..).unwrap_or_default(), self.new.get(x..).unwrap_or_default());
            is_solid &= compare(rows, (old, stride), (new, width), (width - x).min(TILE));
        }
        if self.holds_frame {
            for y in 0..height {
                copy(part_mut(old, y * stride, width), part(self.new, y * width, width));
            }
        }
        self.has_been_solid &= is_solid;
        if is_solid {
            (self.window, self.tile) = (strip.local(), u8::MAX);
        }
    }

    fn find_window(&mut self, cost: Cost) {
        let (width, height) = (index(self.walk.strip.width()), index(self.walk.strip.height()));
        while self.window.is_empty() && usize::from(self.tile) * TILE < width {
            let tile = usize::from(self.tile);
            if let Some(window) = take_window(
                part_mut(self.changes, tile * height, height),
                self.searched.into(),
                cost,
            ) {
                (self.window, self.searched) =
                    (window.moved((tile * TILE) as i32, 0), window.top() as u8);
            } else {
                (self.tile, self.searched) = (self.tile + 1, 0);
            }
        }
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
            walk: Walk::new(panel),
            old,
            new,
            changes,
            window: Area::EMPTY,
            sent: 0,
            tile: 0,
            searched: 0,
            has_been_solid: true,
            holds_frame,
        })
    }

    fn panel(&self) -> Panel {
        self.walk.panel
    }

    fn advance(&mut self, scene: &mut dyn Scene, cost: Cost) -> Result<Progress, SetupError> {
        if self.walk.goes_on_with(scene)? {
            self.find_window(cost);
            if !self.window.is_empty() {
                return Ok(Progress::Ready);
            }
        }
        let (length, rows) = (self.new.len().min(0x3FFF) as i32, self.changes.len() as i32);
        let (panel, has_been_solid) = (self.walk.panel.area(), self.has_been_solid);
        let progress = self.walk.step(scene, |area, is_forced| {
            if is_forced {
                return (length, div(length, area.width()));
            }
            let tiles = index(area.width()).div_ceil(TILE) as i32;
            let wide_rows = div(length, area.width()).min(div(rows, tiles));
            if has_been_solid && wide_rows > 0 && area == panel.rows(area.top(), panel.bottom()) {
                return (length, wide_rows);
            }
            let width = even_part(area.width(), length.min(TILE as i32));
            (width, even_part(area.height(), div(length, width).min(rows)))
        });
        (self.window, self.sent, self.tile, self.searched) = (Area::EMPTY, 0, 0, 0);
        self.has_been_solid |= progress == Progress::Finished;
        if progress == Progress::Painted {
            self.paint_and_compare(scene);
        }
        Ok(progress)
    }

    fn run(&mut self, max_bytes: usize) -> Option<Run<'_>> {
        let (strip, mut piece) = (self.walk.strip, self.window);
        if piece.is_empty() {
            return None;
        }
        let most = (max_bytes / 2).clamp(1, 0x3FFF) as i32;
        if self.sent > 0 || piece.dots() > most {
            let rows = if self.sent > 0 { 1 } else { div(most, piece.width()).max(1) };
            piece = Area::new(piece.left() + i32::from(self.sent), piece.top(), most, rows)
                .intersection(piece);
        }
        // Once a strip is compared, one of its two pictures is free to gather a window in.
        let (corner, stride) = self.place_in_old();
        let (source, stage) = if self.holds_frame {
            (&*self.old, &mut *self.new)
        } else {
            (&*self.new, &mut *self.old)
        };
        let (start, width) =
            (corner + index(piece.top()) * stride + index(piece.left()), index(piece.width()));
        let pixels = if width == stride || piece.height() == 1 {
            part(source, start, index(piece.dots()))
        } else {
            for row in 0..index(piece.height()) {
                copy(
                    part_mut(stage, row * width, width),
                    part(source, start + row * stride, width),
                );
            }
            part(stage, 0, index(piece.dots()))
        };
        Some(Run::new(Memory::Picture, piece.moved(strip.left(), strip.top()), Rgb::bytes(pixels)))
    }

    fn consume(&mut self, bytes: usize) {
        let (window, sent) = (self.window, i32::from(self.sent) + (bytes / 2).min(0x3FFF) as i32);
        let rows = if sent >= window.dots() { window.height() } else { div(sent, window.width()) };
        self.window = window.rows(window.top() + rows, window.bottom());
        self.sent = if self.window.is_empty() { 0 } else { (sent - rows * window.width()) as u16 };
    }

    fn parts(&self) -> u16 {
        self.walk.parts()
    }

    fn resend(&mut self, parts: Range<u16>) {
        self.walk.resend(parts);
    }

    fn is_resending(&self) -> bool {
        self.walk.is_resending()
    }

    fn restart(&mut self, panel: Panel) -> Result<(), SetupError> {
        self.walk.restart(panel)
    }
}
