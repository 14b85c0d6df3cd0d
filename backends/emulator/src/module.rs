//! What is on the bench: a controller, its glass and how it is wired.

mod model;
mod presets;

use std::fmt;

pub(crate) use self::model::{ColourChip, ColourGlass, Model, OledChip, OledGlass};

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

    /// Chooses another of the chip's interfaces.
    pub const fn wiring(self, wiring: Wiring) -> Self {
        Self { wiring, ..self }
    }

    /// Puts other glass on a character controller.
    pub const fn geometry(self, geometry: Geometry) -> Self {
        Self { geometry, ..self }
    }

    /// Chooses a character controller's ROM. The default is A00, or the ST7032's own.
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

    /// Sets the I2C clock. The default is 100 kHz for a backpack and otherwise 400 kHz.
    pub const fn i2c_hz(self, i2c_hz: u32) -> Self {
        Self { i2c_hz, ..self }
    }

    /// Sets the 7-bit I2C address. The default is `27` for a backpack, `3C` for an OLED and `3E`
    /// for an ST7032.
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
        let (chip, (columns, rows)) = (self.model.name(), self.geometry.size());
        if !self.model.supports(self.wiring) {
            Err(ModuleError::NoSuchInterface { chip, wiring: self.wiring })
        } else if self.spi_hz == 0 || self.i2c_hz == 0 {
            Err(ModuleError::ZeroClock)
        } else if !self.model.is_character()
            && (self.geometry, self.rom) != (Geometry::C16x2, Rom::A00)
        {
            Err(ModuleError::NoCharacters { chip })
        } else if self.model == Model::St7032 && (columns > 16 || rows > 2) {
            Err(ModuleError::GlassTooLarge { chip, geometry: self.geometry })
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
    /// The chip's own I2C interface, on an OLED or an ST7032.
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
    /// 8x2.
    C8x2,
}

impl Geometry {
    /// Columns and rows.
    pub const fn size(self) -> (usize, usize) {
        match self {
            Self::C16x1Split | Self::C16x1Linear => (16, 1),
            Self::C8x2 => (8, 2),
            Self::C16x2 => (16, 2),
            Self::C16x4 => (16, 4),
            Self::C20x2 => (20, 2),
            Self::C20x4 => (20, 4),
            Self::C40x2 => (40, 2),
        }
    }
}

/// A character ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese: katakana and some Greek; no backslash or tilde.
    A00,
    /// European: Latin-1 and some Cyrillic.
    A02,
    /// The ST7032's: katakana, accented letters and Greek capitals; no backslash, tilde or block.
    St7032,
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
    /// The chip cannot drive this many cells.
    GlassTooLarge {
        /// The chip's name.
        chip: &'static str,
        /// What was asked for.
        geometry: Geometry,
    },
}

impl fmt::Display for ModuleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchInterface { chip, wiring } => {
                write!(f, "the {chip} cannot be wired as {wiring:?}")
            }
            Self::NoCharacters { chip } => write!(f, "the {chip} has no character glass or ROM"),
            Self::ZeroClock => f.write_str("a bus clock of 0 Hz"),
            Self::GlassTooLarge { chip, geometry } => {
                let (columns, rows) = geometry.size();
                write!(f, "the {chip} cannot drive {columns}x{rows} cells")
            }
        }
    }
}

impl std::error::Error for ModuleError {}
