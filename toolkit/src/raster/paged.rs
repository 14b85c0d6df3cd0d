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
    const TALL_WINDOWS: bool = false;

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
        let (stride, step) = (mask.stride(), 1 << usize::from(mask.smooth));
        let first_bit = (visible.left() - mask.area.left()) as usize * step;
        for y in visible.top()..visible.bottom() {
            let row = mask.rows.get((y - mask.area.top()) as usize * stride..).unwrap_or_default();
            let mut bit = first_bit;
            for byte in self.span((y - self.area.top()) >> 3, visible) {
                // Of two bits of coverage, the higher decides.
                if row.get(bit >> 3).is_some_and(|bits| (bits << (bit & 7)) & 0x80 != 0) {
                    set(byte, 1 << (y & 7), ink);
                }
                bit += step;
            }
        }
    }

    fn blend(&mut self, x: i32, y: i32, coverage: u32, ink: Ink) {
        if coverage >= SOLID / 2
            && let Some(byte) = self.unit((y - self.area.top()) >> 3, x)
        {
            set(byte, 1 << (y & 7), ink);
        }
    }

    fn bytes(&mut self) -> &mut [u8] {
        self.units
    }
}
