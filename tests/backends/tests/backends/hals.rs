//! Every link, blocking and async, on doubles that have the quirks of real HALs all at once.
//! docs/firmware.md says which HAL has which.

mod delay;
mod i2c;
mod open_drain;
mod spi;

use std::{cell::RefCell, fmt::Debug, rc::Rc, time::Duration};

use embassy_futures::block_on;
use embedded_hal::digital::OutputPin;
use faceplate::{
    Buffer,
    controller::{Controller, Step, Timing},
};
use faceplate_bus::{
    ActiveHigh, AsyncLink, BlockingLink, Budget, Display, Healing, I2c, Parallel, Pcf8574, PinMap,
    Spi, Spi9,
};
use faceplate_emulator::{Backpack, Emulator, LogEntry, Module, Wiring};
use faceplate_hd44780::Hd44780;
use faceplate_ssd1306::Ssd1306;
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_uc1608::Uc1608;

use self::{
    delay::{CLOCKS, Clock, HalDelay},
    i2c::StrictI2c,
    spi::{Fifo, StrictSpi},
};
use crate::{
    rig::{leak, run_until},
    sheet::Sheet,
};

trait BothWays: BlockingLink<BusError: Debug, PinError: Debug> + AsyncLink<HalDelay> {}

impl<L: BlockingLink<BusError: Debug, PinError: Debug> + AsyncLink<HalDelay>> BothWays for L {}

/// Starts a display and changes its picture, on each clock. Then it drops a flush at each of its
/// first awaits, and finishes it one way or the other.
fn exercise<C: Controller + Clone, L: BothWays>(
    module: Module,
    controller: C,
    link: impl Fn(&Emulator, &Fifo) -> L,
) {
    for (clock, is_async) in CLOCKS.into_iter().flat_map(|clock| [(clock, false), (clock, true)]) {
        let chip = Emulator::new(module);
        chip.set_logging(false);
        let fifo = Fifo::new(&chip);
        let (link, delay) = (link(&chip, &fifo), HalDelay::new(&chip, clock, &fifo));
        // A strip of this size is more than spidev takes at once.
        let buffer = Buffer::strip(leak(9_000));
        let mut lcd = Display::new(controller.clone(), link, delay, buffer).unwrap();
        let mut sheet = Sheet::scribbled(lcd.panel());
        for awaits in 0..12 {
            match is_async {
                true => block_on(lcd.flush_async(sheet.scene())).unwrap(),
                false => lcd.flush(sheet.scene()).unwrap(),
            }
            let case = format!("{clock:?}, async {is_async}, after {awaits} drops");
            assert_eq!(chip.violations().first().map(ToString::to_string), None, "{case}");
            assert_eq!(sheet.first_mismatch(&chip), None, "{case}");
            sheet.scribble(4);
            let flush =
                async { lcd.flush_async(sheet.scene()).await.map_err(|e| format!("{e:?}")) };
            run_until(Box::pin(flush), awaits).transpose().unwrap();
        }
    }
}

fn device<CS: OutputPin>(fifo: &Fifo, mut select: CS) -> StrictSpi<CS> {
    select.set_high().unwrap();
    StrictSpi { fifo: fifo.clone(), select }
}

#[test]
fn spi() {
    let link = |chip: &Emulator, fifo: &Fifo| {
        Spi::new(device(fifo, chip.cs()), chip.dc()).with_reset(chip.reset())
    };
    exercise(Module::dem170320(), St7789::dem170320(), link);
    exercise(Module::displaytech_64128k(), St7565::displaytech_64128k(), link);
}

#[test]
fn spi9() {
    exercise(Module::amg240128().wiring(Wiring::Spi9), Uc1608::amg240128(), |chip, fifo| {
        Spi9::new(device(fifo, ActiveHigh::new(chip.cs()))).with_reset(chip.reset())
    });
}

#[test]
fn half_a_word_that_a_dropped_write_left_is_discarded() {
    const PAGE_3: u8 = 0xB3;
    for is_async in [false, true] {
        let chip = Emulator::new(Module::amg240128().wiring(Wiring::Spi9));
        chip.advance(Duration::from_secs(1));
        let (fifo, timing) = (Fifo::new(&chip), Uc1608::amg240128().timing());
        let mut link = Spi9::new(device(&fifo, ActiveHigh::new(chip.cs())));
        let mut delay = HalDelay::new(&chip, CLOCKS[0], &fifo);
        let write = link.send_async(Step::Data(&[0; 32]), timing, &mut delay);
        assert!(embassy_futures::poll_once(write).is_pending());
        for step in [Step::Rest, Step::Command(&[PAGE_3])] {
            match is_async {
                true => block_on(link.send_async(step, timing, &mut delay)).unwrap(),
                false => link.send(step, timing, &mut delay).unwrap(),
            }
        }
        assert_eq!(chip.take_log().last(), Some(&LogEntry::Command(PAGE_3)));
    }
}

#[test]
fn i2c() {
    let link = |chip: &Emulator, _: &Fifo| I2c::new(StrictI2c(chip.i2c()), 0x3C);
    exercise(Module::ssd1306_128x64(), Ssd1306::oled_128x64(), link);
    exercise(Module::sh1106_128x64(), Ssd1306::sh1106_128x64(), link);
}

#[test]
fn pcf8574() {
    let module = Module::hy1602a().wiring(Wiring::Backpack(Backpack::Common));
    exercise(module, Hd44780::hy1602a(), |chip, _| {
        Pcf8574::new(StrictI2c(chip.i2c()), 0x27, PinMap::COMMON)
    });
}

#[test]
fn parallel() {
    let module = Module::displaytech_64128k().wiring(Wiring::I8080);
    exercise(module, St7565::displaytech_64128k(), |chip, _| {
        Parallel::i8080(chip.data_pins::<8>(), chip.dc(), chip.wr()).with_chip_select(chip.cs())
    });
    exercise(Module::hy1602a(), Hd44780::hy1602a(), |chip, _| {
        let (data, e) = open_drain::lines::<4>(chip);
        Parallel::m6800(data, chip.dc(), e)
    });
}

#[test]
fn busy_flag() {
    exercise(Module::dem16227(), Hd44780::dem16227(), |chip, _| {
        let (data, e) = open_drain::lines::<8>(chip);
        Parallel::m6800(data, chip.dc(), e).with_busy_flag(chip.rw())
    });
}

/// When the chip received each of these bytes, sent as one step, and when the step ended.
fn arrivals<L: BothWays>(
    module: Module,
    (clock, is_async): (Clock, bool),
    (bytes, timing): (&[u8], Timing),
    link: impl Fn(&Emulator, &Fifo) -> L,
) -> Vec<Duration> {
    let chip = Emulator::new(module);
    chip.advance(Duration::from_secs(1));
    let fifo = Fifo::new(&chip);
    let (mut link, mut delay) = (link(&chip, &fifo), HalDelay::new(&chip, clock, &fifo));
    let times = Rc::new(RefCell::new(Vec::new()));
    chip.watch({
        let times = times.clone();
        move |chip| {
            let counters = chip.counters();
            times.borrow_mut().resize(counters.data_bytes as usize, counters.elapsed);
        }
    });
    match is_async {
        true => block_on(link.send_async(Step::Data(bytes), timing, &mut delay)).unwrap(),
        false => link.send(Step::Data(bytes), timing, &mut delay).unwrap(),
    }
    let mut times = times.take();
    assert_eq!(times.len(), bytes.len());
    times.push(chip.counters().elapsed);
    times
}

#[test]
fn serial_links_leave_a_chip_its_execution_time_after_every_byte() {
    let (oled, uc1608) = (Module::ssd1306_128x64(), Module::amg240128().wiring(Wiring::Spi9));
    for (clock, is_async) in CLOCKS.into_iter().flat_map(|clock| [(clock, false), (clock, true)]) {
        for us in [1, 27, 300] {
            let (how, timing) = ((clock, is_async), Timing::new(0, 0).with_execution_us(us));
            let what = (&[0x55; 40][..], timing);
            for times in [
                arrivals(oled, how, what, |chip, _| I2c::new(StrictI2c(chip.i2c()), 0x3C)),
                arrivals(oled.wiring(Wiring::Spi), how, what, |chip, fifo| {
                    Spi::new(device(fifo, chip.cs()), chip.dc())
                }),
                arrivals(uc1608, how, what, |chip, fifo| {
                    Spi9::new(device(fifo, ActiveHigh::new(chip.cs())))
                }),
            ] {
                let shortest = times.windows(2).map(|pair| pair[1] - pair[0]).min().unwrap();
                assert!(shortest >= Duration::from_micros(us.into()), "{how:?}: {shortest:?}");
            }
        }
    }
}

#[test]
fn a_step_of_any_length_goes_over_i2c() {
    for length in [0, 1, 132, 133, 1_024] {
        for is_async in [false, true] {
            let what = (&vec![0x55; length][..], Timing::new(0, 0));
            let times =
                arrivals(Module::ssd1306_128x64(), (CLOCKS[0], is_async), what, |chip, _| {
                    I2c::new(StrictI2c(chip.i2c()), 0x3C)
                });
            assert_eq!(times.len(), length + 1);
        }
    }
}

/// The display, the delay and the budget of `demos/boards/stm32f103-blocking`.
#[test]
fn the_blue_pill_waits_half_a_millisecond_at_most() {
    let chip = Emulator::new(Module::hy1602a());
    let link = Parallel::m6800(chip.data_pins::<4>(), chip.dc(), chip.e());
    let delay = HalDelay::new(&chip, Clock::Stm32Timer, &Fifo::new(&chip));
    let mut lcd = Display::new(Hd44780::hy1602a(), link, delay, Buffer::frame(leak(192))).unwrap();
    let (mut sheet, mut healing) = (Sheet::scribbled(lcd.panel()), Healing::new());
    for now in 0..6_000 {
        if now % 500 == 0 {
            sheet.scribble(6);
        }
        healing.update(&mut lcd, now);
        let before = chip.counters();
        lcd.flush_within(sheet.scene(), Budget::bytes(8).with_wait_us(400)).unwrap();
        let waited = (chip.counters() - before).waited;
        assert!(waited <= Duration::from_micros(500), "{waited:?} at {now} ms");
        chip.advance(Duration::from_millis(1));
    }
    chip.assert_no_violations();
    assert_eq!(sheet.first_mismatch(&chip), None);
}
