use std::collections::HashMap;

use embedded_hal::{delay::DelayNs, i2c::I2c};
use faceplate_emulator::{Backpack, Emulator, Geometry, Module, Rom, Wiring};

use crate::host::Host;

fn lcd() -> Host {
    Host::characters(Module::hy1602a(), Wiring::M6800x4)
}

#[test]
fn rom_and_cgram_glyphs_and_the_cursor_reach_the_glass() {
    let host = Host::characters(Module::dem16227(), Wiring::M6800);
    host.send(0x48, &[0xf0, 0x18, 0x1c, 0x1e, 0x1c, 0x18, 0x10, 0x01]);
    host.send(0x80, b"A\x01\x09");
    host.commands(&[0x0e]);
    let picture = host.lcd.picture().to_string();
    let corner: Vec<_> = picture.lines().take(8).map(|row| &row[..20]).collect();
    let expected = [
        ".###.#....#.........",
        "#...###...##........",
        "#...####..###.......",
        "#...#####.####......",
        "########..###.......",
        "#...###...##........",
        "#...##....#.........",
        ".........#....######",
    ];
    assert_eq!(corner, expected);
    assert_eq!(host.lcd.rows()[0].trim_end(), "A①①");
    assert_eq!(host.lcd.settings().cursor_at, Some((3, 0)));
    host.commands(&[0x08]);
    assert_eq!(host.dark_dots(), []);
}

#[test]
fn the_block_cursor_blinks_with_time() {
    let host = lcd();
    host.commands(&[0x0d]);
    assert_eq!(host.dark_dots().len(), 0);
    host.wait_ms(410);
    assert_eq!(host.dark_dots().len(), 40);
}

#[test]
fn each_geometry_shows_its_own_part_of_ddram() {
    let text: Vec<u8> =
        (b'!'..).take(80).map(|code| if code == b'\\' { b'x' } else { code }).collect();
    let part =
        |start: usize, length: usize| String::from_utf8(text[start..][..length].to_vec()).unwrap();
    for (geometry, function, expected) in [
        (Geometry::C16x1Split, 0x28, vec![part(0, 8) + &part(40, 8)]),
        (Geometry::C16x1Linear, 0x20, vec![part(0, 16)]),
        (Geometry::C16x2, 0x28, vec![part(0, 16), part(40, 16)]),
        (Geometry::C16x2, 0x20, vec![part(0, 16), " ".repeat(16)]),
        (Geometry::C16x4, 0x28, [0, 40, 16, 56].map(|start| part(start, 16)).to_vec()),
        (Geometry::C20x2, 0x28, vec![part(0, 20), part(40, 20)]),
        (Geometry::C20x4, 0x28, [0, 40, 20, 60].map(|start| part(start, 20)).to_vec()),
        (Geometry::C40x2, 0x28, vec![part(0, 40), part(40, 40)]),
    ] {
        let host = Host::characters(Module::hy1602a().geometry(geometry), Wiring::M6800x4);
        host.send(function, &text);
        assert_eq!(host.lcd.rows(), expected, "{geometry:?}");
        assert_eq!(host.read(false), 0, "the counter wraps after 80 bytes");
    }
}

#[test]
fn shifts_rotate_both_lines_and_the_counter_runs_backwards() {
    let host = lcd();
    host.commands(&[0x04]);
    host.send(0xc1, b"abc");
    host.commands(&[0x1c]);
    assert_eq!(host.lcd.rows(), ["c               ", " ba             "]);
    host.commands(&[0x07]);
    host.send(0x80, b"d");
    assert_eq!(host.lcd.rows(), ["d               ", "ba              "]);
}

#[test]
fn the_busy_flag_lasts_as_long_as_the_instruction_and_ram_reads_back() {
    let mut host = Host::characters(Module::dem16227(), Wiring::M6800);
    host.pause = 0;
    host.commands(&[0x01]);
    host.lcd.delay().delay_us(2_170);
    assert!(host.is_busy_by_pin());
    host.lcd.delay().delay_us(10);
    assert!(!host.is_busy_by_pin());

    let host = lcd();
    host.send(0xc5, b"Q");
    host.commands(&[0xc5]);
    assert_eq!(host.read(true), b'Q');
    assert_eq!(host.read(false), 0x80 | 0x46);
}

#[test]
fn an_absent_display_is_busy_for_ever_and_a_grounded_rw_writes() {
    let host = Host::characters(Module::dem16227().absent(), Wiring::M6800);
    host.wait_ms(1_000);
    assert!(host.is_busy_by_pin());
    assert_eq!(host.lcd.counters().bytes, 0);

    let host = Host::characters(Module::dem16227().rw_grounded(), Wiring::M6800);
    assert!(host.is_busy_by_pin());
    assert_eq!(host.lcd.take_log().last().unwrap().to_string(), "c ff");
}

#[test]
fn the_standard_sequence_recovers_from_any_pending_nibble() {
    for nibble in 0..16 {
        let host = lcd();
        host.pulse(nibble);
        assert!(host.lcd.settings().nibble_pending);
        host.synchronise();
        host.commands(&[0x0c, 0x06]);
        host.send(0x80, b"ok");
        assert_eq!(host.lcd.rows()[0].trim_end(), "ok", "after nibble {nibble}");
    }
}

#[test]
fn rom_characters_have_distinct_pictures() {
    for (rom, glyphs, known) in [
        (Rom::A00, 189, [(0x5c, '¥'), (0xb1, 'ｱ'), (0xf4, 'Ω'), (0xff, '█')]),
        (Rom::A02, 239, [(0x1f, '▼'), (0x9f, '∩'), (0xb8, 'ω'), (0xff, 'ÿ')]),
        (Rom::St7032, 238, [(0x1e, 'Ω'), (0x84, 'ä'), (0xf2, '°'), (0xfc, '»')]),
    ] {
        let host = Host::characters(Module::hy1602a().rom(rom), Wiring::M6800x4);
        let mut pictures = HashMap::new();
        for code in 0x10..=0xff {
            host.send(0x80, &[code]);
            let cell = host.lcd.cells()[0][0];
            assert_eq!(cell.bitmap == [0; 8], cell.character == ' ', "{cell:?}");
            assert!(known.iter().all(|&(at, character)| at != code || character == cell.character));
            if cell.character != ' ' {
                assert_eq!(pictures.insert(cell.bitmap, cell.character), None, "{cell:?}");
            }
        }
        assert_eq!(pictures.len(), glyphs);
    }
}

#[test]
fn a02_stands_its_characters_a_row_lower_than_a00() {
    let bitmap = |rom, code| {
        let host = Host::characters(Module::hy1602a().rom(rom), Wiring::M6800x4);
        host.send(0x80, &[code]);
        host.lcd.cells()[0][0].bitmap
    };
    assert_eq!(bitmap(Rom::A00, b'E'), [0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x1f, 0x00]);
    assert_eq!(bitmap(Rom::A02, b'E'), [0x00, 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x1f]);
    assert_eq!(bitmap(Rom::A02, 0xb0), [0x0c, 0x12, 0x12, 0x12, 0x0c, 0x00, 0x00, 0x00]);
    // E and É end on the same row.
    assert_eq!(bitmap(Rom::A02, 0xc9)[7], 0x1f);
}

#[test]
fn every_backpack_carries_text_backlight_and_reads() {
    for (backpack, rs, rw, e, data, lit) in [
        (Backpack::Common, 0x01, 0x02, 0x04, 4, 0x08),
        (Backpack::Lcm1602, 0x01, 0x02, 0x04, 4, 0),
        (Backpack::Mjkdz, 0x40, 0x20, 0x10, 0, 0),
        (Backpack::Lcdxio, 0x10, 0x20, 0x40, 0, 0),
    ] {
        let lcd = Emulator::new(Module::hy1602a().wiring(Wiring::Backpack(backpack)));
        lcd.delay().delay_ms(40);
        let send = |control: u8, nibbles: &[u8]| {
            let mut bytes = vec![lit | control];
            for nibble in nibbles {
                let pins = lit | control | nibble << data;
                bytes.extend([pins | e, pins]);
            }
            lcd.i2c().write(0x27, &bytes).unwrap();
        };
        send(0, &[3, 3, 3, 2, 2, 8, 0, 0xc, 0xc, 0]);
        send(rs, &[4, 8, 6, 9]);
        assert_eq!(lcd.rows()[1].trim_end(), "Hi", "{backpack:?}");
        assert_eq!(lcd.backlight()[0], 1.0);

        let (released, mut pins) = (lit | rw | 15 << data, [0]);
        lcd.i2c().write_read(0x27, &[released, released | e], &mut pins).unwrap();
        assert_eq!(pins[0] >> data & 15, 4, "ready, at address 42");
        lcd.assert_no_violations();
    }
}
