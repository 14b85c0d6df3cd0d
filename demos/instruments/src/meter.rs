//! An auto-ranging multimeter.

use faceplate::{
    Action, Bar, Choice, Column, History, Label, Menu, Message, Pages, Readout, Role, Screen,
    Title, Toggle, Trend, bind,
};

use crate::{Instrument, SetError, Value, ValueKind, wave::wave};

/// The meter's reading, and what it remembers of earlier ones.
#[derive(Clone, Debug, Default)]
pub struct Meter {
    volts: f32,
    /// The lowest and the highest reading since the last reset.
    extremes: Option<(f32, f32)>,
    history: History<f32, 75>,
    is_held: bool,
    rate: Rate,
    sampled_at: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Rate {
    Slow = 1_000,
    #[default]
    Fast = 250,
}

const fn reading(volts: fn(&Meter) -> f32) -> Readout<Meter, f32> {
    Readout::new(volts).unit("V").auto_range(4).signed()
}

const LOWEST: Readout<Meter, f32> =
    reading(|m| m.extremes.map_or(f32::NAN, |(low, _)| low)).label("Min");
const HIGHEST: Readout<Meter, f32> =
    reading(|m| m.extremes.map_or(f32::NAN, |(_, high)| high)).label("Max");
const TREND: Trend<Meter, f32, 75> = Trend::new(|m| &m.history);

/// A large panel has room for everything on the first page; the others serve the small ones.
pub static HOME: Screen<Meter> = Screen::new(&Pages::new(&[
    &Column::new(&[
        &Title::bound(|m: &Meter| if m.is_held { "DC volts, held" } else { "DC volts" }).optional(),
        &reading(|m| m.volts).large().interval_ms(250),
        &Bar::new(Meter::share_of_range).range(-1.0, 1.0).from_zero().optional(),
        &Column::new(&[&LOWEST, &HIGHEST]).optional(),
        &TREND.optional(),
    ]),
    &Column::new(&[&Title::new("Since reset").optional(), &LOWEST, &HIGHEST]),
    &Column::new(&[&reading(|m| m.volts).label("Trend"), &TREND]),
]))
.on_select(&SETUP);

static SETUP: Screen<Meter> = Screen::new(&Column::new(&[
    &Menu::new(
        "Meter",
        &[
            &Toggle::new("Hold", bind!(Meter, is_held)),
            &Choice::new("Rate", bind!(Meter, rate), &[(Rate::Slow, "Slow"), (Rate::Fast, "Fast")]),
            &Action::new("Reset min/max", |m: &mut Meter| m.extremes = None)
                .then_show(&Message::new("Min and max reset"))
                .then_back(),
            &Action::back("Back"),
        ],
    ),
    &Label::new("The reading is held")
        .role(Role::Warning)
        .visible_if(|m: &Meter| m.is_held)
        .optional(),
]));

impl Meter {
    fn record(&mut self, volts: f32) {
        if self.is_held {
            return;
        }
        self.volts = volts;
        self.history.push(volts);
        if volts.is_finite() {
            let (low, high) = self.extremes.unwrap_or((volts, volts));
            self.extremes = Some((low.min(volts), high.max(volts)));
        }
    }

    /// The reading as a part of the decade that holds it.
    fn share_of_range(&self) -> f32 {
        let ranges = [0.001, 0.01, 0.1, 1.0, 10.0, 100.0];
        self.volts / ranges.into_iter().find(|range| self.volts.abs() < *range).unwrap_or(1_000.0)
    }
}

impl Instrument for Meter {
    const NAME: &str = "meter";
    const ABOUT: &str = "an auto-ranging voltmeter: large digits, min/max and a trend";
    const VALUES: &[(&str, ValueKind)] = &[("voltage", ValueKind::Number)];

    fn home() -> &'static Screen<Self> {
        &HOME
    }

    fn set(&mut self, name: &str, value: Value<'_>) -> Result<(), SetError> {
        let ("voltage", Value::Number(volts)) = (name, value) else {
            return Err(SetError::Unknown);
        };
        self.record(volts);
        Ok(())
    }

    fn simulate(&mut self, now: u32) {
        let input = |time: u32| 0.45 + 1.1 * wave(time, 14_000) + 0.12 * wave(time, 2_300);
        // Starts with a past, so that there is a trend to see.
        let past = 20_000;
        if self.history.iter().next().is_none() {
            (0..past).step_by(250).for_each(|time| self.record(input(time)));
        }
        if now.wrapping_sub(self.sampled_at) >= self.rate as u32 {
            self.sampled_at = now;
            self.record(input(now.wrapping_add(past)));
        }
    }
}
