//! The supply built up a part at a time, to weigh what each part adds.

use faceplate::{Action, Column, Label, Menu, Screen};

use crate::supply::{CURRENT, DASHBOARD, HOME, READINGS_AND_BAR, Supply, TITLE, VOLTAGE};

/// The environment variable that holds an index into [`PARTS`] while the firmware is compiled.
pub const VARIABLE: &str = "FIRMWARE_PARTS";

/// What each step adds, and the home screen with all the parts so far.
pub const PARTS: [(&str, &Screen<Supply>); 6] = [
    ("one label", &LABEL),
    ("readings, title, layout", &READINGS),
    ("bar", &WITH_BAR),
    ("plain menu", &WITH_MENU),
    ("gauge", &WITH_GAUGE),
    ("editors", &HOME),
];

/// The firmware's home screen: the whole supply, unless [`VARIABLE`] is set.
pub(crate) const CHOSEN: &Screen<Supply> = match option_env!("FIRMWARE_PARTS") {
    Some(digit) => PARTS[(digit.as_bytes()[0] - b'0') as usize].1,
    None => &HOME,
};

static LABEL: Screen<Supply> = Screen::new(&Label::new("Bench supply"));
static READINGS: Screen<Supply> = Screen::new(&Column::new(&[TITLE, VOLTAGE, CURRENT]));
static WITH_BAR: Screen<Supply> = Screen::new(&Column::new(&[TITLE, READINGS_AND_BAR]));
static WITH_MENU: Screen<Supply> =
    Screen::new(&Column::new(&[TITLE, READINGS_AND_BAR])).on_select(&PLAIN_MENU);
static WITH_GAUGE: Screen<Supply> = Screen::new(DASHBOARD).on_select(&PLAIN_MENU);

static PLAIN_MENU: Screen<Supply> = Screen::new(&Menu::new(
    "Setup",
    &[
        &Action::back("V limit"),
        &Action::back("I limit"),
        &Action::back("Output"),
        &Action::back("OVP"),
        &Action::back("OCP"),
        &Action::back("Slew"),
        &Action::back("Sense"),
        &Action::back("Tracking"),
        &Action::back("Beeper"),
        &Action::back("Key lock"),
        &Action::back("Defaults"),
        &Action::back("Back"),
    ],
));
