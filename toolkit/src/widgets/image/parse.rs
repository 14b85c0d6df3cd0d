//! The headers of a BMP file.
//!
//! tinybmp reads them. This guards the sums that overflow in it, and adds what it refuses or
//! misreads: OS/2 headers, alpha and other bit fields, and masks that follow a version 3 header.

use embedded_graphics::geometry::Size;
use tinybmp::{CompressionMethod, ParseError, RawBmp, RowOrder};

use super::{
    bitmap::{Bitmap, Channel},
    error::BitmapError,
    rle,
};

/// That of the largest panel.
const LONGEST_SIDE: u32 = 4096;
const FILE_HEADER_LENGTH: usize = 14;
const OS2_HEADER_LENGTH: u32 = 12;
const VERSION_3_HEADER_LENGTH: u32 = 40;

/// Where some fields lie in the file.
mod offset {
    pub(super) const PIXELS: usize = 10;
    pub(super) const HEADER_LENGTH: usize = 14;
    pub(super) const WIDTH: usize = 18;
    pub(super) const OS2_HEIGHT: usize = 20;
    pub(super) const HEIGHT: usize = 22;
    pub(super) const OS2_DEPTH: usize = 24;
    pub(super) const DEPTH: usize = 28;
    pub(super) const COMPRESSION: usize = 30;
    pub(super) const COLORS: usize = 46;
    pub(super) const MASKS: usize = 54;
}

/// The four bytes at `offset`, or 0 if the file ends before.
const fn field(bytes: &[u8], offset: usize) -> u32 {
    match bytes.split_at_checked(offset) {
        Some((_, [a, b, c, d, ..])) => u32::from_le_bytes([*a, *b, *c, *d]),
        _ => 0,
    }
}

struct Header {
    size: Size,
    depth: u16,
    is_top_down: bool,
    compression: CompressionMethod,
}

const fn header(bytes: &[u8]) -> Result<Header, BitmapError> {
    let length = field(bytes, offset::HEADER_LENGTH);
    if length == OS2_HEADER_LENGTH {
        // In this header the sides have 16 bits each.
        let width = field(bytes, offset::WIDTH);
        let height = field(bytes, offset::OS2_HEIGHT);
        return Ok(Header {
            size: Size::new(width & 0xFFFF, height & 0xFFFF),
            depth: field(bytes, offset::OS2_DEPTH) as u16,
            is_top_down: false,
            compression: CompressionMethod::Rgb,
        });
    }
    let height = field(bytes, offset::HEIGHT) as i32;
    let size = Size::new(field(bytes, offset::WIDTH), height.unsigned_abs());
    if length >= VERSION_3_HEADER_LENGTH {
        if size.width > LONGEST_SIDE || size.height > LONGEST_SIDE {
            return Err(BitmapError::UnsupportedSize);
        }
        // No palette holds more than every 24-bit colour.
        if field(bytes, offset::COLORS) > 1 << 24 {
            return Err(BitmapError::Corrupt);
        }
    }
    match RawBmp::from_slice(bytes) {
        Ok(file) => Ok(Header {
            size: file.header().image_size,
            depth: file.header().bpp.bits(),
            is_top_down: matches!(file.header().row_order, RowOrder::TopDown),
            compression: file.header().compression_method,
        }),
        // It looks at the masks only once the rest of the header has passed.
        Err(ParseError::UnsupportedChannelMasks) => Ok(Header {
            size,
            depth: field(bytes, offset::DEPTH) as u16,
            is_top_down: height < 0,
            compression: CompressionMethod::Bitfields,
        }),
        Err(ParseError::InvalidFileSignature(_)) => Err(BitmapError::NotBmp),
        Err(ParseError::UnexpectedEndOfFile) => Err(BitmapError::Truncated),
        Err(ParseError::InvalidImageDimensions) => Err(BitmapError::UnsupportedSize),
        Err(ParseError::UnsupportedBpp(bits)) => match field(bytes, offset::COMPRESSION) {
            // An embedded JPEG or PNG has a depth of 0.
            method @ (4 | 5) => Err(BitmapError::UnsupportedCompression(method)),
            _ => Err(BitmapError::UnsupportedDepth(bits)),
        },
        Err(ParseError::UnsupportedHeaderLength(length)) => {
            Err(BitmapError::UnsupportedHeader(length))
        }
        Err(ParseError::UnsupportedCompressionMethod(method)) => {
            Err(BitmapError::UnsupportedCompression(method))
        }
    }
}

/// The highest eight bits of a mask; `None` if it is in pieces.
const fn channel(mask: u32) -> Option<Channel> {
    let bits = mask.count_ones();
    let end = 32 - mask.leading_zeros();
    if mask != 0 && mask.trailing_zeros() + bits != end {
        return None;
    }
    let bits = if bits > 8 { 8 } else { bits };
    Some(Channel { shift: (end - bits) as u8, bits: bits as u8 })
}

const fn channels(bytes: &[u8], header: &Header) -> Option<[Channel; 4]> {
    let has_alpha = field(bytes, offset::HEADER_LENGTH) > VERSION_3_HEADER_LENGTH;
    let [red, green, blue, alpha] = match (header.compression, header.depth) {
        (CompressionMethod::Bitfields, _) => [
            field(bytes, offset::MASKS),
            field(bytes, offset::MASKS + 4),
            field(bytes, offset::MASKS + 8),
            if has_alpha { field(bytes, offset::MASKS + 12) } else { 0 },
        ],
        // Without bit fields, BMP means RGB555 or RGB888.
        (_, 16) => [0x7C00, 0x03E0, 0x001F, 0],
        _ => [0xFF_0000, 0xFF00, 0xFF, 0],
    };
    if red == 0 || green == 0 || blue == 0 {
        return None;
    }
    match (channel(red), channel(green), channel(blue), channel(alpha)) {
        (Some(red), Some(green), Some(blue), Some(alpha)) => Some([red, green, blue, alpha]),
        _ => None,
    }
}

impl Bitmap {
    /// Checks a BMP file.
    ///
    /// # Errors
    /// If it is not a whole BMP file, or uses something that is not supported.
    pub const fn parse(bytes: &'static [u8]) -> Result<Self, BitmapError> {
        if !matches!(bytes, [b'B', b'M', ..]) {
            return Err(BitmapError::NotBmp);
        }
        let start = field(bytes, offset::PIXELS) as usize;
        let Some((headers, pixels @ [_, _, ..])) = bytes.split_at_checked(start) else {
            return Err(BitmapError::Truncated);
        };
        let header = match header(bytes) {
            Ok(header) => header,
            Err(error) => return Err(error),
        };
        let Size { width: width @ 1..=LONGEST_SIDE, height: height @ 1..=LONGEST_SIDE } =
            header.size
        else {
            return Err(BitmapError::UnsupportedSize);
        };
        let is_rle = match (header.compression, header.depth) {
            (CompressionMethod::Rle4, 4) | (CompressionMethod::Rle8, 8) => true,
            (CompressionMethod::Rgb, 1 | 4 | 8 | 16 | 24 | 32)
            | (CompressionMethod::Bitfields, 16 | 32) => false,
            (CompressionMethod::Rgb, bits) => return Err(BitmapError::UnsupportedDepth(bits)),
            _ => {
                return Err(BitmapError::UnsupportedCompression(field(bytes, offset::COMPRESSION)));
            }
        };
        let Some(channels) = channels(headers, &header) else {
            return Err(BitmapError::UnsupportedMasks);
        };
        let length = field(bytes, offset::HEADER_LENGTH);
        let palette = match headers.split_at_checked(FILE_HEADER_LENGTH + length as usize) {
            Some((_, palette)) if header.depth > 8 || palette.len() >= 3 => palette,
            _ => return Err(BitmapError::Corrupt),
        };
        let bitmap = Self {
            pixels,
            palette,
            entry_size: if length == OS2_HEADER_LENGTH { 3 } else { 4 },
            channels,
            width: width as u16,
            height: height as u16,
            depth: header.depth as u8,
            is_top_down: header.is_top_down,
            is_rle,
        };
        let is_complete = if is_rle {
            rle::is_complete(pixels, bitmap.depth, bitmap.height)
        } else {
            pixels.len() >= bitmap.stride() * height as usize
        };
        if is_complete { Ok(bitmap) } else { Err(BitmapError::Truncated) }
    }
}
