//! Widgets, menus and demos, tested on the emulated modules.

mod icon;
mod image;
mod support;
mod trend;
