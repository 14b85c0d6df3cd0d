//! When an edit writes to the model, and what. Each case runs on every display class.

use std::fmt::Debug;

use faceplate::{
    Event::*,
    input::{CountsPerDetent, Encoder},
    *,
};
use faceplate_simulator::Harness;

use crate::support::*;

/// A value, a limit for it, and how often the UI has written it.
#[derive(Clone, Debug)]
pub struct Counted<T> {
    pub value: T,
    pub limit: i32,
    pub writes: u32,
}

pub fn counted<T: Clone>() -> Binding<Counted<T>, T> {
    Binding::new(
        |model| model.value.clone(),
        |model, value| {
            model.value = value;
            model.writes += 1;
        },
    )
}

/// An edit that is under way on all three classes at once.
struct Edit<T: 'static>([Harness<Counted<T>>; 3]);

impl<T: Clone + Debug + PartialEq> Edit<T> {
    fn of(item: impl MenuItem<Counted<T>> + 'static, value: T) -> Self {
        let (home, model) = (menu_of(item), Counted { value, limit: 250, writes: 0 });
        Self(CLASSES.map(|module| show(home, model.clone(), module))).send(&[Select])
    }

    fn send(mut self, events: &[Event]) -> Self {
        self.0.iter_mut().for_each(|panel| press(panel, events));
        self
    }

    fn firmware(mut self, change: impl Fn(&mut Counted<T>)) -> Self {
        for panel in &mut self.0 {
            change(panel.model_mut());
            panel.frame().unwrap();
        }
        self
    }

    /// The value and the number of writes.
    fn result(&self) -> (T, u32) {
        let [cells, mono, color] =
            self.0.each_ref().map(|it| (it.model().value.clone(), it.model().writes));
        assert_eq!((&cells, &cells), (&mono, &color));
        cells
    }

    fn value(&self) -> T {
        self.result().0
    }

    fn shown(&self) -> String {
        self.0[0].rows()[0].rsplit('→').next().unwrap().trim().into()
    }
}

fn number<T: Integer>() -> Number<Counted<T>, T> {
    Number::new("N", counted())
}

fn heater() -> Number<Counted<i32>, i32> {
    number().range_from(|model| (0, model.limit))
}

fn one_or_two<T: From<u8> + Copy + PartialEq + Sync>() -> Choice<Counted<T>, T> {
    Choice::new("C", counted(), leak([(1.into(), "One"), (2.into(), "Two")]))
}

fn name(text: &str) -> heapless::String<8> {
    text.try_into().unwrap()
}

#[test]
fn looking_writes_nothing() {
    for end in [&[Select][..], &[Back], &[Turn(0), Select]] {
        assert_eq!(Edit::of(heater(), 300).send(end).result(), (300, 0));
        assert_eq!(Edit::of(heater().live(), -7).send(end).result(), (-7, 0));
        assert_eq!(Edit::of(number(), u32::MAX).send(end).result(), (u32::MAX, 0));
        assert_eq!(Edit::of(one_or_two(), 77).send(end).result(), (77, 0));
        assert_eq!(Edit::of(TextEntry::new("T", counted()), name("a")).send(end).result().1, 0);
    }
    assert_eq!(Edit::of(heater().by_digit(), 300).send(&[Select; 3]).result(), (300, 0));
    for time in [|| Time::of_day("T", counted()), || Time::duration("T", counted(), 3_600)] {
        assert_eq!(Edit::of(time(), 90_061).send(&[Select; 3]).result(), (90_061, 0));
    }
}

#[test]
fn looking_does_not_undo_what_the_firmware_wrote() {
    let edit = Edit::of(heater(), 200).firmware(|model| model.value = 0);
    assert_eq!(edit.shown(), "0");
    assert_eq!(edit.send(&[Select]).result(), (0, 0));
    let edit =
        Edit::of(TextEntry::new("T", counted()), name("a")).firmware(|it| it.value = name("b"));
    assert_eq!(edit.shown(), "b[OK]");
    assert_eq!(edit.send(&[Select]).result(), (name("b"), 0));
}

#[test]
fn cancelling_does_not_switch_a_tripped_heater_on_again() {
    for (before, after) in [(&[][..], &[][..]), (&[Next], &[]), (&[Prev], &[Next, Next])] {
        let tripped = Edit::of(heater().live(), 200).send(before).firmware(|model| model.value = 0);
        let edit = tripped.send(after);
        assert_eq!(edit.value(), after.len() as i32, "it continues from the firmware's value");
        assert_eq!(edit.send(&[Back]).value(), 0);
    }
    let choice = Edit::of(one_or_two().live(), 1).send(&[Next]).firmware(|model| model.value = 9);
    assert_eq!(choice.send(&[Next, Back]).value(), 9);
}

#[test]
fn cancelling_restores_a_value_that_is_out_of_range_or_unlisted() {
    assert_eq!(Edit::of(heater().live(), 300).send(&[Prev, Back]).value(), 300);
    let clock = Time::of_day("T", counted()).live();
    assert_eq!(Edit::of(clock, u32::MAX).send(&[Next, Back]).value(), u32::MAX);
    let edit = Edit::of(one_or_two::<u8>().live(), 77).send(&[Next]);
    assert_eq!(edit.value(), 2);
    assert_eq!(edit.send(&[Back]).value(), 77);
    assert_eq!(Edit::of(one_or_two().live(), -77_i64).send(&[Prev, Back]).value(), -77);
    assert_eq!(Edit::of(one_or_two().live(), u64::MAX).send(&[Prev, Back]).value(), u64::MAX);
}

#[test]
fn a_live_choice_waits_for_confirming_where_it_could_not_restore_the_old_value() {
    let turned = || Edit::of(one_or_two::<char>().live(), 'x').send(&[Next]);
    assert_eq!((turned().shown(), turned().value()), ("Two".into(), 'x'));
    assert_eq!(turned().send(&[Back]).result(), ('x', 0));
    assert_eq!(turned().send(&[Select]).result(), ('\u{2}', 1));
}

#[test]
fn a_setter_that_rounds_is_not_taken_for_the_firmware() {
    let even =
        Binding::new(|model: &Counted<i32>| model.value, |model, value| model.value = value & !1);
    let edit = Edit::of(Number::new("N", even).step(3).live(), 10).send(&[Next]);
    assert_eq!(edit.shown(), "12");
    assert_eq!(edit.send(&[Back]).value(), 10);
}

#[test]
fn a_limit_that_moves_changes_what_is_shown_before_what_is_stored() {
    let edit = Edit::of(heater(), 200).send(&[Next]).firmware(|model| model.limit = 50);
    assert_eq!(edit.shown(), "50");
    assert_eq!(edit.send(&[Select]).value(), 50);

    let mut edit = Edit::of(heater(), 200).send(&[Next]);
    for panel in &mut edit.0 {
        panel.with_ui(|ui, model| {
            model.limit = 50;
            ui.handle(Select, model);
            assert!(ui.is_editing());
        });
    }
    assert_eq!(edit.result(), (200, 0));
}

#[test]
fn a_limit_that_moves_does_not_shift_the_cursor_to_another_digit() {
    let edit = Edit::of(heater().by_digit(), 100).send(&[Select]).firmware(|it| it.limit = 90_000);
    assert_eq!(edit.send(&[Next]).shown(), "110");
}

#[test]
fn a_time_stores_no_seconds_that_it_does_not_show() {
    let time = Time::duration("T", counted(), 36_000).without_seconds();
    let edit = Edit::of(time, 3_630).send(&[Next, Select]);
    assert_eq!(edit.shown(), "2:00");
    assert_eq!(edit.send(&[Select]).value(), 7_200);
}

#[test]
fn a_u32_is_edited_over_its_whole_range() {
    let edit = Edit::of(number::<u32>(), 2_400_000_000).send(&[Prev]);
    assert_eq!(edit.shown(), "2399999999");
    assert_eq!(edit.send(&[Select]).value(), 2_399_999_999);
    assert_eq!(Edit::of(number::<u32>().wrap(), 0).send(&[Prev, Select]).value(), u32::MAX);
    assert_eq!(
        Edit::of(number::<u32>().by_digit().live(), 7).send(&[Turn(9)]).value(),
        4_000_000_007
    );
    let time = Time::duration("T", counted(), u32::MAX).live();
    assert_eq!(Edit::of(time, 4_000_000_000).send(&[Next]).value(), 4_000_003_600);
}

fn after(item: Number<Counted<i32>, i32>, value: i32, events: &[Event]) -> i32 {
    Edit::of(item.live(), value).send(events).value()
}

#[test]
fn steps_stay_on_their_grid_after_touching_a_limit() {
    let tens = |low, high| number().range(low, high).step(10);
    assert_eq!(after(tens(0, 255), 250, &[Next]), 255);
    assert_eq!(after(tens(0, 255), 250, &[Next, Prev]), 250);
    assert_eq!(after(tens(0, 255), 250, &[Next, Select, Select, Prev]), 250);
    assert_eq!(after(tens(0, 255), 13, &[Turn(-5), Next]), 3);
    assert_eq!(after(tens(-128, 127), -128, &[Next]), -120);
    assert_eq!(after(tens(5, 98), 98, &[Prev]), 95);
    assert_eq!(after(tens(1, 100), 100, &[Prev]), 90);
    assert_eq!(after(tens(-25, 25), 25, &[Prev]), 15);
    let time = Time::duration("T", counted(), 7_200).live();
    assert_eq!(Edit::of(time, 90).send(&[Turn(5), Prev]).value(), 3_690);
}

#[test]
fn wrapping_is_modular() {
    let angle = || number().range(0, 359).wrap();
    assert_eq!(after(angle().step(10), 350, &[Next]), 0);
    assert_eq!(after(angle().step(10), 0, &[Turn(-37)]), 350);
    assert_eq!(after(angle().step(15), 355, &[Next]), 10);
    assert_eq!(after(number().range(0, 255).step(10).wrap(), 250, &[Next]), 0);
    assert_eq!(after(angle().by_digit(), 355, &[Next]), 95);
    assert_eq!(after(angle().by_digit(), 5, &[Select, Prev]), 355);
}

#[test]
fn by_digit_a_detent_that_would_leave_the_range_is_not_taken() {
    let volts = || number().range(0, 30_000).decimals(3).by_digit();
    assert_eq!(after(volts(), 3_300, &[Prev, Next]), 13_300);
    assert_eq!(after(volts(), 3_300, &[Turn(9)]), 23_300);
    assert_eq!([Next, Prev].map(|event| after(volts(), 35_000, &[event])), [35_000, 25_000]);
    let on_units = [Select, Select, Select, Select, Next];
    assert_eq!(after(volts().step(20), 5_000, &on_units), 5_020);
    assert_eq!(after(volts().step(20), 5_000, &[Select, Select, Next]), 5_100);
}

#[test]
fn a_short_range_has_no_acceleration() {
    let mut knob = Encoder::new(CountsPerDetent::Four);
    let levels = [(true, true), (false, true), (false, false), (true, false)].into_iter().cycle();
    let six_detents: Vec<_> =
        levels.zip(0..25).filter_map(|((a, b), edge)| knob.update(a, b, 8 * edge)).collect();
    assert_eq!(after(number().range(1, 16), 1, &six_detents), 7);
    assert_eq!(after(number().range(0, 320).step(10), 0, &six_detents), 60);
    assert_eq!(after(number().range(0, 33), 0, &six_detents), 18);
}

#[test]
fn a_part_of_a_duration_leaves_the_smaller_parts_alone() {
    let after = |longest, seconds, event| {
        Edit::of(Time::duration("T", counted(), longest).live(), seconds).send(&[event]).value()
    };
    assert_eq!(after(3_599, 3_599, Prev), 3_539);
    assert_eq!(after(5_400, 5_400, Prev), 1_800);
    assert_eq!(after(7_200, 1_815, Prev), 1_815);
}

#[test]
fn a_value_that_a_limit_has_moved_is_not_stored_until_it_is_on_the_glass() {
    let mut edit = Edit::of(heater(), 200).send(&[Next]);
    for panel in &mut edit.0 {
        panel.with_ui(|ui, model| {
            model.limit = 100;
            ui.update(model, 0);
            ui.handle(Select, model);
        });
    }
    assert_eq!(edit.result(), (200, 0));
    assert_eq!(edit.send(&[Select]).result(), (100, 1));
}

static RUN: Screen<Counted<i32>> = Screen::new(&Menu::new(
    "",
    &[
        &Number::new("Heat", bind!(Counted<i32>, value)).visible_if(|it| it.limit > 0),
        &Action::new("Start", |it: &mut Counted<i32>| it.writes += 1),
    ],
));

#[test]
fn a_press_does_not_act_on_a_row_that_the_glass_has_not_shown_as_selected() {
    for (module, is_sampled) in
        CLASSES.into_iter().flat_map(|module| [(module, false), (module, true)])
    {
        let mut panel = show(&RUN, Counted { value: 0, limit: 1, writes: 0 }, module);
        panel.with_ui(|ui, model| {
            model.limit = 0;
            if is_sampled {
                ui.update(model, 0);
            }
            [Select, Select].map(|event| ui.handle(event, model))
        });
        assert_eq!(panel.model().writes, 0);
        press(&mut panel, &[Select]);
        assert_eq!(panel.model().writes, 1);
    }
}

#[test]
fn the_press_that_would_have_confirmed_a_vanished_edit_does_nothing() {
    for module in CLASSES {
        let mut panel = show(&RUN, Counted { value: 0, limit: 1, writes: 0 }, module);
        press(&mut panel, &[Select, Next]);
        panel.model_mut().limit = 0;
        let starts = [499, 1].map(|millis| {
            wait(&mut panel, millis);
            press(&mut panel, &[Select]);
            panel.model().writes
        });
        assert_eq!((starts, panel.model().value), ([0, 1], 0));
    }
}
