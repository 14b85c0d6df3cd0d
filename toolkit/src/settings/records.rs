//! The records of version 1 of the stored format, which docs/settings.md describes.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::{
    Error,
    entry::entry_size,
    log::{HEADER, Log},
    pages::Pages,
};
use crate::tree::setting::{Encoded, append};

const VERSION: u8 = 1;

/// The key, the save's number, a length and two values.
const LONGEST_WRITTEN: usize = 4 + 4 + 1 + 2 * 34;

/// Stands for a record that cannot be taken apart: no item is of kind 0.
const MALFORMED: &[u8] = &[0];

/// What the flash holds for one id.
#[derive(Default)]
pub(super) struct Stored {
    /// The value that counts; empty if there is none.
    pub(super) value: Encoded,
    /// Whether the record also has a value from a save that was never finished.
    pub(super) is_unfinished: bool,
}

/// The records during one load or save.
pub(super) struct Records<'a, F>(Log<'a, F>);

/// The number of a record's save, its value, and the value before that save.
fn parse(content: &[u8]) -> Option<(u32, &[u8], &[u8])> {
    let (save, rest) = content.split_first_chunk()?;
    let (length, values) = rest.split_first()?;
    let (new, old) = values.split_at_checked(usize::from(*length))?;
    Some((u32::from_le_bytes(*save), new, old))
}

impl<'a, F: NorFlash> Records<'a, F> {
    /// Whether any record fits in one of this flash's pages.
    pub(super) const FIT: bool = entry_size::<F>(LONGEST_WRITTEN) as usize <= Pages::<F>::BODY;

    pub(super) const fn new(pages: &'a mut Pages<F>) -> Self {
        Self(Log::new(pages))
    }

    /// Begins a load or a save, and checks the version. Gives the number of the last finished
    /// save, unless nothing is stored.
    pub(super) async fn open(&mut self) -> Result<Option<u32>, Error<F::Error>> {
        self.0.open().await?;
        match self.0.fetch(HEADER).await? {
            Some(&[VERSION, a, b, c, d]) => Ok(Some(u32::from_le_bytes([a, b, c, d]))),
            Some(&[version, ..]) if version > VERSION => Err(Error::NewerFormat(version)),
            Some(_) => Err(Error::Corrupt),
            None => Ok(None),
        }
    }

    /// Keeps later loads and saves short. It changes no value.
    pub(super) async fn shorten(&mut self) -> Result<(), Error<F::Error>> {
        self.0.shorten().await
    }

    /// Ends a save. What it wrote last may not count before this.
    pub(super) async fn close(&mut self) -> Result<(), Error<F::Error>> {
        self.0.finish_turn().await
    }

    /// Takes back what an unfinished save wrote for these ids.
    pub(super) async fn take_back(
        &mut self,
        mut ids: Range<u32>,
        finished: u32,
    ) -> Result<(), Error<F::Error>> {
        while !ids.is_empty()
            && let Some((key, _)) = self.0.first_from(ids.start).await?
            && let Some(id) = u16::try_from(key).ok().filter(|_| key < ids.end)
        {
            let stored = self.read(id, finished).await?;
            if stored.is_unfinished {
                self.write(id, finished, &stored.value, &[]).await?;
            }
            ids.start = key + 1;
        }
        Ok(())
    }

    pub(super) async fn write_header(&mut self, finished: u32) -> Result<(), Error<F::Error>> {
        self.0.store(HEADER, &[&[VERSION], &finished.to_le_bytes()]).await
    }

    pub(super) async fn read(&mut self, id: u16, finished: u32) -> Result<Stored, Error<F::Error>> {
        let mut stored = Stored::default();
        if let Some(content) = self.0.fetch(id.into()).await? {
            let (save, new, old) = parse(content).unwrap_or((0, MALFORMED, &[]));
            stored.is_unfinished = save > finished;
            append(&mut stored.value, if stored.is_unfinished { old } else { new });
        }
        Ok(stored)
    }

    /// `old` counts until the header says that this save is finished, and `new` from then on.
    pub(super) async fn write(
        &mut self,
        id: u16,
        save: u32,
        new: &[u8],
        old: &[u8],
    ) -> Result<(), Error<F::Error>> {
        self.0.store(id.into(), &[&save.to_le_bytes(), &[new.len() as u8], new, old]).await
    }
}
