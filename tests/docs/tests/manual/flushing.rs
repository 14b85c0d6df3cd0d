//! `docs/flushing.md`.

use faceplate_emulator::{Emulator, Module};

use crate::support::*;

mod main_loop {
    use super::*;
    example!("docs/flushing.md#a-complete-main-loop");

    #[test]
    fn it_shows_the_reading_and_lights_the_backlight() {
        let chip = Emulator::new(Module::dem170320());
        run_for(1_000, |millis| {
            let clock = || {
                chip.advance(std::time::Duration::from_millis(1));
                millis()
            };
            let (spi, pwm) = (chip.spi_device(), chip.pwm(0));
            run(spi, chip.dc(), chip.reset(), chip.delay(), pwm, clock, || None)
        });
        let panel = show(&HOME, 12_345, faceplate_simulator::Module::Dem170320);
        assert!(chip.picture() == panel.rig().emulator().picture());
        assert!(chip.settings().visible && chip.backlight()[0] == 1.0);
        chip.assert_no_violations();
    }
}

mod asynchronous {
    use faceplate::{Buffer, Readout, Screen};

    use super::*;
    example!("docs/flushing.md#async");

    #[test]
    fn it_shows_the_reading() {
        static HOME: Screen<i32> = Screen::new(&Readout::new(|n: &i32| *n));
        let chip = Emulator::new(Module::dem170320());
        let (mut buffer, mut storage) = ([0; 3_500], [0; 128]);
        let link = faceplate_bus::Spi::new(chip.spi_device(), chip.dc());
        let tft = faceplate_st7789::St7789::dem170320();
        let mut lcd = Display::new(tft, link, chip.delay(), Buffer::strip(&mut buffer)).unwrap();
        let mut ui = Ui::new(&HOME, lcd.panel(), &faceplate_themes::DARK, &mut storage).unwrap();
        embassy_futures::block_on(refresh(&mut lcd, &mut ui, &42, 0)).unwrap();
        let panel = show(&HOME, 42, faceplate_simulator::Module::Dem170320);
        assert!(lcd.is_showing() && chip.picture() == panel.rig().emulator().picture());
        chip.assert_no_violations();
    }
}
