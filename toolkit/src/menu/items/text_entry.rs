//! Text that is entered a character at a time.

use super::edit::stepped;
#[cfg(feature = "settings")]
use crate::settings::{
    Reason,
    setting::{Encoded, Kind, Setting},
};
use crate::{
    Binding, MenuItem, Style, TextWriter,
    math::{copy, part},
    menu::item::{
        Common, Item, Marks, ValueLook, ValueSampling, item_builders, persistent_builder,
        setting_method,
    },
    text::{self, valid},
    ui::{
        focus::{EDIT_BYTES, Editor},
        input::{Input, Outcome},
    },
};

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 -._";

/// What the cursor can offer, beside the indices of the alphabet.
const CONFIRM: i32 = -1;
const DELETE: i32 = -2;

/// Text of up to 32 bytes, entered from its end with a knob or buttons.
///
/// Turning offers `OK`, `DEL` and each character; `Select` takes what is offered, and `Back`
/// cancels. The value can be a `heapless::String` or any type that converts from and to `&str`.
/// A value that is already longer than 32 bytes cannot be edited.
///
/// ```
/// use faceplate::*;
///
/// struct Logger { name: heapless::String<12> }
///
/// static SETUP: Screen<Logger> =
///     Screen::new(&Menu::new("Setup", &[&TextEntry::new("Name", bind!(Logger, name))]));
/// ```
pub struct TextEntry<M, T> {
    common: Common<M>,
    binding: Binding<M, T>,
    alphabet: &'static str,
}

impl<M, T> TextEntry<M, T> {
    /// An entry that offers letters, digits, the space and `-._`.
    pub const fn new(label: &'static str, binding: Binding<M, T>) -> Self {
        Self { common: Common::new(label), binding, alphabet: ALPHABET }
    }

    /// Sets the characters that are offered.
    #[must_use]
    pub const fn alphabet(mut self, characters: &'static str) -> Self {
        self.alphabet = characters;
        self
    }

    item_builders!();
    persistent_builder!();

    fn character(&self, offer: i32) -> Option<char> {
        self.alphabet.chars().nth(usize::try_from(offer).ok()?)
    }
}

crate::widget::opaque_debug!(TextEntry<M, T>);

fn entered(editor: &Editor) -> &str {
    valid(part(&editor.text, 0, editor.text_length.into()))
}

/// Appends to the text being entered; false if it would be too long.
fn append(editor: &mut Editor, text: &str) -> bool {
    let (start, end) =
        (usize::from(editor.text_length), usize::from(editor.text_length) + text.len());
    let Some(room) = editor.text.get_mut(start..end) else { return false };
    copy(room, text.as_bytes());
    editor.text_length = end as u8;
    true
}

impl<M: 'static, T: AsRef<str> + for<'a> TryFrom<&'a str>> MenuItem<M> for TextEntry<M, T> {}

impl<M: 'static, T: AsRef<str> + for<'a> TryFrom<&'a str>> Item<M> for TextEntry<M, T> {
    fn common(&self) -> &Common<M> {
        &self.common
    }

    setting_method!();

    fn text_size(&self) -> usize {
        text::stored_size(EDIT_BYTES as u16)
    }

    fn sample(&self, model: &M, sampling: ValueSampling<'_>) -> [u32; 2] {
        text::store(
            crate::math::part_mut(sampling.text, 0, self.text_size()),
            |out| match sampling.editor {
                Some(editor) => out.push(entered(editor)),
                None => out.push((self.binding.get)(model).as_ref()),
            },
        );
        [sampling.editor.map_or(0, |editor| editor.held as u32), 0]
    }

    fn describe(&self, look: ValueLook<'_>, style: Style, out: &mut TextWriter<'_>) -> Marks {
        out.push_bytes(text::stored(look.text));
        let (start, [offer, _]) = (out.len(), look.words);
        if look.editing.is_none() {
            return Marks::default();
        }
        match self.character(offer as i32) {
            Some(character) => out.push(character.encode_utf8(&mut [0; 4])),
            None => {
                let [open, close] = if style.is_cells() { ["[", "]"] } else { [" ", " "] };
                for piece in [
                    open,
                    style.translate(if offer as i32 == DELETE { "DEL" } else { "OK" }),
                    close,
                ] {
                    out.push(piece);
                }
            }
        }
        Marks::caret(start, out.len())
    }

    fn select(&self, model: &mut M, _: u32, editor: &mut Editor) -> Outcome<M> {
        (editor.held, editor.text_length) = (CONFIRM, 0);
        if append(editor, (self.binding.get)(model).as_ref()) {
            Outcome::EDITING
        } else {
            Outcome::DONE
        }
    }

    fn edit(&self, model: &mut M, input: Input, editor: &mut Editor) -> Outcome<M> {
        match (input, self.character(editor.held)) {
            (Input::Adjust { steps, .. }, _) => {
                let last = self.alphabet.chars().count() as i32 - 1;
                editor.held = stepped(editor.held, steps, 1, (DELETE, last), true);
            }
            (Input::Select, Some(character)) => {
                let length = editor.text_length;
                if !append(editor, character.encode_utf8(&mut [0; 4]))
                    || T::try_from(entered(editor)).is_err()
                {
                    editor.text_length = length;
                }
                // Showing `OK` again tells that the character was taken, or that the text is full.
                editor.held = CONFIRM;
            }
            (Input::Select, None) if editor.held == DELETE => {
                editor.text_length =
                    entered(editor).char_indices().next_back().map_or(0, |(at, _)| at as u8);
            }
            (Input::Select, None) => {
                let Ok(text) = T::try_from(entered(editor)) else { return Outcome::EDITING };
                (self.binding.set)(model, text);
                return Outcome::DONE;
            }
            _ => return Outcome::DONE,
        }
        Outcome::EDITING
    }
}

#[cfg(feature = "settings")]
impl<M: 'static, T: AsRef<str> + for<'a> TryFrom<&'a str>> Setting<M> for TextEntry<M, T> {
    fn encode(&self, model: &M) -> Result<Encoded, Reason> {
        Kind::Text.encode((self.binding.get)(model).as_ref().as_bytes())
    }

    fn restore(&self, model: &mut M, encoded: &[u8]) -> Result<(), Reason> {
        let text = T::try_from(Kind::Text.text(encoded)?).map_err(|_| Reason::TooLong)?;
        (self.binding.set)(model, text);
        Ok(())
    }
}
