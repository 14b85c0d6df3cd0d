//! What an onlooker sees.

use std::fmt;

pub(crate) const DARK: [u8; 3] = [0; 3];
pub(crate) const CLEAR: [u8; 3] = [255; 3];

/// The glass, upright, as 8-bit RGB per dot.
///
/// On monochrome glass a dark dot (a lit one, on an OLED) is black and a clear dot is white.
/// Blank glass is white, but black on an IPS TFT. The backlight has no part in the picture.
/// `Display` draws it with `#` for black, `.` for white and `?` for any other colour.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    width: usize,
    dots: Vec<[u8; 3]>,
}

impl Picture {
    pub(crate) fn new(width: usize, dots: Vec<[u8; 3]>) -> Self {
        Self { width, dots }
    }

    /// Dots across.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Dots down.
    pub fn height(&self) -> usize {
        self.dots.len() / self.width
    }

    /// Every dot, row by row.
    pub fn dots(&self) -> &[[u8; 3]] {
        &self.dots
    }

    /// The same as bytes, as image encoders take them.
    pub fn as_bytes(&self) -> &[u8] {
        self.dots.as_flattened()
    }

    /// One dot's colour.
    ///
    /// # Panics
    /// If the dot is off the glass.
    #[track_caller]
    pub fn dot(&self, x: usize, y: usize) -> [u8; 3] {
        assert!(x < self.width && y < self.height(), "dot ({x}, {y}) is outside {self:?}");
        self.dots[y * self.width + x]
    }

    /// Whether a dot is black. Panics as [`dot`](Self::dot) does.
    #[track_caller]
    pub fn is_dark(&self, x: usize, y: usize) -> bool {
        self.dot(x, y) == DARK
    }
}

/// Short, so that a failed `assert_eq!` stays readable.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use std::hash::{DefaultHasher, Hash, Hasher};
        let mut hasher = DefaultHasher::new();
        self.dots.hash(&mut hasher);
        write!(f, "Picture({}x{}, hash {:016x})", self.width, self.height(), hasher.finish())
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |dot: &[u8; 3]| match *dot {
            DARK => '#',
            CLEAR => '.',
            _ => '?',
        };
        self.dots
            .chunks(self.width)
            .try_for_each(|row| writeln!(f, "{}", row.iter().map(symbol).collect::<String>()))
    }
}

/// One cell of character glass. A cell that is not driven shows a space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// The character code. Codes below 16 show CGRAM, or below 8 on the ST7032.
    pub code: u8,
    /// The ROM character as Unicode, or `⓪` to `⑦` for a CGRAM slot.
    pub character: char,
    /// Rows from the top, bit 4 leftmost, without the cursor.
    pub bitmap: [u8; 8],
}
