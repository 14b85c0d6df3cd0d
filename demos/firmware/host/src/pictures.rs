//! Plays a firmware's bus traffic into the emulator, and compares the glass with the host's own.

use anyhow::{Context, Result, anyhow, bail, ensure};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
use faceplate::{Buffer, Event, controller::Controller};
use faceplate_bus::{BlockingLink, Display, Parallel, Spi};
use faceplate_emulator::{Emulator, Module, Picture};
use faceplate_hd44780::Hd44780;
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use firmware_scene::{Board, Inputs, message::tag};

use crate::{builds::Glass, qemu::Record};

/// The dashboard, the menu, edits kept and cancelled, and back. Each step changes the picture.
pub fn tour() -> Vec<Inputs> {
    use Event::{Back, Down, Next, Prev, Select, Spin, Turn, Up};
    let readings = [(12_345, 1_234), (12_346, 1_234), (29_999, 2_999), (-5, 0), (5_000, 750)];
    let edit_and_keep = [Select, Select, Turn(-25), Spin { rows: -1, steps: -20 }, Select];
    let edit_and_cancel = [Next, Select, Prev, Back];
    let toggle_and_reset = [Down, Select, Turn(9), Up, Turn(-10), Turn(10)];
    let leave = [Back, Select, Back];

    let readings = readings.map(|(millivolts, milliamps)| Inputs {
        millivolts,
        milliamps,
        ..Inputs::default()
    });
    let events = [&edit_and_keep[..], &edit_and_cancel, &toggle_and_reset, &leave].concat();
    let events = events.into_iter().map(|event| Inputs { event: Some(event), ..readings[4] });
    let turns = readings.into_iter().chain(events).zip(0..);
    turns.map(|(inputs, turn)| Inputs { now: turn * 100, ..inputs }).collect()
}

fn emulator(glass: Glass) -> Emulator {
    let lcd = Emulator::new(match glass {
        Glass::Cells => Module::hy1602a(),
        Glass::Mono => Module::displaytech_64128k(),
        Glass::Color => Module::dem170320(),
    });
    lcd.set_logging(false);
    lcd
}

struct Camera<'a> {
    lcd: &'a Emulator,
    inputs: &'a [Inputs],
    pictures: Vec<Picture>,
}

impl Board for Camera<'_> {
    fn inputs(&mut self) -> Option<Inputs> {
        self.inputs.get(self.pictures.len()).copied()
    }

    fn frame_done(&mut self) {
        self.pictures.push(self.lcd.picture());
    }
}

impl Camera<'_> {
    fn film(
        &mut self,
        glass: Glass,
        controller: impl Controller,
        link: impl BlockingLink,
    ) -> Result<()> {
        let mut frame = vec![0; 2 * controller.panel().picture_bytes()];
        let mut display =
            Display::new(controller, link, self.lcd.delay(), Buffer::frame(&mut frame))?;
        firmware_scene::run(&mut display, glass.theme(), &mut [0; 8_192], self)
            .map_err(|failure| anyhow!("the host's own run stopped with Failure::{failure:?}"))
    }
}

/// The pictures of the scene when it runs on the host, with a whole frame and both features.
pub fn expected(glass: Glass, inputs: &[Inputs]) -> Result<Vec<Picture>> {
    let lcd = emulator(glass);
    let mut camera = Camera { lcd: &lcd, inputs, pictures: Vec::new() };
    let spi = || Spi::new(lcd.spi_device(), lcd.dc()).with_reset(lcd.reset());
    let four_bit = || Parallel::m6800(lcd.data_pins::<4>(), lcd.dc(), lcd.e());
    match glass {
        Glass::Cells => camera.film(glass, Hd44780::hy1602a(), four_bit())?,
        Glass::Mono => camera.film(glass, St7565::displaytech_64128k(), spi())?,
        Glass::Color => camera.film(glass, St7789::dem170320(), spi())?,
    }
    // Two blank displays would agree too.
    if let Some(frame) = camera.pictures.windows(2).position(|pair| pair[0] == pair[1]) {
        bail!("frame {} of the tour changes nothing on the host", frame + 1);
    }
    Ok(camera.pictures)
}

/// Fails at the first violation, or the first frame that differs.
pub fn check(glass: Glass, records: &[Record], expected: &[Picture]) -> Result<()> {
    let lcd = emulator(glass);
    let mut frames = 0;
    for Record { tag, word, bytes } in records {
        let level = (*word != 0).into();
        match *tag {
            tag::DC => lcd.dc().set_state(level)?,
            tag::ENABLE => lcd.e().set_state(level)?,
            tag::RESET => lcd.reset().set_state(level)?,
            tag::SPI => lcd.spi_device().write(bytes)?,
            tag::DELAY_NS => lcd.delay().delay_ns(*word),
            tag::DELAY_US => lcd.delay().delay_us(*word),
            tag::STACK => {}
            tag::FRAME => {
                if let Some(violation) = lcd.violations().first() {
                    bail!("frame {frames}: {violation}");
                }
                let (shown, wanted) =
                    (lcd.picture(), expected.get(frames).context("a frame too many")?);
                let wrong = shown.dots().iter().zip(wanted.dots()).filter(|(a, b)| a != b).count();
                ensure!(wrong == 0, "frame {frames}: {wrong} dots differ from the host's picture");
                frames += 1;
            }
            line if tag::DATA.contains(&line) => {
                lcd.data_pins::<4>()[usize::from(line)].set_state(level)?
            }
            other => bail!("unknown record {other}"),
        }
    }
    ensure!(frames == expected.len(), "{frames} frames of {} arrived", expected.len());
    Ok(())
}

#[cfg(test)]
mod tests {
    use faceplate::Ui;
    use faceplate_instruments::supply;

    use super::*;

    /// The firmware gives the shared screens integers, and the demo gives them floats.
    #[test]
    fn the_dashboard_is_the_demos() {
        let inputs = Inputs { millivolts: 12_345, milliamps: 1_234, ..Inputs::default() };
        let model = supply::Supply { volts: 12.345, amps: 1.234, ..Default::default() };
        let (lcd, mut strip, mut storage) = (emulator(Glass::Color), [0; 3_500], [0; 1_024]);
        let link = Spi::new(lcd.spi_device(), lcd.dc());
        let mut display =
            Display::new(St7789::dem170320(), link, lcd.delay(), Buffer::strip(&mut strip))
                .unwrap();
        let mut ui =
            Ui::new(&supply::HOME, display.panel(), Glass::Color.theme(), &mut storage).unwrap();
        ui.update(&model, 0);
        display.flush(&mut ui).unwrap();
        assert!(expected(Glass::Color, &[inputs]).unwrap() == [lcd.picture()]);
    }
}
