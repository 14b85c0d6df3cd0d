//! What the ST7032 adds to the HD44780: a second instruction table, which sets up the drive voltage.

use crate::{
    Settings,
    chip::{MILLISECOND, bit},
    journal::{Journal, Wait},
};

const FOLLOWER_RISE: u64 = 200 * MILLISECOND;

#[derive(Clone, Copy)]
pub(super) struct Extension {
    /// The IS bit of Function Set.
    pub selected: bool,
    /// Data goes to the icons, which this glass lacks.
    pub in_icons: bool,
    quarter_bias: bool,
    booster: bool,
    follower: bool,
    ratio: u8,
    contrast: u8,
    pub rising: Wait,
}

impl Extension {
    pub const AFTER_RESET: Self = Self {
        selected: false,
        in_icons: false,
        quarter_bias: false,
        booster: false,
        follower: false,
        ratio: 2,
        contrast: 32,
        rising: Wait::NONE,
    };

    /// At 3.3 V the glass shows nothing without the booster.
    pub fn is_powered(&self) -> bool {
        self.booster && self.follower
    }

    /// Executes an instruction if it is in the second table and that is selected, and tells whether.
    pub fn execute(&mut self, byte: u8, journal: &Journal) -> bool {
        match byte {
            _ if !self.selected => return false,
            0x10..=0x1f => self.quarter_bias = bit(byte, 3),
            0x40..=0x4f => self.in_icons = true,
            0x50..=0x5f => {
                self.booster = bit(byte, 2);
                self.contrast = (byte & 3) << 4 | self.contrast & 0x0f;
            }
            0x60..=0x6f => {
                if bit(byte, 3) && !self.follower {
                    self.rising =
                        Wait::new(journal.now, FOLLOWER_RISE, "the follower was turned on");
                }
                self.follower = bit(byte, 3);
                self.ratio = byte & 7;
            }
            0x70..=0x7f => self.contrast = self.contrast & 0x30 | byte & 0x0f,
            _ => return false,
        }
        true
    }

    /// Whatever sets the contrast.
    pub fn drive(&self) -> (bool, u8, u8) {
        (self.quarter_bias, self.ratio, self.contrast)
    }

    pub fn add_to(&self, settings: Settings) -> Settings {
        Settings {
            contrast: self.contrast,
            gain: self.ratio,
            bias: if self.quarter_bias { 4.0 } else { 5.0 },
            ..settings
        }
    }
}
