//! What can be wrong with a BMP file.

use core::fmt;

/// Why some bytes cannot be shown as a [`Bitmap`](crate::Bitmap).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BitmapError {
    /// The bytes do not start with `BM`.
    NotBmp,
    /// The file ends too soon.
    Truncated,
    /// The palette and the pixels are not where the header says.
    Corrupt,
    /// The width or the height is not from 1 to 4,096.
    UnsupportedSize,
    /// The header has this length, which is not that of OS/2 1.x or of Windows version 3, 4 or 5.
    UnsupportedHeader(u32),
    /// A pixel has this many bits, not 1, 4, 8, 16, 24 or 32.
    UnsupportedDepth(u16),
    /// The compression has this number, and is not RLE4, RLE8 or bit fields at their own depths.
    UnsupportedCompression(u32),
    /// A colour's bit mask is empty or not in one piece.
    UnsupportedMasks,
}

impl BitmapError {
    /// The error in words, for constants, where `Display` cannot be used.
    pub const fn message(self) -> &'static str {
        match self {
            Self::NotBmp => "not a BMP file: it does not start with `BM`",
            Self::Truncated => "the BMP file is cut short",
            Self::Corrupt => "the BMP file's palette or pixels are not where its header says",
            Self::UnsupportedSize => "unsupported BMP size: each side must be 1 to 4096 pixels",
            Self::UnsupportedHeader(_) => "unsupported BMP header: save as version 3, 4 or 5",
            Self::UnsupportedDepth(_) => {
                "unsupported BMP depth: save with 1, 4, 8, 16, 24 or 32 bits a pixel"
            }
            Self::UnsupportedCompression(4) => "unsupported BMP compression: JPEG",
            Self::UnsupportedCompression(5) => "unsupported BMP compression: PNG",
            Self::UnsupportedCompression(_) => {
                "unsupported BMP compression: save with none, RLE4 or RLE8"
            }
            Self::UnsupportedMasks => "unsupported BMP bit fields: a mask is empty or in pieces",
        }
    }
}

impl fmt::Display for BitmapError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self {
            Self::UnsupportedHeader(length) => write!(f, " (this one has {length} bytes)"),
            Self::UnsupportedDepth(bits) => write!(f, " (this one has {bits})"),
            Self::UnsupportedCompression(method) => write!(f, " (method {method})"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for BitmapError {}
