//! Charts.

use faceplate::*;
use faceplate_simulator::{Module, Setup};
use proptest::prelude::*;

use crate::support::{CELLS, CLASSES, MONO, Triplet, assert_picture, seeded, show};

fn history<T: Quantity, const N: usize>(samples: impl IntoIterator<Item = T>) -> History<T, N> {
    let mut history = History::new();
    samples.into_iter().for_each(|sample| history.push(sample));
    history
}

fn chart<T: Quantity, const N: usize>() -> Trend<History<T, N>, T, N> {
    Trend::new(|history| history)
}

fn screen<M>(widget: impl Widget<M> + 'static) -> &'static Screen<M> {
    Box::leak(Box::new(Screen::new(Box::leak(Box::new(widget)))))
}

/// A step response that rings, with a sensor fault.
fn ringing(count: u16) -> impl Iterator<Item = f32> {
    (0..count).map(f32::from).map(|time| match time {
        40.0..44.0 => f32::NAN,
        _ => 55.0 - 50.0 * (time / 4.0).cos() * (-time / 40.0).exp(),
    })
}

#[test]
fn a_history_keeps_its_last_samples_in_order() {
    let mut kept = history::<u8, 3>(1..=2);
    assert!(kept.iter().eq([1, 2]));
    (3..=7).for_each(|sample| kept.push(sample));
    assert!(kept.iter().eq([5, 6, 7]));
    kept.clear();
    kept.push(9);
    assert!(kept.iter().eq([9]));
    assert_eq!(history::<u8, 0>(1..=2).iter().count(), 0);
}

#[test]
fn charts_match_their_pictures() {
    let limited = || chart::<f32, 64>().range(0.0, 100.0).warn_below(20.0).alarm_above(90.0);
    for (name, home, count) in [
        ("trend-scroll", screen(limited()), 64),
        ("trend-sweep", screen(limited().sweep()), 84),
        ("trend-follow", screen(chart()), 36),
    ] {
        for module in CLASSES {
            assert_picture(name, &show(home, history(ringing(count)), Setup::new(module).strip()));
        }
    }
}

#[test]
fn a_sparkline_has_sixteen_heights_in_two_rows() {
    let panel = show(screen(chart::<u8, 16>()), history(0..16), CELLS);
    let picture = panel.picture().to_string();
    let dots = |x: usize| picture.lines().filter(|row| row.as_bytes()[5 * x] == b'#').count();
    assert!((0..16).map(dots).eq(1..=16), "{picture}");
}

#[test]
fn one_spike_among_many_samples_reaches_the_top() {
    let home = screen(chart::<u8, 2000>().range(0, 1));
    for module in CLASSES {
        let flat = show(home, history([0; 2000]), module).picture();
        let spiked = show(home, history((0..2000).map(|at| u8::from(at == 777))), module).picture();
        let top = |picture: &faceplate_simulator::Picture| picture.crop(0, 0, 999, 8);
        assert!(top(&flat) != top(&spiked), "{module:?}");
    }
}

#[test]
fn a_sweep_sends_a_few_columns_for_a_sample() {
    let home = screen(chart::<f32, 64>().range(0.0, 100.0).sweep());
    for module in CLASSES {
        let mut panel = show(home, history(ringing(84)), module);
        let before = panel.picture();
        panel.model_mut().push(60.0);
        assert!(panel.frame().unwrap().bytes > 0);
        let (after, width) = (panel.picture(), before.width());
        let changed =
            (0..width).filter(|x| before.crop(*x, 0, 1, 999) != after.crop(*x, 0, 1, 999));
        assert!(changed.count() as u32 <= width / 8, "{module:?}");
        assert_eq!(panel.frame().unwrap().bytes, 0);
    }
}

#[test]
fn another_history_of_the_same_length_is_noticed() {
    let home = screen(chart::<u8, 4>());
    let mut panel = show(home, history([1, 2, 3, 4]), MONO);
    *panel.model_mut() = history([4, 3, 2, 1]);
    panel.frame().unwrap();
    assert_eq!(panel.picture(), show(home, history([4, 3, 2, 1]), MONO).picture());
}

#[test]
fn a_reversed_range_turns_the_chart_over() {
    let rising = show(screen(chart::<i32, 2>().range(0, 10)), history([0, 10]), MONO);
    let falling = show(screen(chart::<i32, 2>().range(10, 0)), history([10, 0]), MONO);
    assert_eq!(rising.picture(), falling.picture());
}

#[test]
fn infinities_lie_on_the_edges_and_leave_the_scale_alone() {
    let home = screen(chart::<f32, 5>());
    let wild = history([f32::INFINITY, 1.0, 2.0, 3.0, f32::NEG_INFINITY]);
    let tame = history([3.0, 1.0, 2.0, 3.0, 1.0]);
    assert_eq!(show(home, wild, MONO).picture(), show(home, tame, MONO).picture());
}

#[test]
fn hostile_charts_leave_no_stale_dot() {
    #[derive(Clone, Default)]
    struct Model(History<i32, 0>, History<i32, 1>, History<i32, 9>);
    static CHARTS: Row<Model> = Row::new(&[
        &Trend::new(|m: &Model| &m.0).sweep(),
        &Trend::new(|m: &Model| &m.1).range(5, 5).warn_above(5),
        &Trend::new(|m: &Model| &m.2).range(i32::MAX, i32::MIN).alarm_below(i32::MIN),
        &Trend::new(|m: &Model| &m.2).sweep(),
    ]);
    // No room is left inside the margins.
    static CRAMPED: Theme = faceplate_themes::COMPACT.with_spacing(200, 200);
    let setups = CLASSES.map(Setup::new).into_iter().chain([Setup::new(MONO).theme(&CRAMPED)]);
    static HOME: Screen<Model> = Screen::new(&CHARTS);
    for setup in setups {
        let mut panels = Triplet::new(&HOME, &Model::default(), setup);
        for sample in [i32::MIN, i32::MAX, 5, 0] {
            panels.each(|panel| {
                let model = panel.model_mut();
                model.0.push(sample);
                model.1.push(sample);
                model.2.push(sample);
            });
            panels.check_frame();
        }
    }
}

/// Pushes the bursts into a chart of each kind. An empty burst clears the history.
fn check_bursts<const N: usize>(module: Module, bursts: &[Vec<f32>]) {
    let charts: Vec<&'static dyn Widget<_>> = vec![
        Box::leak(Box::new(chart::<f32, N>().range(0.0, 100.0).sweep())),
        Box::leak(Box::new(chart().warn_above(50.0))),
    ];
    let start = history(ringing(N as u16));
    let mut panels = Triplet::new(screen(Column::new(charts.leak())), &start, module);
    panels.check_frame();
    for burst in bursts {
        panels.each(|panel| match burst.as_slice() {
            [] => panel.model_mut().clear(),
            samples => samples.iter().for_each(|sample| panel.model_mut().push(*sample)),
        });
        panels.check_frame();
    }
}

fn bursts() -> impl Strategy<Value = Vec<Vec<f32>>> {
    let extreme = prop::sample::select(vec![f32::INFINITY, f32::MAX, f32::MIN]);
    let sample =
        prop_oneof![12 => -10.0..110.0_f32, 8 => 54.0..56.0_f32, 3 => Just(f32::NAN), 1 => extreme];
    let burst = prop_oneof![12 => prop::collection::vec(sample, 1..4), 1 => Just(vec![])];
    prop::collection::vec(burst, 6)
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn damage_covers_every_change(bursts in bursts()) {
        for module in CLASSES {
            check_bursts::<3>(module, &bursts);
            check_bursts::<50>(module, &bursts);
            check_bursts::<200>(module, &bursts);
            check_bursts::<900>(module, &bursts);
        }
    }
}
