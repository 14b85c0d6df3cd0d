//! A NOR flash in RAM.

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};
use embedded_storage_async::nor_flash as asynchronous;

use crate::geometry::math::{copy, part, part_mut};

const WORD: usize = 4;

/// `SIZE` bytes of RAM that act as a NOR flash, blocking or async, for previews and tests.
///
/// It erases pages of `PAGE` bytes and writes words of four. A write can only clear bits.
///
/// ```
/// use faceplate::settings::{BlockingStore, RamFlash};
///
/// let mut flash = RamFlash::<1024>::from_bytes([0; 1024]);
/// BlockingStore::new(&mut flash, 0..1024)?.erase()?;
/// assert_eq!(flash.as_bytes(), &[0xFF; 1024]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RamFlash<const SIZE: usize, const PAGE: usize = 512>([u8; SIZE]);

impl<const SIZE: usize, const PAGE: usize> RamFlash<SIZE, PAGE> {
    /// An erased flash.
    pub const fn new() -> Self {
        Self::from_bytes([0xFF; SIZE])
    }

    /// A flash that holds this image.
    pub const fn from_bytes(image: [u8; SIZE]) -> Self {
        const { assert!(PAGE > 0 && PAGE.is_multiple_of(WORD), "a page must be whole words") };
        Self(image)
    }

    /// What the flash holds.
    pub const fn as_bytes(&self) -> &[u8; SIZE] {
        &self.0
    }
}

impl<const SIZE: usize, const PAGE: usize> Default for RamFlash<SIZE, PAGE> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const SIZE: usize, const PAGE: usize> ErrorType for RamFlash<SIZE, PAGE> {
    type Error = NorFlashErrorKind;
}

impl<const SIZE: usize, const PAGE: usize> ReadNorFlash for RamFlash<SIZE, PAGE> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, bytes.len())?;
        copy(bytes, part(&self.0, offset as usize, bytes.len()));
        Ok(())
    }

    fn capacity(&self) -> usize {
        SIZE
    }
}

impl<const SIZE: usize, const PAGE: usize> NorFlash for RamFlash<SIZE, PAGE> {
    const WRITE_SIZE: usize = WORD;
    const ERASE_SIZE: usize = PAGE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to)?;
        self.0.get_mut(from as usize..to as usize).unwrap_or_default().fill(0xFF);
        Ok(())
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len())?;
        let cells = part_mut(&mut self.0, offset as usize, bytes.len());
        cells.iter_mut().zip(bytes).for_each(|(cell, byte)| *cell &= byte);
        Ok(())
    }
}

impl<const SIZE: usize, const PAGE: usize> asynchronous::ReadNorFlash for RamFlash<SIZE, PAGE> {
    const READ_SIZE: usize = 1;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        ReadNorFlash::read(self, offset, bytes)
    }

    fn capacity(&self) -> usize {
        SIZE
    }
}

impl<const SIZE: usize, const PAGE: usize> asynchronous::NorFlash for RamFlash<SIZE, PAGE> {
    const WRITE_SIZE: usize = WORD;
    const ERASE_SIZE: usize = PAGE;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        NorFlash::erase(self, from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        NorFlash::write(self, offset, bytes)
    }
}
