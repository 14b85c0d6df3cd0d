//! RGB565, stored high byte first so that it goes to the bus as it lies.

use super::{Format, Ink, Mask, Raster, SOLID, Strip};
use crate::{
    Class,
    area::Area,
    math::{part, part_mut},
};

/// The layout of RGB565 displays.
#[derive(Debug)]
pub struct Rgb;

impl Format for Rgb {
    type Unit = u16;
    type DamageList = [Area; 12];
    const CLASS: Class = Class::Color;
    const PAGE_HEIGHT: i32 = 1;
    const TALL_WINDOWS: bool = true;

    fn raster(units: &mut [u16], dots: Area) -> impl Raster {
        Strip::new(units, dots)
    }
}

/// Lays `ink` over a stored pixel.
fn mix(stored: u16, ink: Ink, coverage: u32) -> u16 {
    // With green moved to the upper half, one multiplication scales all three channels.
    const CHANNELS: u32 = 0x07E0_F81F;
    let spread = |color: u16| (u32::from(color) * 0x1_0001) & CHANNELS;
    let sum = spread(ink) * coverage + spread(u16::from_be(stored)) * (SOLID - coverage);
    let mixed = (sum >> 5) & CHANNELS;
    ((mixed | (mixed >> 16)) as u16).to_be()
}

impl Raster for Strip<'_, u16> {
    fn fill(&mut self, area: Area, ink: Ink) {
        let top = area.top() - self.area.top();
        if area.width() == self.area.width() {
            part_mut(self.units, (top * area.width()) as usize, area.dots() as usize)
                .fill(ink.to_be());
        } else {
            for row in top..top + area.height() {
                self.span(row, area).fill(ink.to_be());
            }
        }
    }

    fn stamp(&mut self, mask: &Mask<'_>, visible: Area, ink: Ink) {
        let (stride, depth) = (mask.stride(), 1 << usize::from(mask.smooth));
        let skipped = visible.left() - mask.area.left();
        for y in visible.top()..visible.bottom() {
            let row = part(mask.rows, (y - mask.area.top()) as usize * stride, stride);
            let span = self.span(y - self.area.top(), visible);
            // Columns left of the span wrap to huge indices, which `get_mut` refuses.
            let mut first = (-skipped) as usize;
            for &byte in row {
                let (mut bits, mut x) = (byte, first);
                while bits != 0 {
                    if mask.smooth {
                        match (bits >> 6, span.get_mut(x)) {
                            (0, _) | (_, None) => {}
                            (3, Some(pixel)) => *pixel = ink.to_be(),
                            (level, Some(pixel)) => {
                                *pixel = mix(*pixel, ink, u32::from(level) * 11)
                            }
                        }
                    } else if bits & 0x80 != 0
                        && let Some(pixel) = span.get_mut(x)
                    {
                        *pixel = ink.to_be();
                    }
                    bits <<= depth;
                    x = x.wrapping_add(1);
                }
                first = first.wrapping_add(8 >> usize::from(mask.smooth));
            }
        }
    }

    fn blend(&mut self, x: i32, y: i32, coverage: u32, ink: Ink) {
        if let Some(pixel) = self.unit(y - self.area.top(), x) {
            *pixel = mix(*pixel, ink, coverage.min(SOLID));
        }
    }

    fn bytes(&mut self) -> &mut [u8] {
        bytemuck::try_cast_slice_mut(self.units).unwrap_or_default()
    }
}
