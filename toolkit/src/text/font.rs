//! Fonts for pixel panels.

mod bitmap;
mod glyphs;
mod mono_font;
mod pen;
mod typeface;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;

pub use bitmap::{BitmapFont, BitmapGlyph};
pub(crate) use pen::{Pen, TextTarget};
pub use typeface::Font;
pub(crate) use typeface::{Metrics, NoFont};
