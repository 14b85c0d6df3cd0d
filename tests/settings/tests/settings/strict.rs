//! A flash as fussy as the fussiest HAL, which counts what is read. docs/firmware.md has the quirks.

use embassy_futures::yield_now;
use embedded_storage::nor_flash::*;
use embedded_storage_async::nor_flash as asynchronous;

use crate::flash::{Erase, Flash, PowerLost};

pub const KIB: usize = 1_024;

#[derive(Clone)]
pub struct Strict<const READ: usize, const WRITE: usize, const PAGE: usize> {
    pub cells: Flash<1>,
    pub bytes_read: usize,
    pub bytes_written: usize,
    /// Whether it erases to `00`. Its cells then hold the opposite of what is read.
    pub erases_to_zero: bool,
}

/// Two of these sectors are the least that an STM32F4 can give.
pub type Stm32f4 = Strict<1, 4, { 128 * KIB }>;

impl<const READ: usize, const WRITE: usize, const PAGE: usize> Strict<READ, WRITE, PAGE> {
    pub fn new(pages: usize) -> Self {
        Self::holding(vec![0xFF; pages * PAGE])
    }

    pub fn holding(image: Vec<u8>) -> Self {
        let mut cells = Flash::new(0, Erase::Scattered);
        cells.bytes = image;
        Self { cells, bytes_read: 0, bytes_written: 0, erases_to_zero: false }
    }

    fn as_stored(&self, byte: u8) -> u8 {
        if self.erases_to_zero { !byte } else { byte }
    }

    /// How many bytes some work reads.
    pub fn reads(&mut self, work: impl FnOnce(&mut Self)) -> usize {
        let before = self.bytes_read;
        work(self);
        self.bytes_read - before
    }
}

fn check_buffer(bytes: &[u8]) {
    assert!(!bytes.is_empty(), "embassy-rp would start a DMA transfer of nothing");
    assert!(bytes.as_ptr().addr().is_multiple_of(4), "esp-storage would take 4 KiB of stack");
}

impl<const READ: usize, const WRITE: usize, const PAGE: usize> ErrorType
    for Strict<READ, WRITE, PAGE>
{
    type Error = PowerLost;
}

impl<const READ: usize, const WRITE: usize, const PAGE: usize> ReadNorFlash
    for Strict<READ, WRITE, PAGE>
{
    const READ_SIZE: usize = READ;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), PowerLost> {
        check_read(self, offset, bytes.len()).unwrap();
        check_buffer(bytes);
        self.bytes_read += bytes.len();
        self.cells.read(offset, bytes)?;
        bytes.iter_mut().for_each(|byte| *byte = self.as_stored(*byte));
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.cells.bytes.len()
    }
}

impl<const READ: usize, const WRITE: usize, const PAGE: usize> NorFlash
    for Strict<READ, WRITE, PAGE>
{
    const WRITE_SIZE: usize = WRITE;
    const ERASE_SIZE: usize = PAGE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), PowerLost> {
        check_erase(self, from, to).unwrap();
        self.cells.erase(from, to)
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), PowerLost> {
        check_write(self, offset, bytes.len()).unwrap();
        check_buffer(bytes);
        let before = &self.cells.bytes[offset as usize..][..bytes.len()];
        assert!(before.iter().all(|byte| *byte == 0xFF), "flash with ECC takes one write a word");
        self.bytes_written += bytes.len();
        let stored: Vec<u8> = bytes.iter().map(|byte| self.as_stored(*byte)).collect();
        self.cells.write(offset, &stored)
    }
}

impl<const READ: usize, const WRITE: usize, const PAGE: usize> asynchronous::ReadNorFlash
    for Strict<READ, WRITE, PAGE>
{
    const READ_SIZE: usize = READ;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), PowerLost> {
        ReadNorFlash::read(self, offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.cells.bytes.len()
    }
}

/// It can be dropped before each write or erase.
impl<const READ: usize, const WRITE: usize, const PAGE: usize> asynchronous::NorFlash
    for Strict<READ, WRITE, PAGE>
{
    const WRITE_SIZE: usize = WRITE;
    const ERASE_SIZE: usize = PAGE;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), PowerLost> {
        yield_now().await;
        NorFlash::erase(self, from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), PowerLost> {
        yield_now().await;
        NorFlash::write(self, offset, bytes)
    }
}
