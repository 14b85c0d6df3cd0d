//! How much a load or a save reads, each with a new store. `--nocapture` prints the figures.

use embedded_storage::nor_flash::ReadNorFlash;

use crate::{many::*, strict::*, supply::*};

/// The most that was read.
#[derive(Debug, Default)]
struct Most {
    load: usize,
    save: usize,
    save_that_turns_a_page: usize,
}

/// Changes `changes` of `count` settings again and again, until every page has been erased.
fn measure<const PAGE: usize>(pages: usize, count: usize, changes: usize) -> Most {
    let (home, mut model, mut most) = (numbers(count), Numbers::default(), Most::default());
    let mut flash = Strict::<1, 4, PAGE>::new(pages);
    let blank = flash.reads(|flash| save(flash, home, &model));
    assert!(blank <= 3 * flash.capacity(), "the first save read {blank}");
    let mut round = 0;
    while flash.cells.erases < pages {
        round += 1;
        model.0[..changes].fill(round);
        let turns = |flash: &Strict<1, 4, PAGE>| {
            let begun = flash.cells.bytes.iter().step_by(PAGE).filter(|marker| **marker == 0);
            flash.cells.erases + begun.count()
        };
        let before = turns(&flash);
        let saved = flash.reads(|flash| save(flash, home, &model));
        let has_turned = before != turns(&flash);
        let worst = if has_turned { &mut most.save_that_turns_a_page } else { &mut most.save };
        *worst = saved.max(*worst);
        let loaded = flash.reads(|flash| assert!(load(flash, home) == (model.clone(), vec![])));
        most.load = loaded.max(most.load);
    }
    println!("{pages} pages of {PAGE}, {changes} of {count} changed: {most:?} in {round} saves");
    most
}

#[test]
fn an_ordinary_save_reads_a_small_part_of_a_large_sector() {
    for (count, changes, limit) in [(5, 1, 8 * KIB), (30, 4, 16 * KIB), (128, 60, 48 * KIB)] {
        let most = measure::<{ 128 * KIB }>(2, count, changes);
        assert!(most.load <= limit && most.save <= limit, "{most:?}");
        // It checks that the spare sector is blank.
        assert!(most.save_that_turns_a_page <= 128 * KIB + limit, "{most:?}");
    }
}

#[test]
fn many_small_pages_are_not_all_read() {
    let most = measure::<{ 4 * KIB }>(16, 5, 1);
    assert!(most.load <= 8 * KIB && most.save <= 8 * KIB, "{most:?}");
    assert!(most.save_that_turns_a_page <= 12 * KIB, "{most:?}");
}

#[test]
fn crowded_ranges_are_read_a_few_times_at_most() {
    for (most, range) in [
        (measure::<512>(2, 5, 5), KIB),
        (measure::<{ 4 * KIB }>(2, 128, 128), 8 * KIB),
        (measure::<{ 4 * KIB }>(2, 100, 100), 8 * KIB),
        (measure::<512>(24, 128, 128), 12 * KIB),
        (measure::<512>(12, 128, 128), 6 * KIB),
        (measure::<{ 128 * KIB }>(2, 200, 30), 256 * KIB),
        (measure::<{ 128 * KIB }>(2, 400, 400), 256 * KIB),
    ] {
        assert!(most.load <= 3 * range, "{most:?}");
        assert!(most.save.max(most.save_that_turns_a_page) <= 5 * range, "{most:?}");
    }
}

#[test]
fn checkpoints_add_little_wear() {
    let (home, mut model, mut flash) = (numbers(5), Numbers::default(), Stm32f4::new(2));
    for round in 0..2_000 {
        model.0[0] = round;
        save(&mut flash, home, &model);
    }
    let records = 2_000 * 24;
    assert!((records..records * 11 / 10).contains(&flash.bytes_written), "{}", flash.bytes_written);
}

#[test]
fn a_sector_of_noise_is_read_a_few_times_at_most() {
    let mut flash = Stm32f4::new(2);
    save(&mut flash, &HOME, &changed());
    let noise = &mut flash.cells.bytes[KIB / 8..127 * KIB];
    let written = noise.iter().rposition(|byte| *byte != 0xFF).map_or(0, |last| last + 1);
    noise[written..].fill(0x5A);
    let read = flash.reads(|flash| assert_eq!(load(flash, &HOME), (changed(), vec![])));
    assert!(read <= 257 * KIB, "{read}");
    let read = flash.reads(|flash| save(flash, &HOME, &Supply::default()));
    assert!(read <= 2 * flash.capacity(), "{read}");
    assert_eq!(load(&mut flash, &HOME), (Supply::default(), vec![]));
}

/// The most that a load and a save read, in ranges, when a few or many settings change at random
/// and one save in five loses power.
fn measure_at_random<const PAGE: usize>(pages: usize, count: usize) -> (usize, usize) {
    let mut state = 1_u32;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 8) as usize % limit
    };
    let (home, mut model) = (numbers(count), Numbers::default());
    let (mut flash, mut loaded, mut saved) = (Strict::<1, 4, PAGE>::new(pages), 0, 0);
    for round in 0..200 {
        for _ in 0..[1, 1, 1, 3, count / 3, 4 * count][below(6)] {
            model.0[below(count)] = round;
        }
        let is_cut = round % 5 == 4;
        flash.cells.steps_left = is_cut.then(|| below(3 * PAGE));
        saved =
            saved.max(flash.reads(|it| assert!(store(it).save(home, &model).is_ok() || is_cut)));
        flash.cells.steps_left = None;
        loaded = loaded.max(flash.reads(|flash| model = load(flash, home).0));
    }
    let [load, save] = [loaded, saved].map(|bytes| bytes.div_ceil(flash.capacity()));
    println!("{pages} pages of {PAGE}, {count} at random: load {load} ranges, save {save}");
    (load, save)
}

#[test]
fn the_worst_cases_are_as_documented() {
    for (load, save) in [
        measure_at_random::<512>(2, 15),
        measure_at_random::<512>(3, 16),
        measure_at_random::<512>(16, 128),
        measure_at_random::<{ 4 * KIB }>(2, 128),
        measure_at_random::<{ 4 * KIB }>(16, 128),
    ] {
        assert!(load <= 3 && save <= 5);
    }
    assert!(measure_at_random::<512>(8, 110).1 <= 15);
    assert!(measure_at_random::<{ 4 * KIB }>(8, 400).1 <= 25);
}
