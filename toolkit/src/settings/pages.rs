//! Makes erasing safe against power cuts.
//!
//! sequential-storage tells a page's state by its first and last word, which an interrupted erase
//! can leave as they were around ruined records. It would then drop its good copy of those records
//! and copy the ruins. So each page ends in a numbered stamp, hidden from sequential-storage and
//! written once nothing in the next page is needed. The page after the newest stamp can thus
//! always be erased, whatever it looks like.

use core::ops::Range;

use embedded_storage_async::nor_flash::{ErrorType, NorFlash, ReadNorFlash};

use super::Error;
use crate::math::{part, part_mut};

/// Their top byte is neither `00` nor `FF`, so a mix of cleared and erased bytes is never a stamp.
const STAMPS: Range<u32> = 0x0100_0000..0xFF00_0000;

#[repr(align(4))]
struct Chunk([u8; 32]);

/// The user's range as a flash that starts at 0 and whose pages lack their stamps.
pub(super) struct Pages<F> {
    flash: F,
    start: u32,
    count: u32,
    newest_stamp: u32,
    /// The page into which the next one's records are being copied.
    filling: Option<u32>,
}

impl<F: NorFlash> Pages<F> {
    pub(super) const WORD: usize =
        if F::WRITE_SIZE > F::READ_SIZE { F::WRITE_SIZE } else { F::READ_SIZE };
    const STAMP: usize = 16_usize.next_multiple_of(Self::WORD);
    const INNER: u32 = F::ERASE_SIZE.saturating_sub(Self::STAMP) as u32;
    const OUTER: u32 = F::ERASE_SIZE as u32;

    pub(super) fn new(flash: F, range: Range<u32>) -> Result<Self, Error<F::Error>> {
        if Self::STAMP > size_of::<Chunk>() || !F::ERASE_SIZE.is_multiple_of(Self::WORD) {
            return Err(Error::UnsupportedFlash);
        }
        let count = range.end.saturating_sub(range.start).checked_div(Self::OUTER).unwrap_or(0);
        if count < 2
            || !range.start.is_multiple_of(Self::OUTER)
            || !range.end.is_multiple_of(Self::OUTER)
            || !usize::try_from(range.end).is_ok_and(|end| end <= flash.capacity())
        {
            return Err(Error::BadRange);
        }
        Ok(Self { flash, start: range.start, count, newest_stamp: 0, filling: None })
    }

    pub(super) fn release(self) -> F {
        self.flash
    }

    pub(super) async fn erase_all(&mut self) -> Result<(), F::Error> {
        self.flash.erase(self.start, self.address(self.count)).await
    }

    /// Clears away a copy or an erase that was interrupted. Must come before each use.
    pub(super) async fn recover(&mut self) -> Result<(), Error<F::Error>> {
        let mut newest = None;
        for page in 0..self.count {
            let stamp = self.read_stamp(page).await.map_err(Error::Flash)?;
            newest = newest.max(stamp.map(|stamp| (stamp, page)));
        }
        (self.newest_stamp, self.filling) = (newest.map_or(STAMPS.start, |(stamp, _)| stamp), None);
        let spare = newest.map_or(0, |(_, page)| self.after(page));
        if newest.is_none() {
            // Only a marker comes before the first stamp. Anything more is not ours to erase.
            let records = self.start + Self::WORD as u32..self.start + Self::INNER;
            for range in [records, self.address(1)..self.address(self.count)] {
                if !self.is_blank(range).await.map_err(Error::Flash)? {
                    return Err(Error::Corrupt);
                }
            }
        }
        for page in (0..self.count).filter(|page| *page != spare) {
            if self.lacks_a_marker(page).await.map_err(Error::Flash)? {
                return Err(Error::Corrupt);
            }
        }
        let spare = self.address(spare)..self.address(spare + 1);
        if !self.is_blank(spare.clone()).await.map_err(Error::Flash)? {
            self.flash.erase(spare.start, spare.end).await.map_err(Error::Flash)?;
        }
        Ok(())
    }

    fn address(&self, page: u32) -> u32 {
        self.start + page * Self::OUTER
    }

    fn after(&self, page: u32) -> u32 {
        if page + 1 < self.count { page + 1 } else { 0 }
    }

    /// The page of an inner offset, and its address in the real flash.
    fn locate(&self, offset: u32) -> (u32, u32) {
        let page = offset.checked_div(Self::INNER).unwrap_or(0);
        (page, self.address(page) + (offset - page * Self::INNER))
    }

    /// Whether sequential-storage would mistake a page in use for a free one, or an older page for
    /// the newest. No power cut leads to that.
    async fn lacks_a_marker(&mut self, page: u32) -> Result<bool, F::Error> {
        let Some(stamp) = self.read_stamp(page).await? else { return Ok(false) };
        let (first, last) =
            (self.address(page), self.address(page) + Self::INNER - F::READ_SIZE as u32);
        Ok(!self.is_marked(first).await?
            || (stamp != self.newest_stamp && !self.is_marked(last).await?))
    }

    async fn is_marked(&mut self, address: u32) -> Result<bool, F::Error> {
        let mut chunk = Chunk([0; 32]);
        let bytes = part_mut(&mut chunk.0, 0, F::READ_SIZE);
        self.flash.read(address, bytes).await?;
        Ok(bytes.iter().map(|byte| byte.count_zeros()).sum::<u32>() >= 4)
    }

    async fn is_blank(&mut self, mut range: Range<u32>) -> Result<bool, F::Error> {
        let mut chunk = Chunk([0; 32]);
        while !range.is_empty() {
            let bytes = part_mut(&mut chunk.0, 0, range.len().min(Self::STAMP));
            self.flash.read(range.start, bytes).await?;
            if bytes.iter().any(|byte| *byte != 0xFF) {
                return Ok(false);
            }
            range.start += bytes.len() as u32;
        }
        Ok(true)
    }

    /// A number and its complement, which no half-done write or erase turns into another such
    /// pair. It is there twice, so that one bad bit does not condemn the page.
    async fn read_stamp(&mut self, page: u32) -> Result<Option<u32>, F::Error> {
        let mut chunk = Chunk([0; 32]);
        let bytes = part_mut(&mut chunk.0, 0, Self::STAMP);
        self.flash.read(self.address(page) + Self::INNER, bytes).await?;
        let [a, not_a, b, not_b, ..] = bytemuck::cast::<_, [u32; 8]>(chunk.0).map(u32::from_le);
        let valid =
            |number: u32, not: u32| (number == !not && STAMPS.contains(&number)).then_some(number);
        Ok(valid(a, not_a).or(valid(b, not_b)))
    }

    async fn write_stamp(&mut self, page: u32) -> Result<(), F::Error> {
        self.newest_stamp = self.newest_stamp.wrapping_add(1);
        let number = self.newest_stamp.to_le();
        let chunk = Chunk(bytemuck::cast([number, !number, number, !number, !0, !0, !0, !0]));
        self.flash.write(self.address(page) + Self::INNER, part(&chunk.0, 0, Self::STAMP)).await
    }
}

impl<F: NorFlash> ErrorType for Pages<F> {
    type Error = F::Error;
}

impl<F: NorFlash> ReadNorFlash for Pages<F> {
    const READ_SIZE: usize = F::READ_SIZE;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), F::Error> {
        self.flash.read(self.locate(offset).1, bytes).await
    }

    fn capacity(&self) -> usize {
        (self.count * Self::INNER) as usize
    }
}

impl<F: NorFlash> NorFlash for Pages<F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = Self::INNER as usize;

    /// sequential-storage erases one page at a time.
    async fn erase(&mut self, from: u32, _: u32) -> Result<(), F::Error> {
        let (page, address) = self.locate(from);
        if let Some(filled) = self.filling.take()
            && self.after(filled) == page
        {
            self.write_stamp(filled).await?;
        }
        self.flash.erase(address, address + Self::OUTER).await
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), F::Error> {
        let (page, address) = self.locate(offset);
        self.flash.write(address, bytes).await?;
        // A page comes into use with the marker at its start.
        if address == self.address(page) {
            match self.read_stamp(self.after(page)).await? {
                Some(_) => self.filling = Some(page),
                None => self.write_stamp(page).await?,
            }
        }
        Ok(())
    }
}
