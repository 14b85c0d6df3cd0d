//! The data lines of a parallel bus.

use embedded_hal::digital::{InputPin, OutputPin};

/// Four or eight data lines.
///
/// Arrays and tuples of pins are ports, the lowest line first. So is a [`WholePort`].
pub trait Port {
    /// Why a write failed.
    type Error;

    /// Whether there are four lines.
    const FOUR_BIT: bool;

    /// Drives the lines. Four lines take the low four bits.
    ///
    /// # Errors
    /// The pins' own.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;
}

/// Data lines that the chip can drive too, for its busy flag.
///
/// Arrays and tuples of **open-drain** pins are such ports. For pins that change direction,
/// implement it yourself, and make them outputs again in [`Port::write`].
pub trait ReadPort: Port {
    /// Stops driving the lines.
    ///
    /// # Errors
    /// The pins' own.
    fn float(&mut self) -> Result<(), Self::Error>;

    /// Whether the highest line, DB7, is high.
    ///
    /// # Errors
    /// The pin's own.
    fn is_top_high(&mut self) -> Result<bool, Self::Error>;
}

/// A port that one function writes, such as with a single store to a GPIO register.
///
/// ```
/// use core::convert::Infallible;
/// use faceplate_bus::{Port, WholePort};
///
/// let mut register = 0_u32;
/// let mut port = WholePort::eight_bit(|byte| Ok::<_, Infallible>(register = u32::from(byte) << 8));
/// port.write(0xA5)?;
/// assert_eq!(register, 0xA500);
/// # Ok::<(), Infallible>(())
/// ```
#[derive(Debug)]
pub struct WholePort<F, const LINES: u8>(F);

impl<E, F: FnMut(u8) -> Result<(), E>> WholePort<F, 8> {
    /// Eight lines.
    pub const fn eight_bit(write: F) -> Self {
        Self(write)
    }
}

impl<E, F: FnMut(u8) -> Result<(), E>> WholePort<F, 4> {
    /// Four lines. `write` is given values from 0 to 15.
    pub const fn four_bit(write: F) -> Self {
        Self(write)
    }
}

impl<E, F: FnMut(u8) -> Result<(), E>, const LINES: u8> Port for WholePort<F, LINES> {
    type Error = E;
    const FOUR_BIT: bool = LINES == 4;

    fn write(&mut self, value: u8) -> Result<(), E> {
        (self.0)(value)
    }
}

macro_rules! pin_ports {
    ($lines:literal: $($pin:ident $bit:tt),+; $top:ident $top_bit:tt) => {
        impl<P: OutputPin> Port for [P; $lines] {
            type Error = P::Error;
            const FOUR_BIT: bool = $lines == 4;

            fn write(&mut self, mut value: u8) -> Result<(), P::Error> {
                for pin in self {
                    pin.set_state((value & 1 != 0).into())?;
                    value >>= 1;
                }
                Ok(())
            }
        }

        impl<P: OutputPin + InputPin> ReadPort for [P; $lines] {
            fn float(&mut self) -> Result<(), P::Error> {
                self.write(0xFF)
            }

            fn is_top_high(&mut self) -> Result<bool, P::Error> {
                let [.., top] = self;
                top.is_high()
            }
        }

        impl<$($pin: OutputPin<Error = $top::Error>,)+ $top: OutputPin> Port for ($($pin,)+ $top) {
            type Error = $top::Error;
            const FOUR_BIT: bool = $lines == 4;

            fn write(&mut self, value: u8) -> Result<(), Self::Error> {
                $(self.$bit.set_state((value & (1 << $bit) != 0).into())?;)+
                self.$top_bit.set_state((value & (1 << $top_bit) != 0).into())
            }
        }

        impl<$($pin: OutputPin<Error = $top::Error>,)+ $top: OutputPin + InputPin> ReadPort
            for ($($pin,)+ $top)
        {
            fn float(&mut self) -> Result<(), Self::Error> {
                self.write(0xFF)
            }

            fn is_top_high(&mut self) -> Result<bool, Self::Error> {
                self.$top_bit.is_high()
            }
        }
    };
}

pin_ports!(4: D0 0, D1 1, D2 2; D3 3);
pin_ports!(8: D0 0, D1 1, D2 2, D3 3, D4 4, D5 5, D6 6; D7 7);
