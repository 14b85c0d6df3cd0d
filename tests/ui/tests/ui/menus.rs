//! Moving through menus, screens and popups.

use faceplate::{Event::*, *};
use faceplate_simulator::{Harness, Module};

use crate::support::*;

#[derive(Clone, Default)]
struct Model {
    count: u32,
    is_expert: bool,
    chosen: u32,
}

static HOME: Screen<Model> = Screen::new(&Label::new("Home")).on_select(&MAIN);
static MAIN: Screen<Model> = Screen::new(&Menu::new(
    "Main",
    &[
        &Heading::new("Basics"),
        &Toggle::new("Expert", bind!(Model, is_expert)),
        &Action::new("Count", |m: &mut Model| m.count += 1)
            .label_from(|m| if m.count == 0 { "Count" } else { "Again" }),
        &Value::new("Total", |m: &Model| m.count).warn_above(1),
        &Heading::new("More"),
        &Action::new("Hidden", |m: &mut Model| m.count = 99).visible_if(|m| m.is_expert),
        &Action::new("Locked", |m: &mut Model| m.count = 50).enabled_if(|m| m.is_expert),
        &Submenu::new("List", &LIST),
        &Submenu::new("Service", &SERVICE).pin(2, |_| 19),
        &Action::show("Clear", &CLEAR),
    ],
));
static LIST: Screen<Model> = Screen::new(
    &Menu::new(
        "List",
        &[&List::new(|_| u32::MAX, |_, row, out| write!(out, "{row}"))
            .on_select(|m: &mut Model, row| m.chosen = row)],
    )
    .wrap(),
);
static SERVICE: Screen<Model> = Screen::new(&Menu::new(
    "Service",
    &[&TextValue::new("Serial", |_| "A7"), &Action::back("Back")],
));
static CLEAR: Dialog<Model> = Dialog::new("Clear total?", |m: &mut Model| m.count = 0)
    .then_show(&Message::new("Cleared").duration_ms(900));

fn after(events: &[Event], module: Module) -> Harness<Model> {
    let mut panel = show(&HOME, Model::default(), module);
    press(&mut panel, &[Select]);
    press(&mut panel, events);
    panel
}

fn is_open(panel: &mut Harness<Model>, screen: &'static Screen<Model>) -> bool {
    panel.with_ui(|ui, _| ui.is_open(screen))
}

#[test]
fn menus_and_popups_have_their_pictures() {
    assert_pictures("menu", &HOME, Model::default(), &[Select]);
    assert_pictures("menu-scrolled", &HOME, Model::default(), &[Select, Turn(4)]);
    assert_pictures("menu-list", &HOME, Model::default(), &[Select, Turn(4), Select, Prev]);
    assert_pictures(
        "menu-pin",
        &HOME,
        Model::default(),
        &[Select, Turn(5), Select, Next, Select, Prev],
    );
    assert_pictures("dialog", &HOME, Model::default(), &[Select, Turn(6), Select]);
    assert_pictures("message", &HOME, Model::default(), &[Select, Turn(6), Select, Next, Select]);
}

#[test]
fn the_selection_skips_headings_and_hidden_items_and_stops_at_the_ends() {
    assert_eq!(after(&[Prev], CELLS).rows(), ["-----Basics-----", "→Expert      Off"]);
    assert_eq!(after(&[Turn(3)], CELLS).rows(), ["------More------", "xLocked         "]);
    assert_eq!(after(&[Select, Turn(3)], CELLS).rows(), ["------More------", "→Hidden         "]);
    assert_eq!(after(&[Turn(i16::MAX)], CELLS).rows(), [" Service   PIN >", "→Clear          "]);
    assert_eq!(after(&[Down, Down, Up], CELLS).rows(), ["→Count          ", " Total         0"]);
}

#[test]
fn actions_run_unless_disabled() {
    for module in CLASSES {
        assert_eq!(after(&[Turn(3), Select], module).model().count, 0);
        assert_eq!(after(&[Select, Turn(4), Select], module).model().count, 50);
    }
    assert_eq!(
        after(&[Next, Select, Select, Next], CELLS).rows(),
        [" Again          ", "→Total        2!"]
    );
}

#[test]
fn a_value_that_the_firmware_changes_shows_at_once() {
    for module in CLASSES {
        let mut panel = after(&[], module);
        panel.model_mut().is_expert = true;
        panel.frame().unwrap();
        assert!(panel.picture() == after(&[Select], module).picture());
    }
}

#[test]
fn going_back_returns_to_the_row_that_was_left() {
    for module in CLASSES {
        let left = after(&[Turn(6), Turn(-2)], module).picture();
        assert!(after(&[Turn(6), Turn(-2), Select, Turn(30), Back], module).picture() == left);
    }
}

#[test]
fn a_list_of_any_length_wraps_and_tells_the_row() {
    for module in CLASSES {
        assert_eq!(
            after(&[Turn(4), Select, Turn(-2), Select], module).model().chosen,
            u32::MAX - 2
        );
        assert_eq!(after(&[Turn(4), Select, Prev, Turn(3), Select], module).model().chosen, 2);
    }
}

#[test]
fn only_the_right_pin_opens_a_locked_submenu() {
    for module in CLASSES {
        assert!(is_open(
            &mut after(&[Turn(5), Select, Next, Select, Prev, Select], module),
            &SERVICE
        ));
        assert!(is_open(&mut after(&[Turn(5), Select, Next, Select, Select], module), &MAIN));
        assert!(is_open(
            &mut after(&[Turn(5), Select, Next, Select, Prev, Select, Next, Select], module),
            &MAIN
        ));
    }
    assert_eq!(after(&[Turn(5), Select, Select, Select], CELLS).rows()[0], "   Wrong PIN    ");
}

#[test]
fn a_dialog_acts_only_on_yes() {
    for module in CLASSES {
        let count = |answer: &[Event]| {
            after(&[&[Next, Select, Turn(9), Select], answer].concat(), module).model().count
        };
        assert_eq!([count(&[Select]), count(&[Next, Back]), count(&[Next, Select])], [1, 1, 0]);
    }
    assert_eq!(
        after(&[Turn(9), Select, Next], CELLS).rows(),
        ["  Clear total?  ", "   No    [Yes]  "]
    );
}

#[test]
fn a_message_goes_in_time_or_at_the_next_input_which_it_swallows() {
    for module in CLASSES {
        let (under, confirm) =
            (after(&[Turn(9)], module).picture(), [Turn(9), Select, Next, Select]);
        let mut panel = after(&confirm, module);
        panel.wait(899);
        assert_eq!(panel.frame().unwrap().bytes, 0);
        panel.wait(1);
        panel.frame().unwrap();
        assert!(panel.picture() == under);
        assert!(after(&[&confirm[..], &[Turn(-3)]].concat(), module).picture() == under);
    }
}

#[test]
fn idle_time_returns_home_even_as_the_clock_wraps() {
    for module in CLASSES {
        let mut panel = show(&HOME, Model::default(), module);
        panel.wait(u32::MAX - 15_000);
        panel.with_ui(|ui, _| ui.return_home_after_ms(10_000));
        press(&mut panel, &[Select, Turn(4)]);
        panel.wait(9_999);
        press(&mut panel, &[Select]);
        panel.wait(9_999);
        panel.frame().unwrap();
        assert!(is_open(&mut panel, &LIST));
        panel.wait(1);
        panel.frame().unwrap();
        assert!(panel.picture() == show(&HOME, Model::default(), module).picture());
    }
}

#[test]
fn when_the_selected_item_vanishes_the_next_one_is_selected() {
    let mut panel = after(&[Select, Turn(3)], CELLS);
    panel.model_mut().is_expert = false;
    panel.frame().unwrap();
    assert_eq!(panel.rows()[1], "xLocked         ");
}

#[test]
fn back_reaches_home_from_deeper_than_the_history() {
    static DEEP: [Screen<()>; 12] = {
        macro_rules! chain {
            ($($name:literal $next:literal)*) => { [$(Screen::new(&Label::new($name)).on_select(&DEEP[$next])),*] };
        }
        chain!("a" 1 "b" 2 "c" 3 "d" 4 "e" 5 "f" 6 "g" 7 "h" 8 "i" 9 "j" 10 "k" 11 "l" 9)
    };
    let mut panel = show(&DEEP[0], (), CELLS);
    let mut walk = |event, times| -> String {
        let step = |_| {
            press(&mut panel, &[event]);
            panel.rows()[0].trim().to_owned()
        };
        (0..times).map(step).collect()
    };
    assert_eq!(walk(Select, 11), "bcdefghijkl");
    // A link to a screen that is open returns to it.
    assert_eq!(walk(Select, 1), "j");
    assert_eq!(walk(Back, 6), "ihgfaa");
}

#[test]
fn text_that_does_not_fit_a_popup_shows_a_page_at_a_time() {
    static QUESTION: Dialog<Model> = Dialog::new("Erase all saved profiles?", |_| {});
    static WARNING: Message =
        Message::new("Reverse polarity! Check the leads first").duration_ms(100);
    let pages = |popup: &'static dyn Popup<Model>| {
        let mut panel = show(&HOME, Model::default(), CELLS);
        panel.with_ui(|ui, _| ui.show(popup));
        [0, 1_500, 1_500].map(|ms| {
            panel.wait(ms);
            panel.frame().unwrap();
            panel.rows().join(" ").split_whitespace().collect::<Vec<_>>().join(" ")
        })
    };
    assert_eq!(
        pages(&QUESTION),
        ["Erase all .. [No] Yes", "saved .. [No] Yes", "profiles? [No] Yes"]
    );
    assert_eq!(pages(&WARNING), ["Reverse polarity! ..", "Check the leads first", "Home"]);
}

#[test]
fn a_lasting_message_stays_until_it_is_dismissed() {
    static FAULT: Message = Message::new("Fault").until_dismissed();
    let mut panel = show(&HOME, Model::default(), CELLS);
    panel.with_ui(|ui, _| ui.show(&FAULT));
    panel.wait(u32::MAX);
    panel.frame().unwrap();
    assert!(panel.with_ui(|ui, _| ui.is_showing(&FAULT) && !ui.is_showing(&CLEAR)));
    panel.with_ui(|ui, _| ui.dismiss());
    panel.frame().unwrap();
    assert_eq!(panel.rows()[0].trim(), "Home");
}

#[test]
fn a_long_label_is_smaller_on_colour_and_marked_as_cut_elsewhere() {
    static LONG: Screen<()> =
        Screen::new(&Menu::new("", &[&TextValue::new("Cell chemistry", |_| "Lead-acid")]));
    assert_pictures("menu-long-label", &LONG, (), &[]);
}

#[test]
fn a_question_from_the_firmware_gets_the_full_idle_time() {
    let mut panel = show(&HOME, Model::default(), CELLS);
    panel.with_ui(|ui, _| ui.return_home_after_ms(1_000));
    panel.wait(999);
    panel.with_ui(|ui, _| ui.show(&CLEAR));
    panel.wait(999);
    panel.frame().unwrap();
    assert_eq!(panel.rows()[0].trim(), "Clear total?");
}

#[test]
fn storage_is_sized_for_the_last_of_128_linked_screens_and_more_are_refused() {
    static LONG: Screen<()> = Screen::new(&Label::bound(|_: &()| "").capacity(400));
    let needed = |screens: usize| {
        let link =
            |next, _| &*Box::leak(Box::new(Screen::new(&const { Label::new("") }).on_select(next)));
        Ui::storage_needed((1..screens).fold(&LONG, link), CELLS.panel(), CELLS.theme())
    };
    assert!(needed(1).unwrap() > 800);
    assert_eq!([32, 33, 128].map(needed), [needed(1); 3]);
    assert_eq!(needed(129), Err(SetupError::TooManyScreens));
}
