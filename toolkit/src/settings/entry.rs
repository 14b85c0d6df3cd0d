//! A record as it lies in a page: behind a head that gives its length and its checksum.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::{
    Error,
    pages::{Aligned, Pages, is_erased},
};
use crate::geometry::math::{copy, part, part_mut};

/// The longest record of this format and of any later one.
const LONGEST: usize = 128;

/// The bytes that a head takes in the flash.
pub(super) const fn head_size<F: NorFlash>() -> usize {
    8_usize.next_multiple_of(Pages::<F>::WORD)
}

/// The bytes that a record of this length takes in the flash, with its head.
pub(super) const fn entry_size<F: NorFlash>(length: usize) -> u32 {
    (head_size::<F>() + length.next_multiple_of(Pages::<F>::WORD)) as u32
}

/// A record in RAM. It starts with its key.
pub(super) struct Record {
    /// Zeros follow the record.
    buffer: Aligned<LONGEST>,
    length: usize,
}

impl Record {
    pub(super) const EMPTY: Self = Self { buffer: Aligned([0; LONGEST]), length: 0 };

    pub(super) fn set(&mut self, key: u32, parts: &[&[u8]]) {
        *self = Self::EMPTY;
        for bytes in [key.to_le_bytes().as_slice()].iter().chain(parts) {
            copy(part_mut(&mut self.buffer.0, self.length, bytes.len()), bytes);
            self.length += bytes.len();
        }
    }

    pub(super) fn key(&self) -> u32 {
        let [a, b, c, d, ..] = self.buffer.0;
        u32::from_le_bytes([a, b, c, d])
    }

    /// What follows the key.
    pub(super) fn content(&self) -> &[u8] {
        self.bytes().get(4..).unwrap_or_default()
    }

    pub(super) fn bytes(&self) -> &[u8] {
        part(&self.buffer.0, 0, self.length)
    }

    /// The head goes first, so that half a record can be stepped over.
    pub(super) async fn write<F: NorFlash>(
        &self,
        pages: &mut Pages<F>,
        address: u32,
    ) -> Result<(), Error<F::Error>> {
        let length = (self.length as u16).to_le_bytes();
        let [a, b, c, d] = checksum(self.bytes());
        let [e, f] = length;
        let [g, h] = length_check(length);
        let mut head = Aligned::ERASED;
        copy(&mut head.0, &[a, b, c, d, e, f, g, h]);
        pages.write_checked(address, part(&head.0, 0, head_size::<F>())).await?;
        let words = part(&self.buffer.0, 0, self.length.next_multiple_of(Pages::<F>::WORD));
        pages.write_checked(address + head_size::<F>() as u32, words).await
    }
}

/// Reads the entries of a page in the order in which they were written.
pub(super) struct Reader {
    /// What has not been read. After the last entry, that is the page's free room.
    pub(super) rest: Range<u32>,
    /// Whether it passed over something half written or damaged.
    pub(super) has_skipped: bool,
}

impl Reader {
    pub(super) fn new(range: Range<u32>) -> Self {
        Self { rest: range, has_skipped: false }
    }

    /// Reads the next sound record, and gives the address of its entry.
    pub(super) async fn next<F: NorFlash>(
        &mut self,
        pages: &mut Pages<F>,
        record: &mut Record,
    ) -> Result<Option<u32>, Error<F::Error>> {
        while let Some((expected, length)) = self.find_head(pages).await? {
            let address = self.rest.start;
            self.rest.start += entry_size::<F>(length);
            *record = Record { length, ..Record::EMPTY };
            let words = record.buffer.0.get_mut(..length.next_multiple_of(Pages::<F>::WORD));
            let words = words.ok_or(Error::Corrupt)?;
            if length > 0 {
                pages.read(address + head_size::<F>() as u32, words).await?;
                if checksum(record.bytes()) == expected {
                    return Ok(Some(address));
                }
            }
            self.has_skipped = true;
        }
        Ok(None)
    }

    /// Moves a word at a time to a sound head, and gives its checksum and its length. A blank head
    /// is the end.
    pub(super) async fn find_head<F: NorFlash>(
        &mut self,
        pages: &mut Pages<F>,
    ) -> Result<Option<([u8; 4], usize)>, Error<F::Error>> {
        let size = head_size::<F>();
        let word = Pages::<F>::WORD;
        let mut head = Aligned::ERASED;
        let mut fresh = Aligned::ERASED;
        // After a step only the last word is new, so that no byte of a damaged page is read twice.
        let mut known = 0;
        while self.rest.end - self.rest.start >= size as u32 {
            let bytes = part_mut(&mut fresh.0, 0, size - known);
            pages.read(self.rest.start + known as u32, bytes).await?;
            copy(part_mut(&mut head.0, known, bytes.len()), bytes);
            if is_erased(&head.0) {
                break;
            }
            let [a, b, c, d, e, f, g, h, ..] = head.0;
            let length = usize::from(u16::from_le_bytes([e, f]));
            let fits = entry_size::<F>(length) <= self.rest.end - self.rest.start;
            if length_check([e, f]) == [g, h] && fits {
                return Ok(Some(([a, b, c, d], length)));
            }
            let before = head.0;
            known = size - word;
            copy(&mut head.0, part(&before, word, known));
            self.rest.start += word as u32;
            self.has_skipped = true;
        }
        Ok(None)
    }
}

/// CRC-32C with a start value of its own. Its first byte is never `00` or `FF`, so that a head
/// cannot look blank once that byte is written.
fn checksum(bytes: &[u8]) -> [u8; 4] {
    let [first, b, c, d] = (!crc(bytes, 0xEEEE_EEEE, 0x82F6_3B78)).to_le_bytes();
    [if matches!(first, 0x00 | 0xFF) { first ^ 1 } else { first }, b, c, d]
}

/// It is never `FFFF`, which is what an unwritten one holds.
fn length_check(length: [u8; 2]) -> [u8; 2] {
    (!crc(&length, 0xFFFF, 0x1A2E) as u16).min(0xFFFE).to_le_bytes()
}

/// A CRC that takes the lowest bit first, with no table.
fn crc(bytes: &[u8], start: u32, polynomial: u32) -> u32 {
    let shift = |sum: u32, _| (sum >> 1) ^ ((sum & 1) * polynomial);
    bytes.iter().fold(start, |sum, byte| (0..8).fold(sum ^ u32::from(*byte), shift))
}
