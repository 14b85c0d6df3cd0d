//! The LCD modules that can be simulated.

use std::{fmt, str::FromStr};

use faceplate::{Class, Panel, Rom, Theme};

use crate::{Error, themes};

/// An LCD module: its glass, its controller and how it is wired.
///
/// ```
/// use faceplate_simulator::Module;
///
/// let module: Module = "64128K".parse()?;
/// assert_eq!((module, module.panel().width()), (Module::Displaytech64128k, 128));
/// # Ok::<(), faceplate_simulator::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Module {
    /// `dem16227`: 16x2 characters, HD44780 type, 8-bit bus with the busy flag.
    Dem16227,
    /// `hy1602a`: 16x2 characters, HD44780 type, 4-bit bus, write-only.
    Hy1602a,
    /// `lcd2004`: 20x4 characters, wired and timed as `hy1602a`.
    Lcd2004,
    /// `64128k`: 128x64 monochrome, ST7565R, SPI.
    Displaytech64128k,
    /// `amg240128`: 240x128 monochrome, UC1608, SPI.
    Amg240128,
    /// `dem170320`: 170x320 colour, ST7789, SPI, in portrait.
    Dem170320,
    /// `cells:40x2` and so on. The [`Setup`](crate::Setup) has the size, which is 16x2 at first.
    AnyCells,
    /// `mono:96x16` and so on. The [`Setup`](crate::Setup) has the size, which is 128x64 at first.
    AnyMono,
    /// `color:480x272` and so on. The [`Setup`](crate::Setup) has the size, which is 320x240 at first.
    AnyColor,
}

struct Facts {
    name: &'static str,
    title: &'static str,
    about: &'static str,
    panel: Panel,
}

impl Module {
    /// The six basic modules. The list never grows, so a loop over it needs no new reference
    /// pictures. [`Module::NAMED`] has all.
    pub const ALL: &[Self] = &[
        Self::Dem16227,
        Self::Hy1602a,
        Self::Lcd2004,
        Self::Displaytech64128k,
        Self::Amg240128,
        Self::Dem170320,
    ];

    /// Every module that there is a driver for.
    pub const NAMED: &[Self] = Self::ALL;

    /// The one that stands for any size of this class.
    pub(crate) fn any(class: Class) -> Self {
        match class {
            Class::Cells => Self::AnyCells,
            Class::Mono => Self::AnyMono,
            _ => Self::AnyColor,
        }
    }

    fn facts(self) -> Facts {
        match self {
            Self::Dem16227 => Facts {
                name: "dem16227",
                title: "DEM 16227",
                about: "16x2 characters, HD44780, 8-bit with busy flag",
                panel: Panel::cells(16, 2, Rom::A00),
            },
            Self::Hy1602a => Facts {
                name: "hy1602a",
                title: "HY-1602A",
                about: "16x2 characters, HD44780, 4-bit write-only",
                panel: Panel::cells(16, 2, Rom::A00),
            },
            Self::Lcd2004 => Facts {
                name: "lcd2004",
                title: "LCD 2004",
                about: "20x4 characters, HD44780, 4-bit write-only",
                panel: Panel::cells(20, 4, Rom::A00),
            },
            Self::Displaytech64128k => Facts {
                name: "64128k",
                title: "64128K",
                about: "128x64 monochrome, ST7565R, SPI",
                panel: Panel::mono(128, 64),
            },
            Self::Amg240128 => Facts {
                name: "amg240128",
                title: "AMG240128PR",
                about: "240x128 monochrome, UC1608, SPI",
                panel: Panel::mono(240, 128),
            },
            Self::Dem170320 => Facts {
                name: "dem170320",
                title: "DEM 170320A",
                about: "170x320 colour, ST7789, SPI",
                panel: Panel::color(170, 320),
            },
            Self::AnyCells => Facts {
                name: "cells",
                title: "Characters",
                about: "characters of any size",
                panel: Panel::cells(16, 2, Rom::A00),
            },
            Self::AnyMono => Facts {
                name: "mono",
                title: "Monochrome",
                about: "monochrome of any size",
                panel: Panel::mono(128, 64),
            },
            Self::AnyColor => Facts {
                name: "color",
                title: "Colour",
                about: "colour of any size",
                panel: Panel::color(320, 240),
            },
        }
    }

    /// The short name that [`str::parse`] and the `faceplate` command take.
    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// One line on the glass, the controller and the bus.
    pub fn about(self) -> &'static str {
        self.facts().about
    }

    /// The class and size of the glass, before a [`Setup`](crate::Setup) turns or sizes it.
    pub fn panel(self) -> Panel {
        self.facts().panel
    }

    /// The theme that suits it, and that is used unless a [`Setup`](crate::Setup) names another.
    pub fn theme(self) -> &'static Theme {
        themes::usual(self.panel())
    }

    /// The maker's name for it.
    pub(crate) fn title(self) -> &'static str {
        self.facts().title
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Takes a [`Module::name`] in any letter case.
impl FromStr for Module {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found =
            Self::NAMED.iter().find(|module| module.name().eq_ignore_ascii_case(name.trim()));
        found.copied().ok_or_else(|| Error::UnknownModule(name.into()))
    }
}
