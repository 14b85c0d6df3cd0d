//! A chip with its bus interface: pin changes and clocked bits go in, whole bytes reach the chip.

mod i2c;
mod limits;
mod parallel;
mod serial;

use self::{i2c::I2cState, limits::Limits, parallel::Parallel, serial::Shifter};
use crate::{
    Module, Picture, Settings, ViolationKind, Wiring,
    chip::{self, Chip},
    journal::{Journal, Wait},
    module::Model,
    random::Random,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    Cs,
    Dc,
    Reset,
    Wr,
    Rd,
    E,
    Rw,
    /// Counted from the lowest data line that is wired.
    Data(u8),
    Backlight,
}

#[derive(Clone)]
pub(crate) struct Device {
    pub module: Module,
    pub chip: Box<dyn Chip>,
    pub journal: Journal,
    pub backlight: [f32; 3],
    limits: Limits,
    selected: bool,
    is_data: bool,
    reset_since: Option<u64>,
    parallel: Parallel,
    shifter: Shifter,
    i2c: I2cState,
}

impl Device {
    pub fn new(module: Module, random: &mut Random) -> Self {
        let mut journal = Journal::new(module.model.name());
        let mut device = Self {
            module,
            chip: chip::power_on(&module, random, &mut journal),
            journal,
            backlight: [0.0; 3],
            limits: Limits::of(module.model),
            selected: module.cs_tied || module.model.is_hd44780(),
            is_data: false,
            reset_since: None,
            parallel: Parallel::new(),
            shifter: Shifter::default(),
            i2c: I2cState::new(),
        };
        device.power_on_expander();
        device
    }

    /// The level at which chip select is active.
    pub fn select_level(&self) -> bool {
        self.module.model == Model::Uc1608
    }

    fn is_listening(&self) -> bool {
        self.selected && !self.module.absent
    }

    pub fn set_line(&mut self, line: Line, high: bool) {
        let (is_8080, is_6800) = match self.module.wiring {
            Wiring::I8080 | Wiring::I8080x4 => (true, false),
            Wiring::M6800 | Wiring::M6800x4 | Wiring::Backpack(_) => (false, true),
            _ => (false, false),
        };
        let is_hd44780 = self.module.model.is_hd44780();
        match line {
            Line::Cs if !self.module.cs_tied && !is_hd44780 => {
                let selected = high == self.select_level();
                if std::mem::replace(&mut self.selected, selected) && !selected {
                    self.shifter.restart();
                }
            }
            Line::Dc if self.is_data != high => {
                self.is_data = high;
                self.control_changed("RS (D/C)");
                if self.module.wiring == Wiring::Spi8uc {
                    self.shifter.restart();
                }
                if !is_hd44780 {
                    self.parallel.restart();
                }
            }
            Line::Reset if !is_hd44780 => self.set_reset(high),
            Line::Wr if is_8080 => self.set_strobe(!high, false),
            Line::Rd if is_8080 => self.set_strobe(!high, true),
            Line::E if is_6800 => self.set_enable(high),
            Line::Rw if is_6800 && !self.module.rw_grounded => self.set_read_mode(high),
            Line::Data(index) => self.set_data_pin(index, high),
            Line::Backlight => self.backlight[0] = f32::from(high),
            _ => {}
        }
    }

    fn set_reset(&mut self, high: bool) {
        if !high {
            self.reset_since.get_or_insert(self.journal.now);
        } else if let Some(since) = self.reset_since.take().filter(|_| !self.module.absent) {
            let Limits { reset_pulse, reset_recovery, .. } = self.limits;
            self.journal.require(
                ViolationKind::ShortReset,
                "the reset pulse",
                Some(since),
                reset_pulse,
            );
            if self.journal.now - since >= reset_pulse {
                self.reset();
                self.journal.deaf = Wait::new(self.journal.now, reset_recovery, "reset");
            }
        }
    }

    pub fn reset(&mut self) {
        self.chip.reset(&mut self.journal);
        self.journal.deaf = Wait::NONE;
        self.parallel.restart();
        self.shifter.restart();
    }

    pub fn stray_strobe(&mut self) {
        match self.module.wiring {
            _ if self.module.absent => {}
            Wiring::Spi | Wiring::Spi8uc | Wiring::Spi9 | Wiring::I2c => {
                self.shifter.add_stray_clock()
            }
            _ => self.stray_pulse(),
        }
    }

    /// Whether the chip can take `what` now. If not, that is reported.
    fn is_ready(&mut self, what: &str) -> bool {
        if self.reset_since.is_some() {
            let cause = format_args!("{what} came while reset was held low");
            self.journal.report(ViolationKind::TooEarly, cause);
            return false;
        }
        self.journal.has_waited(self.journal.deaf, format_args!("{what}"))
    }

    fn execute(&mut self, is_data: bool, byte: u8) {
        if is_data {
            self.execute_data(&[byte]);
        } else {
            self.journal.record_command(byte);
            self.chip.command(byte, &mut self.journal);
        }
    }

    fn execute_data(&mut self, bytes: &[u8]) {
        self.journal.record_data(bytes);
        self.chip.data(bytes, &mut self.journal);
    }

    fn receive(&mut self, is_data: bool, byte: u8) {
        if self.is_ready(if is_data { "data" } else { "a command" }) {
            self.execute(is_data, byte);
        }
    }

    fn check_clock(&mut self, bus: &str, hz: u32, limit: u32) {
        if hz > limit {
            let cause = format_args!("the {bus} clock is {hz} Hz; the maximum is {limit} Hz");
            self.journal.report(ViolationKind::ClockTooFast, cause);
        }
    }

    fn pass_clocks(&mut self, clocks: usize, hz: u32) {
        self.journal.now += (clocks as u64 * 1_000_000_000).div_ceil(hz.into());
    }

    pub fn picture(&self) -> Picture {
        self.chip.picture(self.journal.now)
    }

    pub fn settings(&self) -> Settings {
        Settings {
            four_bit: self.takes_nibbles(),
            nibble_pending: self.parallel.second_half,
            ..self.chip.settings()
        }
    }
}
