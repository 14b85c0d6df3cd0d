//! Random items, events and writes by the firmware, against a simple model of the editing rules.

use faceplate::{Event::*, *};
use faceplate_simulator::Module;
use proptest::{prelude::*, sample::select};

use crate::{
    edit_rules::{Counted, counted},
    support::*,
};

#[derive(Clone, Debug)]
enum Kind {
    Number { low: i64, high: i64, step: i64, wraps: bool, by_digit: bool },
    Choice(Vec<i64>),
    Clock,
    Duration { longest: i64 },
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Send(Event),
    /// The firmware writes the value, this far from the start of the range.
    Write(i64),
}

/// The rules, with every grid written out as a list.
struct Rules {
    kind: Kind,
    is_live: bool,
    stored: i64,
    writes: u32,
    edit: Option<Session>,
}

#[derive(Default)]
struct Session {
    old: i64,
    pending: Option<i64>,
    position: u32,
    grid: Option<i64>,
}

impl Rules {
    fn shown(&self) -> i64 {
        self.edit.as_ref().and_then(|edit| edit.pending).unwrap_or(self.stored)
    }

    fn positions(&self) -> u32 {
        match self.kind {
            Kind::Number { low, high, by_digit: true, .. } => {
                low.abs().max(high.abs()).to_string().len() as u32
            }
            Kind::Clock | Kind::Duration { .. } => 3,
            _ => 1,
        }
    }

    fn write(&mut self, value: i64) {
        self.writes += u32::from(value != self.stored);
        self.stored = value;
    }

    fn firmware_writes(&mut self, value: i64) {
        if let Some(edit) = self.edit.as_mut().filter(|_| value != self.stored) {
            edit.old = value;
            edit.grid = edit.grid.filter(|_| edit.pending.is_some());
        }
        self.stored = value;
    }

    fn send(&mut self, event: Event) {
        let (shown, positions) = (self.shown(), self.positions());
        let Some(mut edit) = self.edit.take() else {
            self.edit = (event == Select).then(|| Session { old: shown, ..Session::default() });
            return;
        };
        match event {
            Back => return self.write(edit.old),
            Select if edit.position + 1 == positions => return self.write(shown),
            Select => (edit.position, edit.grid) = (edit.position + 1, None),
            Turn(detents) | Spin { rows: detents, .. } => {
                let fast = if let Spin { steps, .. } = event { steps } else { detents };
                let place = positions - 1 - edit.position;
                let value =
                    self.turned(shown, (detents.into(), fast.into()), place, &mut edit.grid);
                if self.is_live {
                    self.write(value);
                } else if value != shown {
                    edit.pending = Some(value);
                }
            }
            _ => unreachable!(),
        }
        self.edit = Some(edit);
    }

    fn turned(
        &self,
        value: i64,
        (detents, fast): (i64, i64),
        place: u32,
        grid: &mut Option<i64>,
    ) -> i64 {
        match self.kind {
            Kind::Choice(ref options) => {
                let index = options.iter().position(|option| *option == value).unwrap_or(0) as i64;
                options[(index + detents).rem_euclid(options.len() as i64) as usize]
            }
            Kind::Clock => {
                let (value, unit) = (value % 86_400, 60_i64.pow(place));
                let count = if place == 2 { 24 } else { 60 };
                value + ((value / unit + detents).rem_euclid(count) - value / unit % count) * unit
            }
            Kind::Duration { longest } => {
                let unit = 60_i64.pow(place);
                let origin = *grid.get_or_insert(value);
                let points: Vec<_> =
                    (0..=longest).filter(|point| (point - origin) % unit == 0).collect();
                if detents > 0 {
                    return stopping(&points, value.min(longest), detents, (0, longest));
                }
                // Going down, the first detent enters the range, and none leaves it.
                let (from, left) = if value > longest {
                    ((value - unit).min(longest), detents + 1)
                } else {
                    (value, detents)
                };
                let below = points.iter().rev().filter(|point| **point < from);
                below.take(-left as usize).last().copied().unwrap_or(from)
            }
            Kind::Number { low, high, step, wraps, by_digit } => {
                let stride = if by_digit { (10_i64.pow(place) + step - 1) / step } else { 1 };
                let (mut from, mut detents) = (value.clamp(low, high), detents);
                if by_digit && !wraps && from != value {
                    if (detents > 0) != (value < low) {
                        return value;
                    }
                    from = (value + detents.signum() * stride * step).clamp(low, high);
                    detents -= detents.signum();
                }
                let points = points(from, (low, high), step, grid);
                if wraps {
                    let index = index_before_turn(&points, from, detents) + detents * stride;
                    points[index.rem_euclid(points.len() as i64) as usize]
                } else if by_digit {
                    let index = index_before_turn(&points, from, detents);
                    let reached =
                        (1..=detents.abs()).map(|n| index + n * detents.signum() * stride);
                    reached
                        .filter_map(|index| points.get(usize::try_from(index).ok()?))
                        .next_back()
                        .copied()
                        .unwrap_or(from)
                } else {
                    stopping(
                        &points,
                        from,
                        if high - low > 32 * step { fast } else { detents },
                        (low, high),
                    )
                }
            }
        }
    }

    fn text(&self) -> String {
        let value = self.shown();
        let time = |hours: usize| {
            format!("{:0hours$}:{:02}:{:02}", value / 3_600, value / 60 % 60, value % 60)
        };
        match &self.kind {
            Kind::Number { by_digit: true, .. } if self.edit.is_some() => {
                format!(
                    "{value:0width$}",
                    width = self.positions() as usize + usize::from(value < 0)
                )
            }
            Kind::Choice(options) if !options.contains(&value) => "?".into(),
            Kind::Number { .. } | Kind::Choice(_) => value.to_string(),
            Kind::Clock => time(2),
            Kind::Duration { .. } => time(1),
        }
    }
}

/// The grid goes through the first value of the edit, or from a limit through 0 or the low limit.
fn points(value: i64, (low, high): (i64, i64), step: i64, grid: &mut Option<i64>) -> Vec<i64> {
    let origin = *grid.get_or_insert(match value {
        _ if (low < value && value < high) || value % step == 0 => value,
        _ if (low..=high).contains(&0) && (high - low) % step != 0 => 0,
        _ => low,
    });
    (low..=high).filter(|point| (point - origin) % step == 0).collect()
}

fn index_before_turn(points: &[i64], value: i64, detents: i64) -> i64 {
    match detents > 0 {
        true => points.iter().filter(|point| **point <= value).count() as i64 - 1,
        false => points.iter().filter(|point| **point < value).count() as i64,
    }
}

fn stopping(points: &[i64], value: i64, detents: i64, (low, high): (i64, i64)) -> i64 {
    let index = usize::try_from(index_before_turn(points, value, detents) + detents);
    index.map_or(low, |index| points.get(index).copied().unwrap_or(high))
}

trait Stored: Integer + TryFrom<i64> + Into<i64> + std::fmt::Debug {
    const RANGE: (i64, i64);

    fn nearest(value: i64) -> Self {
        Self::try_from(value.clamp(Self::RANGE.0, Self::RANGE.1)).ok().unwrap()
    }
}

macro_rules! stored {
    ($($integer:ty),*) => {$(
        impl Stored for $integer {
            const RANGE: (i64, i64) = (Self::MIN as i64, Self::MAX as i64);
        }
    )*};
}

stored!(i8, u8, i16, u16, i32, u32);

/// Each step must leave the model, the count of writes and the glass as the rules say.
fn compare<T: Stored>(home: &'static Screen<Counted<T>>, kind: Kind, base: i64, case: &Case) {
    let value = T::nearest(base + case.start);
    let mut rules =
        Rules { kind, is_live: case.is_live, stored: value.into(), writes: 0, edit: None };
    let mut panel = show(home, Counted { value, limit: 0, writes: 0 }, Module::Hy1602a);
    for (index, step) in case.steps.iter().enumerate() {
        match *step {
            Step::Send(event) => {
                rules.send(event);
                panel.send(event);
            }
            Step::Write(offset) => {
                panel.model_mut().value = T::nearest(base + offset);
                rules.firmware_writes(panel.model().value.into());
            }
        }
        panel.frame().unwrap();
        let shown = panel.rows()[0].trim_start_matches([' ', '→']).to_owned();
        let found = (panel.model().value.into(), panel.model().writes, shown);
        assert_eq!(
            found,
            (rules.stored, rules.writes, rules.text()),
            "step {index} of {:?}",
            rules.kind
        );
    }
}

#[derive(Clone, Debug)]
struct Case {
    is_live: bool,
    start: i64,
    steps: Vec<Step>,
}

fn case(reach: i64) -> impl Strategy<Value = Case> {
    let offset = move || prop_oneof![3 => -20..reach, 1 => 0..4_i64];
    let step = prop_oneof![
        4 => Just(Step::Send(Select)),
        1 => Just(Step::Send(Back)),
        7 => select(&[1, 1, -1, -1, 2, -3, 40, -700][..]).prop_map(|n| Step::Send(Turn(n))),
        1 => select(&[1, -1][..]).prop_map(|rows| Step::Send(Spin { rows, steps: 20 * rows })),
        2 => offset().prop_map(Step::Write),
    ];
    (any::<bool>(), offset(), proptest::collection::vec(step, 40))
        .prop_map(|(is_live, start, steps)| Case { is_live, start, steps })
}

/// `anchor` puts the range at the type's low end, around 0, or at its high end.
fn check_number<T: Stored>(
    (anchor, shift, span, step): (usize, i64, i64, i64),
    wraps: bool,
    by_digit: bool,
    case: &Case,
) {
    let base = [T::RANGE.0, -span / 2, T::RANGE.1 - span][anchor] + shift;
    let (low, high) = (T::nearest(base).into(), T::nearest(base + span).into());
    let mut item = Number::new("", counted::<T>()).wide_range(base, base + span).step(step as u32);
    item = if wraps { item.wrap() } else { item };
    item = if by_digit { item.by_digit() } else { item };
    item = if case.is_live { item.live() } else { item };
    compare(menu_of(item), Kind::Number { low, high, step, wraps, by_digit }, base, case);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn numbers_of_every_type_obey_the_rules(
        check in select(&[
            check_number::<i8>, check_number::<u8>, check_number::<i16>,
            check_number::<u16>, check_number::<i32>, check_number::<u32>,
        ][..]),
        range in (0..3_usize, -9..40_i64, prop_oneof![0..40_i64, 0..1_200_i64], select(&[1, 1, 2, 7, 10, 25, 300][..])),
        wraps: bool,
        by_digit: bool,
        case in case(400),
    ) {
        check(range, wraps, by_digit, &case);
    }

    #[test]
    fn choices_obey_the_rules(options in proptest::sample::subsequence((-3..9).collect::<Vec<i64>>(), 1..6).prop_shuffle(), case in case(9)) {
        let named = options.iter().map(|value| (*value as i16, &*value.to_string().leak()));
        let item = Choice::new("", counted(), named.collect::<Vec<_>>().leak());
        compare(menu_of(if case.is_live { item.live() } else { item }), Kind::Choice(options), 0, &case);
    }

    #[test]
    fn times_obey_the_rules(longest in proptest::option::of(3_600..12_000_u32), case in case(14_000)) {
        let (item, kind, base) = match longest {
            Some(longest) => (Time::duration("", counted(), longest), Kind::Duration { longest: longest.into() }, 0),
            None => (Time::of_day("", counted()), Kind::Clock, 76_000),
        };
        compare(menu_of(if case.is_live { item.live() } else { item }), kind, base, &case);
    }

    #[test]
    fn text_is_written_only_when_a_change_is_confirmed(case in case(5)) {
        let text = |offset: i64| heapless::String::<4>::try_from(&"wxyz"[..offset.clamp(0, 4) as usize]).unwrap();
        let home = menu_of(TextEntry::new("", counted()).alphabet("ab"));
        let mut panel = show(home, Counted { value: text(case.start), limit: 0, writes: 0 }, CELLS);
        let (mut stored, mut writes) = (text(case.start).to_string(), 0);
        // What is offered, and the text once it has been changed.
        let mut edit: Option<(usize, Option<String>)> = None;
        const OFFERS: [&str; 4] = ["[OK]", "a", "b", "[DEL]"];
        for step in case.steps {
            let shown = edit.clone().and_then(|(_, draft)| draft).unwrap_or(stored.clone());
            match step {
                Step::Write(offset) => {
                    panel.model_mut().value = text(offset);
                    stored = text(offset).to_string();
                }
                Step::Send(event) => {
                    panel.send(event);
                    edit = match (event, edit) {
                        (Select, None) => Some((0, None)),
                        (Back, _) | (_, None) => None,
                        (Select, Some((0, _))) => {
                            writes += u32::from(shown != stored);
                            stored = shown;
                            None
                        }
                        (Select, Some((3, draft))) => Some((3, shown.len().checked_sub(1).map(|end| shown[..end].into()).or(draft))),
                        (Select, Some((offer, draft))) => Some((0, Some(shown + OFFERS[offer]).filter(|text| text.len() <= 4).or(draft))),
                        (Turn(rows) | Spin { rows, .. }, Some((offer, draft))) => Some(((offer as i16 + rows).rem_euclid(4) as usize, draft)),
                        _ => unreachable!(),
                    };
                }
            }
            panel.frame().unwrap();
            let expected = edit.clone().map_or(stored.clone(), |(offer, draft)| draft.unwrap_or(stored.clone()) + OFFERS[offer]);
            let shown = panel.rows()[0].trim_start_matches([' ', '→']).to_owned();
            prop_assert_eq!((panel.model().value.as_str(), panel.model().writes, shown), (&*stored, writes, expected));
        }
    }
}
