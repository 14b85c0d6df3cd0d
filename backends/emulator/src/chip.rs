//! The controllers behind their bus interfaces: they see whole bytes.

mod dcs;
mod hd44780;
mod oled;
mod paged;
mod st7565;
mod uc1608;

use crate::{Cell, Module, Picture, Settings, journal::Journal, module::Model, random::Random};

pub(crate) const MICROSECOND: u64 = 1_000;
pub(crate) const MILLISECOND: u64 = 1_000_000;

pub(crate) trait Chip {
    fn command(&mut self, byte: u8, journal: &mut Journal);
    fn data(&mut self, bytes: &[u8], journal: &mut Journal);
    /// The answer to a read with D/C low.
    fn status(&self, _journal: &Journal) -> u8 {
        0xff
    }
    /// The answer to a read with D/C high.
    fn read(&mut self, _journal: &mut Journal) -> u8 {
        0xff
    }
    /// Whether a command has asked for an answer that is not yet read.
    fn is_answering(&self) -> bool {
        false
    }
    /// Whether the chip has been told to take bytes as two nibbles.
    fn wants_nibbles(&self) -> bool {
        false
    }
    fn reset(&mut self, journal: &mut Journal);
    fn scramble(&mut self, random: &mut Random);
    fn size(&self) -> (usize, usize);
    fn picture(&self, now: u64) -> Picture;
    fn cells(&self) -> Vec<Vec<Cell>> {
        Vec::new()
    }
    fn mark(&mut self);
    fn written(&self) -> Vec<bool>;
    fn settings(&self) -> Settings;
    fn duplicate(&self) -> Box<dyn Chip>;
}

impl Clone for Box<dyn Chip> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

pub(crate) fn power_on(
    module: &Module,
    random: &mut Random,
    journal: &mut Journal,
) -> Box<dyn Chip> {
    let mut chip: Box<dyn Chip> = match module.model {
        Model::Aip31066 | Model::Splc780 | Model::St7032 => {
            Box::new(hd44780::Hd44780::new(module, journal))
        }
        Model::St7565 => Box::new(st7565::St7565::new()),
        Model::Uc1608 => Box::new(uc1608::Uc1608::new()),
        Model::Colour(chip, glass) => Box::new(dcs::Dcs::new(chip, glass, module.wiring)),
        Model::Oled(chip, glass) => Box::new(oled::Oled::new(chip, glass)),
    };
    chip.scramble(random);
    chip.reset(journal);
    chip
}

pub(crate) const fn bit(byte: u8, index: u8) -> bool {
    byte >> index & 1 != 0
}
