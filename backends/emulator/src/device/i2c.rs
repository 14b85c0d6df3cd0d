//! I2C: the control bytes of the OLEDs and the ST7032, and the PCF8574 expander in front of an HD44780.

use super::{Device, Line, limits::I2C_HZ};
use crate::{Backpack, ViolationKind, Wiring, chip::bit};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: usize = 9;

#[derive(Clone)]
pub(super) struct I2cState {
    /// The control byte that governs the next byte.
    control: Option<u8>,
    /// A transaction has begun and not yet succeeded.
    open: bool,
    /// The host cannot know the expander's outputs: after power-on or a broken transaction.
    outputs_unknown: bool,
    outputs: u8,
}

impl I2cState {
    pub fn new() -> Self {
        Self { control: None, open: false, outputs_unknown: true, outputs: 0xff }
    }
}

/// Bit numbers on the expander.
struct PinMap {
    rs: u8,
    rw: u8,
    e: u8,
    data: u8,
    backlight: u8,
    lit_when: bool,
}

impl PinMap {
    fn of(backpack: Backpack) -> Self {
        let common = Self { rs: 0, rw: 1, e: 2, data: 4, backlight: 3, lit_when: true };
        match backpack {
            Backpack::Common => common,
            Backpack::Lcm1602 => Self { lit_when: false, ..common },
            Backpack::Mjkdz => Self { rs: 6, rw: 5, e: 4, data: 0, backlight: 7, lit_when: false },
            Backpack::Lcdxio => Self { rs: 4, rw: 5, e: 6, data: 0, backlight: 7, lit_when: false },
        }
    }
}

impl Device {
    /// The expander starts with every pin high, so its first write may end a read pulse.
    pub(super) fn power_on_expander(&mut self) {
        if let Wiring::Backpack(backpack) = self.module.wiring {
            self.is_data = true;
            self.parallel.read_mode = !self.module.rw_grounded;
            self.parallel.strobe = Some(self.parallel.read_mode);
            self.backlight[0] = f32::from(PinMap::of(backpack).lit_when);
        }
    }

    pub fn answers_to(&self, address: u8) -> bool {
        let on_i2c = matches!(self.module.wiring, Wiring::I2c | Wiring::Backpack(_));
        on_i2c && !self.module.absent && address == self.module.i2c_address
    }

    pub fn i2c_open(&mut self) {
        self.i2c.outputs_unknown |= std::mem::replace(&mut self.i2c.open, true);
    }

    pub fn i2c_close(&mut self) {
        self.i2c.open = false;
    }

    fn pass_i2c_byte(&mut self) {
        self.pass_clocks(CLOCKS_PER_BYTE, self.module.i2c_hz);
        self.journal.counters.wire_bytes += 1;
    }

    /// A start condition and an address.
    pub fn i2c_start(&mut self) {
        self.pass_clocks(1, self.module.i2c_hz);
        self.pass_i2c_byte();
        self.check_clock("I2C", self.module.i2c_hz, I2C_HZ);
        self.i2c.control = None;
        self.shifter.restart();
    }

    pub fn i2c_write(&mut self, byte: u8) {
        self.pass_i2c_byte();
        if let Wiring::Backpack(backpack) = self.module.wiring {
            return self.set_expander(&PinMap::of(backpack), byte);
        }
        let Some(control) = self.i2c.control else {
            if byte & 0x3f != 0 {
                let cause = format_args!("I2C control byte {byte:02x} is not 00, 40, 80 or c0");
                self.journal.report(ViolationKind::BadParameter, cause);
            }
            return self.i2c.control = Some(byte);
        };
        if bit(control, 7) {
            self.i2c.control = None;
        }
        self.shifter.push(byte.into(), 8);
        while let Some(byte) = self.shifter.pop(8) {
            self.receive(bit(control, 6), byte as u8);
        }
    }

    pub fn i2c_read(&mut self) -> u8 {
        self.pass_i2c_byte();
        match self.module.wiring {
            Wiring::Backpack(backpack) => {
                let data = PinMap::of(backpack).data;
                self.i2c.outputs & !(0x0f << data) | self.sample_data() << data
            }
            _ => u8::from(!self.chip.settings().display_on) << 6,
        }
    }

    /// All pins change at once, so whatever changes with an edge of E has no setup or hold time.
    fn set_expander(&mut self, pins: &PinMap, outputs: u8) {
        self.i2c.outputs = outputs;
        let (enable, data) = (bit(outputs, pins.e), outputs >> pins.data & 0x0f);
        let transfers = self.journal.counters.transfers;
        let was_enabled = self.parallel.strobe.is_some();
        if !enable {
            self.set_line(Line::E, false);
        }
        self.set_line(Line::Dc, bit(outputs, pins.rs));
        self.set_line(Line::Rw, bit(outputs, pins.rw));
        self.set_data(data, !data);
        self.set_line(Line::E, enable);
        self.set_line(Line::Backlight, bit(outputs, pins.backlight) == pins.lit_when);
        // The transaction is the transfer here, not the strobe.
        self.journal.counters.transfers = transfers;
        if std::mem::take(&mut self.i2c.outputs_unknown) && was_enabled {
            // No driver can end a pulse cleanly without knowing the other pins.
            self.journal.fresh.retain(|violation| violation.kind == ViolationKind::ClockTooFast);
        }
    }
}
