use embedded_hal::{
    digital::OutputPin,
    i2c::I2c,
    spi::{SpiBus, SpiDevice},
};
use faceplate_emulator::{BusError, Emulator, Module, Wiring};

use crate::host::Host;

#[test]
fn st7565_draws_on_every_bus_and_needs_an_offset_when_turned() {
    for wiring in [Wiring::Spi, Wiring::I8080, Wiring::M6800] {
        let host = Host::st7565(wiring);
        host.at(1, 3, &[0x01, 0x80]);
        assert_eq!(host.dark_dots(), [(3, 8), (4, 15)], "{wiring:?}");
        host.at(1, 3, &[0, 0]);
        host.commands(&[0xa1, 0xc0]);
        host.at(0, 3, &[0xff, 0x01]);
        assert_eq!(host.dark_dots(), [(127, 63)]);
    }
}

#[test]
fn st7565_settings_act_on_the_glass() {
    let host = Host::st7565(Wiring::Spi);
    host.at(0, 0, &[1]);
    assert!((host.lcd.settings().v0 - 8.81).abs() < 0.01);
    host.commands(&[0x41]);
    assert_eq!(host.dark_dots(), [(0, 63)]);
    for (change, undo, dark) in
        [(0xa7, 0xa6, 8191), (0xa5, 0xa4, 8192), (0xae, 0xaf, 0), (0x2e, 0x2f, 0), (0xac, 0xad, 0)]
    {
        host.commands(&[change]);
        assert_eq!(host.dark_dots().len(), dark, "{change:02x}");
        host.commands(&[undo]);
        assert_eq!(host.dark_dots().len(), 1);
    }
    host.commands(&[0xae, 0xa5]);
    assert!(host.lcd.settings().asleep);
}

#[test]
fn parallel_reads_give_status_and_lag_by_one() {
    for (host, status) in
        [(Host::st7565(Wiring::I8080), 0x40), (Host::uc1608(Wiring::M6800x4), 0x2b)]
    {
        assert_eq!(host.read(false), status);
        host.at(2, 7, &[0x12, 0x34]);
        host.at(2, 7, &[]);
        host.read(true);
        assert_eq!([host.read(true), host.read(true)], [0x12, 0x34]);
    }
}

#[test]
fn uc1608_wraps_into_the_next_page_on_every_bus() {
    use Wiring::*;
    for wiring in [Spi, Spi8uc, Spi9, I8080, I8080x4, M6800, M6800x4] {
        let host = Host::uc1608(wiring);
        host.at(15, 239, &[0x80, 0x02]);
        assert_eq!(host.dark_dots(), [(0, 1), (239, 127)], "{wiring:?}");
    }
}

#[test]
fn uc1608_turns_reverses_bits_and_scrolls_under_fixed_lines() {
    let host = Host::uc1608(Wiring::Spi);
    host.commands(&[0xc5]);
    host.at(0, 0, &[0x80]);
    assert_eq!(host.dark_dots(), [(239, 127)]);

    let host = Host::uc1608(Wiring::Spi);
    host.at(0, 0, &[0b1000_0010]);
    host.commands(&[0x92, 0x42, 0x26]);
    assert_eq!(host.dark_dots(), [(0, 1), (0, 5)]);
    let settings = host.lcd.settings();
    assert_eq!((settings.gain, settings.contrast, settings.temperature_slope), (1, 50, 2));
}

#[test]
fn nine_bit_words_may_be_packed_and_a_partial_one_is_dropped() {
    let host = Host::uc1608(Wiring::Spi9);
    host.lcd.take_log();
    // Command b1, data 81, and six bits of padding.
    for _ in 0..2 {
        host.lcd.spi_device().write(&[0x58_u8, 0xe0, 0x7f]).unwrap();
    }
    assert_eq!(host.dark_dots(), [(0, 8), (1, 8), (0, 15), (1, 15)]);
    assert_eq!(host.lcd.take_log().len(), 4);
}

#[test]
fn bytes_for_other_devices_are_ignored_and_the_uc1608_is_selected_high() {
    for (host, active) in [(Host::st7565(Wiring::Spi), false), (Host::uc1608(Wiring::Spi), true)] {
        host.lcd.other_spi_device().write(&[0xa7_u8]).unwrap();
        host.lcd.cs().set_state((!active).into()).unwrap();
        host.lcd.spi_bus().write(&[0xa7_u8]).unwrap();
        assert!(!host.lcd.settings().inverse);
        host.lcd.cs().set_state(active.into()).unwrap();
        host.lcd.spi_bus().write(&[0xa7_u8]).unwrap();
        assert!(host.lcd.settings().inverse);
    }
}

#[test]
fn sh1106_glass_starts_at_column_two_either_way_up() {
    for wiring in [Wiring::I2c, Wiring::Spi] {
        for (module, height) in [(Module::sh1106_128x64(), 64), (Module::sh1106_128x32(), 32)] {
            for (turn, corner) in [([0xa1, 0xc8], (0, 0)), ([0xa0, 0xc0], (127, height - 1))] {
                let host = Host::new(module, wiring);
                let pins = if height == 64 { 0x12 } else { 0x02 };
                host.commands(&[0xa8, height as u8 - 1, 0xda, pins, turn[0], turn[1], 0xaf]);
                (0..8).for_each(|page| host.at(page, 0, &[0; 132]));
                host.at(0, 1, &[0xff, 0x01]);
                assert_eq!(host.dark_dots(), [corner]);
            }
        }
    }
}

#[test]
fn ssd1306_needs_its_pump_and_follows_vertical_windows() {
    let host = Host::new(Module::ssd1306_128x64(), Wiring::I2c);
    host.commands(&[0xa1, 0xc8, 0x20, 1, 0xaf]);
    host.data(&[0; 1024]);
    host.commands(&[0x21, 5, 6, 0x22, 2, 3]);
    host.data(&[1, 1, 2]);
    assert_eq!(host.dark_dots(), []);
    // One control byte for each command.
    host.lcd.i2c().write(0x3c, &[0x80, 0x8d, 0x80, 0x14]).unwrap();
    assert_eq!(host.dark_dots(), [(5, 16), (6, 17), (5, 24)]);
    assert_eq!(host.lcd.i2c().write(0x3d, &[0]), Err(BusError::NoAcknowledge(0x3d)));
}

#[test]
fn power_on_contents_follow_the_seed() {
    let picture = |seed| {
        let host = Host::new(Module::displaytech_64128k().seed(seed), Wiring::Spi);
        host.commands(&[0x2f, 0xaf]);
        assert!((3_500..4_700).contains(&host.dark_dots().len()));
        host.lcd.picture()
    };
    assert_eq!(picture(1), picture(1));
    assert_ne!(picture(1), picture(2));
}

#[test]
fn a_module_that_cannot_exist_is_refused() {
    let error = |module| Emulator::try_new(module).unwrap_err().to_string();
    assert_eq!(error(Module::dem170320().wiring(Wiring::I2c)), "the ST7789 cannot be wired as I2c");
    assert_eq!(error(Module::dem170320().spi_hz(0)), "a bus clock of 0 Hz");
    let rom = Module::amg240128().rom(faceplate_emulator::Rom::A02);
    assert_eq!(error(rom), "the UC1608 has no character glass or ROM");
}

#[test]
fn the_sh1106s_converter_may_be_set_only_while_the_display_is_off() {
    let host = Host::new(Module::sh1106_128x64(), Wiring::I2c);
    host.commands(&[0xad, 0x8b, 0xaf]);
    host.lcd.assert_no_violations();
    host.commands(&[0xad, 0x8b]);
    host.caught(faceplate_emulator::ViolationKind::ForbiddenCommand, "while the display was on");
}

#[test]
fn the_ssd1309_has_a_lock_and_no_pump() {
    let host = Host::new(Module::ssd1309_128x64(), Wiring::I2c);
    host.commands(&[0xaf, 0xfd, 0x16]);
    let lit = host.lcd.picture();
    host.commands(&[0xae]);
    host.data(&[0xff; 9]);
    assert!(host.lcd.settings().visible && host.lcd.picture() == lit);
    host.commands(&[0xfd, 0x12, 0xae]);
    assert!(!host.lcd.settings().visible);
    host.commands(&[0x8d]);
    host.caught(faceplate_emulator::ViolationKind::ForbiddenCommand, "8d");
}
