//! The stored format, as docs/settings.md gives it.

use faceplate::settings::*;
use sequential_storage::{cache::Cache, map::*};

use crate::supply::*;

const FIRST_STAMP: u32 = 0x0100_0001;
const HEADER: &[u8] = &[0, 0, 1, 0, 1, 7, 0, 0, 0];

/// A flash with these records, made without the store.
fn image(records: &[&[u8]]) -> RamFlash<1024> {
    let mut map = MapStorage::<(), _, _>::new(
        RamFlash::<992, 496>::new(),
        MapConfig::new(0..992),
        Cache::new_uncached(),
    );
    for record in records {
        embassy_futures::block_on(map.store_item(&mut [0; 256], &(), record)).unwrap();
    }
    let mut bytes = [0xFF; 1024];
    bytes[..496].copy_from_slice(&map.flash().as_bytes()[..496]);
    bytes[496..512].copy_from_slice(
        &[FIRST_STAMP, !FIRST_STAMP, FIRST_STAMP, !FIRST_STAMP].map(u32::to_le_bytes).concat(),
    );
    RamFlash::from_bytes(bytes)
}

fn record(id: u16, save: u32, new: &[u8], old: &[u8]) -> Vec<u8> {
    [&u32::from(id).to_le_bytes()[..], &save.to_le_bytes(), &[new.len() as u8], new, old].concat()
}

/// Three pages that have been reclaimed, and a last save that lost power. Never replace this file.
#[test]
fn the_version_1_fixture_loads_and_can_be_saved_to() {
    let mut flash = RamFlash::<1536>::from_bytes(*include_bytes!("../../fixtures/version-1.bin"));
    let stored = Supply { set: -4, ..changed() };
    assert_eq!(load(&mut flash, &HOME), (stored, vec![]));
    save(&mut flash, &HOME, &Supply::default());
    assert_eq!(load(&mut flash, &HOME), (Supply::default(), vec![]));
}

#[test]
fn records_are_read_as_documented() {
    let mut flash = image(&[
        HEADER,
        &record(0, 7, &[1, 25, 0, 0, 0], &[1, 9, 0, 0, 0]),
        &record(2, 8, &[1, 99, 0, 0, 0], &[1, 30, 0, 0, 0]),
        &record(3, 0, &[2, 1], &[]),
        &record(4, 1, b"\x03Ramp", &[]),
        &record(5, 1, &[4, 0x0F, 0x0E, 0, 0], &[]),
        &record(u16::MAX, 1, "\x05Prüfplatz".as_bytes(), &[]),
    ]);
    assert_eq!(load(&mut flash, &HOME), (changed(), vec![]));
}

#[test]
fn malformed_values_are_reported() {
    for (id, record, reason) in [
        (u16::MAX, record(u16::MAX, 0, &[5, 0xC3], &[]), Reason::NotUtf8),
        (u16::MAX, record(u16::MAX, 0, &[5; 100], &[]), Reason::TooLong),
        (3, record(3, 0, &[2, 2], &[]), Reason::OutOfRange),
        (0, record(0, 0, &[1, 2], &[]), Reason::WrongKind),
        (2, record(2, 0, &[99, 2, 0, 0, 0], &[]), Reason::WrongKind),
        (2, vec![2, 0], Reason::WrongKind),
    ] {
        let mut flash = image(&[HEADER, &record]);
        assert_eq!(load(&mut flash, &HOME), (Supply::default(), vec![(id, reason)]));
        save(&mut flash, &HOME, &changed());
        assert_eq!(load(&mut flash, &HOME), (changed(), vec![]));
    }
}

#[test]
fn a_newer_or_foreign_format_is_refused_and_left_alone() {
    let beeper = record(3, 0, &[2, 1], &[]);
    for (before, error) in [
        (image(&[HEADER, &beeper, &[0, 0, 1, 0, 2, 42]]), Error::NewerFormat(2)),
        (image(&[&beeper]), Error::Corrupt),
        (image(&[HEADER, &[9; 200]]), Error::Corrupt),
    ] {
        let (mut flash, mut model) = (before.clone(), Supply::default());
        assert_eq!(store(&mut flash).load(&HOME, &mut model), Err(error));
        assert_eq!(store(&mut flash).save(&HOME, &changed()), Err(error));
        assert_eq!((flash, model), (before, Supply::default()));
    }
}
