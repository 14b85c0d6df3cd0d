//! Widgets, menus and demos, tested on the emulated modules.

mod support;
