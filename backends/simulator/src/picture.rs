//! A picture of the glass.

use std::{fmt, fs, io, path::Path};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;

use crate::Error;

/// What the glass shows: upright, one pixel for each dot.
///
/// A dark dot of a monochrome LCD is black and a clear one white. A character cell is 5x8 with no
/// gap. The picture displays as ASCII art, from `#` for black over `+` and `-` to `.` for white.
///
/// ```
/// use faceplate_simulator::{Module, Rig};
///
/// let picture = Rig::new(Module::Hy1602a)?.picture();
/// assert_eq!((picture.width(), picture.height()), (80, 16));
/// assert_eq!(picture.crop(0, 0, 5, 2).to_string(), ".....\n.....\n");
/// # Ok::<(), faceplate_simulator::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    dots: Vec<Rgb888>,
}

impl Picture {
    pub(crate) fn new(Size { width, height }: Size, dots: Vec<Rgb888>) -> Self {
        Self { width, height, dots }
    }

    pub(crate) fn from_fn(width: u32, height: u32, dot: impl Fn(u32, u32) -> Rgb888) -> Self {
        let mut dots = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height {
            dots.extend((0..width).map(|x| dot(x, y)));
        }
        Self { width, height, dots }
    }

    /// Reads a PNG file.
    ///
    /// # Errors
    /// If the file cannot be read or is no PNG.
    pub fn load_png(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let image = SimulatorDisplay::<Rgb888>::load_png(path)
            .map_err(|cause| Error::file(path, io::Error::other(cause)))?;
        let Size { width, height } = image.size();
        Ok(Self::from_fn(width, height, |x, y| image.get_pixel(Point::new(x as i32, y as i32))))
    }

    /// Writes an 8-bit RGB PNG file, and makes its folder if need be.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder).map_err(|cause| Error::file(folder, cause))?;
        }
        let png = self.encode().map_err(io::Error::other);
        png.and_then(|png| fs::write(path, png)).map_err(|cause| Error::file(path, cause))
    }

    /// embedded-graphics-simulator always compresses hardest, which is slow for a long script.
    fn encode(&self) -> Result<Vec<u8>, png::EncodingError> {
        let bytes: Vec<[u8; 3]> = self.dots.iter().map(|dot| [dot.r(), dot.g(), dot.b()]).collect();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(bytes.as_flattened())?;
        writer.finish()?;
        Ok(file)
    }

    /// The width in dots.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in dots.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The colour of a dot; none outside the picture.
    pub fn dot(&self, x: u32, y: u32) -> Option<Rgb888> {
        let inside = x < self.width && y < self.height;
        inside.then(|| self.dots[y as usize * self.width as usize + x as usize])
    }

    pub(crate) fn at(&self, point: Point) -> Option<Rgb888> {
        self.dot(point.x.try_into().ok()?, point.y.try_into().ok()?)
    }

    /// All the dots, row by row.
    pub fn dots(&self) -> &[Rgb888] {
        &self.dots
    }

    /// The part of the picture that lies in this rectangle.
    #[must_use]
    pub fn crop(&self, x: u32, y: u32, width: u32, height: u32) -> Self {
        let width = width.min(self.width.saturating_sub(x));
        let height = height.min(self.height.saturating_sub(y));
        Self::from_fn(width, height, |right, down| {
            self.dot(x + right, y + down).unwrap_or_default()
        })
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shade = |dot: &Rgb888| {
            let luma = 77 * usize::from(dot.r()) + 150 * usize::from(dot.g());
            ['#', '+', '-', '.'][(luma + 29 * usize::from(dot.b())) >> 14]
        };
        self.dots
            .chunks(self.width.max(1) as usize)
            .try_for_each(|row| writeln!(f, "{}", row.iter().map(shade).collect::<String>()))
    }
}

/// Shows a picture of up to 128x64 dots as ASCII art, so that a failed `assert_eq!` can be read.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture {}x{}", self.width, self.height)?;
        if self.dots.len() <= 128 * 64 { write!(f, "\n{self}") } else { Ok(()) }
    }
}
