//! An SPI device that does only what every HAL does.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use embedded_hal::{
    digital::OutputPin,
    spi::{ErrorType, Operation, SpiBus, SpiDevice},
};
use faceplate_emulator::{BusError, Emulator};

const FIFO_BYTES: usize = 16;
/// At 100 kHz.
const BYTE_NS: u64 = 80_000;

/// What a dropped write left to go out by itself.
#[derive(Clone)]
pub struct Fifo {
    chip: Emulator,
    /// The bytes, and the time spent on the first.
    state: Rc<RefCell<(VecDeque<u8>, u64)>>,
}

impl Fifo {
    pub fn new(chip: &Emulator) -> Self {
        Self { chip: chip.clone(), state: Rc::default() }
    }

    pub fn pass(&self, nanos: u64) {
        let (bytes, spent) = &mut *self.state.borrow_mut();
        *spent += nanos;
        while *spent >= BYTE_NS
            && let Some(byte) = bytes.pop_front()
        {
            self.chip.spi_bus().write(&[byte]).unwrap();
            *spent -= BYTE_NS;
        }
    }

    fn drain(&self) {
        self.pass(FIFO_BYTES as u64 * BYTE_NS);
    }
}

/// A dropped write leaves the chip selected, as with embedded-hal-bus, and the FIFO draining, as
/// on embassy-rp.
pub struct StrictSpi<CS> {
    pub fifo: Fifo,
    pub select: CS,
}

fn only_write<'a>(operations: &[Operation<'a, u8>]) -> &'a [u8] {
    match operations {
        [] => &[],
        [Operation::Write(bytes)] => {
            assert!(!bytes.is_empty(), "embassy-rp would start a DMA transfer of nothing");
            assert!(bytes.len() <= 4_096, "spidev refuses {} bytes", bytes.len());
            bytes
        }
        _ => panic!("a device may have no delay, and a display no line to be read by"),
    }
}

impl<CS: OutputPin<Error = BusError>> StrictSpi<CS> {
    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        self.fifo.chip.spi_bus().write(bytes)
    }

    /// New bytes queue up behind what is in the FIFO, but nothing waits for it to drain.
    fn begin(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        self.select.set_low()?;
        if !bytes.is_empty() {
            self.fifo.drain();
        }
        self.send(bytes)
    }
}

impl<CS> ErrorType for StrictSpi<CS> {
    type Error = BusError;
}

impl<CS: OutputPin<Error = BusError>> SpiDevice for StrictSpi<CS> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.begin(only_write(operations))?;
        self.select.set_high()
    }
}

impl<CS: OutputPin<Error = BusError>> embedded_hal_async::spi::SpiDevice for StrictSpi<CS> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let bytes = only_write(operations);
        let (sent, rest) = bytes.split_at(bytes.len().div_ceil(3));
        let (queued, rest) = rest.split_at(rest.len().min(FIFO_BYTES));
        self.begin(sent)?;
        if !queued.is_empty() {
            self.fifo.state.replace((queued.iter().copied().collect(), 0));
            embassy_futures::yield_now().await;
            self.fifo.drain();
            self.send(rest)?;
        }
        self.select.set_high()
    }
}
