//! Drivers that other people wrote, and that work on real glass, must draw on the models too.

use std::{collections::HashSet, time::Duration};

use display_interface_spi::SPIInterface;
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use faceplate_emulator::{
    Backpack, BusError, Emulator, Module, Pin,
    ViolationKind::{self, *},
    Wiring,
};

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

const MONO: [(BinaryColor, [u8; 3]); 2] = [(BinaryColor::On, [0; 3]), (BinaryColor::Off, [255; 3])];

fn every_rgb565() -> Vec<(Rgb565, [u8; 3])> {
    let colours =
        (0..=u16::MAX).map(|raw| Rgb565::new((raw >> 11) as u8, (raw >> 5) as u8, raw as u8));
    let widen = |colour: Rgb888| [colour.r(), colour.g(), colour.b()];
    colours.map(|colour| (colour, widen(colour.into()))).collect()
}

fn broken_rules(lcd: &Emulator) -> HashSet<ViolationKind> {
    lcd.take_violations().iter().map(|violation| violation.kind).collect()
}

fn mipidsi_draws(
    lcd: &Emulator,
    interface: impl mipidsi::interface::Interface<Word = u8>,
    turns: usize,
) {
    use mipidsi::options::{ColorInversion, Orientation, Rotation::*};
    let mut display = mipidsi::Builder::new(mipidsi::models::ST7789, interface)
        .reset_pin(lcd.reset())
        .display_size(170, 320)
        .display_offset(35, 0)
        .invert_colors(ColorInversion::Inverted)
        .orientation(Orientation::new().rotate([Deg0, Deg90, Deg180, Deg270][turns]))
        .init(&mut lcd.delay())
        .unwrap();
    check(lcd, &mut display, turns, &every_rgb565(), |_| {});
}

#[test]
fn mipidsi_draws_in_four_rotations_but_hurries_after_sleep_out() {
    for turns in 0..4 {
        let lcd = Emulator::new(Module::dem170320());
        let mut buffer = [0; 511];
        let interface =
            mipidsi::interface::SpiInterface::new(lcd.spi_device(), lcd.dc(), &mut buffer);
        mipidsi_draws(&lcd, interface, turns);
        assert!(
            lcd.violations().iter().all(|violation| violation.message.contains("after sleep out"))
        );
        assert_eq!(broken_rules(&lcd), [TooEarly].into());
    }
}

#[test]
fn mipidsi_draws_over_8080_but_leaves_the_timing_to_slow_pins() {
    use mipidsi::interface::{Generic8BitBus, ParallelInterface};
    let lcd = Emulator::new(Module::dem170320().wiring(Wiring::I8080).cs_tied());
    let bus = Generic8BitBus::new(lcd.data_pins::<8>().into());
    mipidsi_draws(&lcd, ParallelInterface::new(bus, lcd.dc(), lcd.wr()), 0);
    assert_eq!(broken_rules(&lcd), [TooEarly, ShortPulse, ShortSetup].into());
}

#[test]
fn the_st7565_crate_draws_both_ways_up() {
    use st7565::types::{BoosterRatio, PowerControlMode};
    struct Glass<const TURNED: bool>;
    impl<const TURNED: bool> st7565::DisplaySpecs<128, 64, 8> for Glass<TURNED> {
        const FLIP_ROWS: bool = !TURNED;
        const FLIP_COLUMNS: bool = TURNED;
        const COLUMN_OFFSET: u8 = if TURNED { 4 } else { 0 };
        const INVERTED: bool = false;
        const BIAS_MODE_1: bool = false;
        const POWER_CONTROL: PowerControlMode = PowerControlMode {
            booster_circuit: true,
            voltage_regulator_circuit: true,
            voltage_follower_circuit: true,
        };
        const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 4;
        const ELECTRONIC_VOLUME: u8 = 37;
        const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    }
    fn draws<const TURNED: bool>() {
        let lcd = Emulator::new(Module::displaytech_64128k());
        let mut buffer = st7565::GraphicsPageBuffer::new();
        let interface = SPIInterface::new(lcd.spi_device(), lcd.dc());
        let mut display =
            st7565::ST7565::new(interface, Glass::<TURNED>).into_graphics_mode(&mut buffer);
        display.reset(&mut lcd.reset(), &mut lcd.delay()).unwrap();
        display.set_display_on(true).unwrap();
        check(&lcd, &mut display, 2 * usize::from(TURNED), &MONO, |display| {
            display.flush().unwrap()
        });
        lcd.assert_no_violations();
    }
    draws::<false>();
    draws::<true>();
}

#[test]
fn the_ssd1306_crate_draws_in_four_rotations() {
    use DisplayRotation::*;
    use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};
    for (turns, rotation) in [Rotate0, Rotate90, Rotate180, Rotate270].into_iter().enumerate() {
        let lcd = Emulator::new(Module::ssd1306_128x64());
        let interface = I2CDisplayInterface::new(lcd.i2c());
        let mut display =
            Ssd1306::new(interface, DisplaySize128x64, rotation).into_buffered_graphics_mode();
        display.init().unwrap();
        check(&lcd, &mut display, turns, &MONO, |display| display.flush().unwrap());
        lcd.assert_no_violations();

        let lcd = Emulator::new(Module::ssd1306_128x32().wiring(Wiring::Spi));
        let interface = SPIInterface::new(lcd.spi_device(), lcd.dc());
        let mut display =
            Ssd1306::new(interface, DisplaySize128x32, rotation).into_buffered_graphics_mode();
        display.reset(&mut lcd.reset(), &mut lcd.delay()).unwrap();
        display.init().unwrap();
        check(&lcd, &mut display, turns, &MONO, |display| display.flush().unwrap());
        lcd.assert_no_violations();
    }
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

/// Has hd44780-driver write two rows, `boot_ms` after power-on.
fn hd44780_driver_writes(module: Module, wiring: Wiring, boot_ms: u64) -> Emulator {
    use hd44780_driver::{HD44780, bus::DataBus};
    fn write(mut display: HD44780<impl DataBus>, delay: &mut Old<impl DelayNs>) {
        display.write_str("Bench supply", delay).unwrap();
        display.set_cursor_pos(0x44, delay).unwrap();
        display.write_str("12.345 V", delay).unwrap();
    }
    let lcd = Emulator::new(module.wiring(wiring));
    lcd.advance(Duration::from_millis(boot_ms));
    let (rs, e, delay) = (Old(lcd.dc()), Old(lcd.e()), &mut Old(lcd.delay()));
    match wiring {
        Wiring::M6800 => {
            let [d0, d1, d2, d3, d4, d5, d6, d7] = lcd.data_pins().map(Old);
            write(HD44780::new_8bit(rs, e, d0, d1, d2, d3, d4, d5, d6, d7, delay).unwrap(), delay);
        }
        Wiring::M6800x4 => {
            let [d4, d5, d6, d7] = lcd.data_pins().map(Old);
            write(HD44780::new_4bit(rs, e, d4, d5, d6, d7, delay).unwrap(), delay);
        }
        _ => write(HD44780::new_i2c(Old(lcd.i2c()), 0x27, delay).unwrap(), delay),
    }
    lcd
}

#[test]
fn hd44780_driver_writes_on_every_bus() {
    for (wiring, rules) in [
        (Wiring::M6800x4, vec![ShortSetup, ShortHold, WriteWhileBusy]),
        (Wiring::M6800, vec![ShortHold, WriteWhileBusy]),
        (Wiring::Backpack(Backpack::Common), vec![]),
    ] {
        let lcd = hd44780_driver_writes(Module::dem16227(), wiring, 25);
        assert_eq!(lcd.rows(), ["Bench supply    ", "    12.345 V    "], "{wiring:?}");
        assert_eq!(broken_rules(&lcd), rules.into_iter().collect(), "{wiring:?}");
    }
}

#[test]
fn hd44780_driver_is_too_quick_for_power_on_and_for_the_slowest_clear() {
    let backpack = Wiring::Backpack(Backpack::Common);
    let lcd = hd44780_driver_writes(Module::dem16227(), backpack, 0);
    assert!(lcd.violations()[0].message.contains("after power-on, which needs 40ms"));
    let lcd = hd44780_driver_writes(Module::hy1602a(), backpack, 25);
    assert!(lcd.violations()[0].message.contains("after Clear, which needs 4.1ms"));
}
