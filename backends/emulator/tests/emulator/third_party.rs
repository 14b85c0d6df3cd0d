//! Drivers that other people wrote, and that work on real glass, must draw on the models too.

mod characters;
mod colour;
mod mono;

use std::collections::HashSet;

use embedded_graphics::prelude::*;
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use faceplate_emulator::{BusError, Emulator, Pin, ViolationKind};

/// Draws a pattern without symmetry, then looks for it on the glass after `turns` quarter turns.
fn check<D: DrawTarget<Error: std::fmt::Debug>>(
    lcd: &Emulator,
    display: &mut D,
    turns: usize,
    palette: &[(D::Color, [u8; 3])],
    flush: impl FnOnce(&mut D),
) {
    let colour = |point: Point| {
        let mixed = (point.x * 7_919 + point.y * 104_729 + point.x * point.y) / 5;
        palette[mixed as usize % palette.len()]
    };
    let area = display.bounding_box();
    display.fill_contiguous(&area, area.points().map(|point| colour(point).0)).unwrap();
    flush(display);
    let picture = lcd.picture();
    assert_eq!(area.points().count(), picture.dots().len());
    let (right, bottom) = (picture.width() - 1, picture.height() - 1);
    for point in area.points() {
        let (x, y) = (point.x as usize, point.y as usize);
        let (x, y) = match turns {
            0 => (x, y),
            1 => (right - y, x),
            2 => (right - x, bottom - y),
            _ => (y, bottom - x),
        };
        assert_eq!(picture.dot(x, y), colour(point).1, "{point} after {turns} turns");
    }
}

fn broken_rules(lcd: &Emulator) -> HashSet<ViolationKind> {
    lcd.take_violations().iter().map(|violation| violation.kind).collect()
}

/// Gives embedded-hal 0.2's traits to an emulated part.
struct Old<T>(T);

impl embedded_hal_02::digital::v2::OutputPin for Old<Pin> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl<T: DelayNs> embedded_hal_02::blocking::delay::DelayUs<u16> for Old<T> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl<T: DelayNs> embedded_hal_02::blocking::delay::DelayMs<u8> for Old<T> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

impl<T: I2c> embedded_hal_02::blocking::i2c::Write for Old<T> {
    type Error = T::Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), T::Error> {
        self.0.write(address, bytes)
    }
}

impl<T: I2c> embedded_hal_02::blocking::i2c::Read for Old<T> {
    type Error = T::Error;

    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), T::Error> {
        self.0.read(address, bytes)
    }
}

impl<T: I2c> embedded_hal_02::blocking::i2c::WriteRead for Old<T> {
    type Error = T::Error;

    fn write_read(&mut self, address: u8, bytes: &[u8], answer: &mut [u8]) -> Result<(), T::Error> {
        self.0.write_read(address, bytes, answer)
    }
}
