//! Shows on standard error how far a long script has got.

use std::{
    io::{self, IsTerminal, Write},
    time::{Duration, Instant},
};

/// A run that is over sooner says nothing.
const PATIENCE: Duration = Duration::from_secs(1);

pub struct Progress {
    done: usize,
    total: usize,
    due: Instant,
    has_spoken: bool,
    /// A terminal gets one line that is rewritten; a log gets a line now and then.
    is_terminal: bool,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        let (due, is_terminal) = (Instant::now() + PATIENCE, io::stderr().is_terminal());
        Self { done: 0, total, due, has_spoken: false, is_terminal }
    }

    pub fn advance(&mut self) {
        self.done += 1;
        let now = Instant::now();
        if now < self.due && !(self.has_spoken && self.done == self.total) {
            return;
        }
        let (start, end, pause) =
            if self.is_terminal { ("\r", "", 100) } else { ("", "\n", 5_000) };
        (self.due, self.has_spoken) = (now + Duration::from_millis(pause), true);
        // A closed standard error is no reason to stop recording.
        let _ = write!(io::stderr(), "{start}frame {} of {}{end}", self.done, self.total);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.has_spoken && self.is_terminal {
            let _ = writeln!(io::stderr());
        }
    }
}
