//! A bench power supply: the reference scene of the benchmarks.
//!
//! Its dashboard and its menu are in `demos/supply`, as the firmware benchmark shows them too.

use faceplate::{Submenu, TextValue, Title};
pub use faceplate_supply::Settings;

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

faceplate_supply::screens! {
    model: Supply,
    title: Title::bound(|s: &Supply| &s.title),
    voltage: |s: &Supply| s.volts,
    voltage_range: (0.0, 30.0),
    current: |s: &Supply| s.amps,
    current_range: (0.0, 3.0),
    gauge_decimals: 0,
    last_item: &Submenu::new("About", &ABOUT),
}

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
