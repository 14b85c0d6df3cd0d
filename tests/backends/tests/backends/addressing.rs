//! The exact bytes that small changes cost.

use faceplate::{controller::Controller, refresh::Cost};
use faceplate_bus::{Budget, I2c, Pcf8574, PinMap, Status};
use faceplate_emulator::{Backpack, Emulator, LogEntry, Module, Wiring};
use faceplate_hd44780::Hd44780;
use faceplate_ssd1306::Ssd1306;
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_uc1608::Uc1608;

use crate::{
    rig::{Bench, display},
    wirings::{four_bit, spi},
};

/// The ink of the letter A.
const A: u16 = 8;

#[test]
fn a_character_costs_two_bytes_or_one_if_it_follows_the_last() {
    let mut bench = Bench::new(Module::hy1602a(), Hd44780::hy1602a(), four_bit);
    assert_eq!(bench.fill((3, 1), (1, 1), A), "c c3, d 41");
    assert_eq!(bench.fill((3, 1), (1, 1), A + 1), "c c3, d 42");
    assert_eq!(bench.fill((4, 1), (2, 1), A), "d 41, d 41");
}

#[test]
fn a_backpack_streams_four_bytes_a_character() {
    let module = Module::hy1602a().wiring(Wiring::Backpack(Backpack::Common));
    let link = |chip: &Emulator| Pcf8574::new(chip.i2c(), 0x27, PinMap::COMMON);
    let mut bench = Bench::new(module, Hd44780::hy1602a(), link);
    bench.fill((0, 0), (1, 1), A);
    let before = bench.chip.counters();
    bench.fill((1, 0), (8, 1), A);
    let after = bench.chip.counters();
    assert_eq!(after.wire_bytes - before.wire_bytes, 1 + 8 * 4);
    assert_eq!((after.transfers - before.transfers, after.waited), (1, before.waited));
}

#[test]
fn a_paged_chip_is_sent_only_the_parts_of_an_address_that_changed() {
    let mut bench = Bench::new(Module::displaytech_64128k(), St7565::displaytech_64128k(), spi);
    let before = bench.chip.counters().transfers;
    assert_eq!(bench.fill((0x21, 8), (1, 1), 1), "c b1, c 12, c 01, d 01");
    assert_eq!(bench.chip.counters().transfers - before, 2);
    assert_eq!(bench.fill((0x22, 8), (1, 1), 1), "d 01");
    assert_eq!(bench.fill((0x2A, 8), (1, 1), 1), "c 0a, d 01");
    assert_eq!(bench.fill((0x4B, 8), (1, 1), 1), "c 14, d 01");
    assert_eq!(bench.fill((0x4C, 16), (1, 1), 1), "c b2, d 01");
}

#[test]
fn the_column_is_set_in_full_after_the_end_of_the_st7565s_ram() {
    let mut bench = Bench::new(Module::displaytech_64128k(), St7565::displaytech_64128k(), spi);
    bench.set(|lcd| lcd.set_turned(true));
    let mut dot = |x, y| {
        bench.sheet.fill_at(x, y, 1, 1, 1);
        bench.flush()
    };
    assert_eq!(dot(127, 0), "c b0, c 18, c 03, d 01");
    assert_eq!(dot(127, 1), "c 18, c 03, d 03");
}

#[test]
fn an_oleds_column_offset_turns_with_the_picture_and_stays_inside_its_ram() {
    let sh1106 = (Module::sh1106_128x64(), Ssd1306::sh1106_128x64().with_column_offset(0));
    let ssd1306 = (Module::ssd1306_128x64(), Ssd1306::oled_128x64().with_column_offset(2));
    for ((module, oled), turned_column) in [(sh1106, 4), (ssd1306, 0)] {
        let mut bench = Bench::new(module.wiring(Wiring::Spi), oled, spi);
        bench.set(|lcd| lcd.set_turned(true));
        bench.sheet.fill_at(0, 0, 1, 1, 1);
        assert_eq!(bench.flush(), format!("c b0, c 10, c 0{turned_column}, d 01"));
    }
}

#[test]
fn a_whole_picture_needs_one_address_on_the_uc1608_and_the_st7789() {
    let commands = |log: String| log.matches("c ").count();
    let mut paged = Bench::new(Module::amg240128(), Uc1608::amg240128(), spi);
    assert_eq!(commands(paged.fill((0, 0), (240, 128), 1)), 3);
    let mut tft = Bench::new(Module::dem170320(), St7789::dem170320(), spi);
    assert_eq!(commands(tft.fill((0, 0), (170, 320), 1)), 3);
}

#[test]
fn the_st7789_is_sent_only_the_ranges_that_changed() {
    let mut bench = Bench::new(Module::dem170320(), St7789::dem170320(), spi);
    let mut fill = |corner, size, ink| bench.fill(corner, size, ink);
    assert_eq!(fill((1, 2), (1, 1), 1), "c 2a, d 00 24 00 cc, c 2b, d 00 02 01 3f, c 2c, d 00 01");
    assert_eq!(fill((2, 2), (1, 1), 1), "d 00 01", "the rest of the row");
    assert_eq!(fill((1, 2), (2, 1), 2), "c 2c, d 00 02 00 02", "the same start");
    assert_eq!(fill((1, 9), (1, 1), 1), "c 2b, d 00 09 01 3f, c 2c, d 00 01");
    assert_eq!(fill((5, 9), (1, 2), 1), "c 2a, d 00 28 00 28, c 2c, d 00 01 00 01");
    assert_eq!(fill((5, 11), (1, 2), 1), "d 00 01 00 01", "the rows below");
    assert_eq!(fill((5, 9), (2, 1), 3), "c 2a, d 00 28 00 cc, c 2c, d 00 03 00 03");
}

#[test]
fn a_budget_adds_no_commands_to_a_window() {
    let mut bench = Bench::new(Module::dem170320(), St7789::dem170320(), spi);
    bench.sheet.fill_at(10, 10, 20, 40, 1);
    while bench.lcd.flush_within(bench.sheet.scene(), Budget::bytes(100)) == Ok(Status::Pending) {}
    let log = bench.chip.take_log();
    assert_eq!(log.iter().filter(|entry| matches!(entry, LogEntry::Command(_))).count(), 3);
}

#[test]
fn the_cost_follows_the_link() {
    let chip = Emulator::new(Module::hy1602a());
    let tft = || display(&chip, St7789::dem170320(), spi(&chip));
    assert_eq!(tft().plan_for_bytes().cost(), Cost::new(6, 11));
    // 2 µs at 62.5 MHz are 16 bytes.
    assert_eq!(tft().cost(), Cost::new(6 + 4 * 16, 11 + 6 * 16));
    let slow = display(&chip, St7789::dem170320(), spi(&chip).with_speed(8_000_000, 1_000));
    assert_eq!(slow.cost(), Cost::new(6 + 4, 11 + 6));

    let paged = display(&chip, St7565::displaytech_64128k(), spi(&chip));
    assert_eq!((paged.cost(), paged.plan_for_bytes().cost()), (Cost::new(9, 9), Cost::new(3, 3)));
    let oled = display(&chip, Ssd1306::oled_128x64(), I2c::new(chip.i2c(), 0x3C));
    assert_eq!(oled.cost(), Cost::new(7, 7));
    assert_eq!(Uc1608::amg240128().cost(0), Cost::new(3, 3));
    assert_eq!(display(&chip, Hd44780::hy1602a(), four_bit(&chip)).cost(), Cost::new(1, 1));
}
