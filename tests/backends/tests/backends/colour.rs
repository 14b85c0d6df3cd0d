//! What is special to the colour chips.

use faceplate::{Panel, controller::Controller};
use faceplate_bus::{Budget, Status};
use faceplate_emulator::{LogEntry, Module};
use faceplate_mipi_dcs::{Ili9341, Rotation, St7735s, St7789, St7796s};

use crate::{
    rig::{Bench, Rig, run_until},
    wirings::{spi, whole_tfts, whole_tfts_on_8080},
};

const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

#[test]
fn every_preset_fills_its_glass_in_four_rotations_with_every_kind_of_flush() {
    let ways: [fn(&mut Rig); 3] = [
        Rig::flush,
        |rig| {
            let flush = rig.lcd.send_async(Some(rig.sheet.scene()));
            assert_eq!(run_until(flush, u64::MAX), Some(Ok(())));
        },
        |rig| {
            while rig.lcd.send_within(rig.sheet.scene(), Budget::bytes(333)).unwrap()
                == Status::Pending
            {}
        },
    ];
    for rotation in ROTATIONS {
        for setup in whole_tfts(rotation) {
            let mut rig = setup.rig();
            let (width, height) = rig.chip.size();
            let place = |x, y| match rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (width - 1 - y, x),
                Rotation::Deg180 => (width - 1 - x, height - 1 - y),
                Rotation::Deg270 => (y, height - 1 - x),
            };
            assert_eq!(rig.lcd.panel().picture_bytes(), 2 * width * height, "{}", rig.name);
            for flush in ways {
                rig.sheet.scribble(30);
                flush(&mut rig);
                let mismatch = rig.sheet.first_mismatch_at(&rig.chip, place);
                assert_eq!(mismatch, None, "{}, {rotation:?}", rig.name);
            }
            rig.chip.assert_no_violations();
        }
    }
}

#[test]
fn the_whole_of_each_chip_is_reached_over_8080() {
    for setup in whole_tfts_on_8080() {
        setup.rig().lit().assert_right("lit");
    }
}

/// MADCTL, and the column and row of the top left dot, as a chip is told them.
fn addressing(module: Module, tft: impl Controller) -> (u8, u8, u8) {
    let mut bench = Bench::new(module, tft, spi);
    bench.lcd.restart();
    bench.lcd.flush(bench.sheet.scene()).unwrap();
    let log = bench.chip.take_log();
    let start = |command| {
        let place = log.iter().position(|entry| *entry == LogEntry::Command(command)).unwrap();
        let LogEntry::Data(range) = &log[place + 1] else { panic!("no range") };
        range[1]
    };
    (bench.chip.settings().madctl, start(0x2A), start(0x2B))
}

/// The emulator could share a mistake with the driver, so these are the figures of TFT_eSPI.
#[test]
fn the_rotations_have_the_addresses_that_another_driver_gives_them() {
    macro_rules! turned {
        ($module:ident, $tft:expr) => {
            ROTATIONS.map(|rotation| addressing(Module::$module(), $tft.with_rotation(rotation)))
        };
    }
    let mirrored = [(0x48, 0, 0), (0x28, 0, 0), (0x88, 0, 0), (0xE8, 0, 0)];
    assert_eq!(turned!(ili9341_240x320, Ili9341::tft_240x320()), mirrored);
    assert_eq!(turned!(st7796s_320x480, St7796s::tft_320x480()), mirrored);
    assert_eq!(
        turned!(st7735s_128x160, St7735s::tft_128x160()),
        [(0xC0, 0, 0), (0xA0, 0, 0), (0x00, 0, 0), (0x60, 0, 0)]
    );
    assert_eq!(
        turned!(st7735s_128x128, St7735s::tft_128x128()),
        [(0xC8, 2, 3), (0xA8, 3, 2), (0x08, 2, 1), (0x68, 1, 2)]
    );
    assert_eq!(
        turned!(st7735s_80x160, St7735s::new(128, 160, 2, 1)),
        [(0xC0, 2, 1), (0xA0, 1, 2), (0x00, 2, 1), (0x60, 1, 2)]
    );
    assert_eq!(
        turned!(st7789_135x240, St7789::tft_135x240()),
        [(0x00, 52, 40), (0x60, 40, 53), (0xC0, 53, 40), (0xA0, 40, 52)]
    );
    assert_eq!(
        turned!(st7789_240x240, St7789::tft_240x240()),
        [(0x00, 0, 0), (0x60, 0, 0), (0xC0, 0, 80), (0xA0, 80, 0)]
    );
}

#[test]
fn the_colour_order_and_the_inversion_can_be_corrected() {
    let mut bench = Bench::new(Module::ili9341_240x320(), Ili9341::tft_240x320().with_rgb(), spi);
    bench.sheet.fill_at(0, 0, 1, 1, 0xF800);
    bench.flush();
    assert_eq!(bench.chip.picture().dot(0, 0), [0, 0, 255]);
    assert!(bench.set(|lcd| lcd.set_inverse(true)).inverse);
    assert_eq!(bench.chip.picture().dot(0, 0), [255, 255, 0]);
}

#[test]
fn glass_is_cut_to_the_memory_that_is_stated_and_to_that_which_exists() {
    let tft = St7735s::new(200, 200, 24, 1).with_rotation(Rotation::Deg90);
    assert_eq!(tft.clone().with_memory(128, 160).panel(), Panel::color(159, 104));
    assert_eq!(tft.clone().with_memory(u16::MAX, u16::MAX).panel(), Panel::color(161, 108));
    assert_eq!(tft.with_memory(0, 0).panel(), Panel::color(0, 0));
}

#[test]
fn a_long_tuning_command_arrives_whole() {
    const TUNING: &[(u8, &[u8])] = &[(0xE2, &[7; 35]), (0xE3, &[8; 15]), (0xBB, &[9])];
    let bench = Bench::new(Module::dem170320(), St7789::dem170320().with_tuning(TUNING), spi);
    for (command, parameters) in TUNING {
        assert_eq!(bench.chip.settings().parameters[command], *parameters);
    }
}

#[test]
fn every_setting_follows_each_sleep_out_by_5_ms_in_case_that_reloads_the_registers() {
    let mut bench = Bench::new(Module::ili9341_240x320(), Ili9341::tft_240x320(), spi);
    let settings = bench.chip.settings().parameters;
    for by_healing in [true, false] {
        if by_healing {
            bench.make_healing_due();
        } else {
            bench.set(|lcd| lcd.set_asleep(true));
            bench.lcd.set_asleep(false);
        }
        bench.lcd.flush(bench.sheet.scene()).unwrap();
        let log = bench.chip.take_log();
        let after = log.rsplit(|entry| *entry == LogEntry::Command(0x11)).next().unwrap();
        assert!(matches!(after[0], LogEntry::Wait(5_000..)), "{}", after[0]);
        for command in settings.keys() {
            assert!(after.contains(&LogEntry::Command(*command)), "{command:02x}");
        }
    }
}
