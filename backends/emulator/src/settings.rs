//! The chips' registers, for assertions.

use std::collections::BTreeMap;

/// What the chip is set to. A field that a chip lacks is zero, `false` or empty.
///
/// RAM address counters are left out, so a healed chip's settings equal a healthy one's.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// The glass is driven: on, awake and powered.
    pub visible: bool,
    /// The last display on/off command.
    pub display_on: bool,
    /// In the chip's sleep or power-save state.
    pub asleep: bool,
    /// The panel supply is enabled: booster, regulator and follower, or the charge pump.
    pub powered: bool,
    /// The inversion command is in force. An IPS TFT needs it for true colours.
    pub inverse: bool,
    /// All dots are forced on.
    pub all_on: bool,
    /// ST7565R electronic volume, UC1608 potentiometer or the contrast of an OLED or ST7032.
    pub contrast: u8,
    /// ST7565R or ST7032 regulator ratio (0-7) or UC1608 gain (0-3).
    pub gain: u8,
    /// ST7565R: the drive voltage that ratio and volume ask for, in volts.
    pub v0: f32,
    /// The bias ratio: 9.0 for 1/9.
    pub bias: f32,
    /// UC1608: temperature compensation code, 0-3.
    pub temperature_slope: u8,
    /// The RAM line at which the scan (or a TFT's scroll area) starts.
    pub start_line: u16,
    /// UC1608: rows at the top that do not scroll.
    pub fixed_lines: u8,
    /// The chip's column order bit (ADC, MX, segment remap) is set.
    pub mirror_x: bool,
    /// The chip's row order bit (COM direction, MY) is set.
    pub mirror_y: bool,
    /// TFTs: the memory access control byte.
    pub madctl: u8,
    /// TFTs: 12, 16 or 18.
    pub bits_per_pixel: u8,
    /// Character LCDs: the underline cursor is on.
    pub cursor: bool,
    /// Character LCDs: the blinking block is on.
    pub blink: bool,
    /// Character LCDs: the cursor's column and row, while it is on and on the glass.
    pub cursor_at: Option<(usize, usize)>,
    /// Character LCDs: in two-line mode.
    pub two_lines: bool,
    /// Bytes are taken as two nibbles.
    pub four_bit: bool,
    /// The first nibble of a byte has come, but not the second.
    pub nibble_pending: bool,
    /// The last arguments of set-up commands since reset, by opcode: the TFTs' and the OLEDs'
    /// (windows aside), and the ST7565R's booster ratio. The SH1106's `AD` has its reset value at first.
    pub parameters: BTreeMap<u8, Vec<u8>>,
}
