//! The whole view: each module with its caption, and the legend of keys.

mod glass;
mod layout;
mod surface;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use faceplate::Class;

use self::{
    glass::{Glass, SENT, Zoom},
    layout::{Layout, SCREEN},
    surface::{BOLD, HEADING, PLAIN, Surface, mix, rgb, text_width},
};
use crate::{Picture, Setup};

const DESK: Rgb888 = rgb(0x1C2026);
const CARD: Rgb888 = rgb(0x252A32);
const KEY: Rgb888 = rgb(0x3C434F);
const TEXT: Rgb888 = rgb(0xF2F4F7);
const MUTED: Rgb888 = rgb(0xA9B2BF);
const HEALING: Rgb888 = rgb(0x1FA85B);
const ACCENT: Rgb888 = rgb(0xFFC857);

const CAPTION_HEIGHT: u32 = 24;
/// Room for the longest name and the largest count.
const CAPTION_WIDTH: u32 = 270;
const LEGEND_HEIGHT: u32 = 252;
const LEGEND_WIDTH: u32 = 380;

/// What the legend's two switches stand at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Switches {
    pub(crate) show_sent: bool,
    pub(crate) healing: bool,
}

pub(crate) struct View {
    surface: Surface,
    cards: Vec<Card>,
    legend: Rectangle,
    title: String,
}

struct Card {
    setup: Setup,
    glass: Glass,
    area: Rectangle,
}

impl Card {
    fn size(glass: Glass) -> Size {
        Size::new(glass.size().width.max(CAPTION_WIDTH), glass.size().height + CAPTION_HEIGHT)
    }

    fn glass_corner(&self) -> Point {
        self.area.top_left + Size::new((self.area.size.width - self.glass.size().width) / 2, 0)
    }
}

impl View {
    pub(crate) fn new(title: &str, setups: &[Setup]) -> Self {
        let (size, cards, legend) = arrange(setups);
        let mut surface = Surface::new(size, DESK);
        for card in &cards {
            card.glass.draw_bezel(&mut surface, card.glass_corner());
        }
        Self { surface, cards, legend, title: title.into() }
    }

    pub(crate) fn picture(&self) -> Picture {
        self.surface.picture()
    }

    #[cfg(feature = "window")]
    pub(crate) fn surface(&self) -> &Surface {
        &self.surface
    }

    pub(crate) fn draw_dots(&mut self, card: usize, picture: &Picture, sent: &[bool]) {
        let card = &self.cards[card];
        card.glass.draw_dots(&mut self.surface, card.glass_corner(), picture, sent);
    }

    pub(crate) fn draw_caption(&mut self, card: usize, bytes: usize) {
        let Card { setup, glass, area } = self.cards[card];
        let corner = area.top_left + Size::new(0, glass.size().height);
        self.surface.fill(Rectangle::new(corner, Size::new(area.size.width, CAPTION_HEIGHT)), DESK);

        let start = corner + Size::new(4, 18);
        let end = self.surface.text(&BOLD, setup.module.title(), start, TEXT);
        let size = format!("{}×{}", setup.panel().width(), setup.panel().height());
        self.surface.text(&PLAIN, &size, end + Size::new(8, 0), MUTED);

        let (count, unit) = (grouped(bytes), if bytes == 1 { " byte" } else { " bytes" });
        let width = text_width(&BOLD, &count) + text_width(&PLAIN, unit);
        let start = start + Size::new(area.size.width - 8, 0) - Size::new(width, 0);
        let end = self.surface.text(&BOLD, &count, start, ACCENT);
        self.surface.text(&PLAIN, unit, end, MUTED);
    }

    pub(crate) fn draw_legend(&mut self, switches: Switches) {
        let surface = &mut self.surface;
        surface.fill(self.legend, DESK);
        surface.fill_rounded(self.legend, 8, CARD);
        let mut at = self.legend.top_left + Size::new(18, 32);
        let mut title = self.title.clone();
        while text_width(&HEADING, &title) > self.legend.size.width - 36 {
            title.pop();
        }
        surface.text(&HEADING, &title, at, TEXT);
        at.y += 22;
        surface.text(&PLAIN, "Emulated modules, with the bytes sent for the last frame", at, MUTED);
        at.y += 6;

        let lit = |on: bool, color| if on { mix(KEY, color, 70) } else { KEY };
        let rows: [(&[&str], &str, Rgb888); 7] = [
            (&["Arrows", "Wheel"], "Move, or change a value", KEY),
            (&["Enter"], "Select", KEY),
            (&["Esc"], "Back", KEY),
            (&["D"], "Show the dots that were sent", lit(switches.show_sent, SENT)),
            (&["N", "R", "S"], "Fault: noise, reset, stray strobe", KEY),
            match switches.healing {
                true => (&["H"], "Healing is on", lit(true, HEALING)),
                false => (&["H"], "Healing is off", KEY),
            },
            (&["Q"], "Quit", KEY),
        ];
        for (keys, meaning, color) in rows {
            at.y += 25;
            let mut left = at;
            for key in keys {
                let width = text_width(&PLAIN, key);
                let cap = Size::new((width + 12).max(24), 20);
                surface.fill_rounded(Rectangle::new(left - Size::new(0, 15), cap), 4, color);
                surface.text(&PLAIN, key, left + Size::new((cap.width - width) / 2, 0), TEXT);
                left += Size::new(cap.width + 4, 0);
            }
            surface.text(&PLAIN, meaning, at + Size::new(124, 0), MUTED);
        }
    }
}

/// One module by itself.
pub(crate) fn photo(setup: Setup, picture: &Picture) -> Picture {
    let (glass, corner) = (Glass::new(setup, Zoom::Large), Point::new(4, 4));
    let mut surface = Surface::new(glass.size() + Size::new(8, 8), DESK);
    glass.draw_bezel(&mut surface, corner);
    glass.draw_dots(&mut surface, corner, picture, &[]);
    surface.picture()
}

/// The view's size, a card for each module, and the legend's place.
fn arrange(setups: &[Setup]) -> (Size, Vec<Card>, Rectangle) {
    let mut views = [Zoom::Large, Zoom::Small].into_iter().map(|zoom| arrange_at(setups, zoom));
    let fitting = views.find(|view| view.0.component_min(SCREEN) == view.0);
    fitting.unwrap_or_else(|| arrange_at(setups, Zoom::Tiny))
}

fn arrange_at(setups: &[Setup], zoom: Zoom) -> (Size, Vec<Card>, Rectangle) {
    let glasses: Vec<Glass> = setups.iter().map(|&setup| Glass::new(setup, zoom)).collect();
    let mut sizes: Vec<Size> = glasses.iter().map(|&glass| Card::size(glass)).collect();
    // A TFT fills a column, so the legend finds room before those that come last.
    let last_short = setups.iter().rposition(|setup| setup.panel().class() != Class::Color);
    let place = last_short.map_or(sizes.len(), |index| index + 1);
    let has_room_below = |card: &Size| card.height + LEGEND_HEIGHT < SCREEN.height;
    let above =
        last_short.map(|index| sizes[index]).filter(has_room_below).map_or(0, |card| card.width);
    sizes.insert(place, Size::new(LEGEND_WIDTH.max(above), LEGEND_HEIGHT));

    let Layout { size, mut cards } = Layout::new(&sizes);
    let legend = cards.remove(place);
    let card = |((&setup, glass), area)| Card { setup, glass, area };
    (size, setups.iter().zip(glasses).zip(cards).map(card).collect(), legend)
}

fn grouped(number: usize) -> String {
    match number {
        0..1_000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1_000), number % 1_000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Module, Rotation};

    #[test]
    fn any_choice_of_modules_fits_a_laptop_and_nothing_overlaps() {
        for choice in 0..1 << Module::ALL.len() {
            let chosen = (0..).zip(Module::ALL).filter(|(bit, _)| choice >> bit & 1 == 1);
            let modules: Vec<Setup> = chosen.map(|(_, &module)| module.into()).collect();
            let (size, cards, legend) = arrange(&modules);
            let whole = Rectangle::new(Point::zero(), size);
            assert!(whole.size.width <= 1366 && whole.size.height <= 700, "{modules:?} {whole:?}");
            let areas: Vec<_> = cards.iter().map(|card| card.area).chain([legend]).collect();
            for (index, area) in areas.iter().enumerate() {
                assert_eq!(area.intersection(&whole), *area);
                assert!(
                    areas[..index].iter().all(|other| other.intersection(area).is_zero_sized())
                );
            }
        }
    }

    #[test]
    fn each_module_fits_a_laptop_in_each_rotation() {
        let pixels = Module::NAMED.iter().filter(|module| module.panel().class() != Class::Cells);
        let turned =
            pixels.flat_map(|&module| Rotation::ALL.map(|by| Setup::new(module).rotation(by)));
        let sized =
            ["color:800x480", "mono:800x480", "cells:40x4"].map(|name| name.parse().unwrap());
        for setup in turned.chain(sized) {
            let (size, ..) = arrange(&[setup]);
            assert!(size.width <= 1366 && size.height <= 700, "{setup}: {size}");
        }
    }

    #[test]
    fn thousands_are_grouped() {
        assert_eq!([0, 999, 1_005, 108_800].map(grouped), ["0", "999", "1,005", "108,800"]);
    }
}
