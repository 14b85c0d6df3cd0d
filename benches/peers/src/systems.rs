//! The systems under test. To add one, implement [`System`] in a file here and list it in [`ALL`].

mod big_font;
mod faceplate;
mod hd44780;
mod kolibri;
mod lvgl;
mod st7565;

use faceplate_workloads::Action;

use self::Tuning::{Everyday, Tuned};
use self::faceplate::Memory::{Frame, Strip};
use crate::bus::Bus;
use crate::glass::{DEM170320, HY1602A, LCD64128K, Panel};

/// The bench supply, written with one library for one panel.
pub trait System {
    /// Takes any action but [`Action::Frame`].
    fn apply(&mut self, action: Action);
    /// Brings the glass up to date.
    fn frame(&mut self);
}

/// How far the application goes to spare its library work. The picture is the same.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tuning {
    /// It skips what has not changed, field by field.
    Everyday,
    /// It tracks single characters, and the needle, itself.
    Tuned,
}

/// A system on a panel: one group of rows in the report.
pub struct Entry {
    pub name: &'static str,
    pub panel: Panel,
    /// Initialises the display on this bus. Not counted.
    pub start: fn(Bus) -> Box<dyn System>,
    /// Left out unless asked for.
    pub extra: bool,
}

impl Entry {
    const fn new(name: &'static str, panel: Panel, start: fn(Bus) -> Box<dyn System>) -> Self {
        Self { name, panel, start, extra: false }
    }

    const fn extra(self) -> Self {
        Self { extra: true, ..self }
    }
}

pub const ALL: &[Entry] = &[
    Entry::new("faceplate-frame", DEM170320, |bus| faceplate::colour(bus, Frame)),
    Entry::new("faceplate-strip", DEM170320, |bus| faceplate::colour(bus, Strip)),
    Entry::new("faceplate-default", DEM170320, faceplate::colour_by_default).extra(),
    Entry::new("lvgl-everyday", DEM170320, |bus| lvgl::start(bus, Everyday)),
    Entry::new("lvgl-tuned", DEM170320, |bus| lvgl::start(bus, Tuned)),
    Entry::new("kolibri", DEM170320, |bus| kolibri::start(bus, Everyday)),
    Entry::new("kolibri-tuned", DEM170320, |bus| kolibri::start(bus, Tuned)).extra(),
    Entry::new("faceplate-frame", LCD64128K, |bus| faceplate::mono(bus, Frame)),
    Entry::new("faceplate-strip", LCD64128K, |bus| faceplate::mono(bus, Strip)),
    Entry::new("st7565", LCD64128K, |bus| st7565::start(bus, Everyday)),
    Entry::new("st7565-tuned", LCD64128K, |bus| st7565::start(bus, Tuned)).extra(),
    Entry::new("faceplate-frame", HY1602A, faceplate::cells),
    Entry::new("hd44780-driver", HY1602A, |bus| hd44780::start(bus, Everyday)),
    Entry::new("hd44780-driver-tuned", HY1602A, |bus| hd44780::start(bus, Tuned)).extra(),
];
