use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use faceplate::{MonoFrame, SetupError};
use faceplate_simulator::{Error, Module, Rig, Setup};

#[test]
fn every_module_is_found_by_its_name() {
    for &module in Module::NAMED {
        assert_eq!(module.to_string().to_uppercase().parse::<Module>().unwrap(), module);
    }
    let message = "1602".parse::<Module>().unwrap_err().to_string();
    assert!(message.starts_with("unknown panel `1602`; there are dem16227, "), "{message}");
}

#[test]
fn a_broken_rule_fails_the_flush() {
    let mut rig = Rig::new(Module::Displaytech64128k).unwrap();
    let mut memory = [0; 2048];
    let mut frame = MonoFrame::new(rig.module().panel(), &mut memory).unwrap();
    rig.flush(&mut frame).unwrap();

    rig.emulator().set_spi_hz(100_000_000.try_into().unwrap());
    Pixel(Point::zero(), BinaryColor::On).draw(&mut frame).unwrap();
    assert!(matches!(rig.flush(&mut frame), Err(Error::Violation(_))));
}

#[test]
fn a_wrong_set_up_is_an_error() {
    let tiny = Rig::new(Setup::new(Module::Dem170320).strip_of(3));
    assert!(matches!(tiny, Err(Error::Setup(SetupError::TooSmall { given: 3, .. }))));

    let mut memory = [0; 2048];
    let mut frame = MonoFrame::new(Module::Displaytech64128k.panel(), &mut memory).unwrap();
    let flushed = Rig::new(Module::Amg240128).unwrap().flush(&mut frame);
    assert!(matches!(flushed, Err(Error::Setup(SetupError::WrongPanel))));
}

#[test]
fn a_photo_enlarges_each_dot_on_lit_glass() {
    let mut rig = Rig::new(Module::Displaytech64128k).unwrap();
    let mut memory = [0; 2048];
    let mut frame = MonoFrame::new(rig.module().panel(), &mut memory).unwrap();
    rig.flush(&mut frame).unwrap();
    let blank = rig.photo();
    Pixel(Point::new(127, 63), BinaryColor::On).draw(&mut frame).unwrap();
    rig.flush(&mut frame).unwrap();
    let dotted = rig.photo();

    let changed: Vec<_> = blank.dots().iter().zip(dotted.dots()).filter(|(a, b)| a != b).collect();
    assert_eq!(changed.len(), 3 * 3);
    assert!(changed.iter().all(|(clear, dark)| clear.g() > 200 && dark.g() < 100));
}
