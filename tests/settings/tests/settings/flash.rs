//! A NOR flash that loses power after a given number of steps.

use embedded_storage::nor_flash::*;

const PAGE: usize = 512;

#[derive(Debug, PartialEq)]
pub struct PowerLost;

impl NorFlashError for PowerLost {
    fn kind(&self) -> NorFlashErrorKind {
        NorFlashErrorKind::Other
    }
}

/// The order in which an erase reaches the bytes of a page.
#[derive(Clone, Copy, Debug)]
pub enum Erase {
    Forward,
    Backward,
    Scattered,
    /// Clears every byte first, then scattered.
    ZeroFirst,
}

/// Each byte takes two steps: some of its bits, then the rest.
#[derive(Clone)]
pub struct Flash<const WORD: usize> {
    pub bytes: Vec<u8>,
    pub steps_left: Option<usize>,
    pub steps: usize,
    pub erases: usize,
    order: Erase,
}

impl<const WORD: usize> Flash<WORD> {
    pub fn new(pages: usize, order: Erase) -> Self {
        Self { bytes: vec![0xFF; pages * PAGE], steps_left: None, steps: 0, erases: 0, order }
    }

    fn change(&mut self, at: usize, to: u8) -> Result<(), PowerLost> {
        let some = (self.steps.wrapping_mul(0x9E37_79B9) >> 13) as u8;
        for bits in [some, 0xFF] {
            if let Some(left) = &mut self.steps_left {
                *left = left.checked_sub(1).ok_or(PowerLost)?;
            }
            self.bytes[at] = self.bytes[at] & !bits | to & bits;
            self.steps += 1;
        }
        Ok(())
    }
}

impl<const WORD: usize> ErrorType for Flash<WORD> {
    type Error = PowerLost;
}

impl<const WORD: usize> ReadNorFlash for Flash<WORD> {
    const READ_SIZE: usize = if WORD == 32 { 32 } else { 1 };

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), PowerLost> {
        check_read(self, offset, bytes.len()).unwrap();
        bytes.copy_from_slice(&self.bytes[offset as usize..][..bytes.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.bytes.len()
    }
}

impl<const WORD: usize> NorFlash for Flash<WORD> {
    const WRITE_SIZE: usize = WORD;
    const ERASE_SIZE: usize = PAGE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), PowerLost> {
        check_erase(self, from, to).unwrap();
        self.erases += 1;
        let (from, length) = (from as usize, (to - from) as usize);
        let scattered = |step: usize| from + (step * 197 + 101) % length;
        if let Erase::ZeroFirst = self.order {
            (0..length).try_for_each(|step| self.change(scattered(step), 0))?;
        }
        (0..length).try_for_each(|step| {
            let at = match self.order {
                Erase::Forward => from + step,
                Erase::Backward => from + length - 1 - step,
                Erase::Scattered | Erase::ZeroFirst => scattered(step),
            };
            self.change(at, 0xFF)
        })
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), PowerLost> {
        check_write(self, offset, bytes.len()).unwrap();
        (offset as usize..)
            .zip(bytes)
            .try_for_each(|(at, byte)| self.change(at, self.bytes[at] & byte))
    }
}
