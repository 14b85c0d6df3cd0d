//! A heap-free UI toolkit for the front panels of instruments.

#![no_std]
#![deny(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::todo,
    clippy::unimplemented,
    clippy::unreachable,
    clippy::unwrap_used
)]
#![allow(dead_code)]

mod align;
mod area;
mod canvas;
mod cells;
pub mod controller;
mod damage;
mod error;
mod event;
mod font;
mod frame;
pub mod input;
mod language;
mod math;
mod panel;
mod raster;
pub mod refresh;
mod style;
mod test_picture;
mod theme;

pub use align::Align;
pub use canvas::Canvas;
pub use cells::{Cells, Glyph, GlyphSet, Importance, Rom};
pub use damage::Damage;
pub use error::SetupError;
pub use event::Event;
pub use font::{BitmapFont, BitmapGlyph, Font};
pub use frame::{CellFrame, ColorFrame, MonoFrame, PixelFrame};
pub use language::Language;
pub use panel::{Class, Panel};
pub use refresh::{Buffer, scene::Scene};
pub use style::Style;
pub use test_picture::{Pattern, TestPicture};
pub use theme::{Role, TextSize, Theme};
