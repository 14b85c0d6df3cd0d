//! A UI on a display that is flushed a little at a time.

use std::{collections::BTreeSet, time::Duration};

use faceplate::*;
use faceplate_bus::{Budget, Display, Healing, Spi, Status};
use faceplate_emulator::{Emulator, Module};
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;

use crate::support::*;

static HOME: Screen<u32> = Screen::new(&Readout::new(|n: &u32| *n));

#[test]
fn readings_go_on_changing_while_healing_takes_the_whole_budget() {
    let chip = Emulator::new(Module::dem170320());
    chip.set_logging(false);
    let (mut buffer, mut storage, link) =
        ([0; 3_500], [0; 64], Spi::new(chip.spi_device(), chip.dc()));
    let mut lcd =
        Display::new(St7789::dem170320(), link, chip.delay(), Buffer::strip(&mut buffer)).unwrap();
    let mut ui = Ui::new(&HOME, lcd.panel(), COLOR.theme(), &mut storage).unwrap();
    ui.update(&0, 0);
    lcd.flush(&mut ui).unwrap();
    let (mut healing, mut changes, mut changed_at) = (Healing::new(), 0, 0);
    for now in (0..12_000).step_by(10) {
        chip.advance(Duration::from_millis(10));
        healing.update(&mut lcd, now);
        ui.update(&(now / 10 % 7), now);
        lcd.flush_within(&mut ui, Budget::bytes(256)).unwrap();
        if std::mem::replace(&mut changes, chip.counters().glass_changes) != changes {
            changed_at = now;
        }
        assert!(now - changed_at < 1_000, "the reading froze at {changed_at} ms");
    }
    chip.assert_no_violations();
}

#[test]
fn each_finished_picture_shows_one_value_and_a_message_is_not_missed() {
    static NOTE: Message = Message::new("Note").duration_ms(20);
    let dark = |dots: &mut dyn Iterator<Item = u8>| dots.map(|red| red == 0).collect::<Vec<_>>();
    let expected = |value, has_note| {
        let mut panel = show(&HOME, value, MONO);
        if has_note {
            panel.with_ui(|ui, _| ui.show(&NOTE));
            panel.frame().unwrap();
        }
        dark(&mut panel.picture().dots().iter().map(embedded_graphics::prelude::RgbColor::r))
    };
    let values = [1_999, 2_000, 8_888];
    let whole: Vec<_> = [false, true]
        .into_iter()
        .flat_map(|has_note| values.map(|value| (expected(value, has_note), has_note)))
        .collect();

    let chip = Emulator::new(Module::displaytech_64128k());
    let (mut buffer, mut storage, link) =
        ([0; 32], [0; 64], Spi::new(chip.spi_device(), chip.dc()));
    let mut lcd =
        Display::new(St7565::displaytech_64128k(), link, chip.delay(), Buffer::strip(&mut buffer))
            .unwrap();
    let mut ui = Ui::new(&HOME, lcd.panel(), MONO.theme(), &mut storage).unwrap();
    lcd.flush(&mut ui).unwrap();
    let (mut seen, mut status) = (BTreeSet::new(), Status::Complete);
    for now in 0..600 {
        if now % 200 == 100 {
            assert_eq!(status, Status::Pending);
            ui.show(&NOTE);
        }
        ui.update(&values[(now * now / 7 % 3) as usize], 10 * now);
        status = lcd.flush_within(&mut ui, Budget::bytes(8)).unwrap();
        if status == Status::Complete {
            let glass = chip.picture();
            let dots = dark(&mut (0..128 * 64).map(|at| glass.dot(at % 128, at / 128)[0]));
            seen.insert(
                whole.iter().find(|(picture, _)| *picture == dots).expect("a torn picture").1,
            );
        }
    }
    assert_eq!(seen, BTreeSet::from([false, true]));
}
