use faceplate_emulator::{Emulator, Geometry, Module, ViolationKind, Wiring};

use crate::host::Host;

fn send(host: &Host, commands: &[u8], data: &[u8]) {
    for command in commands {
        host.commands(&[*command]);
        host.wait_ns(27_000);
    }
    for byte in data {
        host.data(&[*byte]);
        host.wait_ns(27_000);
    }
}

/// Started as the datasheet says, and in the normal table.
fn started(wiring: Wiring) -> Host {
    let host = Host::new(Module::st7032_16x2().i2c_address(0x3c), wiring);
    host.wait_ms(40);
    send(&host, &[0x38, 0x39, 0x14, 0x73, 0x56, 0x6c], &[]);
    host.wait_ms(200);
    send(&host, &[0x38, 0x0c], &[]);
    host
}

#[test]
fn the_table_decides_whether_a_code_is_a_glyph_address_or_the_contrast() {
    let host = started(Wiring::Spi);
    send(&host, &[0x78], &[0x15]);
    send(&host, &[0x80], &[0x07, 0x0f]);
    let cells = &host.lcd.cells()[0];
    assert_eq!((cells[0].bitmap[0], cells[1].character), (0x15, '©'));
    assert_eq!(host.lcd.settings().contrast, 35);

    let (picture, changes) = (host.lcd.picture(), host.lcd.counters().glass_changes);
    send(&host, &[0x39, 0x78, 0x18, 0x40], &[0x1f]);
    assert_eq!((host.lcd.settings().contrast, host.lcd.settings().bias), (40, 4.0));
    assert_eq!((host.lcd.picture(), host.lcd.counters().glass_changes), (picture, changes + 2));
    send(&host, &[0x52], &[]);
    assert_eq!(host.dark_dots(), [], "without the booster");
}

#[test]
fn bytes_in_one_transfer_come_too_fast_on_both_buses() {
    for (wiring, shown) in [(Wiring::Spi, "a"), (Wiring::I2c, "ac")] {
        let host = started(wiring);
        host.data(b"abcd");
        host.caught(ViolationKind::WriteWhileBusy, "needs 27µs");
        assert_eq!(host.lcd.rows()[0].trim_end(), shown);
    }
}

#[test]
fn it_drives_no_more_than_16x2() {
    let error = Emulator::try_new(Module::st7032_16x2().geometry(Geometry::C20x4)).unwrap_err();
    assert_eq!(error.to_string(), "the ST7032 cannot drive 20x4 cells");
}
