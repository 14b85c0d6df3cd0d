//! Lets all of the selected row be read: after a pause its label slides, and then its value.

/// From an input, or from the end of a round, to the start of the next.
const PAUSE_MS: u32 = 1_000;
/// The start of a text shows for this long, as it may have just been given more room.
const START_MS: u32 = 500;
/// For each character. A character LCD needs about this long to settle.
const STEP_MS: u32 = 300;
const END_MS: u32 = 1_500;
/// After a longer gap between updates, the slide starts again and does not catch up.
const LONGEST_GAP_MS: u32 = 30_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Label,
    Value,
}

/// How a part of the row stands at the moment.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reach {
    /// Whether sliding on would show more of it.
    pub(crate) is_cut: bool,
    /// The characters that show.
    pub(crate) characters: u8,
}

/// Tells the text that slides from another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Signature {
    /// Stands for the row, and for a value that is not stored as text.
    pub(crate) source: u32,
    /// The low byte of its length.
    pub(crate) length: u8,
}

impl Signature {
    /// A live number in the text may gain or lose a digit or two, and it is still the same text.
    pub(crate) fn is_like(self, other: Self) -> bool {
        self.source == other.source && self.length.abs_diff(other.length) <= 2
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Slide {
    pub(crate) part: Option<Part>,
    /// The characters that have slid out of view.
    pub(crate) skipped: u8,
    pub(crate) signature: Option<Signature>,
    since: u32,
    is_at_end: bool,
    /// Whether the value slides after the label.
    value_is_next: bool,
}

impl Slide {
    pub(crate) fn at_rest(now: u32) -> Self {
        Self { since: now, ..Self::default() }
    }

    pub(crate) fn is_due(&self, now: u32) -> bool {
        now.wrapping_sub(self.since) >= self.wait()
    }

    fn wait(&self) -> u32 {
        match (self.part, self.skipped) {
            (None, _) => PAUSE_MS,
            _ if self.is_at_end => END_MS - STEP_MS,
            (_, 0) => START_MS,
            _ => STEP_MS,
        }
    }

    /// Takes the step that is due.
    pub(crate) fn advance(&mut self, label: Reach, value: Reach, now: u32) {
        let has_gap = now.wrapping_sub(self.since) > LONGEST_GAP_MS;
        self.since = if has_gap { now } else { self.since.wrapping_add(self.wait()) };
        let start = |part| Self { part: Some(part), ..Self::at_rest(self.since) };
        let reach = if self.part == Some(Part::Label) { label } else { value };
        *self = match self.part {
            None if label.is_cut => Self { value_is_next: value.is_cut, ..start(Part::Label) },
            None if value.is_cut => start(Part::Value),
            None => Self::at_rest(now),
            Some(_) if reach.is_cut && self.skipped < u8::MAX => {
                // The mark for the start takes the place of two characters.
                let step = if self.skipped == 0 { reach.characters.clamp(1, 3) } else { 1 };
                Self { skipped: self.skipped + step, ..*self }
            }
            Some(_) if !self.is_at_end => Self { is_at_end: true, ..*self },
            Some(_) if self.value_is_next => start(Part::Value),
            Some(_) => Self::at_rest(self.since),
        };
    }

    /// The characters to leave out of this part.
    pub(crate) fn skipped_of(&self, part: Part) -> u8 {
        if self.part == Some(part) { self.skipped } else { 0 }
    }
}
