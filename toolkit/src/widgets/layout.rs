//! Widgets that hold other widgets.

mod any_stack;
mod pages;
mod scroll;
mod share;
mod slots;
mod stack;

pub use any_stack::AnyStack;
pub use pages::Pages;
pub use stack::{Column, Flow, Row, Stack};
