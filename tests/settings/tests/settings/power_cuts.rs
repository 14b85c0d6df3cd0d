//! The power fails at every step of a run of saves. `--nocapture` prints the number of cuts.

use faceplate::settings::Error;

use crate::{flash::*, supply::*};

/// Changes one setting in every third round. The others move the limit across the old value.
fn next(old: &Supply, round: usize) -> Supply {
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
