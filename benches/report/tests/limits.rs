//! Byte counts are exact, so they are tested: none may get worse.

use faceplate::{Buffer, Class, Event, Panel, Ui, refresh::ColorDiffer};
use faceplate_instruments::{
    Instrument, gallery::Gallery, meter::Meter, oven::Oven, supply::Supply,
};
use faceplate_report::{
    MODULES, buffers,
    growth::{self, Sink},
    measure,
};
use faceplate_simulator::Module;
use faceplate_workloads::Workload;

/// The most bytes for all 200 frames of idle, digit, live, menu and full.
fn limits(module: Module) -> [usize; 5] {
    match module {
        Module::Displaytech64128k => [0, 5_800, 23_505, 76_800, 157_200],
        Module::Amg240128 => [0, 12_348, 54_046, 240_000, 481_800],
        Module::Dem170320 => [0, 123_771, 574_520, 3_280_400, 7_572_800],
        _ => [0, 400, 1_371, 800, 6_600],
    }
}

#[test]
fn no_workload_takes_more_bytes_than_it_did_or_than_the_simple_plan() {
    let mut faults = Vec::new();
    for module in MODULES {
        for (buffer, setup) in buffers(module) {
            for (workload, limit) in Workload::ALL.into_iter().zip(limits(module)) {
                let totals = measure::<Supply>(
                    workload.script().to_string().as_bytes(),
                    setup.plan_for_bytes(),
                )
                .unwrap();
                let is_simple =
                    module.panel().class() == Class::Cells || totals.bytes <= totals.simple_plan;
                if totals.bytes > limit || !is_simple {
                    faults.push(format!(
                        "{} {buffer} {}: {totals:?}",
                        module.name(),
                        workload.name()
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

fn assert_within_the_simple_plan<I: Instrument>(line: impl Fn(u32) -> String) {
    let script: String = (0..40).map(|step| format!("{}\nwait 250\nframe\n", line(step))).collect();
    for module in MODULES.into_iter().filter(|module| module.panel().class() != Class::Cells) {
        for (buffer, setup) in buffers(module) {
            let totals = measure::<I>(script.as_bytes(), setup.plan_for_bytes()).unwrap();
            assert!(
                totals.floor > 0 && totals.bytes <= totals.simple_plan,
                "{module:?} {buffer}, {}: {totals:?}",
                line(1)
            );
        }
    }
}

#[test]
fn noise_jumps_scrolling_and_the_other_demos_stay_within_the_simple_plan() {
    let random = |step: u32| f64::from(step.wrapping_mul(2_654_435_761) >> 16) / 65_536.0;
    assert_within_the_simple_plan::<Supply>(|step| {
        format!("set voltage {:.4}", 12.3 + random(step) / 50.0)
    });
    assert_within_the_simple_plan::<Supply>(|step| {
        format!("set voltage {:.3}\nset current {:.3}", 30.0 * random(step), 3.0 * random(step + 7))
    });
    assert_within_the_simple_plan::<Supply>(|step| match step {
        0 => "select".into(),
        _ => if step % 22 < 11 { "next" } else { "prev" }.into(),
    });
    assert_within_the_simple_plan::<Meter>(|step| {
        format!("set voltage {:.4}", 2.0 * random(step) - 0.5)
    });
    assert_within_the_simple_plan::<Oven>(|step| {
        format!("set temperature {:.1}", f64::from(7 * step) + random(step))
    });
    assert_within_the_simple_plan::<Gallery>(|step| {
        format!("set percent {:.1}\nturn {}", 100.0 * random(step), u32::from(step % 3 == 0))
    });
}

const WIDE: Panel = Panel::color(800, 320);

fn sink(home: &'static faceplate::Screen<i32>) -> Sink<i32, ColorDiffer<'static>> {
    let mut sink =
        Sink::new(home, WIDE, Module::Dem170320.theme(), Buffer::strip(vec![0; 3_500].leak()))
            .unwrap();
    sink.ui.update(&0, 0);
    sink.flush();
    sink
}

#[test]
fn ten_times_the_menu_items_take_the_same_storage_and_bytes() {
    let [hundred, thousand] = [100, 1_000].map(|items| {
        let (home, theme) = (growth::menu(items), Module::Dem170320.theme());
        let mut sink = sink(home);
        sink.ui.handle(Event::Next, &mut 0);
        sink.ui.update(&0, 0);
        (Ui::storage_needed(home, WIDE, theme).unwrap(), sink.flush())
    });
    assert!(hundred.1 > 0);
    assert_eq!(hundred, thousand);
}

#[test]
fn ten_times_the_widgets_with_one_changing_take_the_same_bytes() {
    let [ten, hundred] = [1, 10].map(|rows| {
        let mut sink = sink(growth::bars(rows));
        sink.ui.update(&50, 0);
        sink.flush()
    });
    assert_eq!((ten, hundred), (30 * 12 * 2, 30 * 12 * 2));
}
