//! The model and the screens, with every widget and item.

// Users import all three, so no name at Faceplate's root may clash with one of the others.
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::*};
use faceplate::*;
use faceplate_themes::icons;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fan {
    Off,
    Low,
    High,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub target: i16,
    pub limit: i32,
    pub offset: i8,
    pub angle: u16,
    pub cycles: u32,
    pub fan: Fan,
    pub light: bool,
    pub soak: u32,
    pub start: u32,
    pub name: heapless::String<8>,
}

#[derive(Clone, Debug)]
pub struct Chamber {
    pub celsius: f32,
    pub humidity: u8,
    pub millibar: i32,
    pub history: History<f32, 40>,
    pub is_running: bool,
    pub recipe: u32,
    pub settings: Settings,
}

pub fn chamber() -> Chamber {
    let mut history = History::new();
    (0..50_u8).for_each(|step| history.push(f32::from(step % 17) * 4.0));
    let settings = Settings {
        target: 40,
        limit: 1_200,
        offset: -5,
        angle: 358,
        cycles: 1_250,
        fan: Fan::Low,
        light: true,
        soak: 5_400,
        start: 6 * 3_600,
        name: "Lab".try_into().unwrap(),
    };
    Chamber {
        celsius: 41.25,
        humidity: 63,
        millibar: 1_013,
        history,
        is_running: false,
        recipe: 0,
        settings,
    }
}

struct Dial;

impl CustomWidget for Dial {
    type Model = Chamber;
    type Look = [u8; 2];

    fn extent(&self, style: Style) -> Extent {
        match style.class() {
            Class::Cells => Extent::new(Size::new(5, 1)),
            _ => Extent::new(Size::new(60, 21)).at_least(Size::new(40, 21)).grow_wider(),
        }
    }

    fn look(&self, chamber: &Chamber, sampling: &Sampling<'_>) -> [u8; 2] {
        [chamber.humidity / 10, sampling.size().height.min(21) as u8]
    }

    fn paint(&self, [tenths, height]: &[u8; 2], canvas: &mut Canvas<'_>) {
        let pen = PrimitiveStyle::with_stroke(Role::Accent, 1);
        let Ok(()) = Circle::new(Point::zero(), (*height).into()).draw_styled(&pen, canvas);
        let Ok(()) = Line::new(Point::new(10, 10), Point::new(2 * i32::from(*tenths), 2))
            .draw_styled(&pen, canvas);
        let Ok(()) =
            Arc::new(Point::new(4, 4), 13, 0.0.deg(), 180.0.deg()).draw_styled(&pen, canvas);
        let room = Rectangle::new(Point::new(24, 0), Size::new(36, 21));
        canvas.text("RH", &room, TextSize::Small, Role::Muted, Align::Start);
    }

    fn paint_cells(&self, [tenths, _]: &[u8; 2], cells: &mut Cells<'_, '_>) {
        let drop =
            Glyph::new([4, 4, 14, 14, 31, 31, 14, *tenths], '*').importance(Importance::High);
        cells.glyph(&drop, Point::zero());
        cells.text("RH", Point::new(2, 0));
    }

    fn damage(&self, _: &[u8; 2], _: &[u8; 2], _: Style, damage: &mut Damage<'_>) {
        damage.add(&Rectangle::new(Point::zero(), damage.size()));
    }
}

static BADGE: Bitmap = bitmap!(include_bytes!("badge.bmp"));
const DOT: Symbol = Symbol::new([b".###.", b"#####", b"#####", b"#####", b".###."], '*');

const TARGET: Number<Chamber, i16> = Number::new("Target", bind!(Chamber, settings.target))
    .range_from(|c| (-40, c.settings.limit / 10))
    .unit("°C");

pub static HOME: Screen<Chamber> = Screen::new(&Pages::new(&[
    &Column::new(&[
        &Title::bound(|c: &Chamber| &c.settings.name).capacity(8).optional(),
        &Readout::new(|c: &Chamber| c.celsius)
            .decimals(2)
            .unit("°C")
            .caption("Air")
            .warn_above(90.0),
        &Field::new(&TARGET.live()),
        &Gauge::new(|c: &Chamber| c.celsius)
            .range(0.0, 120.0)
            .ticks(6, 2)
            .unit("°C")
            .alarm_above(100.0)
            .optional(),
    ]),
    &Column::new(&[
        &Readout::new(|c: &Chamber| c.millibar).decimals(3).round_to(2).unit("bar").label("Air"),
        &Bar::new(|c: &Chamber| c.humidity).segments(10).warn_above(80).peak_hold_ms(500),
        &Trend::new(|c: &Chamber| &c.history).range(0.0, 80.0).warn_above(70.0).optional(),
        &Gauge::new(|c: &Chamber| c.humidity).arc().unit("%").optional(),
    ]),
    &Column::new(&[
        &Row::new(&[
            &Lamp::new("Run", |c: &Chamber| c.is_running).role(Role::Warning),
            &Spacer::new().weight(2),
            &Icon::new(&DOT).blank_unless(|c: &Chamber| c.settings.light),
            &Icon::chosen(&icons::BATTERY, |c: &Chamber| usize::from(c.humidity) / 20),
        ]),
        &Flow::new(&[&Dial, &Label::formatted(|c: &Chamber, out| write!(out, "{}", c.humidity))]),
        &Label::new("Door").role(Role::Alarm).visible_if(|c: &Chamber| c.is_running),
        &Image::new(&BADGE).transparent(Rgb888::MAGENTA).alt("Acme").optional(),
    ]),
    &Column::new(&[
        &Marquee::new("Ready").step_ms(300).optional(),
        &Paragraph::new("Close the door.\nPress to set.").align(Align::Center),
    ]),
    &Readout::new(|c: &Chamber| c.celsius)
        .unit("V")
        .auto_range(3)
        .signed()
        .interval_ms(200)
        .large(),
]))
.on_select(&SETUP);

pub static SETUP: Screen<Chamber> = Screen::new(&Menu::new(
    "Setup",
    &[
        &Heading::new("Run"),
        &TARGET.persistent(1),
        &Number::new("Limit", bind!(Chamber, settings.limit))
            .range(0, 1_500)
            .step(50)
            .decimals(1)
            .persistent(2),
        &Number::new("Trim", bind!(Chamber, settings.offset)).persistent(3),
        &Number::new("Vane", bind!(Chamber, settings.angle)).range(0, 359).wrap().persistent(4),
        &Number::new("Cycles", bind!(Chamber, settings.cycles))
            .range(0, 9_999)
            .by_digit()
            .persistent(5),
        &Choice::new(
            "Fan",
            bind!(Chamber, settings.fan),
            &[(Fan::Off, "Off"), (Fan::Low, "Low"), (Fan::High, "High")],
        )
        .live()
        .persistent(6),
        &Toggle::new(
            "Light",
            Binding::new(|c: &Chamber| c.settings.light, |c, on| c.settings.light = on),
        )
        .persistent(7),
        &Time::duration("Soak", bind!(Chamber, settings.soak), 9 * 3_600).persistent(8),
        &Time::of_day("Start", bind!(Chamber, settings.start)).without_seconds().persistent(9),
        &TextEntry::new("Name", bind!(Chamber, settings.name)).alphabet("123").persistent(10),
        &Action::show("Go", &START)
            .enabled_if(|c| !c.is_running)
            .label_from(|c| if c.is_running { "Busy" } else { "Go" }),
        &Submenu::new("Recipes", &RECIPES),
        &Submenu::new("Service", &SERVICE).pin(2, |_| 12),
    ],
));

pub static RECIPES: Screen<Chamber> = Screen::new(
    &Menu::new(
        "Recipes",
        &[&List::new(|_| 500, |_, row, out| write!(out, "No. {}", row + 1))
            .value(|_, row, out| write!(out, "{} h", row % 9))
            .on_select(|c: &mut Chamber, row| c.recipe = row)
            .then_back()],
    )
    .wrap(),
);

pub static SERVICE: Screen<Chamber> = Screen::new(&Menu::new(
    "Service",
    &[
        &Value::new("Air", |c: &Chamber| c.celsius).decimals(1).unit("°C").warn_above(40.0),
        &TextValue::new("Serial", |_| "C-104"),
        &TextValue::formatted("Recipe", |c: &Chamber, out| write!(out, "{}", c.recipe)),
        &Action::new("Stop", |c: &mut Chamber| c.is_running = false).then_back(),
        &Action::back("Back"),
    ],
));

pub static START: Dialog<Chamber> =
    Dialog::new("Start now?", |c: &mut Chamber| c.is_running = true)
        .answers("Wait", "Go")
        .then_show(&Message::new("Started").duration_ms(1_000));

pub static DOOR: Message = Message::new("Door open").role(Role::Alarm).until_dismissed();

pub static GERMAN: Language =
    Language::new(&[("Setup", "Menü"), ("Target", "Soll"), ("Run", "Lauf")]);
