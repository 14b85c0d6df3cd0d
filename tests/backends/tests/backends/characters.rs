//! What is special to character LCDs.

use std::{cell::RefCell, fmt::Write, rc::Rc, time::Duration};

use embedded_graphics::prelude::Point;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use faceplate::{CellFrame, Glyph, GlyphSet, Importance, Rom};
use faceplate_bus::{Budget, Error, Healing, Parallel, Pcf8574, PinMap, Status};
use faceplate_emulator::{Backpack, BusError, Emulator, Geometry, Module, Wiring};
use faceplate_hd44780::{Cursor, Hd44780, Layout};

use crate::{
    rig::{Bench, display, leak},
    sheet::{Random, Sheet},
    wirings::{self, four_bit},
};

const LAYOUTS: [(Layout, Geometry); 8] = [
    (Layout::Linear16x1, Geometry::C16x1Linear),
    (Layout::Split16x1, Geometry::C16x1Split),
    (Layout::Cells16x2, Geometry::C16x2),
    (Layout::Cells16x4, Geometry::C16x4),
    (Layout::Cells20x2, Geometry::C20x2),
    (Layout::Cells20x4, Geometry::C20x4),
    (Layout::Cells40x2, Geometry::C40x2),
    (Layout::Cells8x2, Geometry::C8x2),
];

#[test]
fn every_layout_has_its_cells_and_its_cursor_in_place() {
    for (layout, geometry) in LAYOUTS {
        let module = Module::hy1602a().geometry(geometry);
        let mut bench = Bench::new(module, Hd44780::new(layout), four_bit);
        for round in 0..200 {
            bench.sheet.scribble(1 + round % 9);
            bench.flush();
            assert_eq!(bench.sheet.first_mismatch(&bench.chip), None, "{layout:?}, {round}");
        }
        let (columns, rows) = geometry.size();
        let settings = bench.set(|lcd| lcd.set_cursor(Cursor::Underline, 200, 200));
        assert_eq!(settings.cursor_at, Some((columns - 1, rows - 1)), "{layout:?}");
    }
}

#[test]
fn the_cursor_returns_after_each_picture() {
    let mut bench = Bench::new(Module::hy1602a(), Hd44780::hy1602a(), four_bit);
    let settings = bench.set(|lcd| lcd.set_cursor(Cursor::Block, 4, 1));
    assert_eq!((settings.blink, settings.cursor, settings.cursor_at), (true, false, Some((4, 1))));
    bench.fill((9, 0), (2, 1), 3);
    assert_eq!(bench.chip.settings().cursor_at, Some((4, 1)));
    assert_eq!(bench.set(|lcd| lcd.set_cursor(Cursor::Hidden, 4, 1)).cursor_at, None);
    assert!(!bench.set(|lcd| lcd.set_display_on(false)).visible);
    assert!(bench.set(|lcd| lcd.set_display_on(true)).visible);
}

#[test]
fn the_rom_decides_the_codes() {
    for (rom, fitted) in
        [(Rom::A00, faceplate_emulator::Rom::A00), (Rom::A02, faceplate_emulator::Rom::A02)]
    {
        let chip = Emulator::new(Module::hy1602a().rom(fitted));
        let mut lcd = display(&chip, Hd44780::hy1602a().with_rom(rom), four_bit(&chip));
        let mut frame = CellFrame::new(lcd.panel(), GlyphSet::EMPTY, leak(500)).unwrap();
        write!(frame, "→ü").unwrap();
        lcd.flush(&mut frame).unwrap();
        assert_eq!(chip.rows()[0].trim_end(), "→ü");
    }
}

#[test]
fn a_backpack_switches_its_backlight() {
    for (backpack, map) in [(Backpack::Common, PinMap::COMMON), (Backpack::Mjkdz, PinMap::MJKDZ)] {
        let module = Module::hy1602a().wiring(Wiring::Backpack(backpack));
        let mut bench =
            Bench::new(module, Hd44780::hy1602a(), |chip| Pcf8574::new(chip.i2c(), 0x27, map));
        for (on, asleep) in [(true, false), (false, false), (true, true), (true, false)] {
            bench.lcd.set_asleep(asleep);
            bench.set(|lcd| lcd.set_backlight(on));
            bench.sheet.scribble(1);
            bench.flush();
            assert_eq!(bench.chip.backlight()[0], f32::from(on && !asleep), "{backpack:?}");
        }
    }
}

#[test]
fn a_missing_display_is_reported() {
    let chip = Emulator::new(Module::dem16227().absent());
    let link = Parallel::m6800(chip.data_pins::<8>(), chip.dc(), chip.e());
    let mut lcd = display(&chip, Hd44780::dem16227(), link.with_busy_flag(chip.rw()));
    assert_eq!(lcd.init(), Err(Error::Busy));
    assert!(chip.counters().elapsed < Duration::from_millis(60));

    let chip = Emulator::new(Module::hy1602a().wiring(Wiring::Backpack(Backpack::Common)));
    let mut lcd =
        display(&chip, Hd44780::hy1602a(), Pcf8574::new(chip.i2c(), 0x3F, PinMap::COMMON));
    assert_eq!(lcd.init(), Err(Error::Bus(BusError::NoAcknowledge(0x3F))));
}

fn send_nibble(chip: &Emulator, nibble: u8) {
    let mut delay = chip.delay();
    chip.dc().set_low().unwrap();
    chip.port().write(nibble).unwrap();
    for high in [true, false] {
        delay.delay_us(1);
        chip.e().set_state(high.into()).unwrap();
    }
    delay.delay_ms(5);
}

#[test]
fn init_and_healing_recover_from_any_half_instruction() {
    for (layout, geometry) in [LAYOUTS[0], LAYOUTS[2]] {
        for (nibble, by_healing) in (0..16).flat_map(|nibble| [(nibble, false), (nibble, true)]) {
            let module = Module::hy1602a().geometry(geometry);
            let mut bench = Bench::new(module, Hd44780::new(layout), four_bit);
            bench.sheet.scribble(9);
            bench.flush();
            let healthy = bench.chip.picture();
            send_nibble(&bench.chip, nibble);
            if by_healing {
                bench.make_healing_due();
            } else {
                bench.lcd.restart();
            }
            bench.flush();
            assert_eq!(bench.chip.picture(), healthy, "{layout:?}, {nibble:x}, {by_healing}");
        }
    }
}

fn bitmaps(chip: &Emulator) -> Vec<[u8; 8]> {
    chip.cells().concat().iter().map(|cell| cell.bitmap).collect()
}

/// Up to 14 glyphs compete for the eight slots, and many of them share rows.
fn scribble_glyphs(frame: &mut CellFrame<'_>, random: &mut Random) {
    let (family, kinds) = (random.below(5) * 4, 1 + random.below(14));
    for _ in 0..=random.below(40) {
        frame.move_to(Point::new(random.below(16) as i32, random.below(2) as i32));
        let pick = family + random.below(kinds);
        let rows = std::array::from_fn(|row| (1 + pick * (row as u32 % 3) + pick / 7) as u8 & 0x1F);
        let importance = [Importance::Low, Importance::Normal, Importance::High][pick as usize % 3];
        match random.below(5) {
            0 => frame.write_char('x').unwrap(),
            _ => frame.write_glyph(&Glyph::new(rows, '?').importance(importance)),
        }
    }
}

#[test]
fn no_cell_ever_shows_another_cells_glyph() {
    for (seed, setup) in wirings::hd44780().iter().enumerate() {
        let mut rig = setup.rig();
        let mut random = Random(seed as u64);
        let mut frame = CellFrame::new(rig.lcd.panel(), GlyphSet::EMPTY, leak(500)).unwrap();
        rig.lcd.send(Some(&mut frame)).unwrap();
        let moments = Rc::new(RefCell::new(Vec::new()));
        let record = Rc::clone(&moments);
        rig.chip.watch(move |chip| record.borrow_mut().push(bitmaps(chip)));
        let (mut healing, mut checked) = (Healing::new(), 0);
        for round in 0..200 {
            let old = bitmaps(&rig.chip);
            scribble_glyphs(&mut frame, &mut random);
            if seed % 2 == 1 {
                rig.lcd.heal(&mut healing, round * 300);
            }
            let budget = Budget::bytes(1 + random.below(40));
            while rig.lcd.send_within(&mut frame, budget).unwrap() == Status::Pending {}
            let new = bitmaps(&rig.chip);
            for moment in moments.take() {
                for ((now, old), new) in moment.iter().zip(&old).zip(&new) {
                    let is_own = (0..8).all(|row| now[row] == old[row] || now[row] == new[row]);
                    assert!(
                        is_own || *now == [0; 8],
                        "{}, {round}: {old:?} {now:?} {new:?}",
                        rig.name
                    );
                }
                checked += 1;
            }
            // The history leaves no trace: a new display shows the same.
            if round % 20 == 0 {
                let mut fresh = setup.rig_with(Some(Sheet::blank(rig.lcd.panel())));
                fresh.lcd.send(Some(&mut frame)).unwrap();
                assert_eq!(bitmaps(&fresh.chip), new);
            }
        }
        assert!(checked > 4_000, "{checked}");
        rig.chip.assert_no_violations();
    }
}
