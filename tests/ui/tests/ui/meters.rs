//! Scales say what is true, and no reading does not look like zero.

use faceplate::*;

use crate::support::*;

#[test]
fn no_reading_is_not_the_same_picture_as_zero() {
    const BAR: Bar<f32, f32> = Bar::new(|it| *it);
    const GAUGE: Gauge<f32, f32> = Gauge::new(|it| *it);
    static WIDGETS: [Screen<f32>; 9] = [
        Screen::new(&BAR),
        Screen::new(&BAR.vertical()),
        Screen::new(&BAR.segments(8).warn_above(50.0)),
        Screen::new(&BAR.range(-1.0, 1.0).from_zero().peak_hold_ms(100)),
        Screen::new(&GAUGE),
        Screen::new(&GAUGE.arc()),
        Screen::new(&Readout::new(|it: &f32| *it)),
        Screen::new(&Readout::new(|it: &f32| *it).large()),
        Screen::new(&Field::new(&Value::new("", |it: &f32| *it))),
    ];
    static TREND: Screen<History<f32, 8>> = Screen::new(&Trend::new(|it| it).range(0.0, 1.0));
    for module in CLASSES {
        for (index, home) in WIDGETS.iter().enumerate() {
            let mut panels = Triplet::new(home, &0.0, module);
            for value in [f32::NAN, 0.0] {
                panels.check_frame();
                panels.each(|panel| *panel.model_mut() = value);
            }
            panels.check_frame();
            assert!(
                show(home, f32::NAN, module).picture() != show(home, 0.0, module).picture(),
                "{index} on {module}"
            );
        }
        let [none, zero] = [f32::NAN, 0.0].map(|value| {
            let mut history = History::new();
            (0..8).for_each(|_| history.push(value));
            show(&TREND, history, module).picture()
        });
        assert!(none != zero);
    }
    static BARS: Screen<f32> =
        Screen::new(&Column::new(&[&BAR, &BAR.segments(8).warn_above(50.0)]));
    assert_pictures("bar-no-reading", &BARS, f32::NAN, &[]);
}

/// The numbers on the colour dial, in any order.
fn labels<T: Quantity>(gauge: Gauge<T, T>, value: T) -> Vec<String> {
    let text = show(leak(Screen::new(leak(gauge))), value, COLOR).text().join(" ");
    let mut labels: Vec<_> =
        text.split(' ').filter(|word| word.contains(char::is_numeric)).map(str::to_owned).collect();
    labels.sort();
    labels
}

#[test]
fn a_scales_labels_are_true_or_absent() {
    static TINY: Screen<f32> =
        Screen::new(&Gauge::new(|it: &f32| *it).range(0.0, 0.000_4).unit("A"));
    assert_pictures("gauge-tiny", &TINY, 0.000_1, &[]);
    // NaN has no needle to cover a label.
    let floats = |low, high, unit| {
        labels(Gauge::new(|it| *it).range(low, high).ticks(2, 2).unit(unit), f32::NAN)
    };
    assert_eq!(floats(0.000_4, 0.0, "A"), ["0", "200µ", "400µ"]);
    assert_eq!(floats(0.0, 0.000_4, "%"), ["0"]);
    assert_eq!(floats(0.0, 0.025, "A"), ["0", "0.025", "12.5m"]);
    assert_eq!(floats(1_000.0, 1_000.4, "V"), ["1000"]);
    assert_eq!(floats(999.8, 1_000.2, "V"), ["1000", "999.8"]);
    let integers = |low, high, decimals| {
        Gauge::new(|it: &i32| *it).range(low, high).ticks(1, 2).decimals(decimals)
    };
    assert_eq!(labels(integers(400, 0, 6).unit("A"), 200), ["0", "400µ"]);
    assert_eq!(labels(integers(10_000_000, 10_000_040, 0).unit("Hz"), 10_000_020), ["10M"]);

    static SMALL: Screen<f32> =
        Screen::new(&Gauge::new(|it: &f32| *it).range(0.0, 0.000_04).unit("A"));
    assert_eq!(
        [&TINY, &SMALL].map(|home| show(home, 0.0, CELLS).rows()[0].replace('▒', "")),
        ["  0   ", "  040µ"]
    );
}

#[test]
fn labels_do_not_run_into_the_unit() {
    static BAND: Screen<u32> =
        Screen::new(&Gauge::new(|it: &u32| *it).range(2_400_000_000, 2_500_000_000).unit("Hz"));
    let text = show(&BAND, 2_450_000_000, MONO).text().concat();
    assert!(text.contains("Hz") && !text.contains(['2', 'M', '\u{FFFD}']), "{text}");
}

#[test]
fn a_gauge_too_small_to_be_round_still_shows_its_reading() {
    static GAUGE: Screen<f32> = Screen::new(&Gauge::new(|it: &f32| *it));
    let mut panel = show(&GAUGE, f32::NAN, Panel::mono(96, 16));
    let pointers = [f32::NAN, 0.0, 50.0, 100.0].map(|value| {
        *panel.model_mut() = value;
        panel.frame().unwrap();
        panel.picture().to_string().lines().nth(4).unwrap().find('#')
    });
    assert_eq!(pointers, [None, Some(2), Some(46), Some(91)]);
}

#[test]
fn a_wide_label_stays_unless_it_would_touch_another() {
    const GAUGE: Gauge<i32, i32> = Gauge::new(|it| *it);
    static WIDE: Screen<i32> = Screen::new(&GAUGE.range(0, 1_200).ticks(2, 2));
    static BOTH: Screen<i32> = Screen::new(&GAUGE.range(-1_200, 1_200).ticks(2, 2));
    show(&WIDE, 300, MONO).assert_shows("1200");
    let both = show(&BOTH, 600, MONO);
    both.assert_shows("-1200");
    assert!(!both.shows("1200"), "{:?}", both.text());
}
