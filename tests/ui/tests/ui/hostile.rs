//! Random trees of widgets with hostile settings and values, on panels of any size.

mod fence;

use std::cell::Cell;

use faceplate::{Event::*, *};
use faceplate_simulator::{Module, Rig};
use proptest::{prelude::*, sample::select, test_runner::TestRunner};

use self::fence::Fenced;
use crate::support::*;

#[derive(Clone, Debug)]
struct Model {
    integer: i32,
    float: f32,
    text: String,
    flag: bool,
    seconds: u32,
    name: heapless::String<40>,
}

type Flush<'a> = Box<dyn FnMut(&mut Ui<'_, Model>) -> usize + 'a>;
type Any = &'static dyn Widget<Model>;

fn integer() -> impl Strategy<Value = i32> {
    prop_oneof![select(&[i32::MIN, i32::MIN + 1, -1, 0, 1, i32::MAX][..]), -200..200, any::<i32>()]
}

fn float() -> impl Strategy<Value = f32> {
    prop_oneof![
        proptest::num::f32::ANY,
        -200.0..200.0_f32,
        select(&[f32::NAN, f32::INFINITY, f32::MAX, -0.0][..])
    ]
}

fn text() -> impl Strategy<Value = &'static str> {
    static LONG: std::sync::LazyLock<[String; 2]> =
        std::sync::LazyLock::new(|| ["W".repeat(10_000), "ЖЮ яé\n".repeat(1_700)]);
    select(vec![
        "",
        " ",
        "Volts",
        "\0\u{7}\t\r\n\u{7F}",
        "e\u{301}\u{301}\u{200D}😀",
        "ÀÁÂÃÄÅÈÉÊË",
        &LONG[0],
        &LONG[1],
    ])
}

/// What `Debug` shows of a failing case must be enough to rebuild it, so trees are made from this.
#[derive(Clone, Debug)]
struct Recipe {
    kind: u8,
    text: &'static str,
    integers: (i32, i32),
    floats: (f32, f32),
    small: u8,
    children: Vec<Recipe>,
}

fn recipe() -> impl Strategy<Value = Recipe> {
    let small = prop_oneof![0..6_u8, any::<u8>()];
    let leaf = (0..22_u8, text(), (integer(), integer()), (float(), float()), small)
        .prop_map(|(kind, text, integers, floats, small)| Recipe {
            kind,
            text,
            integers,
            floats,
            small,
            children: vec![],
        })
        .boxed();
    let node = leaf.clone();
    leaf.prop_recursive(3, 16, 5, move |inner| {
        (node.clone(), 22..29_u8, proptest::collection::vec(inner, 0..5))
            .prop_map(|(own, kind, children)| Recipe { kind, children, ..own })
    })
}

fn items(recipe: &Recipe) -> &'static [&'static dyn MenuItem<Model>] {
    let Recipe { text, integers: (low, high), small, .. } = *recipe;
    let number =
        || Number::new(text, bind!(Model, integer)).range(low, high).decimals(small).unit(text);
    let mut items: Vec<&dyn MenuItem<Model>> = vec![
        leak(number().step(high as u32).wrap().visible_if(|m| m.flag)),
        leak(number().by_digit().live().enabled_if(|m| m.flag)),
        leak(Heading::new(text)),
        leak(Toggle::new(text, bind!(Model, flag)).label_from(|m| &m.text)),
        leak(Choice::new(text, bind!(Model, integer), &[])),
        leak(Choice::new(text, bind!(Model, integer), leak([(low, text), (high, "")])).live()),
        leak(Time::of_day(text, bind!(Model, seconds))),
        leak(Time::duration(text, bind!(Model, seconds), high as u32)),
        leak(TextEntry::new(text, bind!(Model, name)).alphabet(text)),
        leak(Value::new(text, |m: &Model| m.float).decimals(small).alarm_above(0.0)),
        leak(TextValue::new(text, |m: &Model| &m.text)),
        leak(List::new(|m: &Model| m.integer as u32, |m, _, out| write!(out, "{}", m.text))),
        leak(
            Submenu::new(text, leak(Screen::new(leak(Label::<Model>::new(text)))))
                .pin(small, |m| m.seconds),
        ),
        leak(Action::show(
            text,
            leak(Dialog::new(text, |m: &mut Model| m.flag ^= true).answers(text, "")),
        )),
    ];
    let start = usize::from(small) % items.len();
    items.rotate_left(start);
    items.leak()
}

fn build(recipe: &Recipe) -> Any {
    let Recipe { text, integers: (low, high), floats: (from, to), small, .. } = *recipe;
    let children: &[Any] = recipe.children.iter().map(build).collect::<Vec<_>>().leak();
    let (bar, gauge) = (
        Bar::new(|m: &Model| m.integer).range(low, high),
        Gauge::new(|m: &Model| m.float).range(from, to),
    );
    let readout = Readout::new(|m: &Model| m.integer).decimals(small);
    match recipe.kind {
        0 => leak(Label::new(text).align(Align::End).size(TextSize::Large)),
        1 => leak(Title::bound(|m: &Model| &m.text).capacity(small.into())),
        2 => leak(Marquee::bound(|m: &Model| &m.text).capacity(12_000).step_ms(small.into())),
        3 => leak(Paragraph::new(text)),
        4 => leak(readout.unit("mV").caption(text).alarm_above(high).warn_below(low)),
        5 => leak(readout.unit(text).digits(small).label(text).align(Align::Center)),
        6 => {
            leak(Readout::new(|m: &Model| m.float).unit("V").auto_range(small).plus_sign().large())
        }
        7 => leak(Readout::new(|m: &Model| m.float).decimals(small).large().interval_ms(300)),
        8 => leak(bar.peak_hold_ms(500).warn_above(high / 2)),
        9 => leak(bar.vertical().from_zero().segments(small).alarm_below(low)),
        10 => leak(Bar::new(|m: &Model| m.float).range(from, to).from_zero().peak_hold_ms(1)),
        11 => leak(gauge.ticks(small, small).unit(text).warn_above(from).alarm_below(to)),
        12 => leak(gauge.arc().decimals(small).alarm_above(0.0)),
        13 => leak(Gauge::new(|m: &Model| m.integer).range(low, high).arc().unit("V")),
        14 => leak(Gauge::new(|m: &Model| m.integer).range(-200, 200).decimals(small)),
        15 => leak(Lamp::new(text, |m: &Model| m.flag).visible_if(|m| m.integer > 0)),
        16 => leak(Spacer::new().weight(small)),
        17 => leak(Menu::new(text, &[])),
        18 => leak(Menu::new(text, &items(recipe)[..usize::from(small % 3)]).wrap()),
        19 | 20 => leak(Menu::new(text, items(recipe))),
        21 => leak(Field::new(items(recipe)[0])),
        22 => leak(Column::new(children).align(Align::Center)),
        23 => leak(Column::new(children).visible_if(|m| m.flag).weight(small)),
        24 => leak(Row::new(children)),
        25 => leak(Row::new(children).optional()),
        26 | 27 => leak(Flow::new(children)),
        _ => leak(Pages::new(children)),
    }
}

#[derive(Clone, Debug)]
struct Step {
    model: Option<(i32, f32, &'static str, bool)>,
    events: Vec<Event>,
    millis: u32,
}

impl Step {
    fn change(&self, model: &mut Model) {
        if let Some((integer, float, text, flag)) = self.model {
            *model = Model {
                integer,
                float,
                text: text.into(),
                flag,
                seconds: integer as u32,
                name: model.name.clone(),
            };
        }
    }
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let event = select(
        &[
            Next,
            Next,
            Prev,
            Select,
            Select,
            Back,
            Turn(-3),
            Turn(0),
            Spin { rows: 2, steps: i16::MIN },
        ][..],
    );
    let model = proptest::option::of((integer(), float(), text(), any::<bool>()));
    let millis = prop_oneof![0..1_000_u32, any::<u32>()];
    let step = (model, proptest::collection::vec(event, 0..4), millis);
    proptest::collection::vec(
        step.prop_map(|(model, events, millis)| Step { model, events, millis }),
        8,
    )
}

fn model() -> Model {
    let name = "Щ".repeat(15).as_str().try_into().unwrap();
    Model { integer: 0, float: 0.0, text: String::new(), flag: true, seconds: 0, name }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_tree_leaves_no_stale_dot(recipe in recipe(), steps in steps(), module in select(&CLASSES[..])) {
        let mut panels = Triplet::new(leak(Screen::new(build(&recipe))), &model(), module);
        for step in steps {
            panels.each(|panel| {
                step.change(panel.model_mut());
                step.events.iter().for_each(|event| panel.send(*event));
                panel.wait(step.millis);
            });
            panels.check_frame();
        }
    }

    #[test]
    fn a_panel_of_any_size_ends_its_flush(
        recipe in recipe(),
        steps in steps(),
        module in select(&CLASSES[..]),
        (width, height) in prop_oneof![(0..24_u8, 0..12_u8), (0..255_u8, 0..40_u8)],
    ) {
        use faceplate::refresh::*;
        fn bytes_sent<'a>(differ: &mut impl Differ<'a>, ui: &mut Ui<'_, Model>) -> usize {
            let mut sent = 0;
            while differ.advance(ui, Cost::new(3, 11)).unwrap() != Progress::Idle {
                let Some(run) = differ.run(7) else { continue };
                let (length, end) = (run.bytes().len(), run.x() + run.width());
                assert!(run.memory() == Memory::Glyphs || end <= ui.panel().width());
                differ.consume(length);
                sent += length;
            }
            sent
        }
        let panel = match module {
            CELLS => Panel::cells(width, height, Rom::A02),
            MONO => Panel::mono(width.into(), height.into()),
            _ => Panel::color(width.into(), height.into()),
        };
        let (home, mut model) = (leak(Screen::new(build(&recipe))), model());
        let mut storage = vec![0; Ui::storage_needed(home, panel, module.theme()).unwrap()];
        let mut ui = Ui::new(home, panel, module.theme(), &mut storage).unwrap();
        let mut buffer = vec![0; if module == CELLS { 2 * panel.picture_bytes() } else { 128 }];
        let buffer = Buffer::strip(&mut buffer);
        let mut flush: Flush<'_> = match module {
            CELLS => { let mut differ = CellDiffer::new(panel, buffer).unwrap(); Box::new(move |ui| bytes_sent(&mut differ, ui)) }
            MONO => { let mut differ = MonoDiffer::new(panel, buffer).unwrap(); Box::new(move |ui| bytes_sent(&mut differ, ui)) }
            _ => { let mut differ = ColorDiffer::new(panel, buffer).unwrap(); Box::new(move |ui| bytes_sent(&mut differ, ui)) }
        };
        for step in steps {
            step.change(&mut model);
            step.events.iter().for_each(|event| ui.handle(*event, &mut model));
            ui.update(&model, step.millis);
            flush(&mut ui);
            ui.update(&model, step.millis);
            prop_assert_eq!(flush(&mut ui), 0);
        }
    }
}

#[test]
fn nothing_is_drawn_outside_its_area() {
    // Two lines would leave no room between the blanks.
    for module in [Module::Lcd2004, MONO, COLOR] {
        let checked_after_events = Cell::new(0);
        let result = TestRunner::new(seeded(100)).run(&(recipe(), steps()), |(recipe, steps)| {
            let mut fenced = Fenced::new(build(&recipe), model(), module);
            for step in steps {
                step.change(fenced.panel.model_mut());
                fenced.check_frame();
                for event in step.events {
                    fenced.panel.send(event);
                    let is_checked = fenced.check_frame();
                    checked_after_events.set(checked_after_events.get() + u32::from(is_checked));
                }
                fenced.panel.wait(step.millis);
                fenced.check_frame();
            }
            Ok(())
        });
        result.unwrap_or_else(|error| panic!("{module:?}: {error}"));
        let checked = checked_after_events.get();
        assert!(checked >= 100, "{module:?}: all four sides were checked only {checked} times");
    }
}

#[test]
fn a_menu_with_nothing_to_show_is_blank_and_can_be_left() {
    static HOME: Screen<()> = Screen::new(&Label::new("Home")).on_select(&HIDDEN);
    static HIDDEN: Screen<()> =
        Screen::new(&Menu::new("", &[&Action::back("Back").visible_if(|_| false)]).wrap());
    let mut panel = show(&HOME, (), CELLS);
    press(&mut panel, &[Select, Next, Prev, Select]);
    assert_eq!(panel.rows().concat().trim(), "");
    press(&mut panel, &[Back]);
    assert_eq!(panel.rows()[0].trim(), "Home");
}

#[test]
fn a_ui_for_another_panel_is_refused() {
    static HOME: Screen<()> = Screen::new(&Label::new("Home"));
    let error = show(&HOME, (), MONO)
        .with_ui(|ui, _| Rig::new(Module::Amg240128).unwrap().flush(ui))
        .unwrap_err();
    assert!(error.to_string().contains("another panel"), "{error}");
}
