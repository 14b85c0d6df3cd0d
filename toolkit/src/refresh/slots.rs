//! Gives the glyphs of a picture their CGRAM slots.

use crate::style::glyph::{Bitmap, SLOTS};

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

/// Stands for a glyph that has no slot yet.
const NO_SLOT: u8 = SLOTS as u8;

impl Assignment<'_> {
    /// `turn` takes the slots that are off the glass in rotation, so recent glyphs stay cached.
    pub(super) fn assign(&mut self, glyphs: &[Bitmap; SLOTS], turn: &mut u8) {
        let wanted = slots_in(self.wanted_codes);
        let on_glass = slots_in(self.shown_codes);
        let (mut slot_of, mut taken) = ([NO_SLOT; SLOTS], 0_u8);
        // Twice through the glyphs: those that are loaded keep their slots, then the others choose.
        for step in 0..2 * NO_SLOT {
            let number = step % NO_SLOT;
            let must_load = step >= NO_SLOT;
            let (Some(glyph), Some(slot)) =
                (glyphs.get(usize::from(number)), slot_of.get_mut(usize::from(number)))
            else {
                break;
            };
            if wanted & (1 << number) == 0 || *slot != NO_SLOT {
                continue;
            }
            let mut least_harm = u8::MAX;
            for free in (*turn..*turn + NO_SLOT).map(|slot| slot % NO_SLOT) {
                let harm = match taken & (1 << free) {
                    0 if must_load => self.harm(free, number, on_glass),
                    0 if self.shown_slots.get(usize::from(free)) == Some(glyph) => 0,
                    _ => u8::MAX,
                };
                if harm < least_harm {
                    least_harm = harm;
                    *slot = free;
                }
            }
            if let Some(rows) = self.wanted_slots.get_mut(usize::from(*slot)) {
                *rows = *glyph;
                taken |= 1 << *slot;
                *turn = if must_load { (*slot + 1) % NO_SLOT } else { *turn };
            }
        }
        for code in self.wanted_codes.iter_mut() {
            *code = slot_of.get(usize::from(*code)).copied().unwrap_or(*code);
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
