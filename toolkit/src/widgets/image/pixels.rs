//! An image on a pixel panel.

use embedded_graphics::pixelcolor::{IntoStorage, Rgb565};

use super::options::Options;
use crate::{
    draw::{canvas::Canvas, raster::SOLID},
    geometry::math::index,
    style::theme::Ink,
};

/// The 4x4 Bayer matrix: the order in which the dots of a tile turn clear as a grey gets lighter.
/// Each hex digit is a dot, the leftmost lowest.
const BAYER: [u16; 4] = [0xA280, 0x6E4C, 0x91B3, 0x5D7F];

/// The brightness below which this dot is dark on 1 bpp: the middle of its sixteenth of 256.
fn dither_threshold(x: i32, y: i32) -> u32 {
    let order = BAYER.get(index(y & 3)).map_or(0, |row| row >> (4 * (x & 3)) & 0xF);
    u32::from(16 * order + 8)
}

pub(super) fn paint(options: &Options, canvas: &mut Canvas<'_>) {
    let room = canvas.area();
    let size = options.bitmap.area();
    let left = (room.width() - size.width()) / 2;
    let top = (room.height() - size.height()) / 2;
    let is_color = canvas.style().is_color();
    options.bitmap.for_each_dot(canvas.visible().moved(-left, -top), &mut |x, y, dot| {
        let ink = if is_color {
            Rgb565::from(dot.color).into_storage()
        } else {
            Ink::from(dot.brightness() < dither_threshold(x, y))
        };
        // From 256ths, rounded.
        let coverage = (options.opacity(dot) * SOLID + 127) >> 8;
        canvas.blend(left + x, top + y, coverage, ink);
    });
}
