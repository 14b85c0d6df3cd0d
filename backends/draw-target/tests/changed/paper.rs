//! As much of a 2.7-inch e-paper module as partial updates need.

use std::{cell::RefCell, convert::Infallible, rc::Rc};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;
use embedded_hal::{
    delay::DelayNs,
    digital::{self, InputPin, OutputPin},
    spi::{self, Operation, SpiDevice},
};
use epd_waveshare::epd2in7b::{HEIGHT, WIDTH};

use crate::area;

/// The black plane of the controller, and its glass. A set bit is black.
pub struct Paper {
    ram: SimulatorDisplay<BinaryColor>,
    pub glass: SimulatorDisplay<BinaryColor>,
}

impl Paper {
    const PARTIAL_DATA: u8 = 0x14;
    const PARTIAL_REFRESH: u8 = 0x16;

    pub fn new() -> Self {
        let black = SimulatorDisplay::with_default_color(Size::new(WIDTH, HEIGHT), BinaryColor::On);
        Self { ram: black.clone(), glass: black }
    }

    /// Gives the number of dots that were refreshed.
    pub fn execute(&mut self, commands: &[(u8, Vec<u8>)]) -> u32 {
        let mut refreshed = 0;
        for (command, bytes) in commands {
            let Some((window, data)) = bytes.split_at_checked(8) else { continue };
            let word = |at: usize| u16::from_be_bytes([window[at], window[at + 1]]);
            let window = area(word(0).into(), word(2).into(), word(4).into(), word(6).into());
            if *command == Self::PARTIAL_DATA {
                let bits =
                    data.iter().flat_map(|byte| (0..8).map(move |bit| byte << bit & 0x80 != 0));
                self.ram.fill_contiguous(&window, bits.map(BinaryColor::from)).unwrap();
            } else if *command == Self::PARTIAL_REFRESH {
                let dots = window.points().map(|at| self.ram.get_pixel(at));
                self.glass.fill_contiguous(&window, dots).unwrap();
                refreshed += window.size.width * window.size.height;
            }
        }
        refreshed
    }
}

/// The SPI device and its D/C pin. It keeps each command with its data.
#[derive(Clone, Default)]
pub struct Bus(pub Rc<RefCell<Traffic>>);

#[derive(Default)]
pub struct Traffic {
    is_data: bool,
    pub fails: bool,
    pub commands: Vec<(u8, Vec<u8>)>,
}

impl spi::ErrorType for Bus {
    type Error = spi::ErrorKind;
}

impl SpiDevice for Bus {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), spi::ErrorKind> {
        let Traffic { is_data, fails, commands } = &mut *self.0.borrow_mut();
        for operation in operations {
            match operation {
                _ if *fails => return Err(spi::ErrorKind::Other),
                Operation::Write(bytes) if *is_data => {
                    commands.last_mut().unwrap().1.extend(*bytes)
                }
                Operation::Write(bytes) => {
                    commands.extend(bytes.iter().map(|&byte| (byte, Vec::new())))
                }
                _ => panic!("the driver only writes"),
            }
        }
        Ok(())
    }
}

impl digital::ErrorType for Bus {
    type Error = Infallible;
}

impl OutputPin for Bus {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = false;
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = true;
        Ok(())
    }
}

/// A reset pin, a busy pin that is high for "ready", and a delay that takes no time.
pub struct Unwired;

impl digital::ErrorType for Unwired {
    type Error = Infallible;
}

impl OutputPin for Unwired {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl InputPin for Unwired {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }
}

impl DelayNs for Unwired {
    fn delay_ns(&mut self, _: u32) {}
}
