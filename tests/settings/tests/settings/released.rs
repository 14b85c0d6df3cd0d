//! Images that release 0.1.0 wrote, and ours as sequential-storage reads them for that release.
//! Never replace the fixtures.

use embassy_futures::block_on;
use embedded_storage::nor_flash::ReadNorFlash;
use faceplate::settings::*;
use sequential_storage::{cache::Cache, map::*};

use crate::{many::*, strict::*, supply::*};

/// The second of two sectors: 200 numbers, then the first saved until no record more would fit.
#[test]
fn a_full_sector_loads_and_is_reclaimed_in_a_few_passes() {
    let sector = include_bytes!("../../fixtures/version-1-full-sector.bin");
    let image = [&[0xFF; 128 * KIB][..], sector].concat();
    for (count, changes) in [(5, 1), (200, 1), (200, 200)] {
        let (home, mut flash) = (numbers(count), Stm32f4::holding(image.clone()));
        let mut model = Numbers::from_fn(count, |at| at);
        model.0[0] = 10_517;
        let loaded = flash.reads(|flash| assert!(load(flash, home) == (model.clone(), vec![])));
        model.0[..changes].fill(-1);
        let saved = flash.reads(|flash| save(flash, home, &model));
        model.0[0] = 7;
        let next = flash.reads(|flash| save(flash, home, &model));
        println!("{changes} of {count} changed: load {loaded}, save {saved}, next save {next}");
        assert!(loaded <= 2 * flash.capacity() && saved <= 5 * flash.capacity());
        assert!(next <= 64 * KIB && flash.cells.erases == 1);
        assert!(load(&mut flash, home) == (model, vec![]));
    }
}

/// As many numbers as that release could save together, then a save of more, which filled it.
fn check_crowded<const WRITE: usize>(image: &[u8], count: usize) {
    let (home, mut flash) = (numbers(count), Strict::<1, WRITE, KIB>::holding(image.to_vec()));
    let mut model = Numbers::from_fn(count, |at| at);
    assert!(load(&mut flash, home) == (model.clone(), vec![]));
    for round in 0..50 {
        model.0[round % count] = -1;
        save(&mut flash, home, &model);
    }
    assert_eq!(store(&mut flash).save(numbers(MOST), &model), Err(Error::Full));
    assert!(load(&mut flash, home) == (model, vec![]));
}

#[test]
fn crowded_ranges_load_and_can_be_saved_to() {
    check_crowded::<1>(include_bytes!("../../fixtures/version-1-crowded-bytes.bin"), 35);
    check_crowded::<32>(include_bytes!("../../fixtures/version-1-crowded-words.bin"), 40);
}

#[test]
fn sequential_storage_reads_what_we_write_checkpoints_and_all() {
    const INNER: usize = 4 * KIB - 16;
    let (home, mut model) = (numbers(5), Numbers::default());
    let mut flash = Strict::<1, 4, { 4 * KIB }>::new(3);
    for round in 1..600 {
        model.0[0] = round;
        save(&mut flash, home, &model);
        let pages = flash.cells.bytes.chunks(4 * KIB).flat_map(|page| &page[..INNER]);
        let image: [u8; 3 * INNER] = pages.copied().collect::<Vec<_>>().try_into().unwrap();
        let mut map = MapStorage::<u32, _, _>::new(
            RamFlash::<_, INNER>::from_bytes(image),
            MapConfig::new(0..3 * INNER as u32),
            Cache::new_uncached(),
        );
        for (id, value) in [(0, round), (40_503, 0)] {
            let mut buffer = [0; 128];
            let record: &[u8] = block_on(map.fetch_item(&mut buffer, &id)).unwrap().unwrap();
            assert_eq!(record[4..10], [&[5, 1][..], &value.to_le_bytes()].concat());
        }
    }
    assert!(flash.cells.erases >= 2);
}
