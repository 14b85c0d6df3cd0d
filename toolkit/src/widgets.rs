//! The widgets that show the model.

pub(crate) mod arrow;
mod bar;
mod gauge;
mod icon;
mod image;
mod label;
mod lamp;
mod marquee;
mod paragraph;
mod readout;
pub(crate) mod scrollbar;
mod spacer;
pub(crate) mod title;
mod trend;

pub use bar::Bar;
pub use gauge::Gauge;
pub use icon::{Icon, Symbol};
pub use image::{Bitmap, BitmapError, Image};
pub use label::Label;
pub use lamp::Lamp;
pub use marquee::Marquee;
pub use paragraph::Paragraph;
pub use readout::Readout;
pub use spacer::Spacer;
pub use title::Title;
pub use trend::{History, Trend};
