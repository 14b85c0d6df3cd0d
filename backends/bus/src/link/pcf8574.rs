//! The I2C backpacks of character LCDs.

use core::{convert::Infallible, iter};

use embedded_hal::{
    delay::DelayNs,
    i2c::{self, ErrorType},
};
use embedded_hal_async::i2c as async_i2c;
use faceplate::controller::{Step, Timing};

use super::{AsyncLink, BlockingLink, Link};
use crate::{Error, LinkError};

/// Eight characters and a change of RS.
const TRANSFER_BYTES: usize = 33;

/// Which pin of a PCF8574 goes where. The pin that is left over is R/W, and is held low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    rs: u8,
    e: u8,
    db4_shift: u8,
    backlight: u8,
    backlight_active_low: bool,
}

impl PinMap {
    /// The usual board: YwRobot, DFRobot, SainSmart.
    pub const COMMON: Self = Self::new(0, 2, 4, 3);
    /// Boards marked "LCM1602": the usual pins, with the backlight inverted.
    pub const LCM1602: Self = Self::COMMON.with_backlight_active_low();
    /// mjkdz and GY-I2CLCD.
    pub const MJKDZ: Self = Self::new(6, 4, 0, 7).with_backlight_active_low();
    /// LCDXIO.
    pub const LCDXIO: Self = Self::new(4, 6, 0, 7).with_backlight_active_low();

    /// The numbers of the pins, of which the low three bits count. DB5 to DB7 follow `db4`.
    pub const fn new(rs: u8, e: u8, db4: u8, backlight: u8) -> Self {
        let rs = 1 << (rs & 7);
        let e = 1 << (e & 7);
        let backlight = 1 << (backlight & 7);
        Self { rs, e, db4_shift: db4 & 7, backlight, backlight_active_low: false }
    }

    /// For a backlight that is lit while its pin is low.
    #[must_use]
    pub const fn with_backlight_active_low(mut self) -> Self {
        self.backlight_active_low = true;
        self
    }
}

/// A character LCD behind a PCF8574. Characters are streamed, at four bytes each up to 180 kHz.
///
/// ```
/// # fn build(i2c: impl embedded_hal::i2c::I2c) {
/// use faceplate_bus::{Pcf8574, PinMap};
///
/// let link = Pcf8574::new(i2c, 0x27, PinMap::COMMON).with_clock_hz(400_000);
/// # }
/// ```
#[derive(Debug)]
pub struct Pcf8574<I2C> {
    i2c: I2C,
    address: u8,
    map: PinMap,
    byte_us: u8,
    is_lit: bool,
    /// The pins' levels at the end of the last step.
    levels: u8,
}

impl<I2C> Pcf8574<I2C> {
    /// A backpack at this 7-bit address, on a bus of at most 100 kHz.
    pub const fn new(i2c: I2C, address: u8, map: PinMap) -> Self {
        Self { i2c, address, map, byte_us: 90, is_lit: false, levels: 0 }
    }

    /// States the bus's clock. The bytes are the LCD's only timing, so a faster bus needs padding.
    #[must_use]
    pub const fn with_clock_hz(mut self, clock_hz: u32) -> Self {
        self.byte_us = match 9_000_000_u32.checked_div(clock_hz) {
            Some(0) => 1,
            Some(us @ 1..=255) => us as u8,
            _ => u8::MAX,
        };
        self
    }

    /// Gives back the bus.
    pub fn release(self) -> I2C {
        self.i2c
    }

    /// The levels that the pins go through in a step.
    fn encode<'a>(
        &mut self,
        step: Step<'a>,
        timing: Timing,
    ) -> impl Iterator<Item = u8> + use<'a, I2C> {
        let map = self.map;
        let (rs, bytes) = match step {
            Step::Command(bytes) | Step::Strobes(bytes) => (0, bytes),
            Step::Data(bytes) => (map.rs, bytes),
            _ => (0, [].as_slice()),
        };
        if let Step::Backlight(on) = step {
            self.is_lit = on;
        }
        let light = if self.is_lit == map.backlight_active_low { 0 } else { map.backlight };
        let before = self.levels;
        let base = rs | light;
        self.levels = base;
        // Only E may move at its falling edge, and RS must settle before its rising one.
        let fall = (step == Step::Rest).then_some(before & !(map.e | map.backlight) | light);
        let setup = (before != base || fall.is_some()).then_some(base);

        let levels = if matches!(step, Step::Strobes(_)) { 2 } else { 4 };
        // The next falling edge is two bytes away in any case.
        let padding = timing.execution_us().div_ceil(u32::from(self.byte_us).max(1));
        let length = levels + padding.saturating_sub(2) as usize;
        let strobes = bytes.iter().flat_map(move |byte| {
            let [high, low] = [byte >> 4, byte & 0x0F].map(|half| base | half << map.db4_shift);
            let last = if levels == 2 { high } else { low };
            let pulses = [high | map.e, high, low | map.e, low].into_iter().take(levels);
            pulses.chain(iter::repeat(last)).take(length)
        });
        fall.into_iter().chain(setup).chain(strobes)
    }
}

fn fill<'a>(buffer: &'a mut [u8], levels: &mut impl Iterator<Item = u8>) -> Option<&'a [u8]> {
    let length = buffer.iter_mut().zip(levels).map(|(place, level)| *place = level).count();
    buffer.get(..length).filter(|bytes| !bytes.is_empty())
}

impl<I2C: ErrorType> Link for Pcf8574<I2C> {
    type BusError = I2C::Error;
    type PinError = Infallible;
    const FOUR_BIT: bool = true;

    /// The address and a change of RS are half a character, which is rounded up.
    fn transfer_cost(&self, _: Timing) -> u16 {
        1
    }
}

impl<I2C: i2c::I2c> BlockingLink for Pcf8574<I2C> {
    fn send(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        _: &mut impl DelayNs,
    ) -> Result<(), LinkError<Self>> {
        if step == Step::Rest {
            let levels = core::slice::from_mut(&mut self.levels);
            self.i2c.read(self.address, levels).map_err(Error::Bus)?;
        }
        let (mut levels, mut buffer) = (self.encode(step, timing), [0; TRANSFER_BYTES]);
        while let Some(bytes) = fill(&mut buffer, &mut levels) {
            self.i2c.write(self.address, bytes).map_err(Error::Bus)?;
        }
        Ok(())
    }
}

impl<I2C: async_i2c::I2c, D> AsyncLink<D> for Pcf8574<I2C> {
    async fn send_async(
        &mut self,
        step: Step<'_>,
        timing: Timing,
        _: &mut D,
    ) -> Result<(), LinkError<Self>> {
        if step == Step::Rest {
            let levels = core::slice::from_mut(&mut self.levels);
            self.i2c.read(self.address, levels).await.map_err(Error::Bus)?;
        }
        let (mut levels, mut buffer) = (self.encode(step, timing), [0; TRANSFER_BYTES]);
        while let Some(bytes) = fill(&mut buffer, &mut levels) {
            self.i2c.write(self.address, bytes).await.map_err(Error::Bus)?;
        }
        Ok(())
    }
}
