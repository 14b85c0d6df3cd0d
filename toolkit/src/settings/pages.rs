//! The range as a ring of erase pages, which is safe to turn through a power cut.
//!
//! Each page ends in a footer with a sequence number, written once nothing in the next page is
//! needed. The page after the highest number is thus spare: it can always be erased, whatever it
//! looks like.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::Error;
use crate::geometry::math::{part, part_mut};

/// Their top byte is neither `00` nor `FF`, so a mix of cleared and erased bytes is never one.
const SEQUENCE_NUMBERS: Range<u32> = 0x0100_0000..0xFF00_0000;

const LONGEST_WORD: usize = 32;

/// Bytes on their way to or from the flash. esp-storage copies any that are not aligned through
/// 4 KiB of stack.
#[repr(align(4))]
pub(super) struct Aligned<const N: usize = LONGEST_WORD>(pub(super) [u8; N]);

impl Aligned {
    pub(super) const ERASED: Self = Self([0xFF; LONGEST_WORD]);
    const MARKER: Self = Self([0; LONGEST_WORD]);
}

pub(super) fn is_erased(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| *byte == 0xFF)
}

/// The user's range. Addresses count from its start, and pages from 0.
pub(super) struct Pages<F> {
    flash: F,
    start: u32,
    count: u32,
    /// The highest sequence number and its page, as of [`Self::open`].
    newest: Option<(u32, u32)>,
    /// Whether the spare page was erased since then.
    is_spare_erased: bool,
}

impl<F: NorFlash> Pages<F> {
    pub(super) const WORD: usize =
        if F::WRITE_SIZE > F::READ_SIZE { F::WRITE_SIZE } else { F::READ_SIZE };
    /// As many whole words as an [`Aligned`] holds.
    pub(super) const CHUNK: usize = LONGEST_WORD / Self::WORD * Self::WORD;
    /// What a page has between its two markers.
    pub(super) const BODY: usize = F::ERASE_SIZE.saturating_sub(Self::FOOTER + 2 * Self::WORD);
    const FOOTER: usize = 16_usize.next_multiple_of(Self::WORD);
    const SIZE: u32 = F::ERASE_SIZE as u32;

    pub(super) fn new(flash: F, range: Range<u32>) -> Result<Self, Error<F::Error>> {
        if Self::FOOTER > LONGEST_WORD || !F::ERASE_SIZE.is_multiple_of(Self::WORD) {
            return Err(Error::UnsupportedFlash);
        }
        let count = range.end.saturating_sub(range.start).checked_div(Self::SIZE).unwrap_or(0);
        if count < 2
            || !range.start.is_multiple_of(Self::SIZE)
            || !range.end.is_multiple_of(Self::SIZE)
            || !usize::try_from(range.end).is_ok_and(|end| end <= flash.capacity())
        {
            return Err(Error::BadRange);
        }
        Ok(Self { flash, start: range.start, count, newest: None, is_spare_erased: false })
    }

    pub(super) fn release(self) -> F {
        self.flash
    }

    /// Finds the newest page. Must come before each use.
    pub(super) async fn open(&mut self) -> Result<(), Error<F::Error>> {
        self.newest = None;
        self.is_spare_erased = false;
        for page in 0..self.count {
            self.newest =
                self.newest.max(self.sequence_number(page).await?.map(|sequence| (sequence, page)));
        }
        // Only a marker comes before the first sequence number. Anything more is not ours to erase.
        if self.newest.is_none()
            && !(self.is_blank(Self::body(0).start..Self::footer_address(0)).await?
                && self.is_blank(Self::SIZE..self.count * Self::SIZE).await?)
        {
            return Err(Error::Corrupt);
        }
        // No power cut takes the marker from a page in use, save one during `erase_all`.
        let spare = self.spare();
        for page in (0..self.count).filter(|page| *page != spare) {
            if self.sequence_number(page).await?.is_some() && !self.is_begun(page).await? {
                return Err(Error::Corrupt);
            }
        }
        Ok(())
    }

    /// How many pages can hold entries at a time.
    pub(super) fn usable(&self) -> u32 {
        self.count - 1
    }

    /// The page before the spare one: where entries are added, once it has been begun.
    pub(super) fn newest(&self) -> u32 {
        self.newest.map_or(self.count - 1, |(_, page)| page)
    }

    pub(super) fn spare(&self) -> u32 {
        self.after(self.newest())
    }

    /// It is blank until the ring has gone round once.
    pub(super) fn oldest(&self) -> u32 {
        self.after(self.spare())
    }

    pub(super) fn after(&self, page: u32) -> u32 {
        if page + 1 < self.count { page + 1 } else { 0 }
    }

    pub(super) fn before(&self, page: u32) -> u32 {
        page.checked_sub(1).unwrap_or(self.count - 1)
    }

    pub(super) fn page_of(address: u32) -> u32 {
        address.checked_div(Self::SIZE).unwrap_or(0)
    }

    /// Where a page's entries go.
    pub(super) fn body(page: u32) -> Range<u32> {
        let start = page * Self::SIZE + Self::WORD as u32;
        start..start + Self::BODY as u32
    }

    /// Whether the newest page takes more entries.
    pub(super) async fn is_open(&mut self) -> Result<bool, Error<F::Error>> {
        let marker = Self::body(self.newest()).end;
        Ok(self.newest.is_some() && self.is_blank(marker..marker + Self::WORD as u32).await?)
    }

    /// Closes the newest page, and makes the spare one ready for the entries of the oldest.
    pub(super) async fn begin_spare(&mut self) -> Result<(), Error<F::Error>> {
        let marker = Aligned::MARKER;
        let spare = self.spare();
        let marker = part(&marker.0, 0, Self::WORD);
        // Half a marker is left as it is, as flash with ECC takes one write to a word.
        if self.is_open().await? {
            self.write(Self::body(self.newest()).end, marker).await?;
        }
        if !self.is_spare_erased
            && !self.is_blank(spare * Self::SIZE..(spare + 1) * Self::SIZE).await?
        {
            self.erase(spare..spare + 1).await?;
        }
        self.write(spare * Self::SIZE, marker).await
    }

    /// Makes the spare page the newest, and the oldest spare.
    pub(super) async fn turn(&mut self) -> Result<(), Error<F::Error>> {
        let page = self.spare();
        let oldest = self.oldest();
        let sequence = self.newest.map_or(SEQUENCE_NUMBERS.start, |(sequence, _)| sequence) + 1;
        let number = sequence.to_le();
        let bytes: Aligned =
            Aligned(bytemuck::cast([number, !number, number, !number, !0, !0, !0, !0]));
        self.write(Self::footer_address(page), part(&bytes.0, 0, Self::FOOTER)).await?;
        // The oldest page is the only good copy until the sequence number can be read.
        if self.sequence_number(page).await? != Some(sequence) {
            return Err(Error::Corrupt);
        }
        self.newest = Some((sequence, page));
        self.is_spare_erased = self.sequence_number(oldest).await?.is_some();
        if self.is_spare_erased {
            self.erase(oldest..oldest + 1).await?;
        }
        Ok(())
    }

    /// A number and its complement, which no half-done write or erase turns into another such
    /// pair. It is there twice, so that one bad bit does not condemn the page.
    pub(super) async fn sequence_number(
        &mut self,
        page: u32,
    ) -> Result<Option<u32>, Error<F::Error>> {
        let mut bytes = Aligned::ERASED;
        self.read(Self::footer_address(page), part_mut(&mut bytes.0, 0, Self::FOOTER)).await?;
        let [a, not_a, b, not_b, ..] = bytemuck::cast::<_, [u32; 8]>(bytes.0).map(u32::from_le);
        let valid = |number: u32, not: u32| {
            (number == !not && SEQUENCE_NUMBERS.contains(&number)).then_some(number)
        };
        Ok(valid(a, not_a).or(valid(b, not_b)))
    }

    fn footer_address(page: u32) -> u32 {
        (page + 1) * Self::SIZE - Self::FOOTER as u32
    }

    /// Half the bits of one byte make a marker.
    async fn is_begun(&mut self, page: u32) -> Result<bool, Error<F::Error>> {
        let mut bytes = Aligned::ERASED;
        self.read(page * Self::SIZE, part_mut(&mut bytes.0, 0, F::READ_SIZE)).await?;
        Ok(bytes.0.iter().map(|byte| byte.count_zeros()).sum::<u32>() >= 4)
    }

    pub(super) async fn is_blank(&mut self, range: Range<u32>) -> Result<bool, Error<F::Error>> {
        let mut chunk = Aligned::ERASED;
        let mut address = range.start;
        while address < range.end {
            let length = (range.end - address).min(Self::CHUNK as u32);
            self.read(address, part_mut(&mut chunk.0, 0, length as usize)).await?;
            if !is_erased(&chunk.0) {
                return Ok(false);
            }
            address += length;
        }
        Ok(true)
    }

    pub(super) async fn read(&mut self, at: u32, bytes: &mut [u8]) -> Result<(), Error<F::Error>> {
        self.flash.read(self.start + at, bytes).await.map_err(Error::Flash)
    }

    /// Writes and reads back, as worn or unerased flash takes a write without complaint.
    pub(super) async fn write_checked(
        &mut self,
        mut address: u32,
        bytes: &[u8],
    ) -> Result<(), Error<F::Error>> {
        self.write(address, bytes).await?;
        let mut chunk = Aligned::ERASED;
        for written in bytes.chunks(Self::CHUNK.max(1)) {
            let found = part_mut(&mut chunk.0, 0, written.len());
            self.read(address, found).await?;
            if found != written {
                return Err(Error::Corrupt);
            }
            address += written.len() as u32;
        }
        Ok(())
    }

    async fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Error<F::Error>> {
        self.flash.write(self.start + address, bytes).await.map_err(Error::Flash)
    }

    pub(super) async fn erase_all(&mut self) -> Result<(), Error<F::Error>> {
        self.erase(0..self.count).await
    }

    async fn erase(&mut self, pages: Range<u32>) -> Result<(), Error<F::Error>> {
        let [from, to] = [pages.start, pages.end].map(|page| self.start + page * Self::SIZE);
        self.flash.erase(from, to).await.map_err(Error::Flash)
    }
}
