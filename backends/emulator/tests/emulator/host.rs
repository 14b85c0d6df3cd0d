//! A correct host for every wiring.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
    spi::SpiDevice,
};
use faceplate_emulator::{Emulator, Module, ViolationKind, Wiring};

pub struct Host {
    pub lcd: Emulator,
    wiring: Wiring,
    /// Microseconds to wait after each parallel byte.
    pub pause: u32,
}

impl Host {
    pub fn new(module: Module, wiring: Wiring) -> Self {
        Self { lcd: Emulator::new(module.wiring(wiring)), wiring, pause: 0 }
    }

    /// A parallel bus to a graphic chip, selected.
    pub fn selected(self, level: bool) -> Self {
        self.lcd.cs().set_state(level.into()).unwrap();
        self
    }

    /// An initialised HD44780 in two-line mode.
    pub fn characters(module: Module, wiring: Wiring) -> Self {
        let mut host = Self::new(module, wiring);
        host.pause = 100;
        host.wait_ms(40);
        host.synchronise();
        host.commands(&[0x0c]);
        host
    }

    pub fn synchronise(&self) {
        self.lcd.dc().set_low().unwrap();
        let narrow = self.wiring == Wiring::M6800x4;
        for &value in if narrow { &[3, 3, 3, 2][..] } else { &[0x30; 3] } {
            self.pulse(value);
            self.wait_ms(5);
        }
        self.commands(&[if narrow { 0x28 } else { 0x38 }]);
    }

    pub fn st7565(wiring: Wiring) -> Self {
        let host = Self::new(Module::displaytech_64128k(), wiring).selected(false);
        host.commands(&[0xa0, 0xc8, 0x24, 0x81, 0x25, 0x2f]);
        for page in 0..8 {
            host.at(page, 0, &[0; 132]);
        }
        host.commands(&[0xaf]);
        host
    }

    pub fn uc1608(wiring: Wiring) -> Self {
        let host = Self::new(Module::amg240128(), wiring).selected(true);
        host.commands(&[0xc8, 0x81, 0x72]);
        host.data(&[0; 3840]);
        host.commands(&[0xaf]);
        host
    }

    /// A black TFT in RGB565.
    pub fn st7789(wiring: Wiring) -> Self {
        let host = Self::new(Module::dem170320(), wiring).selected(false);
        host.wait_ms(120);
        host.commands(&[0x11]);
        host.wait_ms(120);
        host.send(0x3a, &[0x55]);
        host.send(0x2c, &vec![0; 240 * 320 * 2]);
        host.commands(&[0x21, 0x29]);
        host
    }

    pub fn wait_ms(&self, ms: u32) {
        self.lcd.delay().delay_ms(ms);
    }

    pub fn wait_ns(&self, ns: u32) {
        self.lcd.delay().delay_ns(ns);
    }

    fn strobe(&self, active: bool, read: bool) {
        self.wait_ns(300);
        match self.wiring {
            Wiring::I8080 | Wiring::I8080x4 if read => self.lcd.rd().set_state((!active).into()),
            Wiring::I8080 | Wiring::I8080x4 => self.lcd.wr().set_state((!active).into()),
            _ => self.lcd.e().set_state(active.into()),
        }
        .unwrap();
        self.wait_ns(200);
    }

    pub fn pulse(&self, value: u8) {
        self.lcd.port().write(value).unwrap();
        self.strobe(true, false);
        self.strobe(false, false);
    }

    fn is_narrow(&self) -> bool {
        matches!(self.wiring, Wiring::M6800x4 | Wiring::I8080x4)
    }

    pub fn read(&self, is_data: bool) -> u8 {
        self.lcd.port().release().unwrap();
        self.lcd.dc().set_state(is_data.into()).unwrap();
        self.lcd.rw().set_high().unwrap();
        let sample = || {
            self.strobe(true, true);
            let value = self.lcd.port().read().unwrap();
            self.strobe(false, true);
            value
        };
        let byte = if self.is_narrow() { sample() << 4 | sample() } else { sample() };
        self.lcd.rw().set_low().unwrap();
        byte
    }

    pub fn is_busy_by_pin(&self) -> bool {
        let mut pins = self.lcd.data_pins::<8>();
        pins.iter_mut().for_each(|pin| pin.set_high().unwrap());
        self.lcd.dc().set_low().unwrap();
        self.lcd.rw().set_high().unwrap();
        self.strobe(true, true);
        let busy = pins[7].is_high().unwrap();
        self.strobe(false, true);
        self.lcd.rw().set_low().unwrap();
        busy
    }

    fn write(&self, is_data: bool, bytes: &[u8]) {
        self.lcd.dc().set_state(is_data.into()).unwrap();
        match self.wiring {
            Wiring::Spi | Wiring::Spi8uc => self.lcd.spi_device().write(bytes).unwrap(),
            Wiring::Spi9 => {
                let flag = u16::from(is_data) << 8;
                let words: Vec<_> = bytes.iter().map(|&byte| flag | u16::from(byte)).collect();
                self.lcd.spi_device().write(&words).unwrap();
            }
            Wiring::I2c => {
                self.lcd.i2c().write(0x3c, &[&[u8::from(is_data) << 6], bytes].concat()).unwrap();
            }
            _ => {
                for &byte in bytes {
                    if self.is_narrow() {
                        self.pulse(byte >> 4);
                    }
                    self.pulse(byte);
                    self.lcd.delay().delay_us(self.pause);
                }
            }
        }
    }

    pub fn commands(&self, bytes: &[u8]) {
        self.write(false, bytes);
    }

    pub fn data(&self, bytes: &[u8]) {
        self.write(true, bytes);
    }

    pub fn send(&self, command: u8, data: &[u8]) {
        self.commands(&[command]);
        self.data(data);
    }

    /// Writes to a paged chip.
    pub fn at(&self, page: u8, column: u8, data: &[u8]) {
        self.commands(&[0xb0 | page, 0x10 | column >> 4, column & 15]);
        self.data(data);
    }

    /// Writes to an ST7789.
    pub fn window(&self, columns: [u16; 2], rows: [u16; 2], data: &[u8]) {
        self.send(0x2a, columns.map(u16::to_be_bytes).as_flattened());
        self.send(0x2b, rows.map(u16::to_be_bytes).as_flattened());
        self.send(0x2c, data);
    }

    pub fn dark_dots(&self) -> Vec<(usize, usize)> {
        self.positions(self.lcd.picture().dots().iter().map(|dot| *dot == [0; 3]))
    }

    pub fn positions(&self, flags: impl IntoIterator<Item = bool>) -> Vec<(usize, usize)> {
        let width = self.lcd.size().0;
        let set = flags.into_iter().enumerate().filter(|(_, flag)| *flag);
        set.map(|(index, _)| (index % width, index / width)).collect()
    }

    /// Asserts that this, and nothing else, was reported since the last call.
    #[track_caller]
    pub fn caught(&self, kind: ViolationKind, words: &str) {
        let violations = self.lcd.take_violations();
        assert!(!violations.is_empty(), "nothing was caught");
        for violation in violations {
            assert!(violation.kind == kind && violation.message.contains(words), "{violation}");
        }
    }
}

/// Every test also proves that it broke no rule unnoticed.
impl Drop for Host {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.lcd.assert_no_violations();
        }
    }
}
