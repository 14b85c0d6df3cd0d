//! Instruments with more settings than the store indexes at once.

use faceplate::{settings::Error, *};

use crate::{flash::PowerLost, strict::*, supply::*};

pub const MOST: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub struct Numbers(pub [i32; MOST]);

impl Numbers {
    /// Those beyond `count` are 0.
    pub fn from_fn(count: usize, value: impl Fn(i32) -> i32) -> Self {
        Self(std::array::from_fn(|at| if at < count { value(at as i32) } else { 0 }))
    }
}

impl Default for Numbers {
    fn default() -> Self {
        Self([0; MOST])
    }
}

fn binding<const HUNDREDS: usize, const TENS: usize, const UNITS: usize>() -> Binding<Numbers, i32>
{
    Binding::new(
        |model| model.0[100 * HUNDREDS + 10 * TENS + UNITS],
        |model, value| model.0[100 * HUNDREDS + 10 * TENS + UNITS] = value,
    )
}

/// A binding is a pair of plain functions, so each number needs its own.
fn bindings() -> Vec<Binding<Numbers, i32>> {
    macro_rules! ten {
        (units $h:tt $t:tt) => { ten!(@units $h $t 0 1 2 3 4 5 6 7 8 9) };
        (tens $h:tt) => { ten!(@tens $h 0 1 2 3 4 5 6 7 8 9) };
        (@units $h:tt $t:tt $($u:tt)*) => { [$(binding::<$h, $t, $u> as fn() -> _),*] };
        (@tens $h:tt $($t:tt)*) => { [$(ten!(units $h $t)),*] };
    }
    let all = [ten!(tens 0), ten!(tens 1), ten!(tens 2), ten!(tens 3)];
    all.iter().flatten().flatten().map(|binding| binding()).collect()
}

/// The first `count` numbers, with ids in no order and all over the range.
pub fn numbers(count: usize) -> &'static Screen<Numbers> {
    let items = bindings().into_iter().zip(0_u16..).take(count).map(|(binding, at)| {
        let number = Number::new("", binding).range(-1, 1_000_000);
        &*Box::leak(Box::new(number.persistent(at.wrapping_mul(40_503)))) as &dyn MenuItem<_>
    });
    Box::leak(Box::new(Screen::new(Box::leak(Box::new(Menu::new("", Vec::leak(items.collect())))))))
}

fn change_and_cut<const PAGE: usize>(pages: usize) {
    let (all, fewer) = (numbers(300), numbers(140));
    let mut flash = Strict::<1, 4, PAGE>::new(pages);
    let mut model = Numbers::from_fn(300, |at| at - 1);
    save(&mut flash, all, &model);
    let (mut round, mut cuts) = (0, 0);
    while flash.cells.erases < pages + 1 {
        round += 1;
        // A firmware without half of the items must keep their records.
        let (home, count) = if round % 8 < 4 { (all, 300) } else { (fewer, 140) };
        let mut new = model.clone();
        for change in 0..[1, 40, 2, 120, 9][round % 5] {
            new.0[(round * 61 + change * 7) % count] = round as i32;
        }
        flash.cells.steps_left = (round % 3 == 0).then_some(round * round * 37 % 6_007);
        let result = store(&mut flash).save(home, &new);
        flash.cells.steps_left = None;
        let (loaded, rejected) = load(&mut flash, all);
        assert!(rejected.is_empty() && (loaded == new || result.is_err() && loaded == model));
        if let Err(error) = result {
            assert_eq!(error, Error::Flash(PowerLost), "round {round}");
            cuts += 1;
        }
        model = loaded;
    }
    assert!(cuts > 0);
}

#[test]
fn three_hundred_settings_survive_cuts_on_small_pages() {
    change_and_cut::<{ 4 * KIB }>(5);
}

#[test]
fn three_hundred_settings_survive_cuts_on_pages_with_checkpoints() {
    change_and_cut::<{ 128 * KIB }>(2);
}
