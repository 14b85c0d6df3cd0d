//! Framebuffers that serve without widgets: draw on them, and only what changed is sent.

mod cells;
mod pixels;

pub use cells::CellFrame;
pub use pixels::{ColorFrame, MonoFrame, PixelFrame};
