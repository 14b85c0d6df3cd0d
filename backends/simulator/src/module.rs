//! The LCD modules that can be simulated.

mod facts;

use std::{fmt, str::FromStr};

use faceplate::{Class, Panel, Theme};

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
    /// `st7032`: 16x2 characters, ST7032, I2C.
    St7032,
    /// `st7032-8x2`: 8x2 characters, ST7032, I2C.
    St7032_8x2,
    /// `ssd1306`: 128x64 OLED, SSD1306, I2C.
    Ssd1306,
    /// `ssd1306-128x32`: 128x32 OLED, SSD1306, I2C.
    Ssd1306_128x32,
    /// `ssd1306-96x16`: 96x16 OLED, SSD1306, I2C.
    Ssd1306_96x16,
    /// `ssd1306-72x40`: 72x40 OLED, SSD1306, I2C.
    Ssd1306_72x40,
    /// `ssd1306-64x48`: 64x48 OLED, SSD1306, I2C.
    Ssd1306_64x48,
    /// `ssd1309`: 128x64 OLED, SSD1309, I2C.
    Ssd1309,
    /// `sh1106`: 128x64 OLED, SH1106, I2C.
    Sh1106,
    /// `ili9341`: 240x320 colour, ILI9341, SPI.
    Ili9341,
    /// `st7735s`: 128x160 colour, ST7735S, SPI.
    St7735s,
    /// `st7735s-128x128`: 128x128 colour, ST7735S, SPI.
    St7735s128x128,
    /// `st7735s-80x160`: 80x160 colour, ST7735S, SPI.
    St7735s80x160,
    /// `st7789`: 240x320 colour, ST7789, SPI.
    St7789,
    /// `st7789-240x240`: 240x240 colour, ST7789, SPI.
    St7789_240x240,
    /// `st7789-135x240`: 135x240 colour, ST7789, SPI.
    St7789_135x240,
    /// `st7796s`: 320x480 colour, ST7796S, SPI.
    St7796s,
    /// `cells:40x2` and so on. The [`Setup`](crate::Setup) has the size, which is 16x2 at first.
    AnyCells,
    /// `mono:96x16` and so on. The [`Setup`](crate::Setup) has the size, which is 128x64 at first.
    AnyMono,
    /// `color:480x272` and so on. The [`Setup`](crate::Setup) has the size, which is 320x240 at first.
    AnyColor,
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
    pub const NAMED: &[Self] = &[
        Self::Dem16227,
        Self::Hy1602a,
        Self::Lcd2004,
        Self::St7032,
        Self::St7032_8x2,
        Self::Displaytech64128k,
        Self::Amg240128,
        Self::Ssd1306,
        Self::Ssd1306_128x32,
        Self::Ssd1306_96x16,
        Self::Ssd1306_72x40,
        Self::Ssd1306_64x48,
        Self::Ssd1309,
        Self::Sh1106,
        Self::Dem170320,
        Self::Ili9341,
        Self::St7735s,
        Self::St7735s128x128,
        Self::St7735s80x160,
        Self::St7789,
        Self::St7789_240x240,
        Self::St7789_135x240,
        Self::St7796s,
    ];

    /// The one that stands for any size of this class.
    pub(crate) fn any(class: Class) -> Self {
        match class {
            Class::Cells => Self::AnyCells,
            Class::Mono => Self::AnyMono,
            _ => Self::AnyColor,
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

/// Takes a [`Module::name`] in any letter case. It may always be followed by the module's size,
/// as in `ssd1306-128x64` or `ssd1306:128x64`.
impl FromStr for Module {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let wanted = name.trim().to_ascii_lowercase().replace(':', "-");
        let found = Self::NAMED.iter().find(|module| {
            let (name, panel) = (module.name(), module.panel());
            wanted == name || wanted == format!("{name}-{}x{}", panel.width(), panel.height())
        });
        found.copied().ok_or_else(|| Error::UnknownModule(name.into()))
    }
}
