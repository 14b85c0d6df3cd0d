//! What is special to the ST7032.

use std::fmt::Write;

use embedded_graphics::prelude::Point;
use faceplate::{CellFrame, GlyphSet};
use faceplate_bus::{Budget, Healing, Status};
use faceplate_emulator::{Emulator, Module, When, Wiring};
use faceplate_st7032::{Cursor, St7032};

use crate::{
    rig::{Bench, display, leak},
    sheet::Random,
    wirings::spi,
};

fn module() -> Module {
    Module::st7032_16x2().wiring(Wiring::Spi)
}

/// The commands of a start, up to its Clear.
fn start(lcd: St7032) -> Vec<String> {
    let chip = Emulator::new(module());
    display(&chip, lcd, spi(&chip)).init().unwrap();
    chip.assert_no_violations();
    let log = chip.take_log().into_iter().map(|entry| entry.to_string());
    let commands = log.filter_map(|line| Some(line.strip_prefix("c ")?.to_owned()));
    commands.take_while(|command| command != "01").collect()
}

#[test]
fn the_booster_is_on_only_at_3_volts() {
    assert_eq!(start(St7032::lcd_16x2()).join(" "), "38 08 39 14 73 56 6c 38");
    let five_volts = St7032::lcd_16x2().with_5_volts().with_ratio(200);
    assert_eq!(start(five_volts).join(" "), "38 08 39 14 7a 50 6f 38");
}

#[test]
fn every_contrast_arrives_and_leaves_the_picture_and_the_cursor_alone() {
    let mut bench = Bench::new(module(), St7032::lcd_16x2(), spi);
    bench.set(|lcd| lcd.set_cursor(Cursor::Underline, 4, 1));
    for contrast in (0..=64).chain([255]) {
        bench.sheet.scribble(2);
        let settings = bench.set(|lcd| lcd.set_contrast(contrast));
        assert_eq!((settings.contrast, settings.cursor_at), (contrast.min(63), Some((4, 1))));
        assert_eq!(bench.sheet.first_mismatch(&bench.chip), None);
    }
    assert!(!bench.set(|lcd| lcd.set_display_on(false)).visible);
}

/// In the extended table, the address of a glyph would set the contrast or the power.
#[test]
fn no_glyph_is_sent_in_the_extended_table_whatever_cuts_a_flush_short() {
    let mut bench = Bench::new(module(), St7032::lcd_16x2(), spi);
    bench.chip.watch(|chip| {
        let settings = chip.settings();
        assert!(settings.powered && settings.gain == 4 && (32..40).contains(&settings.contrast));
    });
    let (mut random, mut healing) = (Random(7), Healing::new());
    for round in 0..2_000 {
        bench.sheet.scribble(1);
        bench.lcd.controller_mut().set_contrast(32 + random.below(8) as u8);
        healing.update(&mut bench.lcd, round * 50);
        bench.chip.fail_operation(random.below(200).into(), When::ALL[round as usize % 3]);
        for _ in 0..random.below(40) {
            let outcome = bench.lcd.flush_within(bench.sheet.scene(), Budget::bytes(2));
            if outcome == Ok(Status::Complete) {
                break;
            }
        }
        bench.chip.cancel_failure();
    }
    bench.fill((0, 0), (1, 1), 1);
}

/// The toolkit and the emulator each have a table of the ROM.
#[test]
fn text_is_shown_from_the_chips_own_rom() {
    let chip = Emulator::new(module());
    let mut lcd = display(&chip, St7032::lcd_16x2(), spi(&chip));
    let mut frame = CellFrame::new(lcd.panel(), GlyphSet::EMPTY, leak(500)).unwrap();
    let mut show = |character: char| {
        frame.move_to(Point::zero());
        frame.write_char(character).unwrap();
        lcd.flush(&mut frame).unwrap();
        chip.cells()[0][0]
    };
    let symbols = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα¥→←¢£₧ƒ¡¿ªº˙¨°´½¼×÷≤≥«»≠√¯ｱﾝ";
    let letters = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑáíóúÃãÕõØø";
    for character in symbols.chars().chain(letters.chars()) {
        assert_eq!(show(character).character, character);
    }
    // The ROM has neither, and the codes that A00 gives them show other things.
    assert_eq!(show('█').bitmap, [0x1F; 8]);
    assert_eq!(show('µ').bitmap, [0x00, 0x00, 0x11, 0x11, 0x11, 0x13, 0x1D, 0x10]);
}
