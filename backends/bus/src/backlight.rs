//! Backlights on PWM channels.

use embedded_hal::pwm::SetDutyCycle;

/// A backlight on one PWM channel.
///
/// ```
/// # fn run<P: embedded_hal::pwm::SetDutyCycle>(pwm: P) -> Result<(), P::Error> {
/// use faceplate_bus::{Activity, Backlight};
///
/// let mut backlight = Backlight::new(pwm);
/// backlight.set(Activity::Dimmed.brightness(200))
/// # }
/// ```
#[derive(Debug)]
pub struct Backlight<P> {
    pwm: P,
    active_low: bool,
}

impl<P: SetDutyCycle> Backlight<P> {
    /// A backlight that is lit while the pin is high.
    pub const fn new(pwm: P) -> Self {
        Self { pwm, active_low: false }
    }

    /// A backlight that is lit while the pin is low.
    pub const fn active_low(pwm: P) -> Self {
        Self { pwm, active_low: true }
    }

    /// Sets the share of time that it is lit, from 0 to 255, at once.
    ///
    /// # Errors
    /// The PWM channel's.
    pub fn set(&mut self, level: u8) -> Result<(), P::Error> {
        let full = u32::from(self.pwm.max_duty_cycle());
        // Rounding up keeps the lowest levels lit on a coarse PWM.
        let lit = (full * u32::from(level)).div_ceil(255);
        self.pwm.set_duty_cycle(if self.active_low { full - lit } else { lit } as u16)
    }

    /// Gives back the channel.
    pub fn release(self) -> P {
        self.pwm
    }
}

/// A backlight of three colours, such as the Displaytech 64128K's.
///
/// ```
/// # fn run<P: embedded_hal::pwm::SetDutyCycle>(red: P, green: P, blue: P) -> Result<(), P::Error> {
/// use faceplate_bus::{Backlight, RgbBacklight};
///
/// const AMBER: [u8; 3] = [255, 120, 0];
/// let mut backlight =
///     RgbBacklight::new(Backlight::new(red), Backlight::new(green), Backlight::new(blue));
/// backlight.set(AMBER, 128)
/// # }
/// ```
#[derive(Debug)]
pub struct RgbBacklight<R, G, B> {
    red: Backlight<R>,
    green: Backlight<G>,
    blue: Backlight<B>,
}

impl<R, G, B> RgbBacklight<R, G, B>
where
    R: SetDutyCycle,
    G: SetDutyCycle<Error = R::Error>,
    B: SetDutyCycle<Error = R::Error>,
{
    /// Joins three channels.
    pub const fn new(red: Backlight<R>, green: Backlight<G>, blue: Backlight<B>) -> Self {
        Self { red, green, blue }
    }

    /// Shows red, green and blue at a level from 0 to 255, at once.
    ///
    /// # Errors
    /// The first error of a channel.
    pub fn set(&mut self, color: [u8; 3], level: u8) -> Result<(), R::Error> {
        let dim = |channel| (u16::from(channel) * u16::from(level)).div_ceil(255) as u8;
        let [red, green, blue] = color.map(dim);
        self.red.set(red)?;
        self.green.set(green)?;
        self.blue.set(blue)
    }

    /// Gives back the channels.
    pub fn release(self) -> (R, G, B) {
        (self.red.pwm, self.green.pwm, self.blue.pwm)
    }
}
