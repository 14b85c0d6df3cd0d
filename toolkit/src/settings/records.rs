//! Version 1 of the stored format, which docs/settings.md describes.

use core::ops::Range;

use embedded_storage_async::nor_flash::{NorFlash, ReadNorFlash};
use sequential_storage::{
    cache::{Cache, Uncached},
    map::{self, MapConfig, MapStorage, SerializationError},
};

use super::{
    Error,
    pages::Pages,
    setting::{Encoded, append},
};

const VERSION: u8 = 1;
const HEADER: Key = Key(0x1_0000);

/// The key, the save's number, a length and two values.
const LONGEST_WRITTEN: usize = 4 + 4 + 1 + 2 * 34;
const LONGEST_READ: usize = 128;

/// Stands for a record that cannot be taken apart: no item is of kind 0.
const MALFORMED: &[u8] = &[0];

/// The first four bytes of a record. It claims none of them, and the record comes whole as the
/// value, because sequential-storage panics on a record that is shorter than its key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Key(u32);

impl map::Key for Key {
    fn serialize_into(&self, _: &mut [u8]) -> Result<usize, SerializationError> {
        Ok(0)
    }

    fn deserialize_from(record: &[u8]) -> Result<(Self, usize), SerializationError> {
        let key = record.first_chunk().ok_or(SerializationError::InvalidFormat)?;
        Ok((Self(u32::from_le_bytes(*key)), 0))
    }
}

/// Some flash drivers take only aligned buffers.
#[repr(align(4))]
struct Buffer([u8; LONGEST_READ]);

/// What the flash holds for one id.
#[derive(Default)]
pub(super) struct Stored {
    /// The value that counts; empty if there is none.
    pub(super) value: Encoded,
    /// Whether the record also has a value from a save that was never finished.
    pub(super) is_unfinished: bool,
}

pub(super) struct Records<F: NorFlash> {
    map: MapStorage<Key, Pages<F>, Cache<Uncached, Uncached, Uncached, Key>>,
    buffer: Buffer,
}

fn translate<E>(error: sequential_storage::Error<E>) -> Error<E> {
    match error {
        sequential_storage::Error::Storage { value, .. } => Error::Flash(value),
        sequential_storage::Error::FullStorage => Error::Full,
        _ => Error::Corrupt,
    }
}

/// The number of a record's save, its value, and the value before that save.
fn take_apart(record: &[u8]) -> Option<(u32, &[u8], &[u8])> {
    let (save, rest) = record.get(4..)?.split_first_chunk()?;
    let (length, values) = rest.split_first()?;
    let (new, old) = values.split_at_checked(usize::from(*length))?;
    Some((u32::from_le_bytes(*save), new, old))
}

impl<F: NorFlash> Records<F> {
    pub(super) fn new(flash: F, range: Range<u32>) -> Result<Self, Error<F::Error>> {
        // A page has a marker at each end, and a record has a head of eight bytes.
        let word = Pages::<F>::WORD;
        let least =
            2 * word + 8_usize.next_multiple_of(word) + LONGEST_WRITTEN.next_multiple_of(word);
        if Pages::<F>::ERASE_SIZE < least {
            return Err(Error::UnsupportedFlash);
        }
        let flash = Pages::new(flash, range)?;
        let config =
            MapConfig::try_new(0..flash.capacity() as u32).map_err(|_| Error::UnsupportedFlash)?;
        let map = MapStorage::new(flash, config, Cache::new_uncached());
        Ok(Self { map, buffer: Buffer([0; LONGEST_READ]) })
    }

    pub(super) fn release(self) -> F {
        self.map.destroy().0.release()
    }

    pub(super) async fn erase(&mut self) -> Result<(), Error<F::Error>> {
        self.map.flash().erase_all().await.map_err(Error::Flash)
    }

    /// Begins a load or a save: recovers from a power cut and checks the version. Gives the number
    /// of the last finished save, unless nothing is stored.
    pub(super) async fn open(&mut self) -> Result<Option<u32>, Error<F::Error>> {
        self.map.flash().recover().await?;
        match self.fetch(HEADER).await?.map(|record| record.get(4..)) {
            Some(Some(&[VERSION, a, b, c, d])) => Ok(Some(u32::from_le_bytes([a, b, c, d]))),
            Some(Some(&[version, ..])) if version > VERSION => Err(Error::NewerFormat(version)),
            Some(_) => Err(Error::Corrupt),
            // The header is written first, so records without one are someone else's.
            None => {
                let buffer = &mut self.buffer.0;
                let mut all = self.map.fetch_all_items(buffer).await.map_err(translate)?;
                let first = all.next::<&[u8]>(buffer).await.map_err(translate)?;
                if first.is_some() { Err(Error::Corrupt) } else { Ok(None) }
            }
        }
    }

    pub(super) async fn write_header(&mut self, finished: u32) -> Result<(), Error<F::Error>> {
        self.store(HEADER, &[&[VERSION], &finished.to_le_bytes()]).await
    }

    pub(super) async fn read(&mut self, id: u16, finished: u32) -> Result<Stored, Error<F::Error>> {
        let mut stored = Stored::default();
        if let Some(record) = self.fetch(Key(id.into())).await? {
            let (save, new, old) = take_apart(record).unwrap_or((0, MALFORMED, &[]));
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
        self.store(Key(id.into()), &[&save.to_le_bytes(), &[new.len() as u8], new, old]).await
    }

    async fn fetch(&mut self, key: Key) -> Result<Option<&[u8]>, Error<F::Error>> {
        self.map.fetch_item(&mut self.buffer.0, &key).await.map_err(translate)
    }

    async fn store(&mut self, key: Key, parts: &[&[u8]]) -> Result<(), Error<F::Error>> {
        let mut record = heapless::Vec::<u8, LONGEST_WRITTEN>::new();
        append(&mut record, &key.0.to_le_bytes());
        parts.iter().for_each(|part| append(&mut record, part));
        let record = record.as_slice();
        self.map.store_item_generic(&mut self.buffer.0, &key, &record).await.map_err(translate)?;
        // Worn or unerased flash takes a write without complaint.
        if self.fetch(key).await? == Some(record) { Ok(()) } else { Err(Error::Corrupt) }
    }
}
