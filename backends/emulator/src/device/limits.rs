//! Each chip's bus timing, at its slow corner. Times are in nanoseconds; 0 is not checked.

use crate::{
    chip::{MICROSECOND, MILLISECOND},
    module::{ColourChip, Model, OledChip},
};

#[derive(Clone, Copy, Default)]
pub(super) struct Limits {
    pub spi_hz: u32,
    pub reset_pulse: u64,
    pub reset_recovery: u64,
    pub write_cycle: u64,
    pub read_cycle: u64,
    pub write_pulse: u64,
    pub read_pulse: u64,
    pub gap: u64,
    pub control_setup: u64,
    pub control_hold: u64,
    pub data_setup: u64,
    pub data_hold: u64,
    pub access: u64,
}

pub(super) const I2C_HZ: u32 = 400_000;
/// The colour chips' 150 ns read cycle.
pub(super) const SPI_READ_HZ: u32 = 6_666_667;

impl Limits {
    fn hd44780(cycle: u64, pulse: u64, control_setup: u64, data_setup: u64, access: u64) -> Self {
        Self {
            write_cycle: cycle,
            read_cycle: cycle,
            write_pulse: pulse,
            read_pulse: pulse,
            control_setup,
            control_hold: 10,
            data_setup,
            data_hold: 10,
            access,
            ..Self::default()
        }
    }

    fn oled(spi_hz: u32, reset_pulse: u64) -> Self {
        Self { spi_hz, reset_pulse, ..Self::default() }
    }

    pub fn of(model: Model) -> Self {
        match model {
            Model::Aip31066 => Self::hd44780(500, 230, 40, 80, 120),
            Model::Splc780 => Self::hd44780(400, 150, 30, 40, 100),
            // The 2.7 V figures, as the module runs at 3.0 V.
            Model::St7565 => Self {
                spi_hz: 10_000_000,
                reset_pulse: 2 * MICROSECOND,
                reset_recovery: 2 * MICROSECOND,
                write_cycle: 400,
                read_cycle: 400,
                write_pulse: 220,
                read_pulse: 220,
                gap: 180,
                data_setup: 40,
                access: 140,
                ..Self::default()
            },
            Model::Uc1608 => Self {
                spi_hz: 7_142_857,
                reset_pulse: MICROSECOND,
                // Unconfirmed: the datasheet gives no figure.
                reset_recovery: 5 * MILLISECOND,
                write_cycle: 140,
                read_cycle: 140,
                write_pulse: 35,
                read_pulse: 65,
                data_setup: 30,
                data_hold: 20,
                ..Self::default()
            },
            // Unconfirmed: the 8080 figures are the ST7789's.
            Model::Colour(chip, _) => Self {
                spi_hz: match chip {
                    ColourChip::Ili9341 => 10_000_000,
                    ColourChip::St7735s | ColourChip::St7796s => 15_151_515,
                    ColourChip::St7789 => 62_500_000,
                },
                reset_pulse: 10 * MICROSECOND,
                reset_recovery: 5 * MILLISECOND,
                write_cycle: 66,
                read_cycle: 160,
                write_pulse: 15,
                read_pulse: 45,
                gap: 15,
                data_setup: 10,
                data_hold: 10,
                access: 40,
                ..Self::default()
            },
            // Unconfirmed: commonly quoted figures.
            Model::Oled(OledChip::Sh1106, _) => Self::oled(4_000_000, 10 * MICROSECOND),
            Model::Oled(..) => Self::oled(10_000_000, 3 * MICROSECOND),
            // Unconfirmed: the ST7036's figures below 4.5 V, and a reset taken as a power-on.
            Model::St7032 => Self {
                spi_hz: 5_000_000,
                reset_pulse: 100 * MICROSECOND,
                reset_recovery: 40 * MILLISECOND,
                ..Self::default()
            },
        }
    }
}
