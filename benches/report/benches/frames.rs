//! The time for each stage of a frame on each display class, and how it grows.

use std::{hint::black_box, time::Duration};

use criterion::Criterion;
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565},
    prelude::*,
};
use faceplate::{
    Buffer, CellFrame, ColorFrame, Event, GlyphSet, MonoFrame, Panel, Screen, Theme,
    refresh::{CellDiffer, ColorDiffer, Cost, Differ, MonoDiffer, Progress},
};
use faceplate_instruments::supply::{HOME, Supply};
use faceplate_report::growth::{self, Sink};
use faceplate_simulator::Module;
use faceplate_workloads::{Action, FRAMES, Workload};

const COST: Cost = Cost::new(6, 11);

fn memory(bytes: usize) -> &'static mut [u8] {
    vec![0; bytes].leak()
}

fn play<D: Differ<'static>>(
    actions: impl Iterator<Item = Action>,
    sink: &mut Sink<Supply, D>,
    supply: &mut Supply,
) {
    for action in actions {
        match action {
            Action::SetVoltage(millivolts) => supply.volts = millivolts as f32 / 1e3,
            Action::SetCurrent(milliamps) => supply.amps = milliamps as f32 / 1e3,
            Action::Select => sink.ui.handle(Event::Select, supply),
            Action::Back => sink.ui.handle(Event::Back, supply),
            Action::Next => sink.ui.handle(Event::Next, supply),
            Action::Prev => sink.ui.handle(Event::Prev, supply),
            Action::Wait(_) => {}
            Action::Frame => {
                sink.ui.update(supply, 0);
                black_box(sink.flush());
            }
        }
    }
}

fn widgets<D: Differ<'static>>(
    criterion: &mut Criterion,
    name: &str,
    (panel, theme): (Panel, &'static Theme),
    buffer: impl Fn() -> Buffer<'static>,
) {
    let mut group = criterion.benchmark_group(name);
    let start = |workload: Workload| {
        let (mut sink, mut supply) =
            (Sink::<_, D>::new(&HOME, panel, theme, buffer()).unwrap(), Supply::default());
        play(workload.first_paint(), &mut sink, &mut supply);
        (sink, supply)
    };
    let (mut sink, supply) = start(Workload::Idle);
    group
        .bench_function("sample", |bencher| bencher.iter(|| sink.ui.update(black_box(&supply), 0)));
    group.bench_function("paint", |bencher| {
        bencher.iter(|| {
            sink.forget();
            sink.flush()
        });
    });
    for workload in Workload::ALL {
        let ((mut sink, mut supply), mut frames) = (start(workload), (0..FRAMES).cycle());
        group.bench_function(format!("frame/{}", workload.name()), |bencher| {
            bencher.iter(|| play(workload.frame(frames.next().unwrap()), &mut sink, &mut supply));
        });
    }
}

/// `diff` compares a whole frame that is equal; `plan` covers a frame full of rings with runs.
fn pixel_frame<T: DrawTarget>(
    criterion: &mut Criterion,
    name: &str,
    frame: &mut T,
    inks: [T::Color; 2],
    send: fn(&mut T),
) {
    let (mut group, area) = (criterion.benchmark_group(name), frame.bounding_box());
    let ring = |point: &Point| (point.x * point.x + point.y * point.y).isqrt() % 24 < 3;
    let rings: Vec<Point> = area.points().filter(ring).collect();
    let mut inks = inks.into_iter().cycle();
    for (stage, dots) in [("diff", &[][..]), ("plan", &rings)] {
        group.bench_function(stage, |bencher| {
            bencher.iter_custom(|rounds| {
                let round = |_| {
                    let (ink, corners) =
                        (inks.next().unwrap(), [area.top_left, area.bottom_right().unwrap()]);
                    let _ = frame
                        .draw_iter(dots.iter().chain(&corners).map(|point| Pixel(*point, ink)));
                    let start = std::time::Instant::now();
                    send(frame);
                    start.elapsed()
                };
                (0..rounds).map(round).sum()
            });
        });
    }
}

/// `diff` finds that the cells are equal; `plan` replaces all of them and all eight glyphs.
fn cell_frame(criterion: &mut Criterion, panel: Panel) {
    let mut frame =
        CellFrame::new(panel, GlyphSet::EMPTY, memory(CellFrame::bytes_needed(panel))).unwrap();
    let mut differ = CellDiffer::new(panel, Buffer::frame(memory(192))).unwrap();
    let (mut group, mut seed) = (criterion.benchmark_group("16x2"), 0_u8);
    for (stage, step) in [("diff", 0), ("plan", 9)] {
        group.bench_function(stage, |bencher| {
            bencher.iter(|| {
                seed = seed.wrapping_add(step);
                for cell in 0..32_u8 {
                    frame.move_to(Point::new((cell % 16).into(), (cell / 16).into()));
                    frame
                        .write_glyph(&faceplate::Glyph::new([seed.wrapping_add(cell % 8); 8], '#'));
                }
                while differ.advance(&mut frame, COST) != Ok(Progress::Idle) {
                    let length = differ.run(usize::MAX).map_or(0, |run| run.bytes().len());
                    differ.consume(length);
                }
            });
        });
    }
}

fn growth(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("growth");
    let start = |home: &'static Screen<i32>| {
        let (panel, theme) = (Panel::color(800, 320), Module::Dem170320.theme());
        let mut sink =
            Sink::<_, ColorDiffer>::new(home, panel, theme, Buffer::strip(memory(3_500))).unwrap();
        sink.ui.update(&0, 0);
        sink.flush();
        sink
    };
    for items in [100, 1_000] {
        let (mut sink, mut events) =
            (start(growth::menu(items)), [Event::Next, Event::Prev].into_iter().cycle());
        sink.ui.handle(Event::Turn(items as i16 / 2), &mut 0);
        sink.ui.handle(Event::Prev, &mut 0);
        group.bench_function(format!("menu-step/{items}"), |bencher| {
            bencher.iter(|| {
                sink.ui.handle(events.next().unwrap(), &mut 0);
                sink.ui.update(&0, 0);
                sink.flush()
            });
        });
    }
    for rows in [1, 10] {
        let (mut sink, mut values) = (start(growth::bars(rows)), [20, 80].into_iter().cycle());
        group.bench_function(format!("bars-sample/{}", 10 * rows), |bencher| {
            bencher.iter(|| sink.ui.update(black_box(&0), 0))
        });
        group.bench_function(format!("bars-frame/{}", 10 * rows), |bencher| {
            bencher.iter(|| {
                sink.ui.update(&values.next().unwrap(), 0);
                sink.flush()
            });
        });
    }
}

fn main() {
    let brief = Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1));
    let criterion = &mut brief.sample_size(30).configure_from_args();
    let [cells, mono, color] = [Module::Hy1602a, Module::Displaytech64128k, Module::Dem170320]
        .map(|m| (m.panel(), m.theme()));
    widgets::<CellDiffer>(criterion, "16x2", cells, || Buffer::frame(memory(192)));
    cell_frame(criterion, cells.0);
    widgets::<MonoDiffer>(criterion, "128x64", mono, || Buffer::frame(memory(1_024 + 128)));
    let mut frame = MonoFrame::new(mono.0, memory(MonoFrame::bytes_needed(mono.0))).unwrap();
    pixel_frame(criterion, "128x64", &mut frame, [BinaryColor::On, BinaryColor::Off], |frame| {
        let _ = frame.send(COST, |run| black_box(run.bytes()).first().map(drop).ok_or(()));
    });
    widgets::<ColorDiffer>(criterion, "170x320", color, || Buffer::strip(memory(3_500)));
    let mut frame = ColorFrame::new(color.0, memory(ColorFrame::bytes_needed(color.0))).unwrap();
    pixel_frame(criterion, "170x320", &mut frame, [Rgb565::WHITE, Rgb565::RED], |frame| {
        let _ = frame.send(COST, |run| black_box(run.bytes()).first().map(drop).ok_or(()));
    });
    widgets::<ColorDiffer>(criterion, "480x320", (Panel::color(480, 320), color.1), || {
        Buffer::strip(memory(3_500))
    });
    growth(criterion);
    criterion.final_summary();
}
