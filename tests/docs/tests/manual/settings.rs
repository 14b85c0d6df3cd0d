//! `docs/settings.md`.

use faceplate::{Event::*, settings::RamFlash};

use crate::support::*;

example!("docs/settings.md#loading-and-saving");

#[test]
fn edited_values_are_loaded_after_a_power_cycle() {
    let (mut store, supply) = load(RamFlash::<1024>::new(), 0..1024).unwrap();
    let mut panel = show(&HOME, supply, faceplate_simulator::Module::Hy1602a);
    for event in [Next, Select, Turn(10_000), Select, Prev, Select, Turn(12_000), Select] {
        panel.with_ui(|ui, supply| handle(event, ui, supply, &mut store)).unwrap();
        panel.frame().unwrap();
    }
    let image = *store.release().as_bytes();
    let loaded = || load(RamFlash::<1024>::from_bytes(image), 0..1024).unwrap().1;
    assert_eq!((loaded().millivolts, loaded().limit_mv), (12_000, 15_000));
    assert_pictures("settings/loaded", &HOME, loaded, |_| {});
}
