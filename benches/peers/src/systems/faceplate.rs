//! Faceplate's `supply` demo, on its real drivers. The application only sets its values.

use faceplate::controller::Controller;
use faceplate::{Buffer, Event, Theme, Ui};
use faceplate_bus::{BlockingLink, Display, Parallel, Spi};
use faceplate_hd44780::Hd44780;
use faceplate_instruments::supply::{HOME, Supply};
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_themes::{CHARACTER, COMPACT, DARK};
use faceplate_workloads::Action;

use super::System;
use crate::bus::{Bus, Line, NoDelay};

/// What the display remembers of the glass.
#[derive(Clone, Copy)]
pub enum Memory {
    Frame,
    Strip,
}

struct App<C: Controller, L> {
    lcd: Display<'static, C, L, NoDelay>,
    ui: Ui<'static, Supply>,
    supply: Supply,
    now: u32,
}

pub fn colour(bus: Bus, memory: Memory) -> Box<dyn System> {
    let buffer = match memory {
        Memory::Frame => Buffer::frame(leak(108_800 + 3_500)),
        Memory::Strip => Buffer::strip(leak(3_500)),
    };
    start(St7789::dem170320(), spi(bus), buffer, &DARK)
}

/// With a strip, planned for the least time as the driver is by default.
pub fn colour_by_default(bus: Bus) -> Box<dyn System> {
    let lcd = Display::new(St7789::dem170320(), spi(bus), NoDelay, Buffer::strip(leak(3_500)));
    show(lcd.expect("the buffer is large enough"), &DARK)
}

pub fn mono(bus: Bus, memory: Memory) -> Box<dyn System> {
    let buffer = match memory {
        Memory::Frame => Buffer::frame(leak(1_024 + 128)),
        Memory::Strip => Buffer::strip(leak(256)),
    };
    start(St7565::displaytech_64128k(), spi(bus), buffer, &COMPACT)
}

pub fn cells(bus: Bus) -> Box<dyn System> {
    let data = [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| bus.pin(line));
    let link = Parallel::m6800(data, bus.pin(Line::DataCommand), bus.pin(Line::Enable));
    start(Hd44780::hy1602a(), link, Buffer::frame(leak(192)), &CHARACTER)
}

fn leak(bytes: usize) -> &'static mut [u8] {
    vec![0; bytes].leak()
}

fn spi(bus: Bus) -> impl BlockingLink {
    let data_command = bus.pin(Line::DataCommand);
    Spi::new(bus, data_command)
}

fn start(
    controller: impl Controller + 'static,
    link: impl BlockingLink + 'static,
    buffer: Buffer<'static>,
    theme: &'static Theme,
) -> Box<dyn System> {
    let lcd = Display::new(controller, link, NoDelay, buffer).expect("the buffer is large enough");
    show(lcd.plan_for_bytes(), theme)
}

fn show(
    lcd: Display<'static, impl Controller + 'static, impl BlockingLink + 'static, NoDelay>,
    theme: &'static Theme,
) -> Box<dyn System> {
    let ui = Ui::new(&HOME, lcd.panel(), theme, leak(1_024)).expect("the storage is large enough");
    Box::new(App { lcd, ui, supply: Supply::default(), now: 0 })
}

impl<C: Controller, L: BlockingLink> System for App<C, L> {
    fn apply(&mut self, action: Action) {
        match action {
            Action::SetVoltage(millivolts) => self.supply.volts = millivolts as f32 / 1e3,
            Action::SetCurrent(milliamps) => self.supply.amps = milliamps as f32 / 1e3,
            Action::Select => self.ui.handle(Event::Select, &mut self.supply),
            Action::Back => self.ui.handle(Event::Back, &mut self.supply),
            Action::Next => self.ui.handle(Event::Next, &mut self.supply),
            Action::Prev => self.ui.handle(Event::Prev, &mut self.supply),
            Action::Wait(millis) => self.now += millis,
            Action::Frame => {}
        }
    }

    fn frame(&mut self) {
        self.ui.update(&self.supply, self.now);
        assert!(self.lcd.flush(&mut self.ui).is_ok(), "the sink takes bytes");
    }
}
