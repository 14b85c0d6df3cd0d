//! The power fails at every step of a run of saves. `--nocapture` prints the number of cuts.

use faceplate::settings::Error;

use crate::{flash::*, many::*, strict::*, supply::*};

/// Changes one setting in every third round. The others move the limit across the old value.
pub fn next(old: &Supply, round: usize) -> Supply {
    if round % 3 == 2 {
        return Supply { delay: (old.delay + 1) % 3_600, ..old.clone() };
    }
    let limit = if old.limit > 50 { 20 } else { 90 };
    let name = "n".repeat(round * 16 % 33);
    Supply { limit, set: limit - 2, beeper: !old.beeper, wave: 1, name, ..old.clone() }
}

/// What is loaded after a save that loses power at this step.
fn cut<const WORD: usize>(
    flash: &mut Flash<WORD>,
    step: usize,
    old: &Supply,
    new: &Supply,
) -> Supply {
    flash.steps_left = Some(step);
    let result = store(flash).save(&HOME, new);
    flash.steps_left = None;
    let (loaded, rejected) = load(&mut flash.clone(), &HOME);
    assert_eq!(rejected, [], "step {step}");
    match result {
        Ok(_) => assert_eq!(loaded, *new),
        Err(error) => assert_eq!(error, Error::Flash(PowerLost)),
    }
    assert!(loaded == *old || loaded == *new, "step {step}: {loaded:?}");
    loaded
}

fn cut_everywhere<const WORD: usize>(pages: usize, order: Erase) {
    let (mut flash, mut old) = (Flash::<WORD>::new(pages, order), Supply::default());
    let (mut cuts, mut round) = (0, 0);
    while flash.erases < pages {
        let (new, before) = (next(&old, round), flash.clone());
        save(&mut flash, &HOME, &new);
        for step in 0..flash.steps - before.steps {
            let mut flash = before.clone();
            let loaded = cut(&mut flash, step, &old, &new);
            // Saving still works, and brings back nothing of the lost save.
            let later = Supply { wave: 2, delay: 999, ..loaded };
            save(&mut flash, &HOME, &later);
            assert_eq!(load(&mut flash, &HOME), (later, vec![]), "round {round}, step {step}");
            cuts += 1;
        }
        (old, round) = (new, round + 1);
    }
    println!("{cuts} cuts in {round} saves: {pages} pages, words of {WORD}, {order:?}");
}

#[test]
fn erasing_forward() {
    cut_everywhere::<1>(2, Erase::Forward);
    cut_everywhere::<32>(4, Erase::Forward);
}

#[test]
fn erasing_backward() {
    cut_everywhere::<4>(2, Erase::Backward);
}

#[test]
fn erasing_scattered() {
    cut_everywhere::<4>(2, Erase::Scattered);
    cut_everywhere::<4>(3, Erase::ZeroFirst);
}

#[test]
fn cut_upon_cut_also_during_recovery() {
    for (pages, order) in [(2, Erase::Scattered), (3, Erase::ZeroFirst), (4, Erase::Backward)] {
        let (mut flash, mut model) = (Flash::<4>::new(pages, order), changed());
        save(&mut flash, &HOME, &model);
        let mut finished = 0;
        for round in 0..2_000 {
            let new = next(&model, round);
            model = cut(&mut flash, round * round * 31 % [401, 5_003][round % 2], &model, &new);
            finished += usize::from(model == new);
        }
        assert!((200..1_800).contains(&finished), "{finished}");
    }
}

/// Cuts each save that writes a checkpoint or turns a page, on flash that takes one write a word.
fn cut_long_saves<const WRITE: usize, const PAGE: usize>(pages: usize) {
    let (mut flash, mut old) = (Strict::<1, WRITE, PAGE>::new(pages), changed());
    save(&mut flash, &HOME, &old);
    let (mut cuts, mut long_saves, mut checkpoints) = (0, 0, 0);
    while flash.cells.erases < 2 {
        let (new, before) =
            (Supply { delay: (old.delay + 1) % 3_600, ..old.clone() }, flash.clone());
        save(&mut flash, &HOME, &new);
        let written = flash.bytes_written - before.bytes_written;
        if written > 24 {
            long_saves += 1;
            checkpoints += usize::from(written > 100 && flash.cells.erases == before.cells.erases);
            // The other tests cut at every step of an erase.
            let steps = 0..flash.cells.steps - before.cells.steps;
            for step in steps.filter(|step| *step < 2 * written || step % 97 == 0) {
                let mut flash = before.clone();
                flash.cells.steps_left = Some(step);
                assert_eq!(store(&mut flash).save(&HOME, &new), Err(Error::Flash(PowerLost)));
                flash.cells.steps_left = None;
                let (loaded, _) = load(&mut flash, &HOME);
                assert!(loaded == old || loaded == new, "step {step}: {loaded:?}");
                let later = Supply { wave: 0, set: 3, ..loaded };
                save(&mut flash, &HOME, &later);
                assert_eq!(load(&mut flash, &HOME), (later, vec![]), "step {step}");
                cuts += 1;
            }
        }
        old = new;
    }
    assert!(checkpoints > 0);
    println!("{cuts} cuts in {long_saves} long saves: {pages} pages of {PAGE}, words of {WRITE}");
}

#[test]
fn writing_checkpoints() {
    cut_long_saves::<4, { 4 * KIB }>(2);
    cut_long_saves::<1, KIB>(5);
}

#[test]
fn a_save_that_turns_several_pages() {
    for (pages, count) in [(2, 15), (3, 30)] {
        let (home, mut good) = (numbers(count), Strict::<1, 4, 512>::new(pages));
        let [old, new] = [1, 2].map(|value| Numbers::from_fn(count, |_| value));
        save(&mut good, home, &old);
        let before = good.clone();
        save(&mut good, home, &new);
        assert!(good.cells.erases >= 2);
        let steps = good.cells.steps - before.cells.steps;
        for step in 0..steps {
            let mut flash = before.clone();
            flash.cells.steps_left = Some(step);
            assert_eq!(store(&mut flash).save(home, &new), Err(Error::Flash(PowerLost)));
            flash.cells.steps_left = None;
            let (loaded, _) = load(&mut flash, home);
            assert!(loaded == old || loaded == new, "step {step}");
            save(&mut flash, home, &new);
            assert!(load(&mut flash, home).0 == new, "step {step}");
        }
        println!("{steps} cuts in a save of {count} settings on {pages} pages");
    }
}
