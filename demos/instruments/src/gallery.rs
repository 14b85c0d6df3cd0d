//! Every widget and menu item, a page for each family.

mod level;

use embedded_graphics::pixelcolor::Rgb888;
use faceplate::{
    Action, Align, Bar, Bitmap, Choice, Column, Dialog, Field, Flow, Gauge, Heading, History, Icon,
    Image, Label, Lamp, List, Marquee, Menu, Message, Number, Pages, Paragraph, Readout, Role, Row,
    Screen, Spacer, Submenu, TextEntry, TextSize, TextValue, Time, Title, Toggle, Trend, Widget,
    bind, bitmap,
};
use faceplate_themes::icons;
use level::Level;

use crate::{Instrument, SetError, Value, ValueKind, wave::wave};

/// One measurement, which every widget shows in its own way, and something for each editor.
#[derive(Clone, Debug)]
pub struct Gallery {
    percent: f32,
    history: History<f32, 50>,
    sampled_at: u32,
    is_on: bool,
    wave: Wave,
    gain: i8,
    hertz: i32,
    name: heapless::String<12>,
    delay: u32,
    channel: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Wave {
    Sine,
    Square,
    Ramp,
}

const fn percent(gallery: &Gallery) -> f32 {
    gallery.percent
}

const fn title(text: &'static str) -> Title<Gallery> {
    Title::new(text).optional()
}

const fn caption(text: &'static str) -> Label<Gallery> {
    Label::new(text).size(TextSize::Small).role(Role::Muted).optional()
}

static LOGO: Bitmap = bitmap!(include_bytes!("gallery/logo.bmp"));

/// Turning moves through what does not fit, and then on to the next page.
pub static HOME: Screen<Gallery> = Screen::new(&Pages::new(&PAGES));

/// Readings, bars, gauges, trends, status, text and a menu.
pub static PAGES: [&dyn Widget<Gallery>; 7] = [
    &Column::new(&[
        &title("Readings"),
        &Readout::new(percent).decimals(1).digits(3).unit("%").caption("Large").large(),
        &Column::new(&[
            &Readout::new(|g: &Gallery| g.percent * 16.0)
                .unit("\u{3A9}")
                .auto_range(4)
                .label("Auto"),
            &Readout::new(|g: &Gallery| 50.0 - g.percent)
                .decimals(1)
                .unit("dB")
                .plus_sign()
                .label("Sign"),
            &Readout::new(percent).unit("°C").warn_above(50.0).label("Warning"),
            &Readout::new(percent).unit("°C").alarm_above(60.0).label("Alarm"),
            &Readout::new(|_: &Gallery| f32::INFINITY).unit("µA").label("Overload"),
            &Readout::new(|_: &Gallery| f32::NAN).unit("V").label("No data"),
        ]),
    ]),
    &Column::new(&[
        &title("Bars"),
        &Bar::new(percent).warn_above(70.0).alarm_above(90.0).peak_hold_ms(2_000),
        &Bar::new(|g: &Gallery| g.percent - 50.0).range(-50.0, 50.0).from_zero(),
        &Bar::new(percent).segments(15).warn_above(55.0).alarm_above(80.0),
        &Row::new(&[
            &Bar::new(percent).vertical(),
            &Bar::new(|g: &Gallery| 100.0 - g.percent).vertical().peak_hold_ms(2_000),
            &Bar::new(|g: &Gallery| g.percent - 50.0).range(-50.0, 50.0).from_zero().vertical(),
            &Bar::new(percent).vertical().segments(12).warn_above(55.0).alarm_above(80.0),
        ])
        .align(Align::Center),
    ]),
    &Column::new(&[
        &title("Gauges"),
        &Flow::new(&[
            &Gauge::new(percent).unit("%").warn_above(70.0).alarm_above(90.0),
            &Gauge::new(percent).arc().unit("%").warn_above(70.0).alarm_above(90.0),
        ]),
    ]),
    &Column::new(&[
        &title("Trends"),
        &caption("Scrolling"),
        &Trend::new(|g: &Gallery| &g.history).range(0.0, 100.0).warn_above(80.0),
        &caption("Sweeping"),
        &Trend::new(|g: &Gallery| &g.history).range(0.0, 100.0).sweep().role(Role::Good),
    ]),
    &Column::new(&[
        &title("Status"),
        &Row::new(&[
            &Lamp::new("On", |g: &Gallery| g.is_on),
            &Lamp::new("Trip", |g: &Gallery| g.percent > 90.0).role(Role::Alarm),
        ]),
        &Row::new(&[
            &Icon::chosen(&icons::BATTERY, |g: &Gallery| (g.percent / 21.0) as usize)
                .role(Role::Good),
            &Icon::new(&icons::LOCK),
            &Icon::new(&icons::BELL).blank_unless(|g: &Gallery| g.is_on),
            &Icon::new(&icons::FLAME).role(Role::Warning),
            &Icon::new(&icons::WARNING).role(Role::Alarm),
        ]),
        &Field::new(&Number::new("Gain", bind!(Gallery, gain)).range(-20, 20).unit("dB")),
        &Level,
        &Spacer::new(),
        &Image::new(&LOGO).transparent(Rgb888::new(255, 0, 255)).alt("Faceplate"),
        &Spacer::new(),
    ]),
    &Column::new(&[
        &title("Text"),
        &Label::formatted(|g: &Gallery, out| write!(out, "{:.0} ±2 µs", g.percent))
            .role(Role::Accent),
        &Marquee::new("A marquee slides along when its text is too long"),
        &Paragraph::new(
            "Long text wraps and scrolls.\nGröße, café, Напряжение, 4.7 k\u{3A9} at 25 °C.",
        ),
    ]),
    &Menu::new(
        "Menu",
        &[
            &Heading::new("Editors"),
            &Toggle::new("Output", bind!(Gallery, is_on)),
            &Choice::new(
                "Wave",
                bind!(Gallery, wave),
                &[(Wave::Sine, "Sine"), (Wave::Square, "Square"), (Wave::Ramp, "Ramp")],
            ),
            &Number::new("Freq", bind!(Gallery, hertz))
                .range(1, 99_999)
                .decimals(3)
                .unit("kHz")
                .by_digit(),
            &Time::duration("Delay", bind!(Gallery, delay), 3_599),
            &TextEntry::new("Name", bind!(Gallery, name)),
            &Heading::new("Others"),
            &faceplate::Value::new("Load", percent).decimals(1).unit("%").warn_above(70.0),
            &Submenu::new("Channels", &CHANNELS),
            &Submenu::new("Service", &SERVICE).pin(4, |_| 1234),
            &Action::new("Calibrate", |_| {})
                .enabled_if(|g: &Gallery| !g.is_on)
                .then_show(&Message::new("Calibrated")),
            &Action::show("Reset", &RESET),
        ],
    ),
];

static RESET: Dialog<Gallery> =
    Dialog::new("Reset all?", |g: &mut Gallery| *g = Gallery::default());

static CHANNELS: Screen<Gallery> = Screen::new(
    &Menu::new(
        "Channels",
        &[&List::new(|_| 1_000, |_, row, out| write!(out, "Channel {}", row + 1))
            .value(|g: &Gallery, row, out| {
                write!(out, "{}", if row == g.channel { "*" } else { "" })
            })
            .on_select(|g, row| g.channel = row)],
    )
    .wrap(),
);

static SERVICE: Screen<Gallery> = Screen::new(&Menu::new(
    "Service",
    &[&TextValue::new("Serial", |_| "FP-0042"), &Action::back("Back")],
));

impl Gallery {
    fn record(&mut self, percent: f32) {
        self.percent = percent;
        self.history.push(percent);
    }

    fn measure(now: u32) -> f32 {
        50.0 + 34.0 * wave(now, 9_000) + 11.0 * wave(now, 2_100)
    }
}

impl Default for Gallery {
    fn default() -> Self {
        let mut gallery = Self {
            percent: 0.0,
            history: History::new(),
            sampled_at: 0,
            is_on: true,
            wave: Wave::Sine,
            gain: 6,
            hertz: 1_250,
            name: "Probe A".try_into().unwrap_or_default(),
            delay: 90,
            channel: 2,
        };
        (0..80).for_each(|sample| gallery.record(Self::measure(250 * sample)));
        gallery.record(64.5);
        gallery
    }
}

impl Instrument for Gallery {
    const NAME: &str = "gallery";
    const ABOUT: &str = "every widget and menu item, a page for each family";
    const VALUES: &[(&str, ValueKind)] = &[("percent", ValueKind::Number)];

    fn home() -> &'static Screen<Self> {
        &HOME
    }

    fn set(&mut self, name: &str, value: Value<'_>) -> Result<(), SetError> {
        let ("percent", Value::Number(percent)) = (name, value) else {
            return Err(SetError::Unknown);
        };
        self.record(percent);
        Ok(())
    }

    fn simulate(&mut self, now: u32) {
        if now.wrapping_sub(self.sampled_at) >= 250 {
            self.sampled_at = now;
            self.record(Self::measure(now.wrapping_add(2_250)));
        }
    }
}
