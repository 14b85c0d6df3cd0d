use std::ops::Range;

use embedded_hal::spi::{self, ErrorType, Operation};
use embedded_hal_async::spi as spi_async;

use crate::{
    BusError, Emulator,
    device::{Device, Line},
};

/// Blocking and async `SpiBus`, from [`Emulator::spi_bus`].
///
/// A `u16` word is 9 bits with [`Wiring::Spi9`](crate::Wiring::Spi9), and 16 bits otherwise.
#[derive(Clone, Debug)]
pub struct SpiBus(pub(super) Emulator);

/// Blocking and async `SpiDevice`, from [`Emulator::spi_device`], with words as on [`SpiBus`].
///
/// It releases chip select also after an error, and when its future is dropped.
#[derive(Clone, Debug)]
pub struct SpiDevice {
    pub(super) emulator: Emulator,
    pub(super) is_display: bool,
}

trait Word: Copy + Into<u16> + 'static {
    fn width(device: &Device) -> u32;
    fn truncate(word: u16) -> Self;
    fn send(emulator: &Emulator, words: &[Self]);
}

impl Word for u8 {
    fn width(_: &Device) -> u32 {
        8
    }

    fn truncate(word: u16) -> Self {
        word as u8
    }

    fn send(emulator: &Emulator, words: &[Self]) {
        let at_once = if emulator.is_watched() { 1 } else { usize::MAX };
        words.chunks(at_once).for_each(|bytes| emulator.apply(|device| device.spi_bytes(bytes)));
    }
}

impl Word for u16 {
    fn width(device: &Device) -> u32 {
        device.wide_word()
    }

    fn truncate(word: u16) -> Self {
        word
    }

    fn send(emulator: &Emulator, words: &[Self]) {
        if emulator.device().wide_word() == 16 {
            let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
            return u8::send(emulator, &bytes);
        }
        words.iter().for_each(|&word| emulator.apply(|device| device.spi_word(word, 9)));
    }
}

impl Emulator {
    /// Counts a transfer and gives its length in words.
    fn spi_open<W: Word>(&self, operation: &Operation<'_, W>) -> usize {
        self.board().device.journal.counters.transfers += 1;
        match operation {
            Operation::Write(words) => words.len(),
            Operation::Read(words) | Operation::TransferInPlace(words) => words.len(),
            Operation::Transfer(read, write) => read.len().max(write.len()),
            Operation::DelayNs(_) => 0,
        }
    }

    fn spi_run<W: Word>(&self, operation: &mut Operation<'_, W>, steps: Range<usize>) {
        let exchange = |word: u16| {
            W::truncate(self.apply(|device| device.spi_exchange(word, W::width(device))))
        };
        match operation {
            Operation::Write(words) => W::send(self, &words[steps]),
            Operation::Read(words) => words[steps].fill_with(|| exchange(0)),
            Operation::TransferInPlace(words) => {
                words[steps].iter_mut().for_each(|word| *word = exchange((*word).into()));
            }
            Operation::Transfer(read, write) => {
                for index in steps {
                    let answer = exchange(write.get(index).map_or(0, |&word| word.into()));
                    if let Some(word) = read.get_mut(index) {
                        *word = answer;
                    }
                }
            }
            Operation::DelayNs(_) => {}
        }
    }

    fn spi<W: Word>(&self, operation: &mut Operation<'_, W>) -> Result<(), BusError> {
        if let Operation::DelayNs(nanos) = *operation {
            self.wait(nanos.into());
            return Ok(());
        }
        self.operate(self.spi_open(operation), |steps| self.spi_run(operation, steps))
    }

    async fn spi_async<W: Word>(&self, operation: &mut Operation<'_, W>) -> Result<(), BusError> {
        if let Operation::DelayNs(nanos) = *operation {
            self.wait_async(nanos.into()).await;
            return Ok(());
        }
        self.operate_async(self.spi_open(operation), |steps| self.spi_run(operation, steps)).await
    }
}

/// Holds chip select until dropped.
struct Selection<'a>(&'a SpiDevice);

impl SpiDevice {
    fn select(&self) -> Selection<'_> {
        self.emulator.apply(|device| {
            if self.is_display {
                device.set_line(Line::Cs, device.select_level());
            } else {
                device.neighbour_selected();
            }
        });
        Selection(self)
    }
}

impl Drop for Selection<'_> {
    fn drop(&mut self) {
        if self.0.is_display {
            self.0.emulator.apply(|device| device.set_line(Line::Cs, !device.select_level()));
        }
    }
}

impl ErrorType for SpiBus {
    type Error = BusError;
}

impl ErrorType for SpiDevice {
    type Error = BusError;
}

macro_rules! implement_spi {
    ($word:ty) => {
        impl spi::SpiBus<$word> for SpiBus {
            fn read(&mut self, words: &mut [$word]) -> Result<(), BusError> {
                self.0.spi(&mut Operation::Read(words))
            }

            fn write(&mut self, words: &[$word]) -> Result<(), BusError> {
                self.0.spi(&mut Operation::Write(words))
            }

            fn transfer(&mut self, read: &mut [$word], write: &[$word]) -> Result<(), BusError> {
                self.0.spi(&mut Operation::Transfer(read, write))
            }

            fn transfer_in_place(&mut self, words: &mut [$word]) -> Result<(), BusError> {
                self.0.spi(&mut Operation::TransferInPlace(words))
            }

            fn flush(&mut self) -> Result<(), BusError> {
                Ok(())
            }
        }

        impl spi_async::SpiBus<$word> for SpiBus {
            async fn read(&mut self, words: &mut [$word]) -> Result<(), BusError> {
                self.0.spi_async(&mut Operation::Read(words)).await
            }

            async fn write(&mut self, words: &[$word]) -> Result<(), BusError> {
                self.0.spi_async(&mut Operation::Write(words)).await
            }

            async fn transfer(
                &mut self,
                read: &mut [$word],
                write: &[$word],
            ) -> Result<(), BusError> {
                self.0.spi_async(&mut Operation::Transfer(read, write)).await
            }

            async fn transfer_in_place(&mut self, words: &mut [$word]) -> Result<(), BusError> {
                self.0.spi_async(&mut Operation::TransferInPlace(words)).await
            }

            async fn flush(&mut self) -> Result<(), BusError> {
                Ok(())
            }
        }

        impl spi::SpiDevice<$word> for SpiDevice {
            fn transaction(
                &mut self,
                operations: &mut [Operation<'_, $word>],
            ) -> Result<(), BusError> {
                let _selection = self.select();
                operations.iter_mut().try_for_each(|operation| self.emulator.spi(operation))
            }
        }

        impl spi_async::SpiDevice<$word> for SpiDevice {
            async fn transaction(
                &mut self,
                operations: &mut [Operation<'_, $word>],
            ) -> Result<(), BusError> {
                let _selection = self.select();
                for operation in operations {
                    self.emulator.spi_async(operation).await?;
                }
                Ok(())
            }
        }
    };
}

implement_spi!(u8);
implement_spi!(u16);
