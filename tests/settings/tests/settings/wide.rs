//! Numbers that an `i32` cannot hold.

use faceplate::{settings::*, *};

type Radio = (u32, u32, u32);

static WIDE: Screen<Radio> = Screen::new(&Menu::new(
    "",
    &[
        &Number::new("Any", bind!(Radio, 0)).persistent(1),
        &Number::new("Band", bind!(Radio, 1))
            .wide_range(2_400_000_000, 2_500_000_000)
            .persistent(2),
        &Number::new("Bound", bind!(Radio, 2)).range_from(|_| (0, 100)).persistent(3),
    ],
));

fn store(flash: RamFlash<1024>) -> BlockingStore<RamFlash<1024>> {
    BlockingStore::new(flash, 0..1024).unwrap()
}

#[test]
fn a_u32_is_saved_over_its_whole_range() {
    let mut store = store(RamFlash::new());
    for value in [0, 0x7FFF_FFFF, 0x8000_0000, 2_399_999_999, u32::MAX, 7] {
        let (saved, mut loaded) = ((value, 2_450_000_000, 5), (1, 1, 1));
        assert!(store.save(&WIDE, &saved).unwrap().is_clean());
        assert!(store.load(&WIDE, &mut loaded).unwrap().is_clean());
        assert_eq!(loaded, saved);
    }
}

#[test]
fn a_stored_number_beyond_its_limits_leaves_the_exact_default() {
    static UNLIMITED: Screen<Radio> = Screen::new(&Menu::new(
        "",
        &[
            &Number::new("", bind!(Radio, 1)).persistent(2),
            &Number::new("", bind!(Radio, 2)).persistent(3),
        ],
    ));
    let (mut store, defaults) = (store(RamFlash::new()), (1, 2_400_000_000, 3_000_000_000));
    assert!(store.save(&UNLIMITED, &(0, 2_500_000_001, 4_000_000_000)).unwrap().is_clean());
    let mut loaded = defaults;
    assert_eq!(store.load(&WIDE, &mut loaded).unwrap().rejected().len(), 2);
    assert_eq!(loaded, defaults);
}

/// Format 1 with values of kind 6. Never replace this file.
#[test]
fn the_fixture_with_wide_numbers_loads() {
    let image = include_bytes!("../../fixtures/version-1-wide.bin");
    assert!(image.windows(9).any(|bytes| bytes == [6, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0]));
    let mut loaded = (0, 0, 0);
    assert!(store(RamFlash::from_bytes(*image)).load(&WIDE, &mut loaded).unwrap().is_clean());
    assert_eq!(loaded, (u32::MAX, 2_400_000_001, 42));
}
