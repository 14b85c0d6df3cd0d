use embedded_hal::{digital, pwm};

use crate::{
    BusError, Emulator,
    device::{Device, Line},
};

/// As fast as the fastest microcontroller, so that a driver cannot lean on slow pins.
const PIN_NANOS: u64 = 5;

impl Emulator {
    fn touch(&self, event: impl Fn(&mut Device)) -> Result<(), BusError> {
        self.operate(1, |steps| {
            self.apply(|device| {
                device.journal.now += PIN_NANOS;
                if !steps.is_empty() {
                    event(device);
                }
            });
        })
    }

    fn sample(&self) -> Result<u8, BusError> {
        self.touch(|_| {})?;
        self.board().trust_busy_flag();
        Ok(self.apply(Device::sample_data))
    }
}

/// An `OutputPin` and `InputPin`. A call takes 5 ns of virtual time.
///
/// A data pin reads the line. Any other pin reads what was last written through this value.
#[derive(Clone, Debug)]
pub struct Pin {
    emulator: Emulator,
    line: Line,
    level: bool,
}

impl Pin {
    pub(super) fn new(emulator: &Emulator, line: Line) -> Self {
        let level = match line {
            Line::Cs => !emulator.device().select_level(),
            Line::Reset | Line::Wr | Line::Rd | Line::Data(_) => true,
            Line::Dc | Line::E | Line::Rw | Line::Backlight => false,
        };
        Self { emulator: emulator.clone(), line, level }
    }

    fn set(&mut self, high: bool) -> Result<(), BusError> {
        self.emulator.touch(|device| device.set_line(self.line, high))?;
        self.level = high;
        Ok(())
    }
}

impl digital::ErrorType for Pin {
    type Error = BusError;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl digital::InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        match self.line {
            Line::Data(index) => Ok(self.emulator.sample()? >> index & 1 != 0),
            _ => self.emulator.touch(|_| {}).map(|()| self.level),
        }
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

/// The data lines as one push-pull port, from [`Emulator::port`]. Four lines are bits 3-0.
#[derive(Clone, Debug)]
pub struct Port(pub(super) Emulator);

impl Port {
    /// Drives every line.
    pub fn write(&mut self, value: u8) -> Result<(), BusError> {
        self.0.touch(|device| device.set_data(value, 0xff))
    }

    /// Stops driving, as is needed before a read strobe.
    pub fn release(&mut self) -> Result<(), BusError> {
        self.0.touch(|device| device.set_data(0xff, 0))
    }

    /// Samples every line.
    pub fn read(&mut self) -> Result<u8, BusError> {
        self.0.sample()
    }
}

/// A `SetDutyCycle` backlight channel with a maximum duty of 1000, from [`Emulator::pwm`].
#[derive(Clone, Debug)]
pub struct Pwm {
    pub(super) emulator: Emulator,
    pub(super) channel: usize,
}

impl pwm::ErrorType for Pwm {
    type Error = BusError;
}

impl pwm::SetDutyCycle for Pwm {
    fn max_duty_cycle(&self) -> u16 {
        1000
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), BusError> {
        let maximum = self.max_duty_cycle();
        self.emulator.touch(|device| {
            if duty > maximum {
                let cause = format_args!("backlight duty {duty} is above the maximum of {maximum}");
                device.journal.report(crate::ViolationKind::BadParameter, cause);
            }
            device.backlight[self.channel] = f32::from(duty.min(maximum)) / f32::from(maximum);
        })
    }
}
