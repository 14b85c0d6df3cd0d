//! The sink that every system writes to, as an SPI device or as the pins of a 4-bit bus.

use std::cell::{Cell, Ref, RefCell};
use std::convert::Infallible;
use std::hint::black_box;
use std::rc::Rc;

use embedded_hal::spi::{self, Operation};
use embedded_hal::{delay, digital};

use crate::glass::Glass;

/// A control or data line. Its value is its bit among the levels.
#[derive(Clone, Copy)]
pub enum Line {
    /// D/C, A0 or RS: high for data.
    DataCommand = 0x01,
    Enable = 0x02,
    /// Goes nowhere.
    Reset = 0x04,
    D4 = 0x10,
    D5 = 0x20,
    D6 = 0x40,
    D7 = 0x80,
}

#[derive(Clone, Copy, Default)]
enum Nibbles {
    /// As after power-on: each strobe is a whole instruction.
    #[default]
    EightBit,
    AwaitingHigh,
    AwaitingLow(u8),
}

#[derive(Default)]
struct Shared {
    levels: Cell<u8>,
    nibbles: Cell<Nibbles>,
    bytes: Cell<u64>,
    glass: Option<RefCell<Box<dyn Glass>>>,
}

/// A handle to the sink. Clones share it.
#[derive(Clone)]
pub struct Bus(Rc<Shared>);

impl Bus {
    /// A sink that only counts.
    pub fn counting() -> Self {
        Self(Rc::default())
    }

    /// A sink that also decodes what it receives.
    pub fn decoding(glass: Box<dyn Glass>) -> Self {
        Self(Rc::new(Shared { glass: Some(RefCell::new(glass)), ..Shared::default() }))
    }

    pub fn pin(&self, line: Line) -> Pin {
        Pin { bus: self.clone(), line }
    }

    /// Commands and data received so far.
    pub fn bytes(&self) -> u64 {
        self.0.bytes.get()
    }

    /// # Panics
    /// If the sink only counts.
    pub fn glass(&self) -> Ref<'_, dyn Glass> {
        Ref::map(self.0.glass.as_ref().expect("a decoding sink").borrow(), |glass| &**glass)
    }

    pub fn command(&self, bytes: &[u8]) {
        self.receive(false, bytes);
    }

    pub fn data(&self, bytes: &[u8]) {
        self.receive(true, bytes);
    }

    fn is_high(&self, line: Line) -> bool {
        self.0.levels.get() & line as u8 != 0
    }

    fn receive(&self, is_data: bool, bytes: &[u8]) {
        // Without `black_box` the optimiser could skip making bytes that nobody reads.
        self.0.bytes.set(self.bytes() + black_box(bytes).len() as u64);
        if let Some(glass) = &self.0.glass {
            let mut glass = glass.borrow_mut();
            for &byte in bytes {
                if is_data { glass.data(byte) } else { glass.command(byte) }
            }
        }
    }

    /// Latches D4 to D7 as an HD44780 does, so that two nibbles count as one byte.
    fn strobe(&self) {
        let nibble = self.0.levels.get() & 0xf0;
        let (byte, mut next) = match self.0.nibbles.get() {
            Nibbles::EightBit => (nibble, Nibbles::EightBit),
            Nibbles::AwaitingHigh => return self.0.nibbles.set(Nibbles::AwaitingLow(nibble)),
            Nibbles::AwaitingLow(high) => (high | nibble >> 4, Nibbles::AwaitingHigh),
        };
        let is_data = self.is_high(Line::DataCommand);
        match byte & 0xf0 {
            0x20 if !is_data => next = Nibbles::AwaitingHigh,
            0x30 if !is_data => next = Nibbles::EightBit,
            _ => {}
        }
        self.0.nibbles.set(next);
        self.receive(is_data, &[byte]);
    }
}

impl spi::ErrorType for Bus {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Bus {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        for operation in operations {
            match operation {
                Operation::Write(bytes) => self.receive(self.is_high(Line::DataCommand), bytes),
                Operation::DelayNs(_) => {}
                // The panels are wired write-only.
                _ => return Err(spi::ErrorKind::Other),
            }
        }
        Ok(())
    }
}

/// One [`Line`] of the sink.
pub struct Pin {
    bus: Bus,
    line: Line,
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        if matches!(self.line, Line::Enable) && self.bus.is_high(Line::Enable) {
            self.bus.strobe();
        }
        self.bus.0.levels.update(|levels| levels & !(self.line as u8));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.bus.0.levels.update(|levels| levels | self.line as u8);
        Ok(())
    }
}

/// Waits take no time and are not counted.
pub struct NoDelay;

impl delay::DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
