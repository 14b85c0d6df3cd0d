//! An error, or a dropped future, at every point of an init and of a flush.
//!
//! `cargo test -p faceplate-backend-tests faults -- --nocapture` prints the numbers of points.

use faceplate_emulator::{Settings, When};
use faceplate_mipi_dcs::Rotation;

use crate::{
    rig::{Rig, run_until},
    wirings::{self, Setup},
};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Phase {
    Init,
    FirstPicture,
    Change,
    Sleep,
    Wake,
}

impl Phase {
    fn prepare(self, setup: &Setup, spare: Option<Rig>) -> Rig {
        if matches!(self, Self::Init | Self::FirstPicture) {
            let mut rig = setup.rig_with(spare.map(|rig| rig.sheet));
            if self == Self::FirstPicture {
                rig.lcd.send(None).unwrap();
            }
            return rig;
        }
        let mut rig = spare.unwrap_or_else(|| setup.rig().lit());
        // The same change each time, from the same picture, so that the points are the same.
        for (ink, is_sent) in [(8, true), (3, false)] {
            let size = rig.lcd.panel().size();
            let (right, bottom) = (size.width as i32 - 3, size.height as i32 - 1);
            rig.sheet.fill_at(1, 0, 2, 2, ink);
            rig.sheet.fill_at(right, bottom, 3, 1, ink + 10);
            if is_sent {
                rig.lcd.set_asleep(self == Self::Wake);
                rig.flush();
            }
        }
        rig.lcd.set_asleep(self == Self::Sleep);
        rig
    }
}

fn check_recovery(rig: &mut Rig, healthy: &Settings, point: (Phase, When, u64)) {
    rig.flush();
    if point.0 == Phase::Sleep {
        assert!(!rig.chip.settings().visible, "{}, {point:?}", rig.name);
        rig.lcd.set_asleep(false);
        rig.flush();
    }
    rig.assert_right(point);
    assert_eq!(&rig.chip.settings(), healthy, "{}, {point:?}", rig.name);
}

/// Interrupts one phase at each of its points in turn, and returns how many there were.
fn sweep(
    setup: &Setup,
    (phase, when): (Phase, When),
    interrupt: fn(&mut Rig, Phase, When, u64) -> bool,
) -> u64 {
    // A first picture on a parallel bus is thousands of like strobes.
    let is_long = phase == Phase::FirstPicture && !setup.is_serial;
    let healthy = setup.rig().lit().chip.settings();
    let (mut spare, mut tried, mut point) = (None, 0, 0);
    loop {
        let mut rig = phase.prepare(setup, spare);
        if !interrupt(&mut rig, phase, when, point) {
            assert!(tried > 0, "{}: {phase:?} has no points", setup.name);
            return tried;
        }
        check_recovery(&mut rig, &healthy, (phase, when, point));
        (spare, tried) = (Some(rig), tried + 1);
        point += if is_long && point >= 100 { 211 } else { 1 };
    }
}

fn fail(rig: &mut Rig, phase: Phase, when: When, point: u64) -> bool {
    rig.chip.fail_operation(point, when);
    let outcome = rig.lcd.send((phase != Phase::Init).then(|| rig.sheet.scene()));
    let has_failed = !rig.chip.cancel_failure();
    let expected = if has_failed { vec!["Bus(Injected)", "Pin(Injected)"] } else { vec![] };
    match outcome {
        Ok(()) => assert!(!has_failed, "{}: error {point} was dropped", rig.name),
        Err(error) => assert!(expected.contains(&error.as_str()), "{}: {error}", rig.name),
    }
    has_failed
}

fn cancel(rig: &mut Rig, phase: Phase, when: When, point: u64) -> bool {
    rig.chip.set_await_point(when);
    let future = rig.lcd.send_async((phase != Phase::Init).then(|| rig.sheet.scene()));
    run_until(future, point).map(Result::unwrap).is_none()
}

fn try_every_point(controller: &str, setups: Vec<Setup>) {
    let (mut failures, mut cancellations) = (0, 0);
    for setup in setups {
        for phase in [Phase::Init, Phase::FirstPicture, Phase::Change, Phase::Sleep, Phase::Wake] {
            for when in When::ALL {
                // A pin cannot be set part-way.
                if setup.is_serial || when != When::Partway {
                    failures += sweep(&setup, (phase, when), fail);
                    cancellations += sweep(&setup, (phase, when), cancel);
                }
            }
        }
    }
    println!("{controller}: {failures} failures, {cancellations} cancellations");
}

#[test]
fn hd44780_recovers() {
    try_every_point("HD44780", wirings::hd44780());
}

#[test]
fn st7565_recovers() {
    try_every_point("ST7565R", wirings::st7565());
}

#[test]
fn uc1608_recovers() {
    try_every_point("UC1608", wirings::uc1608());
}

#[test]
fn st7789_recovers() {
    try_every_point("ST7789", wirings::st7789());
}

#[test]
fn the_other_tfts_recover() {
    try_every_point("ILI9341, ST7735S and ST7796S", wirings::other_tfts());
}

#[test]
fn st7032_recovers() {
    try_every_point("ST7032", wirings::st7032());
}

#[test]
fn ssd1306_recovers() {
    try_every_point("SSD1306, SSD1309 and SH1106", wirings::ssd1306());
}

#[test]
fn errors_during_recovery_are_recovered_from_too() {
    for setup in wirings::all().chain(wirings::whole_tfts(Rotation::Deg0)) {
        let mut rig = setup.rig();
        let mut random = crate::sheet::Random(5);
        for round in 0..60 {
            rig.sheet.scribble(2);
            for _ in 0..=random.below(4) {
                let interrupt = [fail, cancel][random.below(2) as usize];
                let (when, reach) = (When::ALL[random.below(3) as usize], 2 << random.below(8));
                interrupt(&mut rig, Phase::Change, when, random.below(reach).into());
            }
            rig.flush();
            rig.assert_right(round);
        }
    }
}
