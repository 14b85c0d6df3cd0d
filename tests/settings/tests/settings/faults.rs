//! Bad ranges, and flash that is full or corrupt.

use faceplate::settings::*;

use crate::{flash::*, strict::*, supply::*};

#[test]
fn bad_ranges_and_flashes_are_refused() {
    for (start, end) in
        [(0, 0), (0, 512), (1024, 0), (4, 1028), (0, 1100), (1024, 2560), (0, u32::MAX)]
    {
        let error = BlockingStore::new(RamFlash::<2048>::new(), start..end).unwrap_err();
        assert_eq!(error, Error::BadRange, "{start}..{end}");
    }
    assert_eq!(
        Store::new(RamFlash::<1024, 64>::new(), 0..1024).unwrap_err(),
        Error::UnsupportedFlash
    );
    let wide = Flash::<64>::new(2, Erase::Forward);
    assert_eq!(BlockingStore::new(wide, 0..1024).unwrap_err(), Error::UnsupportedFlash);
}

#[test]
fn a_save_that_does_not_fit_changes_nothing() {
    let mut flash = RamFlash::<512, 256>::new();
    save(&mut flash, &HOME, &Supply::default());
    let large = Supply { name: "x".repeat(32), ..changed() };
    assert_eq!(store(&mut flash).save(&HOME, &large), Err(Error::Full));
    assert_eq!(load(&mut flash, &HOME), (Supply::default(), vec![]));
}

#[test]
fn other_data_is_refused_until_it_is_erased() {
    for image in [[0; 1024], std::array::from_fn(|at| (at * at / 7) as u8)] {
        let mut flash = RamFlash::<1024>::from_bytes(image);
        assert_eq!(store(&mut flash).load(&HOME, &mut changed()), Err(Error::Corrupt));
        assert_eq!(store(&mut flash).save(&HOME, &changed()), Err(Error::Corrupt));
        assert_eq!(flash.as_bytes(), &image);
        store(&mut flash).erase().unwrap();
        save(&mut flash, &HOME, &changed());
        assert_eq!(load(&mut flash, &HOME), (changed(), vec![]));
    }
}

#[test]
fn damage_anywhere_gives_an_error_or_values_that_were_saved() {
    let (mut good, default) = (Flash::<4>::new(3, Erase::Forward), Supply::default());
    for delay in 100..160 {
        save(&mut good, &HOME, &Supply { delay, ..changed() });
    }
    for at in 0..good.bytes.len() {
        for (length, bits) in [(1, 1 << (at % 8)), (1, 0xFF), (40, 0x5A)] {
            let (mut flash, mut model) = (good.clone(), default.clone());
            flash.bytes[at..].iter_mut().take(length).for_each(|byte| *byte ^= bits);
            if let Err(error) = store(&mut flash).load(&HOME, &mut model) {
                assert_eq!(error, Error::Corrupt);
            }
            assert!([default.set, changed().set].contains(&model.set));
            assert!([&default.name, &changed().name].contains(&&model.name));
            assert!(model.delay == default.delay || (100..160).contains(&model.delay));
            let new = Supply { delay: 7, set: -3, ..changed() };
            match store(&mut flash).save(&HOME, &new) {
                Ok(_) => assert_eq!(load(&mut flash, &HOME), (new, vec![]), "{at} {bits}"),
                Err(error) => assert_eq!(error, Error::Corrupt, "{at} {bits}"),
            }
        }
    }
}

#[test]
fn a_damaged_copy_or_checkpoint_loses_nothing() {
    let mut good = Strict::<1, 4, { 4 * KIB }>::new(2);
    let mut model = changed();
    save(&mut good, &HOME, &model);
    let copy = loop {
        let before = good.bytes_written;
        model.delay -= 1;
        save(&mut good, &HOME, &model);
        // The footer was written too, and the change itself takes the last 24 bytes.
        if good.bytes_written - before > 24 {
            break before - 16..good.bytes_written - 16 - 24;
        }
    };
    for at in copy {
        let mut flash = good.clone();
        flash.cells.bytes[at] ^= 0x10;
        assert_eq!(load(&mut flash, &HOME), (model.clone(), vec![]), "{at}");
    }
}
