//! Blocking, budgeted and async flushes.

use std::time::Duration;

use faceplate::{Class, Panel};
use faceplate_bus::{Budget, Status};
use faceplate_st7789::St7789;

use crate::{
    rig::{Rig, run_until},
    sheet::Sheet,
    wirings::{self, all},
};

/// Flushes until the picture is complete, checking each call against the budget.
fn flush_in_slices(rig: &mut Rig, bytes: u32, wait_us: u32) {
    let budget = Budget::bytes(bytes).with_strips(1).with_wait_us(wait_us);
    let is_cells = rig.lcd.panel().class() == Class::Cells;
    let (least_bytes, least_us) = if is_cells { (2, 200) } else { (16, 0) };
    for _ in 0..1_000_000 {
        let before = rig.chip.counters();
        let status = rig.lcd.send_within(rig.sheet.scene(), budget).unwrap();
        let after = rig.chip.counters();
        let (sent, waited) = (after.bytes - before.bytes, after.waited - before.waited);
        assert!(sent <= bytes.max(least_bytes).into(), "{}: {sent} bytes", rig.name);
        // Shaping the strobes is part of sending a byte, as is the last poll of a busy flag.
        let strobes = Duration::from_micros((sent + 2) * if is_cells { 6 } else { 1 });
        let allowed = Duration::from_micros(wait_us.max(least_us).into()) + strobes;
        assert!(waited <= allowed, "{}: waited {waited:?}", rig.name);
        if status == Status::Complete {
            return;
        }
    }
    panic!("{} makes no progress", rig.name);
}

#[test]
fn every_kind_of_flush_ends_in_the_same_picture() {
    let ways: [fn(&mut Rig); 5] = [
        Rig::flush,
        |rig| flush_in_slices(rig, 200, 1_000),
        |rig| flush_in_slices(rig, 17, 250),
        |rig| flush_in_slices(rig, 0, 30),
        |rig| {
            let flush = rig.lcd.send_async(Some(rig.sheet.scene()));
            assert_eq!(run_until(flush, u64::MAX), Some(Ok(())));
        },
    ];
    for setup in all() {
        let settings = setup.rig().lit().chip.settings();
        for (way, flush) in ways.iter().enumerate() {
            let mut rig = setup.rig();
            for frame in 0..12 {
                flush(&mut rig);
                rig.assert_right((way, frame));
                rig.sheet.scribble(1 + frame % 5);
            }
            assert_eq!(rig.chip.settings(), settings, "{}", rig.name);
        }
    }
}

#[test]
fn a_budget_bounds_the_strips() {
    // Half of the 3,500 bytes are for the new picture.
    const STRIP_BYTES: u64 = 1_750;
    for strips in [1, 3] {
        let mut rig = wirings::st7789()[0].rig().lit();
        rig.sheet.fill_at(0, 0, 170, 320, 0x1234);
        let budget = Budget::UNLIMITED.with_strips(strips);
        let (mut most, mut status) = (0, Status::Pending);
        while status == Status::Pending {
            let before = rig.chip.counters().data_bytes;
            status = rig.lcd.send_within(rig.sheet.scene(), budget).unwrap();
            most = most.max(rig.chip.counters().data_bytes - before);
        }
        assert_eq!(most.div_ceil(STRIP_BYTES), strips.into());
        rig.assert_right(strips);
    }
}

#[test]
fn the_whole_tft_is_reached_over_8080() {
    wirings::st7789_8080("DEM 170320A", St7789::dem170320()).rig().lit().assert_right("lit");
}

#[test]
fn the_glass_stays_blank_until_the_first_picture_is_whole() {
    for setup in all() {
        let mut rig = setup.rig();
        rig.lcd.send(None).unwrap();
        assert!(!rig.chip.settings().visible && !rig.lcd.is_showing(), "{}", rig.name);
        while rig.lcd.send_within(rig.sheet.scene(), Budget::bytes(16)) == Ok(Status::Pending) {
            if rig.chip.settings().visible {
                rig.assert_right("as it turns on");
            }
        }
        assert!(rig.chip.settings().visible && rig.lcd.is_showing(), "{}", rig.name);
    }
}

#[test]
fn an_unchanged_picture_touches_no_pin() {
    for setup in all() {
        let mut rig = setup.rig();
        rig.sheet.fill_at(1, 0, 3, 1, 9);
        rig.flush();
        let before = rig.chip.counters();
        rig.flush();
        rig.sheet.fill_at(1, 0, 3, 1, 9);
        rig.lcd.set_asleep(false);
        rig.flush();
        assert_eq!(rig.chip.counters(), before, "{}", rig.name);
    }
}

#[test]
fn waits_pass_between_flushes_when_the_time_is_told() {
    for setup in all() {
        let mut rig = setup.rig();
        let budget = Budget::bytes(4_000).with_strips(100).with_wait_us(1);
        let mut calls = 0;
        loop {
            // The clock wraps on the way, and its ticks fall anywhere within a millisecond.
            let now_ms = rig.chip.counters().elapsed.as_millis() as u32;
            rig.lcd.tick(now_ms.wrapping_sub(30));
            if rig.lcd.send_within(rig.sheet.scene(), budget).unwrap() == Status::Complete {
                break;
            }
            rig.chip.advance(Duration::from_micros(730));
            calls += 1;
            assert!(calls < 1_000, "{}", rig.name);
        }
        rig.assert_right("with no time to wait");
    }
}

#[test]
fn no_region_starves_under_constant_change() {
    for setup in all() {
        let mut rig = setup.rig().lit();
        let (width, height) = (rig.lcd.panel().size().width, rig.lcd.panel().size().height);
        let corner = (width as i32 - 1, height as i32 - 1);
        rig.chip.mark();
        rig.sheet.fill_at(corner.0, corner.1, 1, 1, 23);
        let has_arrived = (0..2_000).any(|call| {
            rig.sheet.fill_at(0, 0, width, 1, 8 + call % 2);
            rig.lcd.send_within(rig.sheet.scene(), Budget::bytes(12)).unwrap();
            let scale = if rig.lcd.panel().class() == Class::Cells { (5, 8) } else { (1, 1) };
            let dot = corner.1 * scale.1 * rig.chip.size().0 as i32 + corner.0 * scale.0;
            rig.chip.written()[dot as usize]
        });
        assert!(has_arrived, "{}", rig.name);
    }
}

#[test]
fn a_sleeping_display_is_left_alone_and_wakes_with_the_new_picture() {
    for setup in all() {
        let mut rig = setup.rig().lit();
        rig.lcd.set_asleep(true);
        rig.flush();
        assert!(!rig.chip.settings().visible && !rig.lcd.is_showing(), "{}", rig.name);
        let before = rig.chip.counters();
        rig.sheet.scribble(5);
        rig.flush();
        assert_eq!(rig.chip.counters(), before, "{}", rig.name);
        rig.lcd.set_asleep(false);
        while rig.lcd.send_within(rig.sheet.scene(), Budget::bytes(16)) == Ok(Status::Pending) {
            if rig.chip.settings().visible {
                rig.assert_right("as it wakes");
            }
        }
        rig.assert_right("awake");
    }
}

#[test]
fn sleep_can_be_asked_for_and_called_off_at_any_moment() {
    for setup in all() {
        let mut rig = setup.rig();
        let mut random = crate::sheet::Random(3);
        for _ in 0..150 {
            rig.lcd.set_asleep(random.below(2) == 0);
            for _ in 0..random.below(6) {
                let budget = Budget::bytes(300).with_wait_us(1 << random.below(18));
                rig.lcd.send_within(rig.sheet.scene(), budget).unwrap();
            }
        }
        rig.lcd.set_asleep(false);
        rig.lit().assert_right("in the end");
    }
}

#[test]
fn a_scene_for_another_panel_is_refused() {
    for setup in all() {
        let mut rig = setup.rig().lit();
        let outcome = rig.lcd.send(Some(Sheet::blank(Panel::mono(8, 8)).scene()));
        assert_eq!(outcome, Err("Setup(WrongPanel)".into()), "{}", rig.name);
        rig.lit().assert_right("afterwards");
    }
}
