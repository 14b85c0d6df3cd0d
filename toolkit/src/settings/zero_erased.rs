//! Flash that erases to zeros.

use embedded_storage::nor_flash::{ErrorType, NorFlash, ReadNorFlash};
use embedded_storage_async::nor_flash as asynchronous;

use super::pages::Aligned;
use crate::geometry::math::{copy, part_mut};

/// Makes a flash that erases to `00`, as the STM32L0's and STM32L1's do, look like any other.
///
/// It inverts every byte that is read or written, and is blocking or async as the flash is. Like
/// the store, it is for words of up to 32 bytes.
///
/// ```
/// # use embedded_storage::nor_flash::NorFlash;
/// # use faceplate::settings::*;
/// # fn build<F: NorFlash>(flash: F) -> Result<(), Error<F::Error>> {
/// let store = BlockingStore::new(ZeroErased::new(flash), 0xF800..0x1_0000)?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct ZeroErased<F>(F);

impl<F> ZeroErased<F> {
    /// Wraps the flash.
    pub const fn new(flash: F) -> Self {
        Self(flash)
    }

    /// Gives the flash back.
    pub fn release(self) -> F {
        self.0
    }
}

fn invert(bytes: &mut [u8]) {
    bytes.iter_mut().for_each(|byte| *byte = !*byte);
}

/// Takes as many whole words off `bytes` as `buffer` holds, and gives them inverted.
fn take_words<'a>(bytes: &mut &[u8], word: usize, buffer: &'a mut Aligned) -> Option<&'a [u8]> {
    let length = bytes.len().min(buffer.0.len().checked_div(word)? * word);
    let words = part_mut(&mut buffer.0, 0, length);
    copy(words, bytes.split_off(..length)?);
    invert(words);
    (length > 0).then_some(words)
}

impl<F: ErrorType> ErrorType for ZeroErased<F> {
    type Error = F::Error;
}

impl<F: ReadNorFlash> ReadNorFlash for ZeroErased<F> {
    const READ_SIZE: usize = F::READ_SIZE;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), F::Error> {
        self.0.read(offset, bytes).map(|()| invert(bytes))
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<F: NorFlash> NorFlash for ZeroErased<F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = F::ERASE_SIZE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), F::Error> {
        self.0.erase(from, to)
    }

    fn write(&mut self, mut offset: u32, mut bytes: &[u8]) -> Result<(), F::Error> {
        let mut buffer = Aligned::ERASED;
        while let Some(words) = take_words(&mut bytes, F::WRITE_SIZE, &mut buffer) {
            self.0.write(offset, words)?;
            offset += words.len() as u32;
        }
        Ok(())
    }
}

impl<F: asynchronous::ReadNorFlash> asynchronous::ReadNorFlash for ZeroErased<F> {
    const READ_SIZE: usize = F::READ_SIZE;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), F::Error> {
        self.0.read(offset, bytes).await.map(|()| invert(bytes))
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<F: asynchronous::NorFlash> asynchronous::NorFlash for ZeroErased<F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = F::ERASE_SIZE;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), F::Error> {
        self.0.erase(from, to).await
    }

    async fn write(&mut self, mut offset: u32, mut bytes: &[u8]) -> Result<(), F::Error> {
        let mut buffer = Aligned::ERASED;
        while let Some(words) = take_words(&mut bytes, F::WRITE_SIZE, &mut buffer) {
            self.0.write(offset, words).await?;
            offset += words.len() as u32;
        }
        Ok(())
    }
}
