//! Checkpoints, which spare a load or a save most of a large page.
//!
//! A checkpoint follows a copy of every record that counts, and says where that copy begins. It is
//! only a short cut: reading from an earlier one, or from the oldest page, gives the same records.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::{
    Error,
    entry::{Reader, Record, entry_size, head_size},
    pages::{Aligned, Pages},
};
use crate::geometry::math::part_mut;

/// Checkpoints are found by this key, and UTF-8 has no `FF`, so no stored text can pass for one.
const KEY: u32 = u32::from_le_bytes(*b"CP\xFF\x01");

/// The key, the page's sequence number and the address of the copy.
pub(super) const LENGTH: usize = 12;

/// Reading this many bytes is not worth a checkpoint.
pub(super) const LEAST_SPAN: u32 = 2_048;

/// More than the blank that a power cut can leave between entries: a record of 77 bytes, and the
/// padding of its head, in words of 32 bytes.
const PROBE: usize = 128;

/// Makes the checkpoint for a copy that begins at `start`. The sequence number keeps it from
/// counting in any other page, to which a firmware that knows no checkpoints would carry it.
pub(super) fn make(record: &mut Record, sequence: u32, start: u32) {
    record.set(KEY, &[&sequence.to_le_bytes(), &start.to_le_bytes()]);
}

/// Where the copy of the newest checkpoint lies. `record` is only room to work in.
pub(super) async fn find<F: NorFlash>(
    pages: &mut Pages<F>,
    record: &mut Record,
) -> Result<Option<Range<u32>>, Error<F::Error>> {
    if pages.usable() * Pages::<F>::BODY as u32 <= LEAST_SPAN {
        return Ok(None);
    }
    let mut page = pages.newest();
    for _ in 0..pages.usable() {
        let Some(sequence) = pages.sequence_number(page).await? else { break };
        let body = Pages::<F>::body(page);
        let written = body.start..end_of_writing(pages, body).await?;
        if let Some(copy) = search_backwards(pages, record, written, sequence).await? {
            return Ok(Some(copy));
        }
        page = pages.before(page);
    }
    Ok(None)
}

/// An address a little beyond the last entry, found by halving.
async fn end_of_writing<F: NorFlash>(
    pages: &mut Pages<F>,
    body: Range<u32>,
) -> Result<u32, Error<F::Error>> {
    let size = PROBE.next_multiple_of(Pages::<F>::WORD) as u32;
    let address = |block: u32| body.end.min(body.start + block * size);
    let mut blocks = 0..(body.end - body.start).div_ceil(size);
    while !blocks.is_empty() {
        let middle = blocks.start.midpoint(blocks.end);
        if pages.is_blank(address(middle)..address(middle + 1)).await? {
            blocks.end = middle;
        } else {
            blocks.start = middle + 1;
        }
    }
    Ok(address(blocks.start))
}

/// Entries lead only forwards, so this looks for the bytes of the key.
async fn search_backwards<F: NorFlash>(
    pages: &mut Pages<F>,
    record: &mut Record,
    written: Range<u32>,
    sequence: u32,
) -> Result<Option<Range<u32>>, Error<F::Error>> {
    let head = head_size::<F>() as u32;
    let size = entry_size::<F>(LENGTH);
    let is_aligned = |address: u32| address.is_multiple_of(Pages::<F>::WORD as u32);
    let mut chunk = Aligned::ERASED;
    let mut four_bytes = 0;
    let mut end = written.end;
    while end > written.start + head {
        let start = end.saturating_sub(Pages::<F>::CHUNK as u32).max(written.start + head);
        let bytes = part_mut(&mut chunk.0, 0, (end - start) as usize);
        pages.read(start, bytes).await?;
        for (address, byte) in (start - head..end - head).zip(bytes).rev() {
            four_bytes = four_bytes << 8 | u32::from(*byte);
            if four_bytes == KEY
                && is_aligned(address)
                && let mut reader = Reader::new(address..written.end.min(address + size))
                && reader.next(pages, record).await?.is_some()
                && let Some(copy) = parse(record, sequence)
                && (written.start..=address).contains(&copy)
                && is_aligned(copy)
            {
                return Ok(Some(copy..address));
            }
        }
        end = start;
    }
    Ok(None)
}

/// The start of the copy, if the record is a checkpoint of the page with this sequence number.
fn parse(record: &Record, sequence: u32) -> Option<u32> {
    let start = record.content().strip_prefix(&sequence.to_le_bytes())?.try_into().ok()?;
    (record.key() == KEY).then_some(u32::from_le_bytes(start))
}
