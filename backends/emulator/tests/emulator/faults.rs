use std::{
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use embedded_hal::{digital::OutputPin, i2c::I2c, spi::SpiDevice};
use faceplate_emulator::{Backpack, BusError, Fault, Module, ViolationKind, When, Wiring};

use crate::host::Host;

fn every_kind() -> [Host; 4] {
    let characters = Host::characters(Module::hy1602a(), Wiring::M6800x4);
    [characters, Host::st7565(Wiring::Spi), Host::uc1608(Wiring::Spi), Host::st7789(Wiring::Spi)]
}

#[test]
fn noise_garbles_ram_and_reset_blanks_the_glass() {
    for host in every_kind() {
        let (picture, settings) = (host.lcd.picture(), host.lcd.settings());
        host.lcd.inject(Fault::Noise);
        assert_ne!(host.lcd.picture(), picture);
        assert_eq!(host.lcd.settings(), settings);
        host.lcd.inject(Fault::Reset);
        assert_eq!(host.lcd.picture(), picture);
        assert!(!host.lcd.settings().visible);
    }
}

#[test]
fn a_lost_nibble_phase_is_not_the_drivers_fault_but_its_own_haste_is() {
    let mut host = Host::characters(Module::hy1602a(), Wiring::M6800x4);
    host.lcd.inject(Fault::Strobe);
    host.send(0x80, b"text");
    assert!(!host.lcd.rows()[0].contains("text"));
    host.lcd.assert_no_violations();
    assert_eq!(host.lcd.take_excused()[0].kind, ViolationKind::WriteWhileBusy);

    host.synchronise();
    host.commands(&[0x0c, 0x06]);
    host.send(0x80, b"text");
    assert!(host.lcd.rows()[0].starts_with("text"));

    host.lcd.inject(Fault::Strobe);
    host.pause = 10;
    host.data(b"ab");
    host.caught(ViolationKind::WriteWhileBusy, "a data write");
}

#[test]
fn a_driver_may_believe_an_upset_chips_busy_flag() {
    let mut host = Host::characters(Module::dem16227(), Wiring::M6800);
    host.pause = 0;
    host.commands(&[0x01]);
    host.lcd.inject(Fault::Reset);
    assert!(!host.is_busy_by_pin());
    host.data(b"a");
    host.lcd.assert_no_violations();
}

#[test]
fn display_on_after_a_brown_out_is_excused() {
    let host = Host::uc1608(Wiring::Spi);
    host.lcd.inject(Fault::Reset);
    host.commands(&[0xaf]);
    host.lcd.assert_no_violations();
    assert_eq!(host.lcd.take_excused()[0].kind, ViolationKind::DisplayOnBeforeGain);
    host.commands(&[0xa0]);
    host.caught(ViolationKind::ForbiddenCommand, "a0");
    assert_eq!(host.lcd.take_excused(), []);
}

#[test]
fn a_stray_clock_shifts_spi_until_the_bit_count_restarts() {
    for (module, wiring, second) in [
        (Module::amg240128(), Wiring::Spi, "d 82"),
        (Module::amg240128().cs_tied(), Wiring::Spi, "d 41"),
        (Module::amg240128().cs_tied(), Wiring::Spi8uc, "d 82"),
    ] {
        let host = Host::new(module, wiring);
        host.lcd.inject(Fault::Strobe);
        host.commands(&[0x02]);
        host.data(&[0x82]);
        let log: Vec<_> = host.lcd.take_log().iter().map(ToString::to_string).collect();
        assert_eq!(log, ["c 01", second]);
    }
}

#[test]
fn the_nth_operation_fails_once_with_as_much_effect_as_asked() {
    for (when, arrived) in [(When::Before, 0), (When::Partway, 5), (When::After, 8)] {
        let host = Host::st7565(Wiring::Spi);
        host.at(0, 0, &[]);
        host.lcd.fail_operation(1, when);
        host.lcd.dc().set_high().unwrap();
        assert_eq!(host.lcd.spi_device().write(&[1_u8; 8]), Err(BusError::Injected));
        assert_eq!(host.dark_dots().len(), arrived);
        assert!(!host.lcd.cancel_failure());
        host.lcd.other_spi_device().write(&[1_u8]).unwrap();

        host.lcd.fail_operation(0, when);
        assert_eq!(host.lcd.backlight_pin().set_high(), Err(BusError::Injected));
        assert_eq!(host.lcd.backlight()[0] == 1.0, when == When::After);
    }
}

#[test]
fn a_backpack_left_with_e_high_can_be_recovered() {
    let host = Host::new(Module::hy1602a(), Wiring::Backpack(Backpack::Common));
    host.wait_ms(40);
    host.lcd.i2c().write(0x27, &[0x09]).unwrap();
    host.lcd.fail_operation(0, When::Partway);
    assert_eq!(host.lcd.i2c().write(0x27, &[0x4d, 0x49]), Err(BusError::Injected));
    host.lcd.i2c().write(0x27, &[0x08]).unwrap();
    host.lcd.assert_no_violations();
    host.wait_ms(1);
    host.lcd.i2c().write(0x27, &[0x3c, 0x08]).unwrap();
    host.caught(ViolationKind::ShortHold, "data hold");
}

/// Polls up to `polls` times, drops the future, and tells whether it had finished.
fn finishes_in(polls: usize, future: impl Future) -> bool {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).any(|_| future.as_mut().poll(&mut context).is_ready())
}

#[test]
fn async_operations_pend_once_and_can_be_dropped() {
    use embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
    for (when, polls, arrived, waited) in [
        (When::Before, 1, 0, 0),
        (When::Partway, 1, 5, 4),
        (When::After, 1, 8, 8),
        (When::Partway, 2, 8, 8),
    ] {
        let host = Host::st7565(Wiring::Spi);
        host.at(0, 0, &[]);
        host.lcd.set_await_point(when);
        let finished = finishes_in(polls, SpiDevice::write(&mut host.lcd.spi_device(), &[1_u8; 8]));
        assert_eq!((finished, host.dark_dots().len()), (polls == 2, arrived));
        assert!(finishes_in(2, SpiDevice::write(&mut host.lcd.other_spi_device(), &[1_u8])));

        assert_eq!(finishes_in(polls, host.lcd.delay().delay_ms(8)), polls == 2);
        assert_eq!(host.lcd.counters().waited, Duration::from_millis(waited));

        let oled = Host::new(Module::ssd1306_128x64(), Wiring::I2c);
        oled.lcd.set_await_point(when);
        assert_eq!(
            finishes_in(polls, I2c::write(&mut oled.lcd.i2c(), 0x3c, &[0x40; 8])),
            polls == 2
        );
        assert_eq!(oled.lcd.counters().data_bytes, arrived.saturating_sub(1) as u64);
    }
}

/// Seeded garbage and faults must never panic a model, and a glass that looks different
/// must have been counted as changed.
#[test]
fn garbage_is_survived_and_every_visible_change_is_counted() {
    let oled = |module| Host::new(module, Wiring::I2c);
    let more =
        [oled(Module::ssd1306_128x32()), oled(Module::sh1106_128x64()), Host::uc1608(Wiring::Spi9)];
    let mut state = 1_u32;
    let mut random = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 24) as u8
    };
    for host in every_kind().into_iter().chain(more) {
        host.lcd.set_logging(false);
        let mut seen = (host.lcd.picture(), host.lcd.counters().glass_changes);
        let mut changes = 0;
        for _ in 0..4_000 {
            host.wait_ms(5);
            match random() {
                0 => host
                    .lcd
                    .inject([Fault::Noise, Fault::Reset, Fault::Strobe][usize::from(random() % 3)]),
                // Between them, these wake every chip and start a TFT's pixel stream.
                1..=10 => host.commands(&[0xad, 0x8b, 0x8d, 0x14, 0x2f, 0xaf, 0x10, 0x0c]),
                11..=20 => host.commands(&[0x11, 0x29, 0x2c]),
                21..=128 => host.commands(&[random()]),
                _ => host.data(&[random(), random(), random()]),
            }
            let now = (host.lcd.picture(), host.lcd.counters().glass_changes);
            changes += usize::from(now.0 != seen.0);
            assert!(
                now.0 == seen.0 || now.1 > seen.1 || host.lcd.settings().blink,
                "{:?}",
                host.lcd
            );
            seen = now;
        }
        assert!(changes > 20, "{:?} changed only {changes} times", host.lcd);
        host.lcd.take_violations();
    }
}
