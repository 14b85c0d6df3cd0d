//! Readouts.

use faceplate::*;
use faceplate_simulator::Module;

use crate::support::*;

static VOLTS: Screen<f32> =
    Screen::new(&Readout::new(|v: &f32| *v).decimals(3).unit("V").caption("Voltage"));

fn first_row<M>(home: &'static Screen<M>, model: M) -> String {
    show(home, model, CELLS).rows()[0].trim_end().into()
}

#[test]
fn a_reading_has_its_picture() {
    assert_pictures("readout", &VOLTS, 12.345, &[]);
}

#[test]
fn odd_values_have_a_picture() {
    static ODD: Screen<()> = Screen::new(&Column::new(&[
        &Readout::new(|_: &()| f32::NAN).decimals(3).unit("V"),
        &Readout::new(|_: &()| f32::NEG_INFINITY).decimals(3).unit("V").label("Low"),
        &Readout::new(|_: &()| i32::MIN).decimals(3).unit("V"),
    ]));
    assert_pictures("readout-odd", &ODD, (), &[]);
}

#[test]
fn digits_keep_their_place_and_outgrow_it_only_when_they_must() {
    let rows = [1.5, 12.345, -0.0004, -12.345, 1234.5].map(|volts| first_row(&VOLTS, volts));
    assert_eq!(rows, [" 1.500 V", "12.345 V", " 0.000 V", "-12.345 V", "1234.500 V"]);
}

#[test]
fn a_narrow_reading_rounds_then_scales_then_overloads() {
    static NARROW: Screen<i32> = Screen::new(&Row::new(&[
        &Readout::new(|mv: &i32| *mv).decimals(3).digits(4).unit("V"),
        &Bar::new(|_: &i32| 0),
    ]));
    let values = [1_234, 12_345, -12_345, 12_345_678, 123_456_789, i32::MIN];
    let rows = values.map(|mv| first_row(&NARROW, mv).chars().take(7).collect::<String>());
    assert_eq!(rows, ["1.234 V", "12.35 V", "-12.3 V", "12346 V", " 123 kV", "-2.1 MV"]);
}

#[test]
fn auto_ranging_changes_the_prefix() {
    static AUTO: Screen<f32> =
        Screen::new(&Readout::new(|v: &f32| *v).unit("\u{2126}").auto_range(4).signed());
    let rows = [0.9999, 1.0, -0.000_047, 4_700.0].map(|value| first_row(&AUTO, value));
    assert_eq!(rows, [" 999.9 mΩ", " 1.000 Ω", "-47.00 µΩ", " 4.700 kΩ"]);
    assert_pictures("readout-auto", &AUTO, -0.000_047, &[]);
}

static LIMITED: Screen<i32> = Screen::new(&Column::new(&[
    &Readout::new(|t: &i32| *t).unit("°C").label("Oil").warn_above(80).alarm_above(100),
    &Readout::new(|t: &i32| *t).unit("°C").label("Air").warn_above(100).alarm_above(120),
]));

#[test]
fn limits_show_on_every_class() {
    assert_pictures("readout-limits", &LIMITED, 110, &[]);
}

#[test]
fn an_alarm_blinks_on_cells_and_a_warning_does_not() {
    let mut panel = show(&LIMITED, 110, CELLS);
    assert_eq!(panel.rows(), ["Oil       110!°C", "Air       110!°C"]);
    panel.wait(800);
    panel.frame().unwrap();
    assert_eq!(panel.rows(), ["Oil          !°C", "Air       110!°C"]);
}

#[test]
fn an_interval_holds_a_reading_back_but_not_an_alarm() {
    static SLOW: Screen<i32> =
        Screen::new(&Readout::new(|t: &i32| *t).interval_ms(300).alarm_above(100));
    for module in CLASSES {
        let mut panel = show(&SLOW, 20, module);
        let mut step = |ms, value| {
            panel.wait(ms);
            *panel.model_mut() = value;
            panel.frame().unwrap().bytes > 0
        };
        assert_eq!(
            [step(299, 21), step(1, 22), step(10, 23), step(10, 101)],
            [false, true, false, true]
        );
    }
}

static LARGE: Screen<i32> =
    Screen::new(&Readout::new(|n: &i32| *n).decimals(1).digits(3).unit("°C").large());

#[test]
fn large_digits_are_two_rows_high() {
    assert_pictures("readout-large", &LARGE, -257, &[]);
    for (name, value) in [("readout-large-01368", 13_680), ("readout-large-4957", 4_957)] {
        static WIDE: Screen<i32> = Screen::new(&Readout::new(|n: &i32| *n).digits(5).large());
        assert_picture(name, &show(&WIDE, value, Module::Lcd2004));
    }
}

#[test]
fn large_digits_close_up_when_room_is_short_and_still_fit_the_eight_glyphs() {
    static CLOSE: Screen<u32> = Screen::new(&Readout::new(|n: &u32| *n).digits(6).large());
    for value in [102_345, 678_925] {
        let panel = show(&CLOSE, value, Module::Lcd2004);
        assert!(
            panel.rows().concat().chars().all(|cell| "▒ ".contains(cell)),
            "{:?}",
            panel.rows()
        );
        assert_picture(&format!("readout-close-{value}"), &panel);
    }
}

#[test]
fn a_reading_with_no_unit_shows_its_warning_too() {
    static COUNT: Screen<i32> =
        Screen::new(&Readout::new(|n: &i32| *n).label("Count").warn_above(5));
    assert_eq!(first_row(&COUNT, 1_234), "Count      !1234");
}

#[test]
fn an_alarm_in_a_menu_blinks_on_one_colour() {
    static MENU: Screen<i32> = Screen::new(&Menu::new(
        "",
        &[&Value::new("Oil", |t: &i32| *t).warn_above(5).alarm_above(9)],
    ));
    let blinks = |module, value| {
        let mut panel = show(&MENU, value, module);
        panel.wait(800);
        panel.frame().unwrap().bytes > 0
    };
    assert_eq!(
        CLASSES.map(|module| [blinks(module, 7), blinks(module, 10)]),
        [[false, true], [false, true], [false, false]]
    );
}

#[test]
fn readings_side_by_side_round_before_they_scroll() {
    const VOLTS: Readout<i32, i32> = Readout::new(|milli: &i32| *milli).decimals(3).unit("V");
    static PAIR: Screen<i32> = Screen::new(&Row::new(&[&VOLTS, &VOLTS.unit("A")]));
    static ROUNDED: Screen<i32> = Screen::new(&VOLTS.round_to(1));
    assert_eq!(first_row(&PAIR, 12_345), "12.345 V 12.35 A");
    assert_eq!(first_row(&ROUNDED, 2_149), "  2.1 V");
}

#[test]
fn a_reading_takes_a_whole_line_however_high_that_is() {
    use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
    static LINE_AND_REST: AtomicU32 = AtomicU32::new(0);
    struct Rest;
    impl CustomWidget for Rest {
        type Model = i32;
        type Look = ();

        fn extent(&self, _: Style) -> Extent {
            Extent::default().grow_taller()
        }

        fn look(&self, _: &i32, sampling: &Sampling<'_>) {
            let line = sampling.style().line_height(TextSize::Body);
            LINE_AND_REST.store(sampling.size().height + line, Relaxed);
        }
    }
    static HOME: Screen<i32> =
        Screen::new(&Column::new(&[&Readout::new(|n: &i32| *n).label("A"), &Rest]));
    let (theme, mut storage) = (Box::leak(Box::new(COLOR.theme().with_spacing(8, 130))), [0; 256]);
    Ui::new(&HOME, Panel::color(300, 600), theme, &mut storage).unwrap().update(&0, 0);
    assert_eq!(LINE_AND_REST.load(Relaxed), 600);
}
