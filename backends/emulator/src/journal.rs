//! A chip's clock and its record of what happened.

use std::{fmt, time::Duration};

use crate::{Violation, ViolationKind};

/// One thing that the chip received. `Display` gives `c 2a`, `d 00 23` or `w 120000`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LogEntry {
    /// A byte with RS, A0 or D/C low. Two nibbles appear as the byte that was executed.
    Command(u8),
    /// Successive bytes with RS, A0 or D/C high.
    Data(Vec<u8>),
    /// Successive delays, in whole microseconds. Those under 1 µs shape strobes and are left out.
    Wait(u64),
}

impl fmt::Display for LogEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Command(byte) => write!(f, "c {byte:02x}"),
            Self::Wait(micros) => write!(f, "w {micros}"),
            Self::Data(bytes) => {
                f.write_str("d")?;
                bytes.iter().try_for_each(|byte| write!(f, " {byte:02x}"))
            }
        }
    }
}

/// Totals since power-on. Subtract two readings to measure what lies between them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Command and data bytes that the chip executed.
    pub bytes: u64,
    /// The data bytes among them.
    pub data_bytes: u64,
    /// Words clocked over SPI or I2C, with I2C addresses and control bytes.
    pub wire_bytes: u64,
    /// SPI reads and writes, I2C transactions and parallel strobes.
    pub transfers: u64,
    /// What can be made to fail: pin, port and PWM calls, SPI reads and writes, I2C transactions.
    pub operations: u64,
    /// Grows whenever a byte, a reset or a fault alters a visible dot, or alters how visible
    /// glass is scanned or driven (contrast included). While it stands still, nothing blinked.
    pub glass_changes: u64,
    /// Time spent in the driver's delays.
    pub waited: Duration,
    /// Virtual time.
    pub elapsed: Duration,
}

impl std::ops::Sub for Counters {
    type Output = Self;

    fn sub(self, earlier: Self) -> Self {
        Self {
            bytes: self.bytes - earlier.bytes,
            data_bytes: self.data_bytes - earlier.data_bytes,
            wire_bytes: self.wire_bytes - earlier.wire_bytes,
            transfers: self.transfers - earlier.transfers,
            operations: self.operations - earlier.operations,
            glass_changes: self.glass_changes - earlier.glass_changes,
            waited: self.waited - earlier.waited,
            elapsed: self.elapsed - earlier.elapsed,
        }
    }
}

/// A stretch of time in which something must not be sent.
#[derive(Clone, Copy)]
pub(crate) struct Wait {
    pub kind: ViolationKind,
    pub since: u64,
    pub nanos: u64,
    pub after: &'static str,
}

impl Wait {
    pub const NONE: Self = Self::new(0, 0, "");

    pub const fn new(since: u64, nanos: u64, after: &'static str) -> Self {
        Self { kind: ViolationKind::TooEarly, since, nanos, after }
    }

    pub fn end(&self) -> u64 {
        self.since + self.nanos
    }
}

#[derive(Clone)]
pub(crate) struct Journal {
    chip: &'static str,
    /// Nanoseconds since power-on.
    pub now: u64,
    /// The chip loses what it is sent until this is over.
    pub deaf: Wait,
    pub counters: Counters,
    pub logging: bool,
    pub log: Vec<LogEntry>,
    /// Reported during the current event; the board sorts them.
    pub fresh: Vec<Violation>,
}

impl Journal {
    pub fn new(chip: &'static str) -> Self {
        Self {
            chip,
            now: 0,
            deaf: Wait::NONE,
            counters: Counters::default(),
            logging: true,
            log: Vec::new(),
            fresh: Vec::new(),
        }
    }

    pub fn report(&mut self, kind: ViolationKind, cause: fmt::Arguments<'_>) {
        // One transfer can break the same rule with every byte.
        if self.fresh.iter().all(|violation| violation.kind != kind) {
            let message = format!("{}: {cause}", self.chip);
            self.fresh.push(Violation { kind, at: Duration::from_nanos(self.now), message });
        }
    }

    pub fn forbid(&mut self, command: u8) {
        self.report(
            ViolationKind::ForbiddenCommand,
            format_args!("command {command:02x} is unlisted or for factory use"),
        );
    }

    /// Whether `wait` is over. If not, `what` is reported.
    pub fn has_waited(&mut self, wait: Wait, what: fmt::Arguments<'_>) -> bool {
        let over = self.now >= wait.end();
        if !over {
            let passed = Duration::from_nanos(self.now - wait.since);
            let needed = Duration::from_nanos(wait.nanos);
            self.report(
                wait.kind,
                format_args!("{what} came {passed:?} after {}, which needs {needed:?}", wait.after),
            );
        }
        over
    }

    /// Reports `what` unless `nanos` have passed since the time `since`.
    pub fn require(&mut self, kind: ViolationKind, what: &str, since: Option<u64>, nanos: u64) {
        if let Some(passed) = since.map(|since| self.now - since).filter(|&passed| passed < nanos) {
            self.report(kind, format_args!("{what} was {passed} ns; the minimum is {nanos} ns"));
        }
    }

    pub fn glass_changed(&mut self, changed: bool) {
        self.counters.glass_changes += u64::from(changed);
    }

    pub fn record_command(&mut self, byte: u8) {
        self.counters.bytes += 1;
        if self.logging {
            self.log.push(LogEntry::Command(byte));
        }
    }

    pub fn record_data(&mut self, bytes: &[u8]) {
        self.counters.bytes += bytes.len() as u64;
        self.counters.data_bytes += bytes.len() as u64;
        match self.log.last_mut() {
            _ if !self.logging => {}
            Some(LogEntry::Data(run)) => run.extend_from_slice(bytes),
            _ => self.log.push(LogEntry::Data(bytes.to_vec())),
        }
    }

    pub fn record_wait(&mut self, nanos: u64) {
        self.counters.waited += Duration::from_nanos(nanos);
        let micros = nanos / 1_000;
        match self.log.last_mut() {
            _ if !self.logging || micros == 0 => {}
            Some(LogEntry::Wait(total)) => *total += micros,
            _ => self.log.push(LogEntry::Wait(micros)),
        }
    }
}
