//! Measures text alike in dots and in character cells.

use super::{font::Font, utf8::starts_character};
use crate::geometry::area::FAR;

/// Measures text in one font, or in cells if it has none.
#[derive(Clone, Copy)]
pub(crate) struct Ruler(pub(crate) Option<&'static dyn Font>);

impl Ruler {
    /// Folds to a constant when only one of the two features is on, which drops the other's code.
    fn font(self) -> Option<&'static dyn Font> {
        self.0.filter(|_| cfg!(feature = "pixels"))
    }

    pub(crate) fn is_cells(self) -> bool {
        cfg!(feature = "cells") && self.font().is_none()
    }

    pub(crate) fn width(self, text: &(impl AsRef<[u8]> + ?Sized)) -> i32 {
        match self.font() {
            Some(font) => font.width(text.as_ref()),
            None => cell_width(text.as_ref()),
        }
    }

    pub(crate) fn advance(self, character: char) -> u8 {
        self.font().map_or(1, |font| font.room_for(character))
    }
}

/// The number of characters in UTF-8.
pub(crate) fn cell_width(text: &[u8]) -> i32 {
    text.iter().take(FAR as usize).filter(|byte| starts_character(**byte)).count() as i32
}
