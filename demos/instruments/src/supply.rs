//! A bench power supply: the reference scene of the benchmarks.

use faceplate::{
    Action, Bar, Column, Flow, Gauge, Menu, Number, Readout, Screen, Submenu, TextValue, Title,
    Toggle, bind,
};

use crate::{Instrument, SetError, Value, ValueKind, wave::wave};

/// What the supply measures, and its settings.
#[derive(Clone, Debug)]
pub struct Supply {
    /// The text of the title bar.
    pub title: heapless::String<256>,
    /// The measured voltage.
    pub volts: f32,
    /// The measured current.
    pub amps: f32,
    /// What the menu edits.
    pub settings: Settings,
}

/// What the supply's menu edits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each field is the menu item of the same name")]
pub struct Settings {
    pub limit_mv: i32,
    pub limit_ma: i32,
    pub output: bool,
    pub ovp_dv: i32,
    pub ocp_ca: i32,
    pub slew_v_per_s: i32,
    pub sense: bool,
    pub tracking: bool,
    pub beeper: bool,
    pub key_lock: bool,
}

impl Settings {
    /// As the supply leaves the factory.
    pub const DEFAULT: Self = Self {
        limit_mv: 30_000,
        limit_ma: 3_000,
        output: false,
        ovp_dv: 320,
        ocp_ca: 320,
        slew_v_per_s: 10,
        sense: false,
        tracking: false,
        beeper: true,
        key_lock: false,
    };
}

/// The dashboard. A `Flow` is a column where there is height for it, and a row where not.
pub static HOME: Screen<Supply> = Screen::new(&Column::new(&[
    &Title::bound(|s: &Supply| &s.title).optional(),
    &Flow::new(&[
        &Column::new(&[
            &Readout::new(|s: &Supply| s.volts).decimals(3).unit("V").caption("Voltage"),
            &Flow::new(&[
                &Readout::new(|s: &Supply| s.amps).decimals(3).unit("A").caption("Current"),
                &Bar::new(|s: &Supply| s.amps).range(0.0, 3.0),
            ]),
        ]),
        &Gauge::new(|s: &Supply| s.volts).range(0.0, 30.0).ticks(6, 5).unit("V").optional(),
    ]),
]))
.on_select(&SETUP);

static SETUP: Screen<Supply> = Screen::new(&Menu::new(
    "Setup",
    &[
        &Number::new("V limit", bind!(Supply, settings.limit_mv))
            .range(0, 30_000)
            .step(100)
            .decimals(3)
            .unit("V"),
        &Number::new("I limit", bind!(Supply, settings.limit_ma))
            .range(0, 3_000)
            .step(10)
            .decimals(3)
            .unit("A"),
        &Toggle::new("Output", bind!(Supply, settings.output)),
        &Number::new("OVP", bind!(Supply, settings.ovp_dv)).range(10, 330).decimals(1).unit("V"),
        &Number::new("OCP", bind!(Supply, settings.ocp_ca)).range(10, 330).decimals(2).unit("A"),
        &Number::new("Slew", bind!(Supply, settings.slew_v_per_s)).range(1, 100).unit("V/s"),
        &Toggle::new("Sense", bind!(Supply, settings.sense)),
        &Toggle::new("Tracking", bind!(Supply, settings.tracking)),
        &Toggle::new("Beeper", bind!(Supply, settings.beeper)),
        &Toggle::new("Key lock", bind!(Supply, settings.key_lock)),
        &Action::new("Defaults", |s: &mut Supply| s.settings = Settings::DEFAULT),
        &Submenu::new("About", &ABOUT),
    ],
));

static ABOUT: Screen<Supply> = Screen::new(&Menu::new(
    "About",
    &[
        &TextValue::new("Model", |_| "FP-3003"),
        &TextValue::new("Rating", |_| "30 V 3 A"),
        &Action::back("Back"),
    ],
));

impl Default for Supply {
    fn default() -> Self {
        let title = "Bench supply".try_into().unwrap_or_default();
        Self { title, volts: 0.0, amps: 0.0, settings: Settings::DEFAULT }
    }
}

impl Instrument for Supply {
    const NAME: &str = "supply";
    const ABOUT: &str = "a bench power supply: two readings, a bar, a gauge and a menu";
    const VALUES: &[(&str, ValueKind)] = &[
        ("voltage", ValueKind::Number),
        ("current", ValueKind::Number),
        ("title", ValueKind::Text),
    ];

    fn home() -> &'static Screen<Self> {
        &HOME
    }

    fn set(&mut self, name: &str, value: Value<'_>) -> Result<(), SetError> {
        match (name, value) {
            ("voltage", Value::Number(volts)) => self.volts = volts,
            ("current", Value::Number(amps)) => self.amps = amps,
            ("title", Value::Text(text)) => {
                self.title =
                    text.try_into().map_err(|_| SetError::TooLong(self.title.capacity()))?;
            }
            _ => return Err(SetError::Unknown),
        }
        Ok(())
    }

    fn simulate(&mut self, now: u32) {
        // Four readings a second, as a real supply gives.
        let now = now - now % 250;
        self.volts =
            (12.345 + 6.0 * wave(now, 24_000)).min(self.settings.limit_mv as f32 / 1_000.0);
        self.amps = (1.234 + 0.9 * wave(now, 11_000)).min(self.settings.limit_ma as f32 / 1_000.0);
    }
}
