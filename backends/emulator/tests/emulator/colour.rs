use embedded_hal::spi::SpiDevice;
use faceplate_emulator::{Module, ViolationKind, Wiring};

use crate::host::Host;

const RED: [u8; 3] = [255, 0, 0];

fn red_dots(host: &Host) -> Vec<(usize, usize)> {
    host.positions(host.lcd.picture().dots().iter().map(|dot| *dot == RED))
}

#[test]
fn the_origin_moves_clockwise_with_madctl() {
    for wiring in [Wiring::Spi, Wiring::I8080] {
        let host = Host::st7789(wiring);
        for (madctl, column, row, expected) in [
            (0x00, 35, 0, [(0, 0), (1, 0)]),
            (0x60, 0, 35, [(169, 0), (169, 1)]),
            (0xc0, 35, 0, [(168, 319), (169, 319)]),
            (0xa0, 0, 35, [(0, 318), (0, 319)]),
        ] {
            host.send(0x36, &[madctl]);
            host.window([column, column + 1], [row, row], &[0xf8, 0, 0xf8, 0]);
            assert_eq!(red_dots(&host), expected, "{madctl:02x}");
            host.send(0x2c, &[0; 4]);
        }
    }
}

#[test]
fn pixel_formats_inversion_and_bgr_give_their_colours() {
    let host = Host::st7789(Wiring::Spi);
    for (format, bytes) in [
        (0x53, &[0xf0, 0x00, 0xf0][..]),
        (0x66, &[0xfc, 0, 0, 0, 0xfc, 0]),
        (0x55, &[0xf8, 0x00, 0x07, 0xe0]),
    ] {
        host.send(0x3a, &[format]);
        host.window([35, 36], [format.into(); 2], bytes);
        let picture = host.lcd.picture();
        assert_eq!([0, 1].map(|x| picture.dot(x, format.into())), [RED, [0, 255, 0]]);
    }
    let dot = || host.lcd.picture().dot(0, 0x55);
    host.send(0x36, &[0x08]);
    assert_eq!(dot(), [0, 0, 255]);
    host.send(0xc0, &[0x0c]);
    assert_eq!(dot(), RED);
    host.commands(&[0x20]);
    assert_eq!(dot(), [0, 255, 255]);
    host.commands(&[0x10]);
    assert_eq!(host.dark_dots().len(), 170 * 320);
}

#[test]
fn streams_survive_chip_select_wrap_and_drop_half_pixels() {
    let host = Host::st7789(Wiring::Spi);
    host.window([35, 36], [0, 1], &[0, 0, 0xf8]);
    host.data(&[0x00, 0xff]);
    host.send(0x3c, &[0xf8, 0, 0, 0]);
    assert_eq!(red_dots(&host), [(1, 0), (0, 1)]);
    host.lcd.spi_device().write(&[0xf800_u16]).unwrap();
    assert_eq!(red_dots(&host), [(0, 0), (1, 0), (0, 1)]);
}

#[test]
fn scrolling_and_partial_mode_choose_rows() {
    let host = Host::st7789(Wiring::Spi);
    host.window([35, 35], [10, 10], &[0xf8, 0]);
    host.send(0x33, &[0, 10, 1, 44, 0, 10]);
    host.send(0x37, &[0, 11]);
    assert_eq!(red_dots(&host), [(0, 309)]);
    host.send(0x30, &[0, 11, 0, 20]);
    host.commands(&[0x12]);
    assert_eq!(red_dots(&host), []);
    host.commands(&[0x13]);
    assert_eq!(red_dots(&host), [(0, 10)]);
}

#[test]
fn registers_read_back_at_a_slow_clock() {
    let host = Host::st7789(Wiring::Spi);
    let mut answer = [0_u8; 4];
    host.commands(&[0x0a]);
    host.lcd.spi_device().read(&mut answer[..1]).unwrap();
    assert_eq!(answer[0], 0x9c);
    host.caught(ViolationKind::ClockTooFast, "SPI read");
    host.lcd.set_spi_hz(6_000_000.try_into().unwrap());
    host.commands(&[0x04]);
    host.lcd.spi_device().read(&mut answer).unwrap();
    assert_eq!(u32::from_be_bytes(answer) >> 7, 0x85_85_52);

    let host = Host::st7789(Wiring::I8080);
    host.commands(&[0x04]);
    assert_eq!([(); 4].map(|()| host.read(true))[1..], [0x85, 0x85, 0x52]);
}

#[test]
fn the_st7796s_takes_its_voltages_only_between_the_keys() {
    let host = Host::new(Module::st7796s_320x480(), Wiring::Spi);
    for (key, is_open) in [(0xc3, false), (0x96, true), (0x3c, false), (0x69, false)] {
        host.send(0xf0, &[key]);
        host.send(0xc5, &[key]);
        if !is_open {
            host.caught(ViolationKind::ForbiddenCommand, "c5 is locked");
        }
    }
    assert_eq!(host.lcd.settings().parameters[&0xc5], [0x96]);
}

#[test]
fn each_chip_has_its_own_commands_ram_and_clock() {
    let host = Host::new(Module::st7735s_128x160(), Wiring::Spi);
    host.commands(&[0x3c]);
    host.caught(ViolationKind::ForbiddenCommand, "ST7735S: command 3c");
    host.window([2, 129], [0, 0], &[]);
    host.caught(ViolationKind::OutsideRam, "not within 0-127");

    let host = Host::new(Module::ili9341_240x320(), Wiring::Spi);
    host.send(0x3a, &[0x53]);
    host.caught(ViolationKind::BadParameter, "pixel format 53");
    host.lcd.set_spi_hz(40_000_000.try_into().unwrap());
    host.commands(&[0x00]);
    host.caught(ViolationKind::ClockTooFast, "10000000 Hz");
}

#[test]
fn the_ili9341_takes_commands_5_ms_after_sleep_out_but_sleep_in_only_after_120() {
    let host = Host::new(Module::ili9341_240x320(), Wiring::Spi);
    host.wait_ms(120);
    host.commands(&[0x11, 0x00]);
    host.caught(ViolationKind::TooEarly, "needs 5ms");
    host.wait_ms(5);
    host.commands(&[0x00]);
    host.lcd.assert_no_violations();
    host.commands(&[0x10]);
    host.caught(ViolationKind::TooEarly, "needs 120ms");
}
