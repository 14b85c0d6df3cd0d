//! What is on the bench: a controller, its glass and how it is wired.

use std::fmt;

/// A display module and its wiring, to be given to [`Emulator::new`](crate::Emulator::new).
///
/// ```
/// use faceplate_emulator::{Backpack, Emulator, Geometry, Module, Wiring};
///
/// let module = Module::hy1602a()
///     .geometry(Geometry::C20x4)
///     .wiring(Wiring::Backpack(Backpack::Common))
///     .i2c_hz(400_000);
/// assert_eq!(Emulator::new(module).size(), (100, 32));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Module {
    pub(crate) model: Model,
    pub(crate) wiring: Wiring,
    pub(crate) geometry: Geometry,
    pub(crate) rom: Rom,
    pub(crate) seed: u64,
    pub(crate) spi_hz: u32,
    pub(crate) i2c_hz: u32,
    pub(crate) i2c_address: u8,
    pub(crate) cs_tied: bool,
    pub(crate) rw_grounded: bool,
    pub(crate) absent: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Model {
    Aip31066,
    Splc780,
    St7565,
    Uc1608,
    St7789,
    Ssd1306 { height: usize },
    Sh1106 { height: usize },
}

impl Model {
    pub fn name(self) -> &'static str {
        match self {
            Self::Aip31066 => "AIP31066L",
            Self::Splc780 => "SPLC780D1",
            Self::St7565 => "ST7565R",
            Self::Uc1608 => "UC1608",
            Self::St7789 => "ST7789",
            Self::Ssd1306 { .. } => "SSD1306",
            Self::Sh1106 { .. } => "SH1106",
        }
    }

    pub fn is_character(self) -> bool {
        matches!(self, Self::Aip31066 | Self::Splc780)
    }

    fn supports(self, wiring: Wiring) -> bool {
        use Wiring::*;
        match self {
            Self::Aip31066 | Self::Splc780 => matches!(wiring, M6800 | M6800x4 | Backpack(_)),
            Self::St7565 => matches!(wiring, Spi | I8080 | M6800),
            Self::Uc1608 => !matches!(wiring, I2c | Backpack(_)),
            Self::St7789 => matches!(wiring, Spi | I8080),
            Self::Ssd1306 { .. } | Self::Sh1106 { .. } => matches!(wiring, Spi | I2c),
        }
    }
}

impl Module {
    const fn new(model: Model, wiring: Wiring, spi_hz: u32) -> Self {
        Self {
            model,
            wiring,
            geometry: Geometry::C16x2,
            rom: Rom::A00,
            seed: 0,
            spi_hz,
            i2c_hz: 400_000,
            i2c_address: 0x3c,
            cs_tied: false,
            rw_grounded: false,
            absent: false,
        }
    }

    const fn character(model: Model, wiring: Wiring) -> Self {
        Self::new(model, wiring, 1_000_000).i2c_hz(100_000).i2c_address(0x27)
    }

    /// DEM 16227 SYH-LY: an AIP31066L (HD44780) at its slowest clock, 16x2, on eight data lines.
    pub const fn dem16227() -> Self {
        Self::character(Model::Aip31066, Wiring::M6800)
    }

    /// HY-1602A: an SPLC780D1 (HD44780) at its worst case, 16x2, on four data lines.
    pub const fn hy1602a() -> Self {
        Self::character(Model::Splc780, Wiring::M6800x4)
    }

    /// Displaytech 64128K: an ST7565R, 128x64, on SPI at 10 MHz. Upright is `A0`, `C8`.
    pub const fn displaytech_64128k() -> Self {
        Self::new(Model::St7565, Wiring::Spi, 10_000_000)
    }

    /// Orient AMG240128PR: a UC1608, 240x128, on SPI (S8) at 7 MHz. Upright is `C8`.
    pub const fn amg240128() -> Self {
        Self::new(Model::Uc1608, Wiring::Spi, 7_000_000)
    }

    /// DEM 170320A: an ST7789, 170x320 from RAM column 35, on SPI at 62.5 MHz.
    /// Upright is MADCTL `00`; colours are true with inversion on.
    pub const fn dem170320() -> Self {
        Self::new(Model::St7789, Wiring::Spi, 62_500_000)
    }

    /// An SSD1306 OLED, 128x64, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_128x64() -> Self {
        Self::new(Model::Ssd1306 { height: 64 }, Wiring::I2c, 8_000_000)
    }

    /// An SSD1306 OLED, 128x32, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_128x32() -> Self {
        Self::new(Model::Ssd1306 { height: 32 }, Wiring::I2c, 8_000_000)
    }

    /// An SH1106 OLED, 128x64 from RAM column 2, on I2C. Upright is `A1`, `C8`.
    pub const fn sh1106_128x64() -> Self {
        Self::new(Model::Sh1106 { height: 64 }, Wiring::I2c, 4_000_000)
    }

    /// An SH1106 OLED, 128x32 from RAM column 2, on I2C. Upright is `A1`, `C8`.
    pub const fn sh1106_128x32() -> Self {
        Self::new(Model::Sh1106 { height: 32 }, Wiring::I2c, 4_000_000)
    }

    /// Chooses another of the chip's interfaces.
    pub const fn wiring(self, wiring: Wiring) -> Self {
        Self { wiring, ..self }
    }

    /// Puts other glass on a character controller.
    pub const fn geometry(self, geometry: Geometry) -> Self {
        Self { geometry, ..self }
    }

    /// Chooses a character controller's ROM. The default is A00.
    pub const fn rom(self, rom: Rom) -> Self {
        Self { rom, ..self }
    }

    /// Seeds the power-on contents and the noise fault.
    pub const fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the SPI clock.
    pub const fn spi_hz(self, spi_hz: u32) -> Self {
        Self { spi_hz, ..self }
    }

    /// Sets the I2C clock. The default is 100 kHz for a backpack and 400 kHz for an OLED.
    pub const fn i2c_hz(self, i2c_hz: u32) -> Self {
        Self { i2c_hz, ..self }
    }

    /// Sets the 7-bit I2C address. The default is `27` for a backpack and `3C` for an OLED.
    pub const fn i2c_address(self, i2c_address: u8) -> Self {
        Self { i2c_address, ..self }
    }

    /// Ties chip select to its active level, for a driver that has no such pin.
    pub const fn cs_tied(self) -> Self {
        Self { cs_tied: true, ..self }
    }

    /// Grounds R/W: whatever the driver does with that pin, every E pulse is a write.
    pub const fn rw_grounded(self) -> Self {
        Self { rw_grounded: true, ..self }
    }

    /// Unplugs the module: data lines read high (busy for ever) and I2C is not acknowledged.
    pub const fn absent(self) -> Self {
        Self { absent: true, ..self }
    }

    pub(crate) fn check(&self) -> Result<(), ModuleError> {
        let chip = self.model.name();
        if !self.model.supports(self.wiring) {
            Err(ModuleError::NoSuchInterface { chip, wiring: self.wiring })
        } else if self.spi_hz == 0 || self.i2c_hz == 0 {
            Err(ModuleError::ZeroClock)
        } else if !self.model.is_character()
            && (self.geometry, self.rom) != (Geometry::C16x2, Rom::A00)
        {
            Err(ModuleError::NoCharacters { chip })
        } else {
            Ok(())
        }
    }
}

/// The interface that the module is strapped for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wiring {
    /// Four-wire SPI with a D/C pin; the UC1608 calls it S8.
    Spi,
    /// UC1608 S8uc: as `Spi`, but a change of D/C also restarts the byte.
    Spi8uc,
    /// UC1608 S9: 9-bit words that start with the D/C bit, as `u16` words or packed in bytes.
    Spi9,
    /// Eight data lines, /WR and /RD.
    I8080,
    /// UC1608: D3-D0, /WR and /RD.
    I8080x4,
    /// Eight data lines, E and R/W. This is also the HD44780's 8-bit bus.
    M6800,
    /// Four data lines, E and R/W: DB7-DB4 of an HD44780, D3-D0 of a UC1608.
    M6800x4,
    /// An OLED's own I2C interface.
    I2c,
    /// An HD44780 behind a PCF8574 I2C expander.
    Backpack(Backpack),
}

/// The pin map of a PCF8574 board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backpack {
    /// YwRobot, DFRobot, SainSmart: RS, R/W, E on P0-P2, data on P4-P7, backlight on P3 high.
    Common,
    /// As `Common`, with the backlight on while P3 is low.
    Lcm1602,
    /// mjkdz, GY-I2CLCD: data on P0-P3, E, R/W, RS on P4-P6, backlight on P7 low.
    Mjkdz,
    /// LCDXIO: data on P0-P3, RS, R/W, E on P4-P6, backlight on P7 low.
    Lcdxio,
}

/// Character glass, in columns by rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Geometry {
    /// 16x1, wired as two lines of eight.
    C16x1Split,
    /// 16x1, wired as one line.
    C16x1Linear,
    /// 16x2.
    C16x2,
    /// 16x4.
    C16x4,
    /// 20x2.
    C20x2,
    /// 20x4.
    C20x4,
    /// 40x2.
    C40x2,
}

impl Geometry {
    /// Columns and rows.
    pub const fn size(self) -> (usize, usize) {
        match self {
            Self::C16x1Split | Self::C16x1Linear => (16, 1),
            Self::C16x2 => (16, 2),
            Self::C16x4 => (16, 4),
            Self::C20x2 => (20, 2),
            Self::C20x4 => (20, 4),
            Self::C40x2 => (40, 2),
        }
    }
}

/// An HD44780 character ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese: katakana and some Greek; no backslash or tilde.
    A00,
    /// European: Latin-1 and some Cyrillic.
    A02,
}

/// A [`Module`] that cannot be built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModuleError {
    /// The chip lacks this interface.
    NoSuchInterface {
        /// The chip's name.
        chip: &'static str,
        /// What was asked for.
        wiring: Wiring,
    },
    /// A character geometry or ROM was chosen for a graphic chip.
    NoCharacters {
        /// The chip's name.
        chip: &'static str,
    },
    /// A bus clock is 0 Hz.
    ZeroClock,
}

impl fmt::Display for ModuleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchInterface { chip, wiring } => {
                write!(f, "the {chip} cannot be wired as {wiring:?}")
            }
            Self::NoCharacters { chip } => write!(f, "the {chip} has no character glass or ROM"),
            Self::ZeroClock => f.write_str("a bus clock of 0 Hz"),
        }
    }
}

impl std::error::Error for ModuleError {}
