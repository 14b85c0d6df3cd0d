//! The rectangle that a flush changed, and buffered drivers that refresh only that.

mod paper;

use std::collections::BTreeSet;

use embedded_graphics::{
    mono_font::ascii::FONT_10X20,
    pixelcolor::{BinaryColor, Gray4, Rgb565},
    prelude::*,
    primitives::Rectangle,
};
use embedded_graphics_simulator::SimulatorDisplay;
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    spi::SpiDevice,
};
use epd_waveshare::{
    epd2in7b::{Display2in7b, Epd2in7b, HEIGHT, WIDTH},
    prelude::*,
};
use faceplate::{
    Bar, Buffer, ColorFrame, Column, MonoFrame, Readout, Screen, Theme, Title, Ui,
    refresh::MonoDiffer,
};
use faceplate_draw_target::{Adapter, Budget, Status};

use crate::paper::{Bus, Paper, Unwired};

static HOME: Screen<i32> = Screen::new(&Column::new(&[
    &Title::new("Logger"),
    &Readout::new(|millivolts: &i32| *millivolts).decimals(3).unit("V"),
    &Bar::new(|millivolts: &i32| *millivolts).range(0, 20_000),
]));
const READINGS: [i32; 6] = [12_345, 12_346, 12_346, 12_946, 3_000, -7];

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn it_is_the_rectangle_around_the_changes_until_it_is_cleared() {
    let mut screen = SimulatorDisplay::<Rgb565>::new(Size::new(60, 40));
    let (bounds, mut buffer) = (area(5, 3, 50, 30), [0; 500]);
    let mut lcd = Adapter::color(screen.clipped(&bounds), Buffer::strip(&mut buffer)).unwrap();
    let mut memory = vec![0; ColorFrame::bytes_needed(lcd.panel())];
    let mut frame = ColorFrame::new(lcd.panel(), &mut memory).unwrap();
    assert_eq!(lcd.changed(), None);
    lcd.flush(&mut frame).unwrap();
    assert_eq!(lcd.changed(), Some(bounds));
    lcd.clear_changed();
    lcd.flush(&mut frame).unwrap();
    assert_eq!(lcd.changed(), None);

    frame.fill_solid(&area(30, 4, 3, 2), Rgb565::RED).unwrap();
    lcd.flush(&mut frame).unwrap();
    assert_eq!(lcd.changed(), Some(area(35, 7, 3, 2)));
    frame.fill_solid(&area(2, 20, 4, 4), Rgb565::RED).unwrap();
    while lcd.flush_within(&mut frame, Budget::bytes(4)).unwrap() == Status::Pending {}
    assert_eq!(lcd.changed(), Some(area(7, 7, 31, 20)));

    lcd.clear_changed();
    lcd.repaint();
    lcd.flush(&mut frame).unwrap();
    assert_eq!(lcd.changed(), Some(bounds));
}

#[test]
fn on_1_bpp_it_is_whole_pages_but_stays_on_the_target() {
    let screen = SimulatorDisplay::<BinaryColor>::new(Size::new(40, 21));
    let mut buffer = [0; 80];
    let mut lcd = Adapter::mono(screen, Buffer::strip(&mut buffer)).unwrap();
    let mut memory = vec![0; MonoFrame::bytes_needed(lcd.panel())];
    let mut frame = MonoFrame::new(lcd.panel(), &mut memory).unwrap();
    lcd.flush(&mut frame).unwrap();
    for (y, expected) in [(10, area(39, 8, 1, 8)), (20, area(39, 16, 1, 5))] {
        lcd.clear_changed();
        Pixel(Point::new(39, y), BinaryColor::On).draw(&mut frame).unwrap();
        lcd.flush(&mut frame).unwrap();
        assert_eq!(lcd.changed(), Some(expected));
    }
}

#[test]
fn a_4_bit_grey_display_is_right_when_only_the_rectangle_is_copied_to_it() {
    static THEME: Theme = Theme::color(&FONT_10X20);
    let size = Size::new(256, 96);
    let (mut grey_buffer, mut color_buffer) = ([0; 3_500], [0; 3_500]);
    let frame = SimulatorDisplay::<Gray4>::new(size);
    let mut grey = Adapter::color(frame, Buffer::strip(&mut grey_buffer)).unwrap();
    let reference = SimulatorDisplay::<Rgb565>::new(size);
    let mut color = Adapter::color(reference, Buffer::strip(&mut color_buffer)).unwrap();
    let mut glass = SimulatorDisplay::with_default_color(size, Gray4::new(7));
    let mut storage = [0; 512];
    let mut ui = Ui::new(&HOME, grey.panel(), &THEME, &mut storage).unwrap();
    let mut copied = Vec::new();
    for millivolts in READINGS {
        ui.update(&millivolts, 0);
        grey.flush(&mut ui).unwrap();
        let changed = grey.changed().unwrap_or_default();
        glass
            .fill_contiguous(&changed, changed.points().map(|at| grey.target().get_pixel(at)))
            .unwrap();
        grey.clear_changed();
        copied.push(changed.points().count());

        let mut storage = [0; 512];
        let mut fresh = Ui::new(&HOME, color.panel(), &THEME, &mut storage).unwrap();
        fresh.update(&millivolts, 0);
        color.flush(&mut fresh).unwrap();
        for at in glass.bounding_box().points() {
            assert_eq!(
                glass.get_pixel(at),
                color.target().get_pixel(at).into(),
                "{millivolts} {at}"
            );
        }
    }
    let levels: BTreeSet<u8> =
        glass.bounding_box().points().map(|at| glass.get_pixel(at).luma()).collect();
    assert!(levels.len() >= 4, "{levels:?}");
    assert!(
        copied[0] == 256 * 96 && (1..=10 * 20).contains(&copied[1]) && copied[2] == 0,
        "{copied:?}"
    );
}

/// The README's function.
fn refresh<S: SpiDevice, D: DelayNs>(
    lcd: &mut Adapter<Display2in7b, MonoDiffer<'_>>,
    epd: &mut Epd2in7b<S, impl InputPin, impl OutputPin, impl OutputPin, D>,
    spi: &mut S,
    delay: &mut D,
) -> Result<(), S::Error> {
    let Some(area) = lcd.changed() else { return Ok(()) };
    let (x, top) = (area.top_left.x as u32, area.top_left.y as u32);
    let (first, end) = (x / 8, (x + area.size.width).div_ceil(8));
    let (left, width) = (8 * first, 8 * (end - first));
    for y in top..top + area.size.height {
        let row = &lcd.target().buffer()[(y * WIDTH / 8) as usize..];
        epd.update_partial_frame(
            spi,
            delay,
            &row[first as usize..end as usize],
            left,
            y,
            width,
            1,
        )?;
    }
    epd.display_partial_frame(spi, delay, left, top, width, area.size.height)?;
    lcd.clear_changed();
    Ok(())
}

#[test]
fn epd_waveshare_refreshes_only_the_rectangle_and_makes_up_for_a_failed_one() {
    static THEME: Theme = Theme::mono(&FONT_10X20);
    let (mut bus, mut unwired) = (Bus::default(), Unwired);
    let mut epd =
        Epd2in7b::new(&mut bus.clone(), Unwired, bus.clone(), Unwired, &mut unwired, None).unwrap();
    let mut buffer = [0; 352];
    let mut lcd = Adapter::mono(Display2in7b::default(), Buffer::strip(&mut buffer)).unwrap();
    let mut storage = [0; 512];
    let mut ui = Ui::new(&HOME, lcd.panel(), &THEME, &mut storage).unwrap();
    let (mut paper, mut refreshed) = (Paper::new(), Vec::new());
    for millivolts in READINGS {
        ui.update(&millivolts, 0);
        lcd.flush(&mut ui).unwrap();
        bus.0.borrow_mut().fails = millivolts == 3_000;
        if refresh(&mut lcd, &mut epd, &mut bus, &mut unwired).is_err() {
            continue;
        }
        refreshed.push(paper.execute(&std::mem::take(&mut bus.0.borrow_mut().commands)));

        let (size, mut buffer, mut storage) = (Size::new(WIDTH, HEIGHT), [0; 352], [0; 512]);
        let reference = SimulatorDisplay::<BinaryColor>::new(size);
        let mut reference = Adapter::mono(reference, Buffer::strip(&mut buffer)).unwrap();
        let mut fresh = Ui::new(&HOME, lcd.panel(), &THEME, &mut storage).unwrap();
        fresh.update(&millivolts, 0);
        reference.flush(&mut fresh).unwrap();
        assert!(paper.glass == *reference.target(), "{millivolts}");
    }
    // A digit of 10x20 touches at most three bytes of a row, and three pages.
    assert_eq!((refreshed.len(), refreshed[0], refreshed[2]), (5, WIDTH * HEIGHT, 0));
    assert!((1..=24 * 24).contains(&refreshed[1]), "{refreshed:?}");
}
