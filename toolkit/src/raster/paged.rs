//! One bit per dot: a byte is eight dots of a column, bit 0 on top.

use super::{Format, Ink, Mask, Raster, SOLID, Strip};
use crate::{Class, area::Area};

/// The layout of 1 bpp paged displays.
#[derive(Debug)]
pub struct Paged;

impl Format for Paged {
    type Unit = u8;
    type DamageList = [Area; 4];
    const CLASS: Class = Class::Mono;
    const PAGE_HEIGHT: i32 = 8;

    fn raster(units: &mut [u8], dots: Area) -> impl Raster {
        Strip::new(units, dots)
    }
}

fn set(byte: &mut u8, bits: u8, ink: Ink) {
    *byte = if ink == 0 { *byte & !bits } else { *byte | bits };
}

impl Raster for Strip<'_, u8> {
    fn fill(&mut self, area: Area, ink: Ink) {
        let (mut y, bottom) = (area.top() - self.area.top(), area.bottom() - self.area.top());
        while y < bottom {
            let end = bottom.min((y | 7) + 1);
            let bits = (0xFF >> (8 - (end - y))) << (y & 7);
            for byte in self.span(y >> 3, area) {
                set(byte, bits, ink);
            }
            y = end;
        }
    }

    fn stamp(&mut self, mask: &Mask<'_>, visible: Area, ink: Ink) {
        // Of two bits of coverage, the higher decides.
        let (depth, deciding) = if mask.smooth { (1, 0xAAAA_AAAA) } else { (0, u32::MAX) };
        mask.each_word(visible, |x, y, dots| {
            let (bytes, mut dots) =
                (self.rest_of_row((y - self.area.top()) >> 3, x), dots & deciding);
            while dots != 0 {
                let skipped = dots.leading_zeros();
                dots ^= 1 << 31 >> skipped;
                if let Some(byte) = bytes.get_mut(skipped as usize >> depth) {
                    set(byte, 1 << (y & 7), ink);
                }
            }
        });
    }

    fn blend(&mut self, x: i32, y: i32, coverages: &[u8], ink: Ink) {
        for (byte, coverage) in
            self.rest_of_row((y - self.area.top()) >> 3, x).iter_mut().zip(coverages)
        {
            if u32::from(*coverage) >= SOLID / 2 {
                set(byte, 1 << (y & 7), ink);
            }
        }
    }

    fn bytes(&mut self) -> &mut [u8] {
        self.units
    }
}
