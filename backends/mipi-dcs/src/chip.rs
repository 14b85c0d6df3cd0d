//! What differs from chip to chip.

pub(crate) mod ili9341;
pub(crate) mod st7735s;
pub(crate) mod st7789;
pub(crate) mod st7796s;

/// A chip, and the glass that it usually comes on. It is not exported, so no other crate adds one.
pub trait Chip {
    /// The columns and rows of its memory.
    const MEMORY: (u16, u16);
    /// The fastest SPI clock for writing.
    const CLOCK_HZ: u32;
    /// The mirror bits with which its modules are upright.
    const UPRIGHT: u8;
    /// Whether the glass is black when undriven, so that true colours need the inversion command.
    const IPS: bool;
    /// Whether the glass has blue where the chip expects red.
    const BGR: bool;
    /// Voltages and gamma.
    const TUNING: &[(u8, &[u8])];
}
