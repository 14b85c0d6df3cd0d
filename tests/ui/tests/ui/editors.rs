//! Editing numbers, choices, times and text, in menus and in place.

use faceplate::{
    Event::*,
    input::{Button, CountsPerDetent, Encoder},
    *,
};
use faceplate_simulator::{Harness, Module};

use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mode {
    Volts,
    Amps,
    Watts,
}

#[derive(Clone, Debug, PartialEq)]
struct Model {
    limit: i32,
    level: i32,
    wide: i32,
    angle: u8,
    mode: Mode,
    clock: u32,
    soak: u32,
    name: heapless::String<4>,
}

fn model() -> Model {
    let name = "Aß".try_into().unwrap();
    Model {
        limit: 5_000,
        level: 1_950,
        wide: 0,
        angle: 0,
        mode: Mode::Volts,
        clock: 23 * 3_600 + 59 * 60,
        soak: 90,
        name,
    }
}

const LIMIT: Number<Model, i32> =
    Number::new("Limit", bind!(Model, limit)).range(0, 30_000).step(100).decimals(3).unit("V");
const MODES: &[(Mode, &str)] =
    &[(Mode::Volts, "Volts"), (Mode::Amps, "Amps"), (Mode::Watts, "Watts")];

static MENU: Screen<Model> = Screen::new(&Menu::new(
    "Edit",
    &[
        &LIMIT.enabled_if(|m| m.angle != 99),
        &Number::new("Level", bind!(Model, level))
            .range_from(|m| (-m.limit, m.limit))
            .decimals(3)
            .by_digit()
            .live(),
        &Number::new("Wide", bind!(Model, wide)).step(2_000_000_000),
        &Number::new("Angle", bind!(Model, angle)).range(-5, 1_000).wrap(),
        &Choice::new("Mode", bind!(Model, mode), MODES),
        &Time::of_day("Clock", bind!(Model, clock)).without_seconds(),
        &Time::duration("Soak", bind!(Model, soak), 2 * 3_600),
        &TextEntry::new("Name", bind!(Model, name)).alphabet("ABé"),
    ],
));

fn editing(row: i16, events: &[Event], module: Module) -> Harness<Model> {
    let mut panel = show(&MENU, model(), module);
    press(&mut panel, &[Turn(row), Select]);
    press(&mut panel, events);
    panel
}

/// The model after editing a row, which must be the same on every display class.
fn edited(row: i16, events: &[Event]) -> Model {
    let [cells, mono, color] = CLASSES.map(|module| editing(row, events, module).model().clone());
    assert_eq!((&cells, &cells), (&mono, &color));
    cells
}

#[test]
fn editors_have_their_pictures() {
    for (name, row) in [("number", 0), ("digits", 1), ("choice", 4), ("time", 6), ("text", 7)] {
        assert_pictures(&format!("edit-{name}"), &MENU, model(), &[Turn(row), Select, Next]);
    }
}

#[test]
fn a_number_changes_on_confirm_and_not_on_cancel() {
    assert_eq!(edited(0, &[Turn(3)]).limit, 5_000);
    assert_eq!(editing(0, &[Turn(3)], CELLS).rows()[0], " Limit   →5.300V");
    assert_eq!(edited(0, &[Turn(3), Select]).limit, 5_300);
    assert_eq!(edited(0, &[Turn(3), Back]), model());
    assert_eq!(edited(0, &[Up, Up, Down, Spin { rows: 1, steps: 10 }, Select]).limit, 6_100);
    assert_eq!(edited(0, &[Turn(i16::MIN), Select]).limit, 0);
}

#[test]
fn digits_carry_apply_at_once_and_are_restored_by_cancel() {
    assert_eq!(edited(1, &[Select, Next]).level, 2_050);
    assert_eq!(edited(1, &[Select, Next, Back]).level, 1_950);
    assert_eq!(edited(1, &[Turn(-2), Select, Select, Select, Prev, Select]).level, -51);
    assert_eq!(edited(1, &[Turn(9)]).level, 4_950);
    let mut panel = editing(1, &[Select], CELLS);
    panel.wait(600);
    panel.frame().unwrap();
    assert_eq!(panel.rows()[1], " Level    →1._50");
}

#[test]
fn numbers_reach_the_ends_of_their_type_and_may_wrap() {
    assert_eq!(edited(2, &[Turn(2), Select]).wide, i32::MAX);
    assert_eq!(edited(2, &[Turn(-2), Select]).wide, i32::MIN);
    assert_eq!(editing(2, &[Turn(-2)], CELLS).rows()[1], " Wi.→-2147483648");
    assert_eq!(edited(3, &[Prev, Select]).angle, 255);
    assert_eq!(edited(3, &[Turn(257), Select]).angle, 1);
}

#[test]
fn a_choice_goes_round_its_options() {
    assert_eq!(edited(4, &[Prev, Select]).mode, Mode::Watts);
    assert_eq!(edited(4, &[Turn(4), Select]).mode, Mode::Amps);
    assert_eq!(edited(4, &[Next, Back]).mode, Mode::Volts);
}

#[test]
fn a_clock_wraps_each_part_and_a_duration_carries() {
    assert_eq!(edited(5, &[Next, Select, Turn(2), Select]).clock, 60);
    assert_eq!(edited(6, &[Select, Select, Turn(35), Select]).soak, 125);
    assert_eq!(edited(6, &[Turn(5), Select, Select, Select]).soak, 2 * 3_600);
    assert_eq!(editing(6, &[Next], CELLS).rows(), [" Clock     23:59", " Soak   →1:01:30"]);
}

#[test]
fn text_is_entered_and_deleted_by_whole_characters() {
    assert_eq!(edited(7, &[Turn(2), Select, Select]).name, "AßB");
    assert_eq!(edited(7, &[Prev, Select, Next, Select]).name, "A");
    assert_eq!(edited(7, &[Turn(3), Select, Select]).name, "Aß", "é does not fit the four bytes");
    assert_eq!(edited(7, &[Prev, Select, Select, Back]).name, "Aß");
    assert_eq!(editing(7, &[], CELLS).rows()[1], " Name    →Aβ[OK]");
}

#[test]
fn an_edit_ends_when_its_item_is_disabled() {
    let mut panel = editing(0, &[Next], CELLS);
    panel.model_mut().angle = 99;
    press(&mut panel, &[Select]);
    assert_eq!(panel.model().limit, 5_000);
    assert!(!panel.with_ui(|ui, _| ui.is_editing()));
}

static DASHBOARD: Screen<Model> = Screen::new(&Column::new(&[
    &Readout::new(|m: &Model| m.level).decimals(3).unit("V"),
    &Field::new(&LIMIT),
    &Field::new(&Choice::new("Mode", bind!(Model, mode), MODES)),
]))
.on_select(&MENU);

#[test]
fn fields_are_selected_in_turn_and_edited_in_place() {
    assert_pictures("field", &DASHBOARD, model(), &[Next, Select, Next]);
    for module in CLASSES {
        let mut panel = show(&DASHBOARD, model(), module);
        press(&mut panel, &[Next, Select, Next, Select, Next, Select, Next, Select]);
        assert_eq!((panel.model().limit, panel.model().mode), (5_100, Mode::Amps));
        press(&mut panel, &[Next, Select]);
        assert!(panel.with_ui(|ui, _| ui.is_open(&MENU)));
    }
}

#[test]
fn the_selected_field_is_scrolled_into_view_and_the_top_can_be_reached_again() {
    let mut panel = show(&DASHBOARD, model(), CELLS);
    press(&mut panel, &[Next, Next]);
    assert_eq!(panel.rows(), [" Limit    5.000V", "→Mode      Volts"]);
    press(&mut panel, &[Prev, Prev]);
    assert_eq!(panel.rows()[0], " 1.950 V        ");
}

/// Holds a button down for a while, then lets go.
fn hold(panel: &mut Harness<Model>, event: Event, millis: u32) {
    let mut button = Button::new(event);
    for now in 0..millis + 200 {
        if let Some(event) = button.update((100..100 + millis).contains(&now), now) {
            panel.send(event);
        }
    }
}

#[test]
fn a_push_encoder_or_three_buttons_can_edit_confirm_cancel_and_leave() {
    let turn = |panel: &mut Harness<Model>| {
        let mut encoder = Encoder::new(CountsPerDetent::Four);
        let levels = [(true, true), (false, true), (false, false), (true, false), (true, true)];
        for ((a, b), step) in levels.into_iter().zip(0..) {
            encoder.update(a, b, 100 * step).into_iter().for_each(|event| panel.send(event));
        }
    };
    let up = |panel: &mut Harness<Model>| hold(panel, Up, 80);
    for raise in [&turn as &dyn Fn(&mut Harness<Model>), &up] {
        let mut panel = show(&DASHBOARD, model(), MONO);
        for last_press in [80, 1_500] {
            if last_press == 80 {
                hold(&mut panel, Select, 80);
            }
            hold(&mut panel, Select, 80);
            raise(&mut panel);
            hold(&mut panel, Select, last_press);
            assert_eq!(panel.model().limit, 5_100);
        }
        hold(&mut panel, Select, 1_500);
        assert!(panel.with_ui(|ui, _| ui.is_open(&DASHBOARD)));
    }
}

#[test]
fn cancelling_keeps_what_the_firmware_wrote_when_it_moved_a_limit() {
    let mut panel = editing(1, &[Next], CELLS);
    (panel.model_mut().limit, panel.model_mut().level) = (500, 400);
    press(&mut panel, &[Back]);
    assert_eq!(panel.model().level, 400);
}

#[test]
fn a_fast_turn_takes_single_steps_in_what_goes_round_or_by_digit() {
    let held_up = Spin { rows: -1, steps: 30 };
    assert_eq!(edited(1, &[Select, Select, Select, held_up]).level, 1_951);
    assert_eq!(edited(3, &[held_up, Select]).angle, 1);
    assert_eq!(edited(4, &[held_up, Select]).mode, Mode::Amps);
}

#[test]
fn a_number_keeps_its_digits_while_it_is_edited_in_little_room() {
    static NARROW: Screen<Model> =
        Screen::new(&Row::new(&[&Field::new(&LIMIT), &Field::new(&LIMIT.step(1))]));
    let mut panel = show(&NARROW, Model { limit: 12_345, ..model() }, CELLS);
    press(&mut panel, &[Next, Select]);
    assert!(panel.rows()[0].starts_with("→12.345"), "{:?}", panel.rows());
}

const COUNT: Action<u8> = Action::new("Count", |count| *count += 1);
const CLEAR: Action<u8> = Action::new("Clear", |count| *count = 0);

fn count_after(home: &'static Screen<u8>, events: &[Event]) -> u8 {
    let mut panel = show(home, 5, CELLS);
    press(&mut panel, events);
    *panel.model()
}

#[test]
fn what_is_off_the_glass_is_not_chosen() {
    static FIELD: Screen<u8> =
        Screen::new(&Column::new(&[&Field::new(&COUNT), &Label::new("a"), &Label::new("b")]));
    assert_eq!(
        [count_after(&FIELD, &[Next, Select]), count_after(&FIELD, &[Next, Next, Select])],
        [6, 5]
    );
    static MENU: Screen<u8> = Screen::new(&Column::new(&[
        &Label::new("a"),
        &Label::new("b"),
        &Menu::new("", &[&CLEAR, &COUNT]),
    ]));
    assert_eq!([count_after(&MENU, &[Select]), count_after(&MENU, &[Next, Select])], [5, 6]);
}

#[test]
fn a_menu_and_a_field_take_turns() {
    static BELOW: Screen<u8> =
        Screen::new(&Column::new(&[&Menu::new("", &[&CLEAR, &CLEAR]), &Field::new(&COUNT)]));
    assert_eq!(
        [count_after(&BELOW, &[Next, Select]), count_after(&BELOW, &[Turn(2), Select])],
        [0, 6]
    );
    static ABOVE: Screen<u8> = Screen::new(&Column::new(&[
        &Field::new(&CLEAR),
        &Menu::new("", &[&CLEAR, &CLEAR, &COUNT]),
    ]));
    assert_eq!(count_after(&ABOVE, &[Turn(3), Select]), 6);
}
