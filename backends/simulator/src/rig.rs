//! A real driver, wired to an emulated chip.

mod wiring;

use std::{fmt, time::Duration};

use embedded_graphics::pixelcolor::Rgb888;
use faceplate::{Buffer, Scene};
use faceplate_bus::Healing;
use faceplate_emulator::{Cell, Emulator};
use ouroboros::self_referencing;

use self::wiring::Driver;
use crate::{Error, Fault, Module, Picture, Setup};

#[self_referencing]
struct DriverWithBuffer {
    memory: Vec<u8>,
    #[borrows(mut memory)]
    #[not_covariant]
    driver: Box<dyn Driver + 'this>,
}

/// What one flush put on the bus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sent {
    /// The command and data bytes that the chip received. Two nibbles count as one.
    pub bytes: usize,
    /// SPI writes, or strobes of a parallel bus.
    pub transfers: usize,
}

/// A module's real driver, wired to a model of its chip. It shows any [`Scene`].
///
/// For a `Ui`, [`Harness`](crate::Harness) is handier.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// use faceplate::MonoFrame;
/// use faceplate_simulator::{Module, Rig};
///
/// let mut rig = Rig::new(Module::Displaytech64128k)?;
/// let mut memory = [0; 2048];
/// let mut frame = MonoFrame::new(rig.module().panel(), &mut memory)?;
/// rig.flush(&mut frame)?;
///
/// Pixel(Point::new(2, 0), BinaryColor::On).draw(&mut frame)?;
/// assert!(rig.flush(&mut frame)?.bytes <= 4);
/// assert_eq!(rig.picture().crop(0, 0, 4, 1).to_string(), "..#.\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Rig {
    module: Module,
    emulator: Emulator,
    driver: DriverWithBuffer,
    healing: Option<Healing>,
    now: u32,
}

impl Rig {
    /// Stands in [`Rig::rows`] for a cell that shows a glyph from CGRAM, such as a bar's tip.
    pub const GLYPH: char = '▒';

    /// Powers the module on. The first flush initialises it.
    ///
    /// # Errors
    /// If a strip is too small.
    pub fn new(setup: impl Into<Setup>) -> Result<Self, Error> {
        let setup = setup.into();
        let emulator = Emulator::new(wiring::chip(setup.module));
        emulator.set_logging(setup.log);
        let (bytes, is_strip) = setup.buffer();
        let driver = DriverWithBuffer::try_new(vec![0; bytes], |memory| {
            let buffer = if is_strip { Buffer::strip(memory) } else { Buffer::frame(memory) };
            wiring::driver(&setup, &emulator, buffer)
        })?;
        let healing = setup.heal.then(Healing::new);
        Ok(Self { module: setup.module, emulator, driver, healing, now: 0 })
    }

    /// Sends all that differs between the scene and the glass, and what healing is due.
    ///
    /// # Errors
    /// If the driver fails, or breaks a rule of the chip's timing or protocol.
    pub fn flush(&mut self, scene: &mut dyn Scene) -> Result<Sent, Error> {
        let (before, healing) = (self.emulator.counters(), self.healing.as_mut());
        let flushed = self.driver.with_driver_mut(|driver| driver.flush(scene, healing, self.now));
        if let Some(violation) = self.emulator.take_violations().first() {
            return Err(Error::Violation(violation.to_string()));
        }
        flushed?;
        let sent = self.emulator.counters() - before;
        Ok(Sent { bytes: sent.bytes as usize, transfers: sent.transfers as usize })
    }

    /// Lets time pass. It returns at once.
    pub fn wait(&mut self, ms: u32) {
        self.now = self.now.wrapping_add(ms);
        self.emulator.advance(Duration::from_millis(ms.into()));
    }

    /// The milliseconds waited so far. They wrap.
    pub fn now(&self) -> u32 {
        self.now
    }

    /// Upsets the chip behind the driver's back.
    pub fn inject(&mut self, fault: Fault) {
        self.emulator.inject(fault);
    }

    /// Turns healing on or off.
    pub fn set_healing(&mut self, on: bool) {
        self.healing = on.then(|| self.healing.unwrap_or_default());
    }

    /// What the glass shows.
    pub fn picture(&self) -> Picture {
        let glass = self.emulator.picture();
        Picture::from_fn(glass.width() as u32, glass.height() as u32, |x, y| {
            let [r, g, b] = glass.dot(x as usize, y as usize);
            Rgb888::new(r, g, b)
        })
    }

    /// The module as it looks on the bench, with its bezel, backlight and dot grid.
    pub fn photo(&self) -> Picture {
        crate::view::photo(self.module, &self.picture())
    }

    /// The text on a character LCD, a string for each row. Other modules have no rows.
    ///
    /// ROM characters are given as Unicode, and cells that show CGRAM as [`Rig::GLYPH`].
    pub fn rows(&self) -> Vec<String> {
        let character = |cell: &Cell| match cell.character {
            _ if cell.code < 16 => Self::GLYPH,
            // Outside Japanese text, these two katakana marks are used for their looks.
            'ﾟ' => '°',
            '･' => '·',
            character => character,
        };
        self.emulator.cells().iter().map(|row| row.iter().map(character).collect()).collect()
    }

    /// The module that is simulated.
    pub fn module(&self) -> Module {
        self.module
    }

    /// The chip's model, for its log, its counters and its settings.
    pub fn emulator(&self) -> &Emulator {
        &self.emulator
    }
}

impl fmt::Debug for Rig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { module, now, .. } = self;
        f.debug_struct("Rig").field("module", module).field("now", now).finish_non_exhaustive()
    }
}
