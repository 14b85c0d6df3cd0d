//! An event as widgets see it, and what it leads to.

use super::{popup::Popup, screen::Screen};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// One row on. Never sent while editing.
    Forward,
    /// One row back. Never sent while editing.
    Backward,
    /// Steps up or down, and the same with the acceleration of a fast turn. Sent only while editing.
    Adjust {
        steps: i16,
        accelerated: i16,
    },
    Select,
    Back,
}

/// What an input that was taken leads to.
pub struct Outcome<M: 'static> {
    pub(crate) keeps_editing: bool,
    pub(crate) goes_back: bool,
    pub(crate) opens: Option<&'static Screen<M>>,
    pub(crate) shows: Option<&'static dyn Popup<M>>,
}

impl<M> Outcome<M> {
    pub(crate) const DONE: Self =
        Self { keeps_editing: false, goes_back: false, opens: None, shows: None };
    pub(crate) const EDITING: Self = Self { keeps_editing: true, ..Self::DONE };
}

impl<M> Clone for Outcome<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Outcome<M> {}
