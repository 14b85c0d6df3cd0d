//! What events, scripts and the settings store did to the model.

use faceplate::{
    Event::*,
    input::{Button, CountsPerDetent, Encoder},
    settings::{BlockingStore, RamFlash, Store},
    *,
};
use faceplate_simulator::{
    Harness, Module,
    script::{Kind, Script, Value},
};

use crate::screens::*;

const MODULES: [Module; 3] = [Module::Hy1602a, Module::Displaytech64128k, Module::Dem170320];

/// An edit of each item of the setup menu, from the top down.
const EDITS: &[&[Event]] = &[
    &[Select, Spin { rows: 1, steps: 10 }, Up, Select],
    &[Select, Turn(-2), Select],
    &[Select, Turn(-200), Select],
    &[Select, Turn(3), Select],
    &[Select, Next, Select, Turn(8), Select, Select, Prev, Select],
    &[Select, Next, Select, Select, Next, Back],
    &[Select],
    &[Select, Next, Select, Turn(35), Select, Select],
    &[Select, Turn(-7), Select, Prev, Select],
    &[Select, Turn(2), Select, Select],
    &[Select, Next, Select, Back],
    &[Select, Turn(-2), Select],
];

fn edited() -> Settings {
    Settings {
        target: 51,
        limit: 1_100,
        offset: -128,
        angle: 1,
        cycles: 3_049,
        fan: Fan::High,
        light: false,
        soak: 3 * 3_600 + 5 * 60,
        start: 23 * 3_600 + 59 * 60,
        name: "Lab2".try_into().unwrap(),
    }
}

#[test]
fn events_give_the_same_model_without_a_single_frame() {
    for module in MODULES {
        let mut panel = Harness::new(&HOME, chamber(), module).unwrap();
        panel.send(Select);
        for events in EDITS {
            events.iter().chain(&[Down]).for_each(|event| panel.send(*event));
        }
        let model = panel.model();
        assert_eq!((&model.settings, model.is_running, model.recipe), (&edited(), true, 498));
    }
}

#[test]
fn a_test_can_answer_what_the_firmware_shows() {
    for module in MODULES {
        let mut panel = Harness::new(&HOME, chamber(), module).unwrap();
        panel.with_ui(|ui, _| ui.show(&START));
        panel.send(Next);
        panel.send(Select);
        assert!(panel.model().is_running);

        panel.with_ui(|ui, _| ui.show(&DOOR));
        panel.send(Select);
        assert!(panel.with_ui(|ui, _| !ui.is_showing(&DOOR) && ui.is_open(&HOME)));

        panel.with_ui(|ui, _| ui.show(&DOOR));
        panel.frame().unwrap();
        panel.with_ui(|ui, _| ui.dismiss());
        panel.with_ui(|ui, _| ui.return_home_after_ms(5_000));
        panel.send(Select);
        panel.send(Select);
        assert!(panel.with_ui(|ui, _| ui.is_open(&SETUP) && ui.is_editing()));
        panel.wait(5_000);
        panel.frame().unwrap();
        assert!(panel.with_ui(|ui, _| ui.is_open(&HOME) && !ui.is_editing()));
    }
}

#[test]
fn settings_are_saved_and_loaded() {
    let mut store = BlockingStore::new(RamFlash::<2048>::new(), 0..2048).unwrap();
    assert!(store.save(&HOME, &Chamber { settings: edited(), ..chamber() }).unwrap().is_clean());
    let (mut store, mut loaded) = (Store::new(store.release(), 0..2048).unwrap(), chamber());
    assert!(embassy_futures::block_on(store.load(&HOME, &mut loaded)).unwrap().is_clean());
    assert_eq!(loaded.settings, edited());
}

#[test]
fn a_script_plays() {
    let text = b"set air 20.5\nframe\nset air 20.6\nwait 100\nframe\nnext\nselect\nturn 2\nframe\n";
    let script = Script::parse(text, &[("air", Kind::Number)]).unwrap();
    let (mut panel, mut bytes) = (Harness::new(&HOME, chamber(), MODULES[0]).unwrap(), Vec::new());
    let set = |chamber: &mut Chamber, _: &str, value: &Value| {
        if let Value::Number(celsius) = value {
            chamber.celsius = *celsius;
        }
    };
    script
        .play(&mut panel, set, |_, sent| {
            bytes.push(sent.bytes);
            Ok(())
        })
        .unwrap();
    assert_eq!((bytes[1], panel.model().settings.target), (2, 42));
    assert_eq!(panel.rows(), ["20.60 °C        ", " Target    →42°C"]);
}

#[test]
fn contacts_give_events() {
    let mut knob = Encoder::new(CountsPerDetent::Four).reversed(true).accelerated(false);
    let levels = [(true, true), (false, true), (false, false), (true, false), (true, true)];
    let turns = levels.into_iter().zip(0..).filter_map(|((a, b), now)| knob.update(a, b, now));
    assert!(turns.eq([Turn(-1)]));
    let mut button = Button::new(Select).debounce_ms(5).hold_ms(400);
    assert!((0..900).filter_map(|now| button.update((50..700).contains(&now), now)).eq([Back]));
}

#[test]
fn a_ui_can_be_given_to_another_task() {
    fn size_of_sent<T: Send>(_: &T) -> usize {
        size_of::<T>()
    }
    static THEME: Theme = Theme::cells(GlyphSet::EMPTY);
    let mut storage = [0; 1_024];
    let ui = Ui::new(&HOME, Panel::cells(16, 2, Rom::A00), &THEME, &mut storage).unwrap();
    assert!(size_of_sent(&ui) > 0 && ui.panel().class() == Class::Cells);
}
