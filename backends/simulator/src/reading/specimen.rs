//! Has the toolkit draw one character, as it would on a screen.

use std::cell::Cell;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;
use faceplate::{
    Align, Buffer, Canvas, Class, CustomWidget, Extent, Panel, Role, Sampling, Screen, Style,
    TextSize, Theme, Ui,
};
use faceplate_draw_target::Adapter;

pub(super) const SIZES: [TextSize; 4] =
    [TextSize::Small, TextSize::Body, TextSize::Heading, TextSize::Large];
/// The free dots on each side of the character.
const MARGIN: u32 = 4;

/// A character's ink.
#[derive(PartialEq, Eq)]
pub(super) struct Specimen {
    /// Each inked dot with its coverage, row by row. The pen started in column 0.
    pub(super) ink: Vec<(Point, u8)>,
    pub(super) advance: i32,
}

/// A theme's fonts, white on black.
#[derive(Clone, Copy)]
pub(super) struct Press(&'static Theme);

impl Press {
    /// It leaks a theme, so it is called once for each.
    pub(super) fn new(theme: &Theme) -> Self {
        let theme =
            theme.with_color(Role::Background, Rgb565::BLACK).with_color(Role::Text, Rgb565::WHITE);
        Self(Box::leak(Box::new(theme)))
    }

    /// Draws a character in the font that `SIZES` has at this place.
    pub(super) fn draw(self, character: char, font: usize) -> Specimen {
        let order = Order { character, font, room: Cell::default() };
        self.paint(&order, Size::new(1, 1));
        let room = order.room.get();
        // Accents and tails may reach beyond the line.
        let paper =
            self.paint(&order, Size::new(room.width + 2 * MARGIN, 2 * room.height + 2 * MARGIN));
        let dots = paper
            .bounding_box()
            .points()
            .map(|at| (at - Size::new(MARGIN, 0), paper.get_pixel(at).g()));
        Specimen { ink: dots.filter(|dot| dot.1 > 0).collect(), advance: room.width as i32 }
    }

    fn paint(self, order: &Order, size: Size) -> SimulatorDisplay<Rgb565> {
        static SCREEN: Screen<Order> = Screen::new(&Character);
        const FITS: &str = "the panel and the buffers are made to suit the theme";
        let (width, height) = (size.width as u16, size.height as u16);
        let is_mono = self.0.class() == Class::Mono;
        let panel = if is_mono { Panel::mono(width, height) } else { Panel::color(width, height) };
        let mut storage = vec![0; Ui::storage_needed(&SCREEN, panel, self.0).expect(FITS)];
        let mut ui = Ui::new(&SCREEN, panel, self.0, &mut storage).expect(FITS);
        ui.update(order, 0);
        let (paper, mut strip) = (SimulatorDisplay::new(size), [0; 3_500]);
        if is_mono {
            let mut adapter = Adapter::mono(paper, Buffer::strip(&mut strip)).expect(FITS);
            adapter.flush(&mut ui).expect(FITS);
            adapter.release()
        } else {
            let mut adapter = Adapter::color(paper, Buffer::strip(&mut strip)).expect(FITS);
            adapter.flush(&mut ui).expect(FITS);
            adapter.release()
        }
    }
}

struct Order {
    character: char,
    font: usize,
    /// The advance and the line's height. Only a widget is told them, so it leaves them here.
    room: Cell<Size>,
}

struct Character;

impl CustomWidget for Character {
    type Model = Order;
    type Look = [u32; 2];

    fn extent(&self, _: Style) -> Extent {
        Extent::new(Size::new(1, 1)).grow_wider().grow_taller()
    }

    fn look(&self, order: &Order, sampling: &Sampling<'_>) -> [u32; 2] {
        let (style, size) = (sampling.style(), SIZES[order.font]);
        let advance = style.text_width(&order.character.to_string(), size);
        order.room.set(Size::new(advance, style.line_height(size)));
        [order.character.into(), order.font as u32]
    }

    fn paint(&self, &[code, font]: &[u32; 2], canvas: &mut Canvas<'_>) {
        let (text, area) = (String::from_iter(char::from_u32(code)), canvas.bounding_box());
        canvas.text(&text, &area, SIZES[font as usize], Role::Text, Align::Center);
    }
}
