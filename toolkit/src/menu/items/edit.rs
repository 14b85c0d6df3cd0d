//! The course of an edit of anything that is one integer: start, change, confirm or cancel.

use crate::ui::{
    focus::Editor,
    input::{Input, Outcome},
};

/// An item whose value is edited as an integer.
pub(super) trait Editable<M: 'static> {
    fn get(&self, model: &M) -> i32;

    fn set(&self, model: &mut M, value: i32);

    /// Whether each change goes to the model at once.
    fn is_live(&self) -> bool;

    /// The value after some steps at a position.
    fn adjusted(&self, model: &M, value: i32, steps: i16, position: u8) -> i32;

    /// Whether a fast turn takes larger steps. What goes round would seem to stand still.
    fn accelerates(&self) -> bool {
        false
    }

    /// The digits or parts that `Select` goes through before it confirms.
    fn positions(&self, _model: &M) -> u8 {
        1
    }

    /// The value to show: the pending one during an edit that waits for confirmation.
    fn shown(&self, model: &M, editor: Option<&Editor>) -> i32 {
        match editor {
            Some(editor) if !self.is_live() => editor.held,
            _ => self.get(model),
        }
    }

    fn start_edit(&self, model: &M, editor: &mut Editor) -> Outcome<M> {
        editor.held = self.get(model);
        Outcome::EDITING
    }

    fn continue_edit(&self, model: &mut M, input: Input, editor: &mut Editor) -> Outcome<M> {
        let (is_live, shown) = (self.is_live(), self.shown(model, Some(editor)));
        let (value, outcome) = match input {
            Input::Adjust { steps, accelerated } => {
                let steps = if self.accelerates() { accelerated } else { steps };
                (self.adjusted(model, shown, steps, editor.position), Outcome::EDITING)
            }
            Input::Select if editor.position + 1 < self.positions(model) => {
                editor.position += 1;
                return Outcome::EDITING;
            }
            // For both, the limits may have moved since the edit began.
            Input::Select => (self.adjusted(model, shown, 0, editor.position), Outcome::DONE),
            _ if is_live && shown != editor.held => {
                (self.adjusted(model, editor.held, 0, 0), Outcome::DONE)
            }
            _ => return Outcome::DONE,
        };
        if outcome.keeps_editing && !is_live {
            editor.held = value;
        } else if value != self.get(model) {
            self.set(model, value);
        }
        outcome
    }
}

/// `value` moved by `steps` of `step` within `low..=high`. It stops at an end; if it `wraps`, a
/// move from that end comes in at the other.
pub(super) fn stepped(
    value: i32,
    steps: i16,
    step: u32,
    (low, high): (i32, i32),
    wraps: bool,
) -> i32 {
    let (mut value, mut left) = (value.min(high).max(low), steps.unsigned_abs());
    let (end, other_end) = if steps > 0 { (high, low) } else { (low, high) };
    while left > 0 && low < high {
        let distance = value.abs_diff(end);
        if distance == 0 && !wraps {
            break;
        }
        let change = step.min(distance);
        value = match (distance, steps > 0) {
            (0, _) => other_end,
            (_, true) => value.wrapping_add_unsigned(change),
            (_, false) => value.wrapping_sub_unsigned(change),
        };
        left -= 1;
    }
    value
}

/// The builder for an item with a field `is_live`.
macro_rules! live_builder {
    () => {
        /// Applies each change at once, not on confirming. Cancelling restores the old value.
        #[must_use]
        pub const fn live(mut self) -> Self {
            self.is_live = true;
            self
        }
    };
}

pub(super) use live_builder;
