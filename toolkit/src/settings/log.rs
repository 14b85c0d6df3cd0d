//! The pages as one log of records, in which the last record of each key counts.

mod copying;

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::{
    Error, checkpoint,
    entry::{Reader, Record, entry_size},
    index::Index,
    pages::Pages,
};

/// The key of the header. Those below it are the ids of settings.
pub(super) const HEADER: u32 = 0x1_0000;

/// What a pass over the log found, besides the ids.
#[derive(Default)]
struct ScanResult {
    header: Option<u32>,
    has_records: bool,
    has_skipped: bool,
    /// How many bytes it went through.
    span: u32,
    /// The rest of the newest page.
    free: Range<u32>,
}

/// The log during one load or save. After an error it must not be used again.
pub(super) struct Log<'a, F> {
    pages: &'a mut Pages<F>,
    /// No record before this address counts.
    start: u32,
    /// Where the next entries go.
    free: Range<u32>,
    /// The length of the log from `start`, when it was opened.
    span: u32,
    /// The size of the copy before the last checkpoint.
    last_copy: u32,
    /// During a turn, the part of `free` that the records of the oldest page will need.
    reserved: Option<u32>,
    has_turned: bool,
    header: Option<u32>,
    index: Index,
    record: Record,
}

impl<'a, F: NorFlash> Log<'a, F> {
    pub(super) const fn new(pages: &'a mut Pages<F>) -> Self {
        Self {
            pages,
            start: 0,
            free: 0..0,
            span: 0,
            last_copy: 0,
            reserved: None,
            has_turned: false,
            header: None,
            index: Index::new(),
            record: Record::EMPTY,
        }
    }

    /// Reads the log from its last checkpoint. It writes nothing.
    pub(super) async fn open(&mut self) -> Result<(), Error<F::Error>> {
        self.pages.open().await?;
        let copy = checkpoint::find(self.pages, &mut self.record).await?;
        self.last_copy = copy.as_ref().map_or(0, |copy| copy.end - copy.start);
        let mut checkpoint = copy.map(|copy| copy.start);
        let scan = loop {
            self.start = checkpoint.unwrap_or(Pages::<F>::body(self.pages.oldest()).start);
            let scan = self.scan(0).await?;
            // What was damaged since the checkpoint may have a sound record before it.
            if checkpoint.take().is_none() || !(scan.has_skipped || scan.header.is_none()) {
                break scan;
            }
        };
        // The header is written first, so records without one are someone else's.
        if scan.has_records && scan.header.is_none() {
            return Err(Error::Corrupt);
        }
        self.header = scan.header;
        self.span = scan.span;
        self.free = if self.pages.is_open().await? { scan.free } else { 0..0 };
        Ok(())
    }

    /// What follows the key in the record that counts.
    pub(super) async fn fetch(&mut self, key: u32) -> Result<Option<&[u8]>, Error<F::Error>> {
        let Some(address) = self.address_of(key).await? else { return Ok(None) };
        self.read(address).await?;
        Ok(Some(self.record.content()))
    }

    /// The record is sure to count only after [`Self::finish_turn`].
    pub(super) async fn store(&mut self, key: u32, parts: &[&[u8]]) -> Result<(), Error<F::Error>> {
        let size = entry_size::<F>(4 + parts.iter().map(|part| part.len()).sum::<usize>());
        self.make_room(key, size).await?;
        self.record.set(key, parts);
        self.append().await
    }

    async fn address_of(&mut self, key: u32) -> Result<Option<u32>, Error<F::Error>> {
        let Ok(id) = u16::try_from(key) else { return Ok(self.header) };
        Ok(self.indexed_from(id).await?.and_then(|(found, at)| (found == id).then_some(at)))
    }

    /// The lowest key from this one on that has a record, and the address of the one that counts.
    pub(super) async fn first_from(
        &mut self,
        mut key: u32,
    ) -> Result<Option<(u32, u32)>, Error<F::Error>> {
        while let Ok(id) = u16::try_from(key) {
            match self.indexed_from(id).await? {
                Some((id, address)) => return Ok(Some((id.into(), address))),
                None => key = self.index.end(),
            }
        }
        Ok(self.header.filter(|_| key == HEADER).map(|address| (HEADER, address)))
    }

    /// The same, among the ids that the index holds once it covers this one.
    async fn indexed_from(&mut self, id: u16) -> Result<Option<(u16, u32)>, Error<F::Error>> {
        if !self.index.covers(id) {
            self.scan(id).await?;
        }
        Ok(self.index.first_from(id))
    }

    /// Reads the log from `start` to its end, and indexes the ids from `first` on.
    async fn scan(&mut self, first: u16) -> Result<ScanResult, Error<F::Error>> {
        self.index.restart(first);
        let mut scan = ScanResult::default();
        let mut start = self.start;
        let last = if self.reserved.is_some() { self.pages.spare() } else { self.pages.newest() };
        loop {
            let page = Pages::<F>::page_of(start);
            let mut reader = Self::reader_at(start);
            while let Some(address) = reader.next(self.pages, &mut self.record).await? {
                self.index.note(self.record.key(), address);
                if self.record.key() == HEADER {
                    scan.header = Some(address);
                }
                scan.has_records = true;
            }
            scan.has_skipped |= reader.has_skipped;
            scan.span += reader.rest.start - start;
            if page == last {
                return Ok(ScanResult { free: reader.rest, ..scan });
            }
            start = Pages::<F>::body(self.pages.after(page)).start;
        }
    }

    /// Reads a record that a pass found sound into `self.record`.
    async fn read(&mut self, address: u32) -> Result<(), Error<F::Error>> {
        let found = Self::reader_at(address).next(self.pages, &mut self.record).await?;
        if found == Some(address) { Ok(()) } else { Err(Error::Corrupt) }
    }

    /// Writes `self.record` at the end of the log.
    async fn append(&mut self) -> Result<(), Error<F::Error>> {
        let address = self.free.start;
        let size = entry_size::<F>(self.record.bytes().len());
        if self.room() < size {
            return Err(Error::Full);
        }
        self.record.write(self.pages, address).await?;
        self.free.start += size;
        self.index.note(self.record.key(), address);
        if self.record.key() == HEADER {
            self.header = Some(address);
        }
        Ok(())
    }

    fn room(&self) -> u32 {
        self.free.end - self.free.start
    }

    fn reader_at(address: u32) -> Reader {
        Reader::new(address..Pages::<F>::body(Pages::<F>::page_of(address)).end)
    }
}
