//! What is saved, and what a changed firmware makes of it.

use embassy_futures::block_on;
use faceplate::{
    settings::{Reason::*, *},
    *,
};

use crate::{flash::*, supply::*};

fn saved() -> Flash<4> {
    let mut flash = Flash::new(2, Erase::Forward);
    save(&mut flash, &HOME, &changed());
    flash
}

#[test]
fn every_kind_comes_back_and_only_the_range_is_touched() {
    let mut store = Store::new(RamFlash::<2048>::from_bytes([7; 2048]), 512..1536).unwrap();
    block_on(store.erase()).unwrap();
    for delay in 0..100 {
        let (new, mut model) = (Supply { delay, ..changed() }, Supply::default());
        assert!(block_on(store.save(&HOME, &new)).unwrap().is_clean());
        assert!(block_on(store.load(&HOME, &mut model)).unwrap().is_clean());
        assert_eq!(model, new);
    }
    let flash = store.release();
    assert_eq!([&flash.as_bytes()[..512], &flash.as_bytes()[1536..]], [[7; 512]; 2]);
}

#[test]
fn blank_flash_gives_the_defaults_and_stays_blank() {
    let mut flash = Flash::<4>::new(2, Erase::Forward);
    assert_eq!(load(&mut flash, &HOME), (Supply::default(), vec![]));
    assert_eq!(flash.steps, 0);
}

#[test]
fn only_changes_are_written() {
    let mut flash = saved();
    flash.steps = 0;
    let (model, _) = load(&mut flash, &HOME);
    save(&mut flash, &HOME, &model);
    assert_eq!(flash.steps, 0);
    save(&mut flash, &HOME, &Supply { set: 3, ..model });
    assert_eq!(flash.steps, 2 * 24, "one record of 24 bytes");
}

#[test]
fn a_saved_default_outlives_a_new_default() {
    let (mut flash, mut model) = (Flash::<4>::new(2, Erase::Forward), changed());
    save(&mut flash, &HOME, &Supply::default());
    assert!(store(&mut flash).load(&HOME, &mut model).unwrap().is_clean());
    assert_eq!(model, Supply::default());
}

#[test]
fn items_and_options_may_be_added_removed_and_reordered() {
    static OTHER: Screen<Supply> = Screen::new(&Menu::new(
        "",
        &[
            &Number::new("New", bind!(Supply, set)).persistent(77),
            &Choice::new("Form", bind!(Supply, wave), &[(9, "Ramp"), (0, "Sine")]).persistent(4),
            &Toggle::new("Not kept", bind!(Supply, beeper)),
        ],
    ));
    let mut flash = saved();
    let (model, rejected) = load(&mut flash, &OTHER);
    assert_eq!((&model, rejected), (&Supply { wave: 9, ..Supply::default() }, vec![]));
    for set in 0..100 {
        save(&mut flash, &OTHER, &Supply { set, ..model.clone() });
    }
    assert!(flash.erases > 2);
    assert_eq!(load(&mut flash, &HOME), (changed(), vec![]));
}

#[test]
fn values_that_no_longer_suit_leave_the_default() {
    #[derive(Debug, Default, PartialEq)]
    struct Small {
        number: i8,
        time: u32,
        name: heapless::String<4>,
    }
    static SMALL: Screen<Small> = Screen::new(&Menu::new(
        "",
        &[
            &Number::new("", bind!(Small, number)).range(0, 29).persistent(2),
            &Number::new("", bind!(Small, number)).persistent(3),
            &Choice::new("", bind!(Small, number), &[(2, "Saw")]).persistent(4),
            &Time::duration("", bind!(Small, time), 3_598).persistent(5),
            &TextEntry::new("", bind!(Small, name)).persistent(u16::MAX),
        ],
    ));
    let rejected =
        vec![(2, OutOfRange), (3, WrongKind), (4, Unlisted), (5, OutOfRange), (u16::MAX, TooLong)];
    assert_eq!(load(&mut saved(), &SMALL), (Small::default(), rejected));
}

#[test]
fn values_that_cannot_be_stored_are_reported_and_the_rest_is_saved() {
    let mut flash = saved();
    let bad =
        Supply { set: 41, limit: 40, beeper: false, wave: 7, delay: 3_601, name: "x".repeat(33) };
    let rejected = rejections(store(&mut flash).save(&HOME, &bad).unwrap());
    assert_eq!(rejected, [(0, OutOfRange), (4, Unlisted), (5, OutOfRange), (u16::MAX, TooLong)]);
    assert_eq!(load(&mut flash, &HOME), (Supply { limit: 40, beeper: false, ..changed() }, vec![]));

    static ODD: Screen<(u32, u8)> = Screen::new(&Menu::new(
        "",
        &[
            &Number::new("", bind!((u32, u8), 0)).range(0, i32::MAX).persistent(8),
            &Choice::new("", bind!((u32, u8), 1), &[(0, "A"), (1, "A")]).persistent(9),
        ],
    ));
    let rejected = rejections(store(&mut flash).save(&ODD, &(u32::MAX, 1)).unwrap());
    assert_eq!(rejected, [(8, OutOfRange), (9, AmbiguousName)]);
}

#[test]
fn two_items_with_one_id_are_refused_before_anything_changes() {
    static TWICE: Screen<Supply> = Screen::new(&Menu::new(
        "",
        &[
            &Time::of_day("", bind!(Supply, delay)).persistent(5),
            &Number::new("", bind!(Supply, limit)).persistent(2),
            &Number::new("", bind!(Supply, set)).persistent(5),
        ],
    ));
    let (mut flash, mut model) = (saved(), Supply::default());
    assert_eq!(store(&mut flash).load(&TWICE, &mut model), Err(Error::DuplicateId(5)));
    let error = store(&mut flash).save(&TWICE, &model).unwrap_err();
    assert_eq!(error.to_string(), "two different items have the id 5");
    assert_eq!((model, flash.bytes), (Supply::default(), saved().bytes));
}
