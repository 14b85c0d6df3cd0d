//! RGB565, stored high byte first so that it goes to the bus as it lies.

use super::{Format, Ink, Mask, Raster, SOLID, Strip};
use crate::{Class, area::Area, math::part_mut};

/// The layout of RGB565 displays.
#[derive(Debug)]
pub struct Rgb;

impl Format for Rgb {
    type Unit = u16;
    type DamageList = [Area; 12];
    const CLASS: Class = Class::Color;
    const PAGE_HEIGHT: i32 = 1;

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

/// The stored pixels for the four levels of a smooth mask.
#[cold]
fn shades_of(under: u16, ink: Ink) -> [u16; 4] {
    [under, mix(under, ink, 11), mix(under, ink, 22), ink.to_be()]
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
        let top = self.area.top();
        if !mask.smooth {
            return mask.each_word(visible, |x, y, mut dots| {
                let pixels = self.rest_of_row(y - top, x);
                while dots != 0 {
                    let skipped = dots.leading_zeros();
                    dots ^= 1 << 31 >> skipped;
                    if let Some(pixel) = pixels.get_mut(skipped as usize) {
                        *pixel = ink.to_be();
                    }
                }
            });
        }
        // Text nearly always lies on one colour, so its shades are mixed once.
        let (mut under, mut shades) = (ink.to_be(), [ink.to_be(); 4]);
        mask.each_word(visible, |x, y, mut dots| {
            let pixels = self.rest_of_row(y - top, x);
            let mut pixels = pixels.iter_mut();
            while dots != 0 {
                let skipped = dots.leading_zeros() / 2;
                dots <<= 2 * skipped;
                let mut next = pixels.nth(skipped as usize);
                while dots >> 30 != 0 {
                    let Some(pixel) = next else { return };
                    if *pixel != under {
                        (under, shades) = (*pixel, shades_of(*pixel, ink));
                    }
                    *pixel = shades.get((dots >> 30) as usize).copied().unwrap_or(under);
                    (dots, next) = (dots << 2, pixels.next());
                }
                // `next` is the first clear pixel.
                dots <<= 2;
            }
        });
    }

    fn blend(&mut self, x: i32, y: i32, coverages: &[u8], ink: Ink) {
        for (pixel, coverage) in self.rest_of_row(y - self.area.top(), x).iter_mut().zip(coverages)
        {
            match u32::from(*coverage) {
                0 => {}
                SOLID.. => *pixel = ink.to_be(),
                coverage => *pixel = mix(*pixel, ink, coverage),
            }
        }
    }

    fn bytes(&mut self) -> &mut [u8] {
        bytemuck::try_cast_slice_mut(self.units).unwrap_or_default()
    }
}
