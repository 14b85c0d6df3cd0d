use faceplate::{Event, Label, Readout, Screen};
use faceplate_simulator::{Fault, Harness, Module, Rig, Setup};

static HOME: Screen<i32> = Screen::new(&Readout::new(|value: &i32| *value)).on_select(&SIGNS);
static SIGNS: Screen<i32> = Screen::new(&Label::new("20°C 5µΩ é"));

fn text(panel: &mut Harness<i32>) -> String {
    panel.frame().unwrap();
    panel.rows().concat().trim().into()
}

#[test]
fn rows_are_unicode_with_one_mark_for_glyphs() {
    for (module, size) in [(Module::Dem16227, (16, 2)), (Module::Lcd2004, (20, 4))] {
        let mut panel = Harness::new(&HOME, 0, module).unwrap();
        panel.send(Event::Select);
        assert_eq!(text(&mut panel), format!("20°C 5µΩ {}", Rig::GLYPH));
        assert_eq!((panel.rows()[0].chars().count(), panel.rows().len()), size);
    }
}

#[test]
fn events_and_timers_keep_their_order_between_frames() {
    let mut panel = Harness::new(&HOME, 7, Module::Hy1602a).unwrap();
    panel.with_ui(|ui, _| ui.return_home_after_ms(1_000));
    panel.send(Event::Select);
    panel.wait(1_000);
    assert_eq!(text(&mut panel), "7");

    // Had the timer not run before it, the second event would keep the screen open.
    panel.send(Event::Select);
    panel.wait(1_000);
    panel.send(Event::Next);
    assert_eq!(text(&mut panel), "7");

    panel.send(Event::Select);
    panel.wait(999);
    assert!(text(&mut panel).starts_with("20°C"));
}

#[test]
fn the_callback_gets_the_time_before_the_update() {
    let panel = Harness::new(&HOME, 0, Module::Hy1602a).unwrap();
    let mut panel = panel.on_update(|value, _, now| *value = now as i32);
    panel.wait(u32::MAX);
    panel.wait(251);
    assert_eq!(text(&mut panel), "250");
}

#[test]
fn frames_and_strips_show_the_same_and_send_only_changes() {
    for &module in Module::NAMED {
        let setups = [Setup::new(module), Setup::new(module).strip().plan_for_bytes()];
        let [frame, strip] = setups.map(|setup| {
            let mut panel = Harness::new(&HOME, 10, setup).unwrap();
            let (first, before) = (panel.frame().unwrap(), panel.picture());
            *panel.model_mut() = 11;
            let second = panel.frame().unwrap();
            assert!(0 < second.bytes && second.bytes < first.bytes / 4, "{module}: {second:?}");
            assert!(0 < second.transfers && panel.picture() != before, "{module}");
            assert_eq!(panel.frame().unwrap(), Default::default(), "{module}");
            panel.picture()
        });
        assert_eq!(frame, strip, "{module}");
    }
}

#[test]
fn healing_can_be_turned_on_after_each_fault() {
    for &module in Module::NAMED {
        for fault in [Fault::Noise, Fault::Reset, Fault::Strobe] {
            let mut panel = Harness::new(&HOME, 10, module).unwrap();
            panel.frame().unwrap();
            panel.rig_mut().inject(fault);
            *panel.model_mut() = 11;
            panel.rig_mut().set_healing(true);
            for _ in 0..=10 {
                panel.frame().unwrap();
                panel.wait(500);
            }
            let mut healthy = Harness::new(&HOME, 11, module).unwrap();
            healthy.frame().unwrap();
            assert_eq!(panel.picture(), healthy.picture(), "{module} {fault:?}");
        }
    }
}
