#![doc = include_str!("../README.md")]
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

mod align;
mod area;
mod binding;
mod canvas;
mod cells;
pub mod controller;
mod damage;
mod error;
mod event;
mod fit;
mod font;
mod frame;
pub mod input;
mod language;
mod layout;
mod math;
mod menu;
mod number;
mod panel;
mod popup;
mod raster;
pub mod refresh;
mod screen;
#[cfg(feature = "settings")]
pub mod settings;
mod style;
mod surface;
mod test_picture;
mod text;
mod theme;
mod ui;
mod utf8;
mod viewport;
mod widget;
mod widgets;
mod wrap;

pub use align::Align;
pub use binding::Binding;
pub use canvas::Canvas;
pub use cells::{Cells, Glyph, GlyphSet, Importance, Rom};
pub use damage::Damage;
pub use error::SetupError;
pub use event::Event;
pub use font::{BitmapFont, BitmapGlyph, Font};
pub use frame::{CellFrame, ColorFrame, MonoFrame, PixelFrame};
pub use language::Language;
pub use layout::{Column, Flow, Pages, Row, Stack};
pub use menu::*;
pub use number::{Integer, Quantity};
pub use panel::{Class, Panel};
pub use popup::{Dialog, Message, Popup};
pub use refresh::{Buffer, scene::Scene};
pub use screen::Screen;
pub use style::Style;
pub use test_picture::{Pattern, TestPicture};
pub use text::TextWriter;
pub use theme::{Role, TextSize, Theme};
pub use ui::Ui;
pub use widget::{CustomWidget, Extent, Sampling, Widget};
pub use widgets::{
    Bar, Bitmap, BitmapError, Gauge, History, Icon, Image, Label, Lamp, Marquee, Paragraph,
    Readout, Spacer, Symbol, Title, Trend,
};
