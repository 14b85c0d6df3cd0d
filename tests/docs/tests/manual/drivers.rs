//! The examples of drivers: the modules' pages, the crates' READMEs, bring-up and a new backend.

use faceplate::TestPicture;
use faceplate_emulator::{Backpack, Emulator, Geometry, Module as Part, Wiring};
use faceplate_simulator::{Module, Picture, Rig, Rotation, Setup};

use crate::support::*;

/// Checks that the chip shows the first test picture, and returns a photo of that.
#[track_caller]
fn assert_border(chip: &Emulator, setup: impl Into<Setup>) -> Picture {
    let mut rig = Rig::new(setup).unwrap();
    rig.flush(&mut TestPicture::new(rig.panel())).unwrap();
    assert!(chip.settings().visible && chip.picture() == rig.emulator().picture());
    chip.assert_no_violations();
    rig.photo()
}

fn turned(module: Module) -> Setup {
    Setup::new(module).rotation(Rotation::Deg90)
}

mod displaytech_64128k {
    use super::*;
    example!("docs/modules/64128k.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::displaytech_64128k());
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay()).unwrap();
        assert_picture("modules/64128k", &assert_border(&chip, Module::Displaytech64128k));
    }
}

mod rgb_backlight {
    use super::*;
    example!("docs/modules/64128k.md#backlight");

    #[test]
    fn it_is_orange() {
        let chip = Emulator::new(Part::displaytech_64128k());
        light_orange(chip.pwm(0), chip.pwm(1), chip.pwm(2)).unwrap();
        assert_eq!(chip.backlight().map(|share| (share * 255.0).round()), [255.0, 120.0, 0.0]);
    }
}

mod amg240128 {
    use super::*;
    example!("docs/modules/amg240128.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::amg240128());
        show_test_picture(chip.spi_bus(), chip.cs(), chip.dc(), chip.reset(), chip.delay())
            .unwrap();
        assert_picture("modules/amg240128", &assert_border(&chip, Module::Amg240128));
    }
}

mod dem16227 {
    use super::*;
    example!("docs/modules/dem16227.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::dem16227());
        show_test_picture(chip.data_pins(), chip.dc(), chip.rw(), chip.e(), chip.delay()).unwrap();
        assert_picture("modules/dem16227", &assert_border(&chip, Module::Dem16227));
    }
}

mod dem170320 {
    use super::*;
    example!("docs/modules/dem170320.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::dem170320());
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay()).unwrap();
        assert_picture("modules/dem170320", &assert_border(&chip, Module::Dem170320));
    }
}

mod hy1602a {
    use super::*;
    example!("docs/modules/hy1602a.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::hy1602a());
        show_test_picture(chip.data_pins(), chip.dc(), chip.e(), chip.delay()).unwrap();
        assert_picture("modules/hy1602a", &assert_border(&chip, Module::Hy1602a));
    }
}

mod backpack {
    use super::*;
    example!("docs/modules/hy1602a.md#other-sizes-and-i2c-backpacks");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(
            Part::hy1602a().geometry(Geometry::C20x4).wiring(Wiring::Backpack(Backpack::Common)),
        );
        show_test_picture(chip.i2c(), chip.delay()).unwrap();
        assert_picture("modules/lcd2004", &assert_border(&chip, Module::Lcd2004));
    }
}

mod ssd1306 {
    use super::*;
    example!("docs/modules/ssd1306.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::sh1106_128x64());
        show_test_picture(chip.i2c(), chip.delay()).unwrap();
        assert_picture("modules/ssd1306", &assert_border(&chip, Module::Sh1106));
    }
}

mod st7032 {
    use super::*;
    example!("docs/modules/st7032.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::st7032_16x2());
        show_test_picture(chip.i2c(), chip.delay()).unwrap();
        assert_picture("modules/st7032", &assert_border(&chip, Module::St7032));
        assert_eq!(chip.settings().contrast, 40);
    }
}

mod tft {
    use super::*;
    example!("docs/modules/tft.md#setting-up");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::st7796s_320x480());
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay()).unwrap();
        assert_picture("modules/tft", &assert_border(&chip, turned(Module::St7796s)));
    }
}

mod bus_readme {
    use super::*;
    example!("backends/bus/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::displaytech_64128k());
        let mut passes = 0;
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay(), || passes += 1)
            .unwrap();
        assert_border(&chip, Module::Displaytech64128k);
        assert!(passes >= 1_024 / 64);
    }
}

mod hd44780_readme {
    use super::*;
    example!("backends/hd44780/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::hy1602a());
        show_test_picture(chip.data_pins(), chip.dc(), chip.e(), chip.delay()).unwrap();
        chip.assert_no_violations();
        assert!(chip.picture().is_dark(0, 0));
        assert_eq!(chip.settings().cursor_at, Some((3, 1)));
    }
}

mod mipi_dcs_readme {
    use super::*;
    example!("backends/mipi-dcs/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::ili9341_240x320());
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay()).unwrap();
        assert_border(&chip, turned(Module::Ili9341));
    }
}

mod ssd1306_readme {
    use super::*;
    example!("backends/ssd1306/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::ssd1306_128x64());
        show_test_picture(chip.i2c(), chip.delay()).unwrap();
        assert_border(&chip, Module::Ssd1306);
    }
}

mod st7032_readme {
    use super::*;
    example!("backends/st7032/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::st7032_16x2());
        show_test_picture(chip.i2c(), chip.delay()).unwrap();
        assert_border(&chip, Module::St7032);
        assert_eq!(chip.settings().contrast, 40);
    }
}

mod st7565_readme {
    use super::*;
    example!("backends/st7565/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::displaytech_64128k());
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay()).unwrap();
        assert_border(&chip, Module::Displaytech64128k);
        assert_eq!(chip.settings().contrast, 36);
    }
}

mod st7789_readme {
    use super::*;
    example!("backends/st7789/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::dem170320());
        show_test_picture(chip.spi_device(), chip.dc(), chip.reset(), chip.delay()).unwrap();
        assert_border(&chip, turned(Module::Dem170320));
    }
}

mod uc1608_readme {
    use super::*;
    example!("backends/uc1608/README.md#example");

    #[test]
    fn it_shows_the_test_picture() {
        let chip = Emulator::new(Part::amg240128());
        show_test_picture(chip.spi_bus(), chip.cs(), chip.dc(), chip.reset(), chip.delay())
            .unwrap();
        assert_border(&chip, Module::Amg240128);
    }
}

mod bring_up {
    use super::*;
    example!("docs/bring-up.md#the-test-pictures");

    #[test]
    fn it_ends_on_the_last_of_the_pictures() {
        let (chip, mut buffer) = (Emulator::new(Part::displaytech_64128k()), [0; 256]);
        let link = faceplate_bus::Spi::new(chip.spi_device(), chip.dc()).with_reset(chip.reset());
        let controller = faceplate_st7565::St7565::displaytech_64128k();
        let buffer = faceplate::Buffer::strip(&mut buffer);
        let mut lcd = Display::new(controller, link, chip.delay(), buffer).unwrap();
        show_test_pictures(&mut lcd, &mut chip.delay()).unwrap();
        chip.assert_no_violations();

        let [_, mono, _] = classes().map(|(class, setup)| {
            let mut rig = Rig::new(setup).unwrap();
            let mut picture = TestPicture::new(rig.panel());
            for name in ["border", "primaries", "ramps"] {
                rig.flush(&mut picture).unwrap();
                assert_picture(&format!("bring-up/{name}-{class}"), &rig.photo());
                picture.advance();
            }
            rig
        });
        assert!(chip.picture() == mono.emulator().picture());
    }
}

mod new_backend {
    example!("docs/writing-a-backend.md#a-small-controller");
    example!("docs/writing-a-backend.md#testing");

    #[test]
    fn it_is_pictured() {
        let (chip, mut buffer) = (Emulator::new(Module::ssd1306_128x64()), [0; 256]);
        let (link, buffer) = (I2c::new(chip.i2c(), 0x3C), Buffer::strip(&mut buffer));
        let mut lcd = Display::new(Oled::new(), link, chip.delay(), buffer).unwrap();
        lcd.flush(&mut TestPicture::new(lcd.panel())).unwrap();
        let photo = super::assert_border(&chip, super::Module::Ssd1306);
        super::assert_picture("writing-a-backend/oled", &photo);
    }
}
