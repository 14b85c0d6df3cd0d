//! Copies the records that count: out of the oldest page, or together before a checkpoint.

use embedded_storage_async::nor_flash::NorFlash;

use super::Log;
use crate::settings::{Error, checkpoint, entry::entry_size, pages::Pages};

/// A checkpoint is due when reading takes this many times the size of its copy. So at most one
/// byte in four that are written is a copy.
const SPAN_PER_COPY: u32 = 4;

impl<F: NorFlash> Log<'_, F> {
    /// Adds a checkpoint, if one is due and the newest page has room for it.
    pub(in crate::settings) async fn shorten(&mut self) -> Result<(), Error<F::Error>> {
        if self.span <= checkpoint::LEAST_SPAN.max(self.last_copy.saturating_mul(SPAN_PER_COPY)) {
            return Ok(());
        }
        let most = self.room().min(self.span / SPAN_PER_COPY);
        let most = most.saturating_sub(entry_size::<F>(checkpoint::LENGTH));
        if self.measure(None, most).await? > most {
            return Ok(());
        }
        let start = self.free.start;
        let sequence =
            self.pages.sequence_number(self.pages.newest()).await?.ok_or(Error::Corrupt)?;
        self.copy(None).await?;
        checkpoint::make(&mut self.record, sequence, start);
        self.start = start;
        self.append().await
    }

    /// Turns pages until a new record of this key has room.
    pub(super) async fn make_room(&mut self, key: u32, size: u32) -> Result<(), Error<F::Error>> {
        let mut turns = 0..=self.pages.usable();
        loop {
            let replaced = self.reserved_for(key).await?;
            // A record that grows must leave room for another, or the range could fill for good.
            let freed = if size <= replaced { replaced } else { 0 };
            if size + self.reserved.unwrap_or(0) <= self.room() + freed {
                self.reserved = self.reserved.map(|bytes| bytes.saturating_sub(replaced));
                return Ok(());
            }
            turns.next().ok_or(Error::Full)?;
            self.finish_turn().await?;
            self.begin_turn().await?;
        }
    }

    /// How much of the reserved room is for this key's record.
    async fn reserved_for(&mut self, key: u32) -> Result<u32, Error<F::Error>> {
        if self.reserved.is_some()
            && let Some(address) = self.address_of(key).await?
            && Pages::<F>::page_of(address) == self.pages.oldest()
        {
            return self.size_at(address).await;
        }
        Ok(0)
    }

    /// Goes on in the spare page.
    ///
    /// A save that needs a second turn is short of room, and could need one for every record. So
    /// from then on the copying is put off, and what the save replaces is never copied.
    async fn begin_turn(&mut self) -> Result<(), Error<F::Error>> {
        self.pages.begin_spare().await?;
        self.free = Pages::<F>::body(self.pages.spare());
        self.reserved = Some(0);
        if !core::mem::replace(&mut self.has_turned, true) {
            return self.finish_turn().await;
        }
        self.reserved = Some(self.measure(Some(self.pages.oldest()), u32::MAX).await?);
        Ok(())
    }

    /// Frees the oldest page, if a turn is under way. Only then does the spare page count.
    pub(in crate::settings) async fn finish_turn(&mut self) -> Result<(), Error<F::Error>> {
        if self.reserved.is_none() {
            return Ok(());
        }
        let oldest = self.pages.oldest();
        if Pages::<F>::page_of(self.start) == oldest {
            self.copy(Some(oldest)).await?;
            self.start = Pages::<F>::body(self.pages.after(oldest)).start;
        }
        self.reserved = None;
        self.pages.turn().await
    }

    /// Appends a copy of the records that count: those in one page, or all.
    async fn copy(&mut self, page: Option<u32>) -> Result<(), Error<F::Error>> {
        let mut key = 0;
        while let Some(address) = self.next_in(page, &mut key).await? {
            self.read(address).await?;
            self.append().await?;
        }
        Ok(())
    }

    /// The size of such a copy. It stops counting beyond `most`.
    async fn measure(&mut self, page: Option<u32>, most: u32) -> Result<u32, Error<F::Error>> {
        let mut size = 0;
        let mut key = 0;
        while size <= most
            && let Some(address) = self.next_in(page, &mut key).await?
        {
            size += self.size_at(address).await?;
        }
        Ok(size)
    }

    /// The next record that counts, in one page or in any. It moves `key` past it.
    async fn next_in(
        &mut self,
        page: Option<u32>,
        key: &mut u32,
    ) -> Result<Option<u32>, Error<F::Error>> {
        while let Some((found, address)) = self.first_from(*key).await? {
            *key = found + 1;
            if page.is_none_or(|page| page == Pages::<F>::page_of(address)) {
                return Ok(Some(address));
            }
        }
        Ok(None)
    }

    async fn size_at(&mut self, address: u32) -> Result<u32, Error<F::Error>> {
        let head = Self::reader_at(address).find_head(self.pages).await?;
        head.map(|(_, length)| entry_size::<F>(length)).ok_or(Error::Corrupt)
    }
}
