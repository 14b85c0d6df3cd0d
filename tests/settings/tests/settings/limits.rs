//! Limits that depend on other settings.

use faceplate::{settings::*, *};

use crate::supply::*;

type Model = [i32; 3];
type Limits = fn(&Model) -> (i32, i32);

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

fn screen(numbers: impl Iterator<Item = Number<Model, i32>>) -> &'static Screen<Model> {
    let items = numbers.map(|number| &*Box::leak(Box::new(number)) as &dyn MenuItem<Model>);
    Box::leak(Box::new(Screen::new(Box::leak(Box::new(Menu::new("", Vec::leak(items.collect())))))))
}

/// Checks what is loaded, and which values are rejected, in each order of items and ids.
fn check(limits: [Limits; 3], stored: Model, expected: Model, rejected: &[usize]) {
    for order in ORDERS {
        let with = |limits: [Limits; 3]| {
            screen(order.into_iter().zip(0..).map(|(at, id)| {
                let binding = match at {
                    0 => Binding::new(|m: &Model| m[0], |m, value| m[0] = value),
                    1 => Binding::new(|m: &Model| m[1], |m, value| m[1] = value),
                    _ => Binding::new(|m: &Model| m[2], |m, value| m[2] = value),
                };
                Number::new("", binding).range_from(limits[at]).persistent(id)
            }))
        };
        let mut flash = RamFlash::<1024>::new();
        save(&mut flash, with([|_| (-999, 999); 3]), &stored);
        let ids = (0..).zip(order).filter(|(_, at)| rejected.contains(at));
        let rejected = ids.map(|(id, _)| (id, Reason::OutOfRange)).collect();
        assert_eq!(load(&mut flash, with(limits)), (expected, rejected), "{order:?}");
    }
}

#[test]
fn a_chain() {
    let chain: [Limits; 3] = [|_| (0, 100), |m| (0, m[0]), |m| (0, m[1])];
    check(chain, [90, 80, 70], [90, 80, 70], &[]);
    check(chain, [90, 95, 70], [90, 0, 0], &[1, 2]);
}

#[test]
fn a_value_is_judged_by_the_limits_that_end_up_in_the_model() {
    let budget: [Limits; 3] = [|_| (0, 100), |m| (0, 100 - m[0]), |_| (0, 1)];
    check(budget, [80, 50, 1], [80, 0, 1], &[1]);
    check(budget, [120, 50, 1], [0, 50, 1], &[0]);
}

#[test]
fn numbers_that_limit_each_other() {
    let window: [Limits; 3] = [|m| (m[1] - 10, m[1]), |m| (m[0], m[0] + 10), |_| (0, 1)];
    check(window, [500, 505, 1], [500, 505, 1], &[]);
}

#[test]
fn limits_never_see_a_value_that_is_out_of_range() {
    let table: [Limits; 3] = [|_| (0, 1), |m| (0, [10, 20][m[0] as usize]), |_| (0, 1)];
    check(table, [5, 7, 1], [0, 7, 1], &[0]);
}

#[test]
fn the_report_counts_what_it_cannot_list_and_bound_ranges_are_limited() {
    let many = |count| {
        screen((0..count).map(|id| {
            let binding = Binding::new(|m: &Model| m[0], |m, value| m[0] = value);
            Number::new("", binding).range_from(|_| (0, 1)).persistent(id)
        }))
    };
    let mut flash = RamFlash::<1024>::new();
    let report = store(&mut flash).save(many(32), &[2; 3]).unwrap();
    assert_eq!((report.rejected().len(), report.rejected_count()), (16, 32));
    assert_eq!(store(&mut flash).save(many(33), &[0; 3]), Err(Error::TooManyBoundRanges));
}
