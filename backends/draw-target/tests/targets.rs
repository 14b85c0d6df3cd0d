//! The adapter in front of drivers that others wrote.

use std::fmt::Debug;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
};
use embedded_graphics_simulator::SimulatorDisplay;
use faceplate::{Buffer, ColorFrame, MonoFrame, Panel, SetupError, TestPicture};
use faceplate_draw_target::{Adapter, Budget, Error, Status};
use faceplate_emulator::{Emulator, Module, When};

/// The `number`th of a series of rings that cross each other and the edges.
fn ring<T: DrawTarget<Error: Debug>>(target: &mut T, number: i32, color: T::Color) {
    let size = target.bounding_box().size;
    let centre = Point::new(number * 37 % size.width as i32, number * 23 % size.height as i32);
    let style = PrimitiveStyle::with_stroke(color, 3);
    Circle::with_center(centre, 25).into_styled(style).draw(target).unwrap();
}

fn hue(number: i32) -> Rgb565 {
    Rgb565::new((number * 7) as u8, (number * 11) as u8, 31 - number as u8)
}

#[test]
fn mipidsi_shows_the_picture_despite_errors_and_is_sent_only_changes() {
    let chip = Emulator::new(Module::dem170320());
    let mut staging = [0; 512];
    let spi = mipidsi::interface::SpiInterface::new(chip.spi_device(), chip.dc(), &mut staging);
    let tft = mipidsi::Builder::new(mipidsi::models::ST7789, spi)
        .display_size(170, 320)
        .display_offset(35, 0)
        .invert_colors(mipidsi::options::ColorInversion::Inverted)
        .init(&mut chip.delay())
        .unwrap();
    let mut buffer = [0; 3_500];
    let mut lcd = Adapter::color(tft, Buffer::strip(&mut buffer)).unwrap();
    let mut memory = vec![0; ColorFrame::bytes_needed(lcd.panel())];
    let mut frame = ColorFrame::new(lcd.panel(), &mut memory).unwrap();
    let mut expected = SimulatorDisplay::<Rgb565>::new(Size::new(170, 320));
    lcd.flush(&mut frame).unwrap();
    for number in 0..20 {
        ring(&mut frame, number, hue(number));
        ring(&mut expected, number, hue(number));
        let before = chip.counters().bytes;
        chip.fail_operation(number as u64 % 12, When::Partway);
        assert!(matches!(lcd.flush(&mut frame), Err(Error::Target(_))));
        lcd.flush(&mut frame).unwrap();
        assert!(chip.counters().bytes - before < 2_500);
        let picture = chip.picture();
        for point in expected.bounding_box().points() {
            let color = Rgb888::from(expected.get_pixel(point));
            let dot = picture.dot(point.x as usize, point.y as usize);
            assert_eq!(dot, [color.r(), color.g(), color.b()], "{point} of ring {number}");
        }
    }
}

#[test]
fn the_ssd1306_crate_shows_the_picture_and_is_sent_only_changes() {
    use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};
    let chip = Emulator::new(Module::ssd1306_128x64());
    let interface = I2CDisplayInterface::new(chip.i2c());
    let mut oled = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    oled.init().unwrap();
    let mut buffer = [0; 256];
    let mut lcd = Adapter::mono(oled, Buffer::strip(&mut buffer)).unwrap();
    let mut memory = vec![0; MonoFrame::bytes_needed(lcd.panel())];
    let mut frame = MonoFrame::new(lcd.panel(), &mut memory).unwrap();
    let mut expected = SimulatorDisplay::<BinaryColor>::new(Size::new(128, 64));
    for number in 0..20 {
        ring(&mut frame, number, (number % 3 != 2).into());
        ring(&mut expected, number, (number % 3 != 2).into());
        let before = chip.counters().data_bytes;
        lcd.flush(&mut frame).unwrap();
        lcd.target_mut().flush().unwrap();
        assert!(number == 0 || chip.counters().data_bytes - before <= 5 * 28);
        let picture = chip.picture();
        for point in expected.bounding_box().points() {
            let is_lit = picture.is_dark(point.x as usize, point.y as usize);
            assert_eq!(is_lit, expected.get_pixel(point).is_on(), "{point} of ring {number}");
        }
    }
    chip.assert_no_violations();
}

#[test]
fn a_clipped_target_of_odd_height_is_filled_from_its_own_corner() {
    let area = Rectangle::new(Point::new(5, 3), Size::new(30, 21));
    let mut screen = SimulatorDisplay::with_default_color(Size::new(40, 30), Rgb888::RED);
    let mut expected = screen.clone();
    expected.fill_solid(&area, Rgb888::BLACK).unwrap();
    ring(&mut expected.clipped(&area).cropped(&area), 2, Rgb888::WHITE);

    let mut buffer = [0; 32];
    let mut lcd = Adapter::mono(screen.clipped(&area), Buffer::strip(&mut buffer)).unwrap();
    let mut memory = vec![0; MonoFrame::bytes_needed(lcd.panel())];
    let mut frame = MonoFrame::new(lcd.panel(), &mut memory).unwrap();
    lcd.flush(&mut frame).unwrap();
    ring(&mut frame, 2, BinaryColor::On);
    lcd.flush(&mut frame).unwrap();
    assert!(screen == expected);
}

#[test]
fn a_budget_bounds_each_call_and_ends_in_the_same_picture() {
    const UNTOUCHED: Rgb565 = Rgb565::MAGENTA;
    let draw = |budget: Budget| {
        let screen = SimulatorDisplay::with_default_color(Size::new(40, 30), UNTOUCHED);
        let mut buffer = [0; 1_000];
        let mut lcd = Adapter::color(screen, Buffer::strip(&mut buffer)).unwrap();
        let (mut picture, mut drawn) = (TestPicture::new(lcd.panel()), 0);
        while lcd.flush_within(&mut picture, budget).unwrap() == Status::Pending {
            let points = lcd.target().bounding_box().points();
            let now = points.filter(|at| lcd.target().get_pixel(*at) != UNTOUCHED).count() as u32;
            assert!(2 * (now - drawn) <= budget.max_bytes().max(2));
            drawn = now;
        }
        lcd.release()
    };
    let whole = draw(Budget::UNLIMITED);
    assert_eq!(whole.get_pixel(Point::new(39, 29)), Rgb565::WHITE);
    for bytes in [0, 7, 100, 5_000] {
        assert!(draw(Budget::bytes(bytes).with_strips(1)) == whole, "{bytes} bytes");
    }
}

#[test]
fn repaint_covers_what_was_drawn_behind_its_back() {
    let screen = SimulatorDisplay::<BinaryColor>::new(Size::new(32, 16));
    let mut buffer = [0; 64];
    let mut lcd = Adapter::mono(screen, Buffer::strip(&mut buffer)).unwrap();
    let mut picture = TestPicture::new(lcd.panel());
    lcd.flush(&mut picture).unwrap();
    let right = lcd.target().clone();
    lcd.target_mut().clear(BinaryColor::On).unwrap();
    lcd.flush(&mut picture).unwrap();
    assert!(*lcd.target() != right);
    lcd.repaint();
    lcd.flush(&mut picture).unwrap();
    assert!(*lcd.target() == right);

    let other = lcd.flush(&mut TestPicture::new(Panel::mono(32, 8)));
    assert_eq!(other, Err(Error::Setup(SetupError::WrongPanel)));
}
