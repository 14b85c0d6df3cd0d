//! Gives the glyphs of a picture their CGRAM slots.

use crate::cells::{Bitmap, SLOTS};

/// The first byte of a slot that was never loaded. Real rows have only five bits.
pub(super) const UNLOADED: u8 = 0xFF;

/// The two pictures of a character LCD: the glyph slots and the character codes.
pub(super) struct Assignment<'a> {
    pub(super) shown_slots: &'a [Bitmap],
    pub(super) shown_codes: &'a [u8],
    pub(super) wanted_slots: &'a mut [Bitmap],
    /// Codes below 8 index `glyphs` on entry, and slots on return.
    pub(super) wanted_codes: &'a mut [u8],
}

impl Assignment<'_> {
    /// `turn` takes the slots that are off the glass in rotation, so recent glyphs stay cached.
    pub(super) fn assign(&mut self, glyphs: &[Bitmap; SLOTS], turn: &mut u8) {
        let (wanted, on_glass) = (slots_in(self.wanted_codes), slots_in(self.shown_codes));
        let mut slot_of = [None; SLOTS];
        let mut taken = 0_u8;
        for reuse in [true, false] {
            for (number, (glyph, slot)) in glyphs.iter().zip(&mut slot_of).enumerate() {
                if wanted & (1 << number) == 0 || slot.is_some() {
                    continue;
                }
                let free = (0..8_u8).map(|step| (*turn + step) & 7);
                let mut free = free.filter(|slot| taken & (1 << slot) == 0);
                *slot = if reuse {
                    free.find(|slot| self.shown_slots.get(usize::from(*slot)) == Some(glyph))
                } else {
                    free.min_by_key(|slot| self.harm(*slot, number as u8, on_glass))
                };
                let Some(slot) = *slot else { continue };
                taken |= 1 << slot;
                if !reuse {
                    *turn = (slot + 1) & 7;
                }
                if let Some(rows) = self.wanted_slots.get_mut(usize::from(slot)) {
                    *rows = *glyph;
                }
            }
        }
        for code in self.wanted_codes.iter_mut() {
            if let Some(Some(slot)) = slot_of.get(usize::from(*code)) {
                *code = *slot;
            }
        }
    }

    /// Ranks what loading `glyph` into `slot` would disturb.
    fn harm(&self, slot: u8, glyph: u8, on_glass: u8) -> u8 {
        let mut cells = self.shown_codes.iter().zip(self.wanted_codes.iter());
        if on_glass & (1 << slot) == 0 {
            let rows = self.shown_slots.get(usize::from(slot));
            u8::from(rows.is_some_and(|[first, ..]| *first != UNLOADED))
        } else if cells.any(|(shown, wanted)| *shown == slot && *wanted == glyph) {
            2
        } else {
            3
        }
    }
}

/// A bit for each code below 8 that occurs.
fn slots_in(codes: &[u8]) -> u8 {
    codes.iter().filter(|code| **code < 8).fold(0, |set, code| set | (1 << code))
}
