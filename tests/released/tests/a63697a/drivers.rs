//! Each driver with the buffer that its page named, and a driver of the user's own.

use core::fmt::Write;

use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use faceplate::{
    controller::{Controller, PagePointer, Steps, Task, Tasks, Timing},
    refresh::{Cost, MonoDiffer, Run},
    *,
};
use faceplate_bus::{
    Backlight, Budget, Display, Healing, I2c, IdlePolicy, Parallel, Pcf8574, PinMap, Spi, Status,
};
use faceplate_draw_target::Adapter;
use faceplate_emulator::{Backpack, Emulator, Geometry, Module, Wiring};
use faceplate_hd44780::{Hd44780, Layout};
use faceplate_ssd1306::Ssd1306;
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_themes::{CHARACTER, COMPACT, DARK, NORMAL};
use faceplate_uc1608::Uc1608;

use crate::screens::*;

/// Runs a firmware's loop until the home screen is on the glass.
macro_rules! assert_shows_home {
    ($chip:expr, $controller:expr, $link:expr, $buffer:expr, $theme:expr) => {{
        let (mut storage, mut model) = ([0; 2_048], chamber());
        let buffer = $buffer;
        let mut lcd = Display::new($controller, $link, $chip.delay(), buffer).unwrap();
        let mut ui = Ui::new(&HOME, lcd.panel(), $theme, &mut storage).unwrap();
        let (mut healing, mut idle) = (Healing::new(), IdlePolicy::new(60_000, 600_000));
        assert!(idle.input(0));
        ui.update(&model, 0);
        healing.update(&mut lcd, 0);
        idle.update(&mut lcd, 0);
        while lcd.flush_within(&mut ui, Budget::bytes(500)).unwrap() != Status::Complete {}
        let first = $chip.picture();
        model.celsius = 58.0;
        ui.update(&model, 1);
        embassy_futures::block_on(lcd.flush_async(&mut ui)).unwrap();
        assert!(lcd.is_showing() && $chip.settings().visible && $chip.picture() != first);
        $chip.assert_no_violations();
    }};
}

#[test]
fn character_modules_run() {
    let (chip, mut buffer) = (Emulator::new(Module::hy1602a()), [0; 192]);
    let [db4, db5, db6, db7] = chip.data_pins();
    let link = Parallel::m6800((db4, db5, db6, db7), chip.dc(), chip.e());
    assert_shows_home!(chip, Hd44780::hy1602a(), link, Buffer::frame(&mut buffer), &CHARACTER);

    let module =
        Module::hy1602a().geometry(Geometry::C20x4).wiring(Wiring::Backpack(Backpack::Common));
    let (chip, mut buffer) = (Emulator::new(module), [0; 288]);
    let (lcd, link) =
        (Hd44780::new(Layout::Cells20x4), Pcf8574::new(chip.i2c(), 0x27, PinMap::COMMON));
    assert_shows_home!(chip, lcd, link, Buffer::frame(&mut buffer), &CHARACTER);
}

#[test]
fn pixel_modules_run() {
    let spi = |chip: &Emulator| Spi::new(chip.spi_device(), chip.dc()).with_reset(chip.reset());
    let (chip, mut buffer) = (Emulator::new(Module::displaytech_64128k()), [0; 1_152]);
    assert_shows_home!(
        chip,
        St7565::displaytech_64128k(),
        spi(&chip),
        Buffer::frame(&mut buffer),
        &COMPACT
    );

    let (chip, mut buffer) = (Emulator::new(Module::amg240128()), [0; 480]);
    assert_shows_home!(chip, Uc1608::amg240128(), spi(&chip), Buffer::strip(&mut buffer), &NORMAL);

    let (chip, mut buffer) = (Emulator::new(Module::sh1106_128x64()), [0; 256]);
    let link = I2c::new(chip.i2c(), 0x3C);
    assert_shows_home!(chip, Ssd1306::sh1106_128x64(), link, Buffer::strip(&mut buffer), &COMPACT);

    let (chip, mut buffer) = (Emulator::new(Module::dem170320()), [0; 3_500]);
    let link = spi(&chip).with_speed(32_000_000, 2_000);
    assert_shows_home!(chip, St7789::dem170320(), link, Buffer::strip(&mut buffer), &DARK);
    Backlight::new(chip.pwm(0)).set(255).unwrap();
    assert_eq!(chip.backlight()[0], 1.0);
}

struct Oled {
    asleep: bool,
    tasks: Tasks,
    pointer: PagePointer,
}

impl Controller for Oled {
    type Differ<'a> = MonoDiffer<'a>;
    const ADDRESS_BYTES: u8 = 3;

    fn panel(&self) -> Panel {
        Panel::mono(128, 64)
    }

    fn timing(&self) -> Timing {
        Timing::new(10_000_000, 300)
    }

    fn cost(&self, transfer: u16) -> Cost {
        PagePointer::cost(transfer)
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        match (task, stage) {
            (Task::Start, 0 | 1) => steps.reset(stage == 0).then_wait_us(1_000),
            (Task::Start, 2) => steps.command(&[0xE3, 0xAE]),
            (Task::Resync, 0) => steps.command(&[0xE3]),
            (Task::Configure, 0) => steps.command(&[0x8D, 0x14]).command(&[0xA1, 0xC8]),
            (Task::Show, 0) => steps.command(&[if self.asleep { 0xAE } else { 0xAF }]),
            _ => steps,
        };
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        self.pointer.seek(run.y() as u8, run.x() as u8, steps);
        self.pointer = self.pointer.without_column();
        run.bytes().len()
    }

    fn forget_addresses(&mut self) {
        self.pointer = PagePointer::UNKNOWN;
    }

    fn is_asleep(&self) -> bool {
        self.asleep
    }

    fn set_asleep(&mut self, asleep: bool) {
        self.tasks.change(&mut self.asleep, asleep, &[Task::Show]);
    }
}

#[test]
fn a_driver_of_ones_own_runs() {
    let (chip, mut buffer) = (Emulator::new(Module::ssd1306_128x64()), [0; 256]);
    let oled = Oled { asleep: false, tasks: Tasks::POWER_ON, pointer: PagePointer::UNKNOWN };
    assert_shows_home!(
        chip,
        oled,
        I2c::new(chip.i2c(), 0x3C),
        Buffer::strip(&mut buffer),
        &COMPACT
    );
}

#[test]
fn frames_and_test_pictures_reach_any_target() {
    let (mut target, mut buffer, mut memory) =
        (MockDisplay::<BinaryColor>::new(), [0; 128], [0; 1_024]);
    target.set_allow_overdraw(true);
    let mut lcd = Adapter::mono(target, Buffer::strip(&mut buffer)).unwrap();
    let () = lcd.flush(&mut TestPicture::new(lcd.panel())).unwrap();
    let mut frame = MonoFrame::new(lcd.panel(), &mut memory).unwrap();
    Pixel(Point::new(2, 3), BinaryColor::On).draw(&mut frame).unwrap();
    assert_eq!(lcd.flush_within(&mut frame, Budget::UNLIMITED), Ok(Status::Complete));
    let dots = [0, 2].map(|x| lcd.target().get_pixel(Point::new(x, 3)));
    assert_eq!(dots, [Some(BinaryColor::Off), Some(BinaryColor::On)]);

    let mut rig = faceplate_simulator::Rig::new(faceplate_simulator::Module::Dem16227).unwrap();
    let mut frame = CellFrame::new(rig.module().panel(), GlyphSet::EMPTY, &mut memory).unwrap();
    write!(frame, "{} V", 12).unwrap();
    rig.flush(&mut frame).unwrap();
    assert_eq!(rig.rows()[0].trim_end(), "12 V");
}
