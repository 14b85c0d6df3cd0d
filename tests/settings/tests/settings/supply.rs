//! An instrument with each kind of setting. The fixture depends on its ids and option names.

use embedded_storage::nor_flash::NorFlash;
use faceplate::{settings::*, *};

#[derive(Clone, Debug, PartialEq)]
pub struct Supply {
    pub set: i32,
    pub limit: i32,
    pub beeper: bool,
    pub wave: u8,
    pub delay: u32,
    pub name: String,
}

impl Default for Supply {
    fn default() -> Self {
        Self { set: 1, limit: 10, beeper: false, wave: 0, delay: 5, name: "PSU".into() }
    }
}

pub fn changed() -> Supply {
    Supply { set: 25, limit: 30, beeper: true, wave: 2, delay: 3_599, name: "Prüfplatz".into() }
}

static LIMIT: Number<Supply, i32> =
    Number::new("Limit", bind!(Supply, limit)).range(0, 100).persistent(2);

pub static HOME: Screen<Supply> = Screen::new(&Column::new(&[
    &Field::new(
        &Number::new("Set", bind!(Supply, set)).range_from(|s| (-5, s.limit)).persistent(0),
    ),
    &Field::new(&LIMIT),
]))
.on_select(&SETUP);

static SETUP: Screen<Supply> = Screen::new(&Menu::new(
    "Setup",
    &[
        &LIMIT,
        &Toggle::new("Beeper", bind!(Supply, beeper)).visible_if(|_| false).persistent(3),
        &Choice::new("Wave", bind!(Supply, wave), &[(0, "Sine"), (1, "Square"), (2, "Ramp")])
            .enabled_if(|_| false)
            .persistent(4),
        &Submenu::new("More", &MORE).visible_if(|_| false),
    ],
));

static MORE: Screen<Supply> = Screen::new(&Menu::new(
    "More",
    &[
        &Time::duration("Delay", bind!(Supply, delay), 3_600).persistent(5),
        &TextEntry::new("Name", bind!(Supply, name)).persistent(u16::MAX),
        &Submenu::new("Home", &HOME),
    ],
));

pub type Rejections = Vec<(u16, Reason)>;

pub fn store<F: NorFlash>(flash: &mut F) -> BlockingStore<&mut F> {
    let end = flash.capacity() as u32;
    BlockingStore::new(flash, 0..end).unwrap()
}

pub fn rejections(report: Report) -> Rejections {
    report.rejected().iter().map(|it| (it.id, it.reason)).collect()
}

pub fn save<M>(flash: &mut impl NorFlash, home: &'static Screen<M>, model: &M) {
    assert_eq!(rejections(store(flash).save(home, model).unwrap()), []);
}

pub fn load<M: Default>(flash: &mut impl NorFlash, home: &'static Screen<M>) -> (M, Rejections) {
    let mut model = M::default();
    let report = store(flash).load(home, &mut model).unwrap();
    (model, rejections(report))
}
