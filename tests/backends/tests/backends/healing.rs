//! Healing repairs a garbled display and cannot be seen on a healthy one.

use std::time::Duration;

use faceplate_bus::{Budget, Healing};
use faceplate_emulator::Fault;
use faceplate_mipi_dcs::Rotation;

use crate::{
    rig::Rig,
    wirings::{all, whole_tfts},
};

const PERIOD_MS: u32 = 5_000;

struct Patient {
    rig: Rig,
    healing: Healing,
    now_ms: u32,
}

impl Patient {
    /// The clock is about to wrap.
    fn new(rig: Rig) -> Self {
        let mut patient =
            Self { rig: rig.lit(), healing: Healing::new(), now_ms: u32::MAX - 3_000 };
        patient.rig.lcd.heal(&mut patient.healing, patient.now_ms);
        patient
    }

    /// Runs a main loop for at most `length_ms`, and returns the most bytes that a flush sent.
    fn run(&mut self, length_ms: u32, step_ms: u32, budget: Budget) -> u64 {
        let Self { rig, healing, now_ms } = self;
        let flush = |_| {
            *now_ms = now_ms.wrapping_add(step_ms);
            rig.chip.advance(Duration::from_millis(step_ms.into()));
            rig.lcd.heal(healing, *now_ms);
            let before = rig.chip.counters().bytes;
            // Out of step by a nibble, the busy flag can read as set.
            if let Err(error) = rig.lcd.send_within(rig.sheet.scene(), budget) {
                assert_eq!(error, "Busy", "{}", rig.name);
                rig.lcd.send_within(rig.sheet.scene(), budget).unwrap();
            }
            rig.chip.counters().bytes - before
        };
        (0..length_ms / step_ms).map(flush).max().unwrap_or(0)
    }
}

#[test]
fn every_fault_is_healed_within_the_period() {
    let loops = [(5, Budget::bytes(600)), (100, Budget::UNLIMITED), (1_250, Budget::UNLIMITED)];
    let lazy_loops = [(1_900, Budget::UNLIMITED), (PERIOD_MS, Budget::UNLIMITED)];
    for setup in all() {
        for (step_ms, budget) in loops.into_iter().chain(lazy_loops) {
            let mut patient = Patient::new(setup.rig());
            let healthy = patient.rig.chip.settings();
            for fault in [Fault::Noise, Fault::Reset, Fault::Strobe] {
                for lead_ms in [10, 1_100] {
                    patient.run(lead_ms, step_ms, budget);
                    patient.rig.chip.inject(fault);
                    // What is sent to an upset chip does further harm.
                    patient.rig.sheet.scribble(3);
                    patient.run(PERIOD_MS, step_ms, budget);
                    let rig = &patient.rig;
                    rig.assert_right((fault, step_ms, lead_ms));
                    let mut settings = rig.chip.settings();
                    // A round may just be under way, and a stray command may have left a trace.
                    settings.nibble_pending = false;
                    settings.parameters.retain(|key, _| healthy.parameters.contains_key(key));
                    assert_eq!(settings, healthy, "{}, {fault:?}, {step_ms}", rig.name);
                }
            }
        }
    }
}

#[test]
fn the_whole_of_every_tft_is_healed_unseen() {
    // A round on 320x480 is 154 kB a second.
    let budget = Budget::bytes(8_000).with_strips(16);
    for setup in whole_tfts(Rotation::Deg0) {
        let mut patient = Patient::new(setup.rig());
        let changes = patient.rig.chip.counters().glass_changes;
        patient.run(PERIOD_MS, 20, budget);
        assert_eq!(patient.rig.chip.counters().glass_changes, changes, "{}", setup.name);
        for fault in [Fault::Noise, Fault::Reset, Fault::Strobe] {
            patient.rig.chip.inject(fault);
            patient.rig.sheet.scribble(3);
            patient.run(PERIOD_MS, 20, budget);
            patient.rig.assert_right(fault);
        }
    }
}

#[test]
fn a_healthy_picture_does_not_change_at_any_byte() {
    for setup in all() {
        for budget in [Budget::bytes(600), Budget::UNLIMITED] {
            let mut rig = setup.rig();
            // A character LCD is sent only the glyphs that are in use, so use all eight.
            (0..8).for_each(|ink| rig.sheet.fill_at(ink.into(), 0, 1, 1, ink));
            let mut patient = Patient::new(rig);
            let before = patient.rig.chip.counters();
            patient.rig.chip.mark();
            patient.run(PERIOD_MS, 5, budget);
            let Patient { rig, .. } = patient;
            let after = rig.chip.counters();
            assert_eq!(after.glass_changes, before.glass_changes, "{}", rig.name);
            let picture = rig.lcd.panel().picture_bytes() as u64;
            let sent = after.data_bytes - before.data_bytes;
            assert!((picture..3 * picture).contains(&sent), "{}: {sent} bytes", rig.name);
            rig.assert_right("healthy");
        }
    }
}

#[test]
fn healing_comes_a_little_at_a_time() {
    for setup in all() {
        let mut patient = Patient::new(setup.rig());
        let most = patient.run(PERIOD_MS, 5, Budget::UNLIMITED);
        // A page of the UC1608 or a row of the TFT, and all the settings.
        assert!((1..450).contains(&most), "{}: {most} bytes", patient.rig.name);
    }
}

#[test]
fn healing_that_outruns_the_budget_starves_nothing() {
    for setup in all() {
        let mut patient = Patient::new(setup.rig());
        patient.healing = Healing::new().with_period_ms(0);
        patient.rig.sheet.scribble(5);
        patient.run(1_000, 1, Budget::bytes(600));
        patient.rig.assert_right("with a period of 0");
    }
}

#[test]
fn a_sleeping_display_is_not_healed_until_it_wakes() {
    for setup in all() {
        let mut patient = Patient::new(setup.rig());
        patient.rig.lcd.set_asleep(true);
        patient.rig.flush();
        patient.rig.chip.inject(Fault::Reset);
        assert_eq!(patient.run(PERIOD_MS, 100, Budget::UNLIMITED), 0, "{}", setup.name);
        patient.rig.lcd.set_asleep(false);
        patient.run(100, 100, Budget::UNLIMITED);
        patient.rig.assert_right("awake");
    }
}
