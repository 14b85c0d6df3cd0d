//! A checked BMP file, and its dots.

use embedded_graphics::{
    geometry::Size,
    pixelcolor::{Rgb888, RgbColor},
};

use super::rle::{self, Command};
use crate::geometry::{
    area::Area,
    math::{index, part},
};

/// A BMP file that has been checked, for an [`Image`](crate::Image). Its pixels stay where they are.
///
/// It can have 1, 4, 8, 16, 24 or 32 bits a pixel, RLE4 or RLE8, bit fields with or without alpha,
/// and either row order. Pixels that RLE skips are transparent. An RLE file is read from its start
/// for each strip, so it paints more slowly than a plain one.
///
/// [`bitmap!`](crate::bitmap) makes one while compiling.
///
/// ```
/// use faceplate::{Bitmap, BitmapError};
///
/// assert_eq!(Bitmap::parse(b"\x89PNG").err(), Some(BitmapError::NotBmp));
/// ```
#[derive(Clone, Copy)]
pub struct Bitmap {
    pub(super) pixels: &'static [u8],
    /// Blue, green and red, every `entry_size` bytes.
    pub(super) palette: &'static [u8],
    pub(super) entry_size: u8,
    /// Red, green, blue and alpha, where there is no palette.
    pub(super) channels: [Channel; 4],
    pub(super) width: u16,
    pub(super) height: u16,
    /// Bits a pixel.
    pub(super) depth: u8,
    pub(super) is_top_down: bool,
    pub(super) is_rle: bool,
}

/// Makes a [`Bitmap`] while compiling: `bitmap!(include_bytes!("logo.bmp"))`.
///
/// A file that cannot be shown fails the build with the [`BitmapError`](crate::BitmapError)'s
/// message. No parser and no panic is linked.
///
/// ```compile_fail,E0080
/// static LOGO: faceplate::Bitmap = faceplate::bitmap!(b"GIF89a");
/// ```
#[macro_export]
macro_rules! bitmap {
    ($bytes:expr $(,)?) => {
        const {
            match $crate::Bitmap::parse($bytes) {
                ::core::result::Result::Ok(bitmap) => bitmap,
                ::core::result::Result::Err(error) => ::core::panic!("{}", error.message()),
            }
        }
    };
}

/// The bits of a pixel that hold one colour, or alpha: eight at most.
#[derive(Clone, Copy)]
pub(super) struct Channel {
    pub(super) shift: u8,
    pub(super) bits: u8,
}

impl Channel {
    /// From 0 to 255. A channel that is not there is full.
    fn read(self, pixel: u32) -> u8 {
        if self.bits == 0 {
            return u8::MAX;
        }
        let mut value = ((pixel >> self.shift) << (8 - self.bits)) as u8;
        // Repeating the bits downwards makes the highest value 255.
        let mut filled = self.bits;
        while filled < 8 {
            value |= value >> filled;
            filled *= 2;
        }
        value
    }
}

#[derive(Clone, Copy)]
pub(super) struct Dot {
    pub(super) color: Rgb888,
    pub(super) alpha: u8,
}

impl Dot {
    /// From 0 to 255.
    pub(super) fn brightness(self) -> u32 {
        let [red, green, blue] = [self.color.r(), self.color.g(), self.color.b()].map(u32::from);
        // The luma weights of ITU-R BT.601 (0.299, 0.587 and 0.114), in 256ths.
        (77 * red + 150 * green + 29 * blue) >> 8
    }
}

type Visitor<'a> = &'a mut dyn FnMut(i32, i32, Dot);

impl Bitmap {
    /// The size in pixels.
    pub const fn size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    pub(super) fn area(&self) -> Area {
        Area::new(0, 0, self.width.into(), self.height.into())
    }

    /// The bytes of a row that is not compressed. BMP pads each to 32 bits.
    pub(super) const fn stride(&self) -> usize {
        (self.width as usize * self.depth as usize).div_ceil(32) * 4
    }

    /// Visits the dots within `clip`, in any order.
    pub(super) fn for_each_dot(&self, clip: Area, visit: Visitor<'_>) {
        let clip = clip.intersection(self.area());
        if clip.is_empty() {
            return;
        }
        if self.is_rle {
            return self.for_each_rle_dot(clip, visit);
        }
        for y in clip.top()..clip.bottom() {
            let row = part(self.pixels, index(self.flip(y)) * self.stride(), self.stride());
            for x in clip.left()..clip.right() {
                visit(x, y, self.dot(row, index(x)));
            }
        }
    }

    fn for_each_rle_dot(&self, clip: Area, visit: Visitor<'_>) {
        let last_row = self.flip(clip.top()).max(self.flip(clip.bottom() - 1));
        let mut bytes = self.pixels;
        let mut start = 0_i32;
        let mut row = 0;
        while row <= last_row
            && let Some((command, rest)) = rle::command(bytes, self.depth)
        {
            bytes = rest;
            // The mask makes a repeated byte read like a row of them.
            let (count, pixels, mask) = match &command {
                Command::Repeat(count, byte) => {
                    (*count, core::slice::from_ref(byte), usize::from(self.depth == 4))
                }
                Command::Literal(count, pixels) => (*count, *pixels, usize::MAX),
                Command::Jump(right, rows) => {
                    row += i32::from(*rows);
                    start = start.saturating_add((*right).into());
                    continue;
                }
                Command::NextRow => {
                    start = 0;
                    row += 1;
                    continue;
                }
                Command::End => return,
            };
            let end = start.saturating_add(count.into());
            let y = self.flip(row);
            if (clip.top()..clip.bottom()).contains(&y) {
                for x in start.max(clip.left())..end.min(clip.right()) {
                    visit(x, y, self.dot(pixels, index(x - start) & mask));
                }
            }
            start = end;
        }
    }

    /// From a row of the picture to a row of the file, or back.
    fn flip(&self, row: i32) -> i32 {
        if self.is_top_down { row } else { i32::from(self.height) - 1 - row }
    }

    fn dot(&self, row: &[u8], x: usize) -> Dot {
        let depth = usize::from(self.depth);
        let bytes = part(row, x * depth / 8, depth.div_ceil(8));
        let pixel = bytes.iter().rfold(0, |pixel, byte| pixel << 8 | u32::from(*byte));
        if depth > 8 {
            let [red, green, blue, alpha] = self.channels.map(|channel| channel.read(pixel));
            return Dot { color: Rgb888::new(red, green, blue), alpha };
        }
        let entry = ((pixel << (x * depth % 8)) & 0xFF) as usize >> (8 - depth);
        let color = match *part(self.palette, entry * usize::from(self.entry_size), 3) {
            [blue, green, red] => Rgb888::new(red, green, blue),
            _ => Rgb888::BLACK,
        };
        Dot { color, alpha: u8::MAX }
    }
}

impl core::fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Bitmap").field("size", &self.size()).finish_non_exhaustive()
    }
}
