use faceplate::{
    Event::{self, Spin, Turn},
    input::{CountsPerDetent, Encoder},
};
use proptest::{collection::vec, prelude::*, sample::select};

const KINDS: &[(CountsPerDetent, i32)] =
    &[(CountsPerDetent::One, 1), (CountsPerDetent::Two, 2), (CountsPerDetent::Four, 4)];

/// A shaft whose position is counted in edges.
struct Knob {
    encoder: Encoder,
    position: i32,
    now: u32,
    events: Vec<Event>,
}

impl Knob {
    fn new(encoder: Encoder, position: i32, now: u32) -> Self {
        let mut knob = Self { encoder, position, now, events: Vec::new() };
        knob.step(0, 0);
        knob
    }

    /// Moves, is sampled, and lets time pass.
    fn step(&mut self, edges: i32, milliseconds: u32) {
        self.position += edges;
        let cycle = [(true, true), (false, true), (false, false), (true, false)];
        let (a, b) = cycle[self.position.rem_euclid(4) as usize];
        self.events.extend(self.encoder.update(a, b, self.now));
        self.now = self.now.wrapping_add(milliseconds);
    }

    fn turn(&mut self, edges: i32, milliseconds_each: u32) {
        (0..edges.abs()).for_each(|_| self.step(edges.signum(), milliseconds_each));
    }

    /// The sign of each detent that was reported.
    fn detents(&self) -> Vec<i32> {
        let each = |event: &Event| match *event {
            Turn(rows) | Spin { rows, .. } => {
                vec![rows.signum().into(); rows.unsigned_abs().into()]
            }
            other => panic!("{other:?}"),
        };
        self.events.iter().flat_map(each).collect()
    }
}

fn usual() -> Encoder {
    Encoder::new(CountsPerDetent::Four)
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn bounce_neither_adds_nor_loses_a_detent(
        (kind, counts) in select(KINDS),
        rest in 0..4,
        start in crate::start(),
        detents in vec((select(&[-1, 1][..]), vec((0..6, 0..3u32), 4)), 1..40),
    ) {
        let mut knob = Knob::new(Encoder::new(kind), rest, start);
        for (way, edges) in &detents {
            for (bounces, gap) in &edges[..counts as usize] {
                for _ in 0..*bounces {
                    knob.step(*way, *gap);
                    knob.step(-way, *gap);
                }
                knob.step(*way, 1);
                (0..6).for_each(|_| knob.step(0, 1));
            }
        }
        prop_assert_eq!(knob.detents(), detents.iter().map(|detent| detent.0).collect::<Vec<_>>());
    }

    #[test]
    fn missed_edges_lose_nothing_once_the_knob_is_turning(
        (kind, counts) in select(KINDS),
        way in select(&[-1, 1][..]),
        start in crate::start(),
        strides in vec(1..=2, 0..200),
    ) {
        let mut knob = Knob::new(Encoder::new(kind), 0, start);
        knob.step(way, 6);
        strides.iter().for_each(|edges| knob.step(way * edges, 6));
        knob.turn(way * (-knob.position.abs()).rem_euclid(counts), 6);
        prop_assert_eq!(knob.detents(), vec![way; (knob.position.abs() / counts) as usize]);
    }

    #[test]
    fn after_any_noise_each_detent_is_reported_again(
        (kind, counts) in select(KINDS),
        noise in vec((0..4, prop_oneof![0..20u32, any::<u32>()]), 0..300),
    ) {
        let mut knob = Knob::new(Encoder::new(kind), 0, 0);
        noise.iter().for_each(|(edges, gap)| knob.step(*edges, *gap));
        knob.turn(4 + (-knob.position).rem_euclid(4), 200);
        knob.events.clear();
        for way in [-1, 1, 1, -1] {
            knob.turn(way * counts, 200);
            knob.step(0, 200);
        }
        prop_assert_eq!(knob.events, [Turn(-1), Turn(1), Turn(1), Turn(-1)]);
    }

    #[test]
    fn faster_turns_take_larger_steps_after_a_run_up(start in crate::start()) {
        for (edge_ms, steps) in [(2, 50), (3, 20), (5, 10), (8, 5), (12, 2)] {
            let mut knob = Knob::new(usual(), 0, start);
            knob.turn(-4 * 300, edge_ms);
            prop_assert_eq!(&knob.events[..3], [Turn(-1); 3]);
            prop_assert_eq!(&knob.events[3..], [Spin { rows: -1, steps: -steps }; 297]);
        }
    }
}

#[test]
fn slow_turns_and_unaccelerated_ones_go_step_by_step() {
    for (encoder, edge_ms) in [(usual(), 15), (usual().accelerated(false), 1)] {
        let mut knob = Knob::new(encoder, 0, 0);
        knob.turn(40, edge_ms);
        assert_eq!(knob.events, [Turn(1); 10]);
    }
}

#[test]
fn a_reversal_or_a_rest_ends_the_acceleration() {
    for (pause, way) in [(0, -1), (150, 1)] {
        let mut knob = Knob::new(usual(), 0, 0);
        knob.turn(40, 1);
        knob.step(0, pause);
        knob.turn(12 * way, 1);
        assert_eq!(knob.events[10..], [Turn(way as i16); 3]);
    }
}

#[test]
fn a_reversed_encoder_counts_the_other_way() {
    let mut knob = Knob::new(usual().reversed(true), 0, 0);
    knob.turn(16, 1);
    assert_eq!(knob.events, [Turn(-1), Turn(-1), Turn(-1), Spin { rows: -1, steps: -50 }]);
}

#[test]
fn a_missed_edge_from_rest_is_not_guessed() {
    for (kind, _) in KINDS {
        for way in [-1, 1] {
            let mut knob = Knob::new(Encoder::new(*kind), 0, 5_000);
            knob.step(2 * way, 10);
            knob.turn(6 * way, 10);
            let detents = knob.detents();
            assert!(!detents.is_empty() && detents.iter().all(|detent| *detent == way), "{kind:?}");
        }
    }
}

#[test]
fn half_a_click_and_back_is_nothing_and_stopping_one_edge_short_counts() {
    let mut knob = Knob::new(usual(), 0, 0);
    [2, -4, 2].into_iter().for_each(|edges| knob.turn(edges, 50));
    assert_eq!(knob.events, []);
    [3, 5, -3].into_iter().for_each(|edges| knob.turn(edges, 50));
    assert_eq!(knob.events, [Turn(1), Turn(1), Turn(-1)]);
}
