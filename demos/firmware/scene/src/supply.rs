//! The `supply` demo as firmware without an FPU has it: integer readings and a fixed title.

use faceplate::{
    Action, Bar, Column, Flow, Gauge, Menu, Number, Readout, Screen, Title, Toggle, Widget, bind,
};

/// What the supply measures, and its settings.
#[derive(Clone, Copy, Debug)]
pub struct Supply {
    pub(crate) millivolts: i32,
    pub(crate) milliamps: i32,
    limit_mv: i32,
    limit_ma: i32,
    output: bool,
    ovp_dv: i32,
    ocp_ca: i32,
    slew_v_per_s: i32,
    sense: bool,
    tracking: bool,
    beeper: bool,
    key_lock: bool,
}

impl Supply {
    pub(crate) const DEFAULT: Self = Self {
        millivolts: 0,
        milliamps: 0,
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

pub(crate) const TITLE: &dyn Widget<Supply> = &Title::new("Bench supply").optional();
pub(crate) const VOLTAGE: &dyn Widget<Supply> =
    &Readout::new(|s: &Supply| s.millivolts).decimals(3).unit("V").caption("Voltage");
pub(crate) const CURRENT: &dyn Widget<Supply> =
    &Readout::new(|s: &Supply| s.milliamps).decimals(3).unit("A").caption("Current");

/// The dashboard, less its title and its gauge.
pub(crate) const READINGS_AND_BAR: &dyn Widget<Supply> = &Column::new(&[
    VOLTAGE,
    &Flow::new(&[CURRENT, &Bar::new(|s: &Supply| s.milliamps).range(0, 3_000)]),
]);

pub(crate) const DASHBOARD: &dyn Widget<Supply> = &Column::new(&[
    TITLE,
    &Flow::new(&[
        READINGS_AND_BAR,
        &Gauge::new(|s: &Supply| s.millivolts)
            .range(0, 30_000)
            .decimals(3)
            .ticks(6, 5)
            .unit("V")
            .optional(),
    ]),
]);

/// The dashboard, which leads to the menu.
pub static HOME: Screen<Supply> = Screen::new(DASHBOARD).on_select(&SETUP);

static SETUP: Screen<Supply> = Screen::new(&Menu::new(
    "Setup",
    &[
        &Number::new("V limit", bind!(Supply, limit_mv))
            .range(0, 30_000)
            .step(100)
            .decimals(3)
            .unit("V"),
        &Number::new("I limit", bind!(Supply, limit_ma))
            .range(0, 3_000)
            .step(10)
            .decimals(3)
            .unit("A"),
        &Toggle::new("Output", bind!(Supply, output)),
        &Number::new("OVP", bind!(Supply, ovp_dv)).range(10, 330).decimals(1).unit("V"),
        &Number::new("OCP", bind!(Supply, ocp_ca)).range(10, 330).decimals(2).unit("A"),
        &Number::new("Slew", bind!(Supply, slew_v_per_s)).range(1, 100).unit("V/s"),
        &Toggle::new("Sense", bind!(Supply, sense)),
        &Toggle::new("Tracking", bind!(Supply, tracking)),
        &Toggle::new("Beeper", bind!(Supply, beeper)),
        &Toggle::new("Key lock", bind!(Supply, key_lock)),
        &Action::new("Defaults", |s: &mut Supply| *s = Supply::DEFAULT),
        &Action::back("Back"),
    ],
));
