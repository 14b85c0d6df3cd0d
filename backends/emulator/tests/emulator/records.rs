use std::{cell::RefCell, rc::Rc, time::Duration};

use embedded_hal::pwm::SetDutyCycle;
use faceplate_emulator::{Module, Wiring};

use crate::host::Host;

fn log(host: &Host) -> Vec<String> {
    host.lcd.take_log().iter().map(ToString::to_string).collect()
}

#[test]
fn the_log_holds_executed_bytes_and_waits() {
    let host = Host::characters(Module::hy1602a(), Wiring::M6800x4);
    let expected = "w 40000,c 3f,w 5000,c 3f,w 5000,c 3f,w 5000,c 2f,w 5000,c 28,w 100,c 0c,w 100";
    assert_eq!(log(&host).join(","), expected);

    let host = Host::new(Module::dem170320(), Wiring::Spi);
    host.send(0x2a, &[0x00, 0x23]);
    host.data(&[0x00, 0xcc]);
    assert_eq!(log(&host), ["c 2a", "d 00 23 00 cc"]);
    host.lcd.set_logging(false);
    host.commands(&[0x00]);
    assert!(log(&host).is_empty());
}

#[test]
fn a_frame_takes_its_bus_time() {
    let host = Host::st7789(Wiring::Spi);
    host.window([35, 204], [0, 319], &[]);
    let before = host.lcd.counters();
    host.data(&vec![0xff; 108_800]);
    let frame = host.lcd.counters() - before;
    assert_eq!((frame.bytes, frame.transfers, frame.operations), (108_800, 1, 2));
    assert_eq!(frame.elapsed, Duration::from_nanos(108_800 * 128 + 5));
}

#[test]
fn written_dots_include_those_that_did_not_change() {
    let written = |host: Host, write: &dyn Fn(&Host)| {
        host.lcd.mark();
        let changes = host.lcd.counters().glass_changes;
        write(&host);
        assert_eq!(host.lcd.counters().glass_changes, changes);
        host.positions(host.lcd.written())
    };
    let column: Vec<_> = (8..16).map(|y| (9, y)).collect();
    assert_eq!(written(Host::st7565(Wiring::Spi), &|host| host.at(1, 9, &[0])), column);
    let pixels = |host: &Host| host.window([34, 35], [7, 7], &[0xff, 0xff, 0, 0]);
    assert_eq!(written(Host::st7789(Wiring::Spi), &pixels), [(0, 7)]);

    let host = Host::characters(Module::dem16227(), Wiring::M6800);
    host.send(0x40, &[0; 8]);
    host.send(0xc1, &[0]);
    let glyph_row: Vec<_> = (5..10).map(|x| (x, 10)).collect();
    assert_eq!(written(host, &|host| host.send(0x42, &[0])), glyph_row);
}

#[test]
fn resending_settings_changes_nothing_but_a_blink_is_counted() {
    let host = Host::st7565(Wiring::Spi);
    let before = host.lcd.counters();
    host.commands(&[0xa0, 0xc8, 0x24, 0x81, 0x25, 0x2f, 0xaf]);
    assert_eq!((host.lcd.counters() - before).glass_changes, 0);
    host.commands(&[0xae, 0xaf]);
    assert_eq!((host.lcd.counters() - before).glass_changes, 2);
}

#[test]
fn a_watcher_sees_the_glass_after_each_byte_of_a_slice() {
    let host = Host::st7565(Wiring::Spi);
    host.at(0, 0, &[]);
    let seen = Rc::new(RefCell::new(Vec::new()));
    let record = Rc::clone(&seen);
    host.lcd.watch(move |lcd| record.borrow_mut().push(lcd.picture().is_dark(1, 0)));
    host.data(&[1, 1, 1]);
    host.lcd.unwatch();
    host.data(&[1]);
    assert_eq!(*seen.borrow(), [false, true, true]);
}

#[test]
fn backlight_channels_are_separate() {
    let host = Host::st7565(Wiring::Spi);
    host.lcd.pwm(2).set_duty_cycle_percent(25).unwrap();
    assert_eq!(host.lcd.backlight(), [0.0, 0.0, 0.25]);
}
