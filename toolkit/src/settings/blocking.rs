//! The store for firmware without an executor.

use core::{
    fmt,
    ops::Range,
    pin::pin,
    task::{Context, Poll, Waker},
};

use embedded_storage::nor_flash::{ErrorType, NorFlash};
use embedded_storage_async::nor_flash as asynchronous;

use super::{Error, Report, Store};
use crate::tree::screen::Screen;

/// A [`Store`] over a blocking NOR flash. The [module](super) has an example.
pub struct BlockingStore<F: NorFlash>(Store<AsAsync<F>>);

impl<F: NorFlash> BlockingStore<F> {
    /// A store in `range`, which must be two or more whole erase pages that nothing else uses.
    pub fn new(flash: F, range: Range<u32>) -> Result<Self, Error<F::Error>> {
        Store::new(AsAsync(flash), range).map(Self)
    }

    /// Gives the flash back.
    pub fn release(self) -> F {
        self.0.release().0
    }

    /// Puts the stored values into a model that holds the defaults. See [`Store::load`].
    pub fn load<M>(
        &mut self,
        home: &'static Screen<M>,
        model: &mut M,
    ) -> Result<Report, Error<F::Error>> {
        finish(self.0.load(home, model))
    }

    /// Writes the settings that differ from the flash. See [`Store::save`].
    pub fn save<M>(
        &mut self,
        home: &'static Screen<M>,
        model: &M,
    ) -> Result<Report, Error<F::Error>> {
        finish(self.0.save(home, model))
    }

    /// Erases the whole range. See [`Store::erase`].
    pub fn erase(&mut self) -> Result<(), Error<F::Error>> {
        finish(self.0.erase())
    }
}

impl<F: NorFlash> fmt::Debug for BlockingStore<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BlockingStore").finish_non_exhaustive()
    }
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// A blocking flash as an async one that never waits.
struct AsAsync<F>(F);

impl<F: NorFlash> ErrorType for AsAsync<F> {
    type Error = F::Error;
}

impl<F: NorFlash> asynchronous::ReadNorFlash for AsAsync<F> {
    const READ_SIZE: usize = F::READ_SIZE;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), F::Error> {
        self.0.read(offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<F: NorFlash> asynchronous::NorFlash for AsAsync<F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = F::ERASE_SIZE;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), F::Error> {
        self.0.erase(from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), F::Error> {
        self.0.write(offset, bytes)
    }
}
