//! Each controller's own functions, backlights, the idle policy and shared buses.

use std::cell::RefCell;

use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::{ExclusiveDevice, RefCellDevice};
use faceplate::{Panel, SetupError, controller::Controller};
use faceplate_bus::{
    ActiveHigh, Activity, Backlight, BlockingLink, Budget, Error, IdlePolicy, RgbBacklight, Spi,
    Status,
};
use faceplate_emulator::{Emulator, LogEntry, Module, Wiring};
use faceplate_ssd1306::Ssd1306;
use faceplate_st7565::{Bias, St7565};
use faceplate_st7789::{Rotation, St7789};
use faceplate_uc1608::{TemperatureSlope, Uc1608};

use crate::{
    rig::{Bench, display},
    sheet::Sheet,
    wirings::spi,
};

fn check_turning_and_inverse<C: Controller, L>(
    bench: &mut Bench<C, L>,
    set_turned: fn(&mut C, bool),
    set_inverse: fn(&mut C, bool),
) where
    L: BlockingLink<BusError: std::fmt::Debug, PinError: std::fmt::Debug>,
{
    let (width, height) = bench.chip.size();
    bench.sheet.scribble(30);
    bench.set(|lcd| set_turned(lcd, true));
    let turned = |x, y| (width - 1 - x, height - 1 - y);
    assert_eq!(bench.sheet.first_mismatch_at(&bench.chip, turned), None);
    bench.set(|lcd| set_turned(lcd, false));
    assert_eq!(bench.sheet.first_mismatch(&bench.chip), None);

    let normal = bench.chip.picture();
    bench.set(|lcd| set_inverse(lcd, true));
    let inverse = bench.chip.picture();
    assert!(normal.dots().iter().zip(inverse.dots()).all(|(old, new)| old != new));
    bench.set(|lcd| set_inverse(lcd, false));
    assert_eq!(bench.chip.picture(), normal);
}

#[test]
fn st7565_settings() {
    let module = Module::displaytech_64128k();
    let mut bench = Bench::new(module, St7565::displaytech_64128k(), spi);
    let settings = bench.chip.settings();
    assert!((8.75..8.85).contains(&settings.v0) && settings.bias == 9.0, "{settings:?}");
    check_turning_and_inverse(&mut bench, St7565::set_turned, St7565::set_inverse);
    assert_eq!(bench.set(|lcd| lcd.set_contrast(200)).contrast, 63);
    bench.set(|lcd| lcd.set_start_line(70));
    assert_eq!(bench.sheet.first_mismatch_at(&bench.chip, |x, y| (x, (y + 58) % 64)), None);

    let other = St7565::displaytech_64128k().with_drive(Bias::Seventh, 2).with_segments(0, true);
    let mut bench = Bench::new(module, other, spi);
    bench.sheet.scribble(30);
    bench.flush();
    assert_eq!((bench.chip.settings().bias, bench.chip.settings().gain), (7.0, 2));
    assert_eq!(bench.sheet.first_mismatch_at(&bench.chip, |x, y| (127 - x, y)), None);
}

#[test]
fn uc1608_settings() {
    let mut bench = Bench::new(Module::amg240128(), Uc1608::amg240128(), spi);
    check_turning_and_inverse(&mut bench, Uc1608::set_turned, Uc1608::set_inverse);
    let settings = bench.set(|lcd| lcd.set_contrast(200));
    assert_eq!((settings.gain, settings.contrast, settings.bias), (1, 63, 12.0));
    let slope = |lcd: &mut Uc1608| lcd.set_temperature_slope(TemperatureSlope::Steep);
    assert_eq!(bench.set(slope).temperature_slope, 3);
    assert_eq!(bench.set(|lcd| lcd.set_start_line(99)).start_line, 63);
    let awake = bench.set(|lcd| lcd.set_fixed_lines(17));
    assert_eq!(awake.fixed_lines, 16);

    let picture = bench.chip.picture();
    bench.lcd.controller_mut().set_powered_down(true);
    bench.lcd.flush(bench.sheet.scene()).unwrap();
    assert_eq!(bench.chip.take_log(), [LogEntry::Command(0xE2), LogEntry::Wait(5_000)]);
    bench.lcd.set_asleep(true);
    bench.lcd.set_asleep(false);
    bench.lcd.controller_mut().set_contrast(1);
    assert_eq!(bench.flush(), "");
    bench.lcd.controller_mut().set_contrast(63);
    bench.chip.inject(faceplate_emulator::Fault::Noise);
    assert_eq!(bench.set(|lcd| lcd.set_powered_down(false)), awake);
    assert_eq!(bench.chip.picture(), picture);

    let other = Uc1608::amg240128().with_gain(2).with_mirrored_columns();
    let mut bench = Bench::new(Module::amg240128(), other, spi);
    bench.sheet.scribble(30);
    bench.flush();
    assert_eq!(bench.chip.settings().gain, 2);
    assert_eq!(bench.sheet.first_mismatch_at(&bench.chip, |x, y| (239 - x, y)), None);
}

#[test]
fn oled_settings() {
    for (module, oled) in [
        (Module::ssd1306_128x64(), Ssd1306::oled_128x64()),
        (Module::ssd1306_128x32(), Ssd1306::oled_128x32()),
        (Module::ssd1306_96x16(), Ssd1306::oled_96x16()),
        (Module::ssd1306_72x40(), Ssd1306::oled_72x40()),
        (Module::ssd1306_64x48(), Ssd1306::oled_64x48()),
        (Module::ssd1309_128x64(), Ssd1306::ssd1309_128x64()),
        (Module::sh1106_128x64(), Ssd1306::sh1106_128x64()),
    ] {
        let mut bench = Bench::new(module.wiring(Wiring::Spi), oled, spi);
        check_turning_and_inverse(&mut bench, Ssd1306::set_turned, Ssd1306::set_inverse);
        assert_eq!(bench.set(|lcd| lcd.set_contrast(3)).contrast, 3);
    }
}

#[test]
fn a_locked_ssd1309_is_started_and_healed() {
    for by_healing in [false, true] {
        let module = Module::ssd1309_128x64().wiring(Wiring::Spi);
        let mut bench = Bench::new(module, Ssd1306::ssd1309_128x64(), |chip| {
            Spi::new(chip.spi_device(), chip.dc())
        });
        embedded_hal::digital::OutputPin::set_low(&mut bench.chip.dc()).unwrap();
        bench.chip.spi_device().write(&[0xA7_u8, 0xFD, 0x16]).unwrap();
        if by_healing {
            bench.make_healing_due();
        } else {
            bench.lcd.restart();
            bench.lcd.init().unwrap();
            assert!(!bench.chip.settings().visible);
        }
        bench.fill((3, 3), (9, 9), 1);
    }
}

#[test]
fn the_st7789_turns_four_ways_even_in_the_middle_of_a_picture() {
    // The second glass lies off centre, so that mirroring moves it in the chip's addresses.
    for (tft, left, top) in [(St7789::dem170320(), 0, 0), (St7789::new(40, 30, 45, 7), 10, 7)] {
        let (right, bottom) = (tft.panel().width() as usize - 1, tft.panel().height() as usize - 1);
        let mut bench = Bench::new(Module::dem170320(), tft, spi);
        for rotation in [Rotation::Deg180, Rotation::Deg90, Rotation::Deg270, Rotation::Deg0] {
            bench.sheet.scribble(30);
            let status = bench.lcd.flush_within(bench.sheet.scene(), Budget::bytes(30));
            assert_eq!(status, Ok(Status::Pending));
            let before = bench.lcd.panel();
            bench.lcd.controller_mut().set_rotation(rotation);
            if bench.lcd.panel() != before {
                let refused = bench.lcd.flush(bench.sheet.scene());
                assert_eq!(refused, Err(Error::Setup(SetupError::WrongPanel)));
                bench.sheet = Sheet::scribbled(Panel::color(before.height(), before.width()));
            }
            bench.flush();
            let place = |x, y| match rotation {
                Rotation::Deg0 => (left + x, top + y),
                Rotation::Deg90 => (left + right - y, top + x),
                Rotation::Deg180 => (left + right - x, top + bottom - y),
                Rotation::Deg270 => (left + y, top + bottom - x),
            };
            assert_eq!(bench.sheet.first_mismatch_at(&bench.chip, place), None, "{rotation:?}");
        }
    }
}

#[test]
fn st7789_settings() {
    let mut bench = Bench::new(Module::dem170320(), St7789::dem170320().with_bgr(), spi);
    let settings = bench.chip.settings();
    assert_eq!((settings.bits_per_pixel, &settings.parameters[&0xBB]), (16, &vec![0x1A]));
    bench.sheet.fill_at(0, 0, 1, 1, 0xF800);
    bench.flush();
    assert_eq!(bench.chip.picture().dot(0, 0), [0, 0, 255]);
    bench.set(|lcd| lcd.set_inverse(true));
    assert_eq!(bench.chip.picture().dot(0, 0), [255, 255, 0]);
    assert!(bench.set(|lcd| lcd.set_asleep(true)).asleep);

    let chip = Emulator::new(Module::dem170320());
    let overlong = St7789::dem170320().with_tuning(&[(0xE2, &[0; 64])]);
    assert_eq!(display(&chip, overlong, spi(&chip)).init(), Err(Error::StageTooLong));

    let chip = Emulator::new(Module::dem170320());
    let mut lcd = display(&chip, St7789::new(u16::MAX, u16::MAX, 999, 300), spi(&chip));
    assert_eq!(lcd.panel(), Panel::color(0, 20));
    lcd.flush(Sheet::blank(lcd.panel()).scene()).unwrap();
}

#[test]
fn the_idle_policy_dims_sleeps_and_wakes() {
    let mut bench = Bench::new(Module::dem170320(), St7789::dem170320(), spi);
    let (mut idle, start) = (IdlePolicy::new(1_000, 3_000), u32::MAX - 2_000);
    let mut backlight = Backlight::new(bench.chip.pwm(0));
    let mut at = |idle: &mut IdlePolicy, ms: u32| {
        let activity = idle.update(&mut bench.lcd, start.wrapping_add(ms));
        backlight.set(activity.brightness(255)).unwrap();
        bench.flush();
        ((bench.chip.backlight()[0] * 100.0) as u8, bench.chip.settings().visible)
    };
    assert_eq!(at(&mut idle, 0), (100, true));
    assert_eq!(at(&mut idle, 999), (100, true));
    assert_eq!(at(&mut idle, 1_000), (25, true));
    assert_eq!(at(&mut idle, 3_000), (0, false));
    assert_eq!(at(&mut idle, 5), (0, false), "49 days later");
    assert!(!idle.input(start + 6));
    assert_eq!(at(&mut idle, 7), (0, true), "the light waits for the picture");
    assert_eq!(at(&mut idle, 8), (100, true));

    let mut never = IdlePolicy::new(u32::MAX, u32::MAX);
    assert_eq!([0, u32::MAX].map(|now| never.activity(now)), [Activity::Awake; 2]);
}

#[test]
fn an_rgb_backlight_mixes_and_dims() {
    let chip = Emulator::new(Module::displaytech_64128k());
    let (red, green) = (Backlight::new(chip.pwm(0)), Backlight::new(chip.pwm(1)));
    let mut light = RgbBacklight::new(red, green, Backlight::active_low(chip.pwm(2)));
    light.set([255, 51, 0], 255).unwrap();
    assert_eq!(chip.backlight(), [1.0, 0.2, 1.0]);
    light.set([255, 0, 255], 51).unwrap();
    assert_eq!(chip.backlight(), [0.2, 0.0, 0.8]);
}

#[test]
fn the_uc1608_takes_an_active_high_chip_select_and_gives_its_pins_back() {
    let link = |chip: &Emulator| {
        let device = ExclusiveDevice::new(chip.spi_bus(), ActiveHigh::new(chip.cs()), chip.delay());
        Spi::new(device.unwrap(), chip.dc())
    };
    let mut bench = Bench::new(Module::amg240128(), Uc1608::amg240128(), link);
    bench.fill((3, 3), (9, 9), 1);
    let (mut device, mut dc, _) = bench.lcd.release().0.release();
    embedded_hal::digital::OutputPin::set_low(&mut dc).unwrap();
    device.write(&[0xAE_u8]).unwrap();
    assert!(!bench.chip.settings().visible);
}

#[test]
fn another_device_can_use_the_bus_between_slices() {
    let chip = Emulator::new(Module::dem170320());
    let bus = RefCell::new(chip.spi_bus());
    let device = RefCellDevice::new(&bus, chip.cs(), chip.delay()).unwrap();
    let mut lcd = display(&chip, St7789::dem170320(), Spi::new(device, chip.dc()));
    let (mut sheet, mut other) = (Sheet::scribbled(lcd.panel()), chip.other_spi_device());
    while lcd.flush_within(sheet.scene(), Budget::bytes(99)).unwrap() == Status::Pending {
        other.write(&[0x01_u8, 0x28]).unwrap();
    }
    assert_eq!(sheet.first_mismatch(&chip), None);
    chip.assert_no_violations();
}
