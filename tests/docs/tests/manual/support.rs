//! What the tests share.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use faceplate::{Event, Screen};
use faceplate_simulator::{Harness, Module, Picture, Rotation, Setup};

/// One module of each display class, with the end of its pictures' names.
pub fn classes() -> [(&'static str, Setup); 3] {
    let color = Setup::new(Module::St7789_135x240).rotation(Rotation::Deg90);
    [
        ("cells", Module::Hy1602a.into()),
        ("mono", Module::Displaytech64128k.into()),
        ("color", color),
    ]
}

/// A harness that shows its first picture.
pub fn show<M>(home: &'static Screen<M>, model: M, setup: impl Into<Setup>) -> Harness<M> {
    let mut panel = Harness::new(home, model, setup).unwrap();
    panel.frame().unwrap();
    panel
}

/// Sends events, with a frame after each.
pub fn press<M>(panel: &mut Harness<M>, events: &[Event]) {
    for event in events {
        panel.send(*event);
        panel.frame().unwrap();
    }
}

#[track_caller]
pub fn assert_picture(name: &str, picture: &Picture) {
    picture.assert_matches(format!("../../docs/pictures/{name}.png"));
}

/// Pictures a screen on each class of display, after `act` has operated it.
#[track_caller]
pub fn assert_pictures<M>(
    name: &str,
    home: &'static Screen<M>,
    model: impl Fn() -> M,
    act: impl Fn(&mut Harness<M>),
) {
    for (class, setup) in classes() {
        let mut panel = show(home, model(), setup);
        act(&mut panel);
        panel.frame().unwrap();
        assert_picture(&format!("{name}-{class}"), &panel.rig().photo());
    }
}

/// Runs a firmware's endless loop with a clock that advances 1 ms at each reading, and leaves the
/// loop by unwinding when `millis` have passed.
pub fn run_for<T: std::fmt::Debug>(millis: u32, run: impl FnOnce(&mut dyn FnMut() -> u32) -> T) {
    struct TimeIsUp;
    let mut times = 0..millis;
    let mut clock = || times.next().unwrap_or_else(|| resume_unwind(Box::new(TimeIsUp)));
    match catch_unwind(AssertUnwindSafe(|| run(&mut clock))) {
        Ok(result) => panic!("the loop ended with {result:?}"),
        Err(cause) if cause.is::<TimeIsUp>() => {}
        Err(cause) => resume_unwind(cause),
    }
}
