//! The store on the flash of each HAL, through power cuts and dropped saves. `BlockingStore` runs
//! the same code.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use embassy_futures::block_on;
use faceplate::settings::*;

use crate::{power_cuts::next, strict::*, supply::*};

fn go_round<const READ: usize, const WRITE: usize, const PAGE: usize>(pages: usize) {
    let (mut flash, mut model) = (Strict::<READ, WRITE, PAGE>::new(pages), Supply::default());
    let (range, mut round) = (0..(pages * PAGE) as u32, 0);
    while flash.cells.erases <= pages {
        let new = next(&model, round);
        flash.cells.steps_left = (round % 4 == 1).then_some(round * 29 % 400);
        let polls = if round % 4 == 0 { round % 23 } else { usize::MAX };
        let outcome = {
            let mut store = Store::new(&mut flash, range.clone()).unwrap();
            let (mut save, waker) = (pin!(store.save(&HOME, &new)), Waker::noop());
            (0..polls).find_map(|_| match save.as_mut().poll(&mut Context::from_waker(waker)) {
                Poll::Ready(outcome) => Some(outcome),
                Poll::Pending => None,
            })
        };
        let is_saved = outcome.is_some_and(|outcome| outcome.is_ok());
        assert!(is_saved || round % 4 < 2, "{round}");
        flash.cells.steps_left = None;
        let mut store = Store::new(&mut flash, range.clone()).unwrap();
        let mut loaded = Supply::default();
        assert!(block_on(store.load(&HOME, &mut loaded)).unwrap().is_clean());
        assert!(loaded == new || !is_saved && loaded == model, "{round}");
        (model, round) = (loaded, round + 1);
    }
}

#[test]
fn embassy_rp() {
    go_round::<1, 1, { 4 * KIB }>(2);
    // Its async flash reads whole words.
    go_round::<4, 1, { 4 * KIB }>(4);
}

#[test]
fn embassy_stm32() {
    go_round::<1, 2, KIB>(4);
    go_round::<1, 8, { 2 * KIB }>(3);
    go_round::<1, 32, { 128 * KIB }>(2);
}

#[test]
fn embassy_nrf() {
    go_round::<1, 4, { 4 * KIB }>(2);
}

#[test]
fn esp_storage() {
    go_round::<4, 4, { 4 * KIB }>(6);
}

#[test]
fn stm32f4xx_hal() {
    go_round::<1, 1, { 128 * KIB }>(2);
}

#[test]
fn the_stm32l1_erases_to_zero() {
    let mut flash = Strict::<1, 4, 512> { erases_to_zero: true, ..Strict::new(3) };
    assert_eq!(store(&mut flash).save(&HOME, &changed()), Err(Error::Corrupt));
    let (mut flash, mut model) = (ZeroErased::new(flash), Supply::default());
    for round in 0..40 {
        model = next(&model, round);
        if round % 2 == 0 {
            save(&mut flash, &HOME, &model);
        } else {
            let mut store = Store::new(&mut flash, 0..1_536).unwrap();
            assert!(block_on(store.save(&HOME, &model)).unwrap().is_clean());
        }
        assert_eq!(load(&mut flash, &HOME), (model.clone(), vec![]));
    }
    assert!(flash.release().cells.erases >= 3);
}
