//! Each rule, broken alone.

use embedded_hal::{
    delay::DelayNs, digital::OutputPin, i2c::I2c, pwm::SetDutyCycle, spi::SpiDevice,
};
use faceplate_emulator::{Backpack, Module, ViolationKind::*, Wiring};

use crate::host::Host;

fn characters() -> Host {
    Host::characters(Module::dem16227(), Wiring::M6800)
}

#[test]
fn a_write_while_busy_is_lost() {
    for (module, wiring, command, micros) in [
        (Module::dem16227(), Wiring::M6800, 0x80, 56),
        (Module::dem16227(), Wiring::M6800, 0x01, 2_180),
        (Module::hy1602a(), Wiring::M6800x4, 0x80, 100),
        (Module::hy1602a(), Wiring::M6800x4, 0x02, 4_100),
    ] {
        let mut host = Host::characters(module, wiring);
        host.pause = micros;
        host.commands(&[command]);
        host.pause = 100;
        host.data(b"a");
        host.lcd.assert_no_violations();
        host.pause = micros - 2;
        host.commands(&[command]);
        host.data(b"b");
        host.caught(WriteWhileBusy, "data came");
        assert!(!host.lcd.rows()[0].contains('b'));
    }
}

#[test]
fn the_aip31066_needs_a_moment_after_its_busy_flag_falls() {
    let mut host = characters();
    host.pause = 0;
    host.commands(&[0x80]);
    while host.is_busy_by_pin() {}
    host.data(b"a");
    host.caught(WriteWhileBusy, "an instruction");
}

/// One E pulse with the given nanoseconds before it, within it and after it.
fn pulse(host: &Host, before: u32, within: u32, after: u32) {
    host.wait_ns(before);
    host.lcd.e().set_high().unwrap();
    host.wait_ns(within);
    host.lcd.e().set_low().unwrap();
    host.wait_ns(after);
}

#[test]
fn short_pulses_and_cycles() {
    let host = characters();
    pulse(&host, 0, 220, 0);
    host.caught(ShortPulse, "pulse was 225 ns; the minimum is 230 ns");

    let host = Host::characters(Module::dem16227(), Wiring::M6800x4);
    pulse(&host, 0, 230, 0);
    pulse(&host, 200, 230, 0);
    host.caught(ShortPulse, "cycle");

    let host = Host::st7565(Wiring::M6800);
    pulse(&host, 0, 400, 0);
    pulse(&host, 100, 400, 0);
    host.caught(ShortPulse, "gap");
}

#[test]
fn short_setup_and_hold() {
    let host = characters();
    host.lcd.dc().set_high().unwrap();
    pulse(&host, 20, 300, 100_000);
    host.caught(ShortSetup, "RS and R/W setup");

    host.lcd.e().set_high().unwrap();
    host.wait_ns(300);
    host.lcd.port().write(b'x').unwrap();
    host.lcd.e().set_low().unwrap();
    host.caught(ShortSetup, "data setup");
    host.lcd.port().write(b'y').unwrap();
    host.caught(ShortHold, "data hold");

    pulse(&host, 100_000, 300, 0);
    host.lcd.dc().set_low().unwrap();
    host.caught(ShortHold, "RS and R/W hold");

    host.wait_ms(1);
    host.lcd.e().set_high().unwrap();
    host.lcd.rw().set_high().unwrap();
    host.caught(ShortSetup, "R/W changed during a strobe");
}

#[test]
fn a_backpack_must_lead_with_rs_and_idle_when_fast() {
    let host = Host::new(Module::hy1602a().i2c_hz(400_000), Wiring::Backpack(Backpack::Common));
    host.wait_ms(40);
    host.lcd.i2c().write(0x27, &[0x08, 0x2c, 0x28]).unwrap();
    host.wait_ms(1);
    host.lcd.assert_no_violations();
    host.lcd.i2c().write(0x27, &[0x4d, 0x49, 0x1d, 0x19]).unwrap();
    host.caught(ShortSetup, "RS and R/W setup");
    host.wait_ms(1);
    host.lcd
        .i2c()
        .write(0x27, &[0x4d, 0x49, 0x1d, 0x19, 0x19, 0x19, 0x19, 0x4d, 0x49, 0x1d, 0x19])
        .unwrap();
    host.lcd.assert_no_violations();
    host.wait_ms(1);
    host.lcd.i2c().write(0x27, &[0x4d, 0x49, 0x1d, 0x19, 0x4d, 0x49]).unwrap();
    host.caught(WriteWhileBusy, "45µs after a data write");
}

#[test]
fn early_reads_and_contention() {
    let host = characters();
    host.lcd.rw().set_high().unwrap();
    host.wait_ns(100);
    host.lcd.e().set_high().unwrap();
    host.caught(BusContention, "the host drives data lines");
    host.lcd.port().release().unwrap();
    host.lcd.port().read().unwrap();
    host.caught(EarlyRead, "120 ns");
    host.lcd.data_pins::<8>()[3].set_low().unwrap();
    host.caught(BusContention, "0b00001000");

    let host = Host::st7565(Wiring::I8080);
    host.lcd.wr().set_low().unwrap();
    host.lcd.rd().set_low().unwrap();
    host.caught(BusContention, "both low");

    let host = Host::st7565(Wiring::Spi).selected(false);
    host.lcd.other_spi_device().write(&[0xe3_u8]).unwrap();
    host.caught(BusContention, "another SPI device");
}

#[test]
fn resets_must_be_long_enough_and_be_waited_for() {
    for (host, micros) in [
        (Host::st7565(Wiring::Spi), 2),
        (Host::uc1608(Wiring::Spi), 1),
        (Host::st7789(Wiring::Spi), 10),
    ] {
        let mut reset = host.lcd.reset();
        reset.set_low().unwrap();
        host.wait_ns(micros * 1_000 - 100);
        reset.set_high().unwrap();
        host.caught(ShortReset, "reset pulse");
        assert!(host.lcd.settings().display_on);

        reset.set_low().unwrap();
        host.commands(&[0x00]);
        host.caught(TooEarly, "held low");
        host.lcd.delay().delay_us(micros);
        reset.set_high().unwrap();
        assert!(!host.lcd.settings().display_on);
        host.commands(&[0x00]);
        host.caught(TooEarly, "after reset");
    }
}

#[test]
fn too_early_after_power_on_sleep_or_soft_reset() {
    let host = Host::new(Module::hy1602a(), Wiring::M6800x4);
    host.wait_ms(39);
    host.pulse(3);
    host.caught(TooEarly, "power-on");

    let host = Host::uc1608(Wiring::Spi);
    host.commands(&[0xe2, 0xe3]);
    host.caught(TooEarly, "system reset");

    for (first, cause) in [(0x10, "sleep in"), (0x01, "reset")] {
        let host = Host::st7789(Wiring::Spi);
        host.commands(&[first, 0x00]);
        host.caught(TooEarly, cause);
        host.wait_ms(119);
        host.commands(&[0x11]);
        host.caught(TooEarly, cause);
        host.wait_ms(119);
        host.commands(&[0x29]);
        host.caught(TooEarly, "after sleep out");
    }
}

#[test]
fn clocks_too_fast() {
    for (module, wiring) in [
        (Module::displaytech_64128k().spi_hz(10_000_001), Wiring::Spi),
        (Module::amg240128().spi_hz(8_000_000), Wiring::Spi),
        (Module::dem170320().spi_hz(80_000_000), Wiring::Spi),
        (Module::ssd1306_128x64().i2c_hz(1_000_000), Wiring::I2c),
    ] {
        let host = Host::new(module, wiring);
        host.commands(&[0x00]);
        host.caught(ClockTooFast, "the maximum is");
    }
}

#[test]
fn forbidden_commands() {
    for (host, command) in [
        (Host::st7565(Wiring::Spi), 0xf0),
        (Host::uc1608(Wiring::Spi), 0xa2),
        (Host::uc1608(Wiring::Spi), 0xe4),
        (Host::st7789(Wiring::Spi), 0xfe),
        (Host::new(Module::sh1106_128x64(), Wiring::I2c), 0x8d),
    ] {
        host.commands(&[command]);
        host.caught(ForbiddenCommand, &format!("command {command:02x}"));
    }
}

#[test]
fn bad_parameters() {
    let host = Host::st7789(Wiring::Spi);
    host.send(0x36, &[0, 0]);
    host.caught(BadParameter, "surplus");
    host.send(0x33, &[0, 0, 0, 240, 0, 0]);
    host.caught(BadParameter, "total 240");
    host.send(0x3a, &[0x54]);
    host.caught(BadParameter, "pixel format");
    host.lcd.pwm(0).set_duty_cycle(1_001).unwrap();
    host.caught(BadParameter, "duty");

    let host = Host::new(Module::ssd1306_128x32(), Wiring::I2c);
    host.lcd.i2c().write(0x3c, &[0xaf]).unwrap();
    host.caught(BadParameter, "control byte");
}

#[test]
fn addresses_outside_ram() {
    let host = characters();
    host.send(0x80 | 0x28, b"x");
    host.caught(OutsideRam, "address 28");

    let host = Host::st7565(Wiring::Spi);
    host.at(0, 131, &[0, 0]);
    host.caught(OutsideRam, "column 132");
    host.at(9, 0, &[0]);
    host.caught(OutsideRam, "page 9");

    let host = Host::uc1608(Wiring::Spi);
    host.at(0, 240, &[0]);
    host.caught(OutsideRam, "column 240");

    let host = Host::st7789(Wiring::Spi);
    host.window([0, 240], [0, 0], &[0, 0]);
    host.caught(OutsideRam, "column window 0-240");
    host.window([0, 0], [5, 4], &[0, 0]);
    host.caught(OutsideRam, "row window 5-4");

    let host = Host::new(Module::ssd1306_128x64(), Wiring::Spi);
    host.commands(&[0x20, 0, 0x22, 0, 8]);
    host.data(&[0]);
    host.caught(OutsideRam, "page window 0-8");
}

#[test]
fn drive_voltages() {
    let host = Host::new(Module::amg240128(), Wiring::Spi);
    host.commands(&[0xaf]);
    host.caught(DisplayOnBeforeGain, "before the gain");

    let host = Host::st7565(Wiring::Spi);
    host.commands(&[0x27, 0x81, 61]);
    host.lcd.assert_no_violations();
    host.commands(&[0x81, 63]);
    host.caught(V0TooHigh, "13.65 V");
}
