//! A module as it looks on the bench: bezel, backlight and dot grid.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use faceplate::{Class, Panel};

use super::surface::{Surface, mix, rgb};
use crate::{Module, Picture, Setup, rig::dots_of};

/// The tint of the dots that were sent.
pub(super) const SENT: Rgb888 = rgb(0xFF2E88);
const BEZEL: Rgb888 = rgb(0x08090B);
const BEZEL_EDGE: Rgb888 = rgb(0x4A5059);

/// How many pixels a dot takes.
#[derive(Clone, Copy, Debug)]
pub(super) enum Zoom {
    Large,
    Small,
    /// For glass that is too large for the screen otherwise.
    Tiny,
}

#[derive(Clone, Copy)]
pub(super) struct Glass {
    module: Module,
    panel: Panel,
    pitch: u32,
}

impl Glass {
    pub(super) fn new(setup: Setup, zoom: Zoom) -> Self {
        let panel = setup.panel();
        let pitch = match (panel.class(), zoom) {
            (Class::Cells, Zoom::Large) => 4,
            (Class::Cells, Zoom::Small) => 3,
            (Class::Cells, Zoom::Tiny) => 2,
            (_, Zoom::Tiny) => 1,
            (Class::Mono, Zoom::Large) if panel.width().max(panel.height()) <= 128 => 3,
            (Class::Mono, _) | (_, Zoom::Large) => 2,
            (_, Zoom::Small) => 1,
        };
        Self { module: setup.module, panel, pitch }
    }

    /// The ground and a set dot, after the datasheets' words for them. None for a TFT.
    fn colors(self) -> Option<(Rgb888, Rgb888)> {
        match self.module {
            // Yellow-green STN.
            Module::Dem16227 => Some((rgb(0xAECB32), rgb(0x1B2A10))),
            Module::Hy1602a | Module::Lcd2004 | Module::AnyCells => {
                Some((rgb(0x9CC83A), rgb(0x14281A)))
            }
            // FSTN, with all of its red, green and blue backlight on.
            Module::Displaytech64128k => Some((rgb(0xCFDDE8), rgb(0x151B2C))),
            // FSTN with a white backlight.
            Module::Amg240128 | Module::AnyMono => Some((rgb(0xDCE3DF), rgb(0x14181E))),
            // Grey STN with no backlight.
            Module::St7032 | Module::St7032_8x2 => Some((rgb(0xB4BCAE), rgb(0x1A2024))),
            // The other 1 bpp modules are OLEDs, whose set dots are the light ones.
            _ if self.panel.class() == Class::Mono => Some((rgb(0x04060A), rgb(0xD8F0FF))),
            _ => None,
        }
    }

    /// The widths of the bezel, and of the lit margin between it and the dots.
    fn borders(self) -> (u32, u32) {
        match self.panel.class() {
            Class::Cells => (8, 10),
            Class::Mono => (7, 5),
            _ => (5, 0),
        }
    }

    /// Where a dot lies among the dots. One dot's room is left between character cells.
    fn place(self, x: u32, y: u32) -> Size {
        match self.panel.class() {
            Class::Cells => Size::new(x + x / 5, y + y / 8) * self.pitch,
            _ => Size::new(x, y) * self.pitch,
        }
    }

    /// The size with the bezel.
    pub(super) fn size(self) -> Size {
        let (dots, (bezel, margin)) = (dots_of(self.panel), self.borders());
        self.place(dots.width - 1, dots.height - 1)
            + Size::new_equal(self.pitch + 2 * (bezel + margin))
    }

    pub(super) fn draw_bezel(self, surface: &mut Surface, at: Point) {
        let outline = Rectangle::new(at, self.size());
        surface.fill_rounded(outline, 7, BEZEL_EDGE);
        surface.fill_rounded(outline.offset(-1), 6, BEZEL);
        if let Some((light, dark)) = self.colors() {
            let window = outline.offset(-(self.borders().0 as i32));
            surface.fill_rounded(window, 4, mix(light, dark, 35));
            surface.fill_rounded(window.offset(-1), 3, light);
        }
    }

    /// Draws every dot, and tints those that are set in `sent`, which may be empty.
    pub(super) fn draw_dots(
        self,
        surface: &mut Surface,
        at: Point,
        picture: &Picture,
        sent: &[bool],
    ) {
        let (bezel, margin) = self.borders();
        let origin = at + Size::new_equal(bezel + margin);
        // The real gap is a twelfth of the pitch, so its pixel is mostly dot.
        let gap_percent = 11 * self.pitch;
        let clear_percent = if self.panel.class() == Class::Cells { 10 } else { 4 };
        let colors = self.colors();
        for (index, &dot) in (0..).zip(picture.dots()) {
            let corner = origin + self.place(index % picture.width(), index / picture.width());
            let tint = |color| match sent.get(index as usize) {
                Some(true) => mix(color, SENT, 50),
                _ => color,
            };
            let square = |side| Rectangle::new(corner, Size::new_equal(side));
            if let Some((light, dark)) = colors {
                let color =
                    tint(if dot == Rgb888::BLACK { dark } else { mix(light, dark, clear_percent) });
                surface.fill(square(self.pitch), mix(color, tint(light), gap_percent));
                surface.fill(square((self.pitch - 1).max(1)), color);
            } else {
                surface.fill(square(self.pitch), tint(dot));
            }
        }
    }
}
