//! Decoders that turn a controller's byte stream into a picture.
//!
//! They know addressing and nothing else: no timing, orientation or power state.

mod hd44780;
mod st7565;
mod st7789;

use std::error::Error;
use std::fs::File;
use std::path::Path;

use embedded_graphics::prelude::Size;

/// A controller and the glass in front of it.
pub trait Glass {
    fn command(&mut self, byte: u8);
    fn data(&mut self, byte: u8);
    /// Every visible pixel, page byte or cell: the least that can be written.
    fn units(&self) -> Vec<u64>;
    fn bytes_per_unit(&self) -> u64 {
        1
    }
    fn size(&self) -> Size;
    /// The red, green and blue of one dot.
    fn dot(&self, x: usize, y: usize) -> [u8; 3];
}

/// A display module.
#[derive(Clone, Copy)]
pub struct Panel {
    pub name: &'static str,
    pub glass: fn() -> Box<dyn Glass>,
}

pub const DEM170320: Panel = Panel { name: "dem170320", glass: || Box::new(st7789::St7789::new()) };
pub const LCD64128K: Panel = Panel { name: "64128k", glass: || Box::new(st7565::St7565::new()) };
pub const HY1602A: Panel = Panel { name: "hy1602a", glass: || Box::new(hd44780::Hd44780::new()) };

fn ink(dark: bool) -> [u8; 3] {
    [if dark { 0 } else { 255 }; 3]
}

/// Writes the picture, one pixel per dot.
pub fn save_png(glass: &dyn Glass, path: &Path) -> Result<(), Box<dyn Error>> {
    let Size { width, height } = glass.size();
    let rgb: Vec<u8> = (0..height as usize)
        .flat_map(|y| (0..width as usize).flat_map(move |x| glass.dot(x, y)))
        .collect();
    let file = File::create(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let mut encoder = png::Encoder::new(file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rgb)?;
    Ok(writer.finish()?)
}
