//! The handle: pins for the driver, answers for the test.

use std::{
    cell::{Ref, RefCell, RefMut},
    fmt,
    rc::Rc,
    time::Duration,
};

use crate::{
    Cell, Counters, Fault, LogEntry, Module, ModuleError, Picture, Settings, Violation, When,
    board::Board, device::Device,
};

type Watcher = Box<dyn FnMut(&Emulator)>;

/// One emulated display module, just powered on. Clones, pins and buses all refer to the same one.
///
/// ```
/// use embedded_hal::{digital::OutputPin, spi::SpiDevice};
/// use faceplate_emulator::{Emulator, Module};
///
/// let lcd = Emulator::new(Module::displaytech_64128k());
/// let (mut spi, mut dc) = (lcd.spi_device(), lcd.dc());
///
/// dc.set_low()?;
/// spi.write(&[0xc8, 0x2f, 0xaf, 0xb0, 0x10, 0x00_u8])?; // upright, powered, on, top left
/// dc.set_high()?;
/// spi.write(&[0b0000_0001_u8])?;
///
/// assert!(lcd.picture().is_dark(0, 0) && !lcd.picture().is_dark(0, 1));
/// lcd.assert_no_violations();
/// # Ok::<(), faceplate_emulator::BusError>(())
/// ```
#[derive(Clone)]
pub struct Emulator(Rc<Shared>);

struct Shared {
    board: RefCell<Board>,
    watcher: RefCell<Option<Watcher>>,
}

impl fmt::Debug for Emulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Emulator").field(&self.device().module).finish()
    }
}

impl Emulator {
    /// Powers a module on.
    ///
    /// # Panics
    /// Where [`try_new`](Self::try_new) gives an error.
    #[track_caller]
    pub fn new(module: Module) -> Self {
        match Self::try_new(module) {
            Ok(emulator) => emulator,
            Err(error) => panic!("{error}"),
        }
    }

    /// Powers a module on, unless its options do not fit its chip.
    pub fn try_new(module: Module) -> Result<Self, ModuleError> {
        module.check()?;
        let board = RefCell::new(Board::new(module));
        Ok(Self(Rc::new(Shared { board, watcher: RefCell::new(None) })))
    }

    pub(crate) fn board(&self) -> RefMut<'_, Board> {
        self.0.board.borrow_mut()
    }

    pub(crate) fn device(&self) -> Ref<'_, Device> {
        Ref::map(self.0.board.borrow(), |board| &board.device)
    }

    pub(crate) fn is_watched(&self) -> bool {
        self.0.watcher.borrow().is_some()
    }

    /// Applies what the host did, then calls the watcher if the chip executed something.
    pub(crate) fn apply<T>(&self, event: impl Fn(&mut Device) -> T) -> T {
        let mut board = self.board();
        let before = board.device.journal.counters.bytes;
        let answer = board.apply(event);
        let executed = board.device.journal.counters.bytes != before;
        drop(board);
        if executed && let Some(mut watcher) = self.0.watcher.take() {
            watcher(self);
            self.0.watcher.borrow_mut().get_or_insert(watcher);
        }
        answer
    }
}

/// # The glass
impl Emulator {
    /// Width and height in dots. A character cell is 5x8, with no gap.
    pub fn size(&self) -> (usize, usize) {
        self.device().chip.size()
    }

    /// What the glass shows now.
    pub fn picture(&self) -> Picture {
        self.device().picture()
    }

    /// The cells of character glass, by row and then column. Empty for other glass.
    pub fn cells(&self) -> Vec<Vec<Cell>> {
        self.device().chip.cells()
    }

    /// Character glass as text: [`Cell::character`] of each row. Empty for other glass.
    pub fn rows(&self) -> Vec<String> {
        self.cells().iter().map(|row| row.iter().map(|cell| cell.character).collect()).collect()
    }

    /// What the chip is set to.
    pub fn settings(&self) -> Settings {
        self.device().settings()
    }

    /// The level of each [`pwm`](Self::pwm) channel, from 0 to 1. A backlight pin is channel 0.
    pub fn backlight(&self) -> [f32; 3] {
        self.device().backlight
    }

    /// Forgets which dots were written.
    pub fn mark(&self) {
        self.board().device.chip.mark();
    }

    /// For each dot, row by row: whether it shows RAM that was written, changed or not, since
    /// the last [`mark`](Self::mark).
    pub fn written(&self) -> Vec<bool> {
        self.device().chip.written()
    }

    /// Calls `watcher` after every byte that the chip executes, in place of any earlier watcher.
    ///
    /// To prove that nothing blinks, comparing [`Counters::glass_changes`] is enough and costs
    /// nothing. A watcher can use that counter to skip pictures that it has already seen.
    pub fn watch(&self, watcher: impl FnMut(&Emulator) + 'static) {
        self.0.watcher.replace(Some(Box::new(watcher)));
    }

    /// Drops the watcher. It has no effect from within the watcher.
    pub fn unwatch(&self) {
        self.0.watcher.take();
    }
}

/// # Time and records
impl Emulator {
    /// Lets time pass that is not one of the driver's delays. It is not logged.
    pub fn advance(&self, time: Duration) {
        let nanos = u64::try_from(time.as_nanos()).unwrap_or(u64::MAX);
        // Half the range, which is centuries, leaves room for whatever follows.
        self.apply(|device| {
            let now = &mut device.journal.now;
            *now = now.saturating_add(nanos).min(u64::MAX / 2).max(*now);
        });
    }

    /// Changes the SPI clock, as a driver must before reading an ST7789.
    pub fn set_spi_hz(&self, hz: std::num::NonZeroU32) {
        self.apply(|device| device.module.spi_hz = hz.get());
    }

    /// Totals since power-on.
    pub fn counters(&self) -> Counters {
        let journal = &self.device().journal;
        Counters { elapsed: Duration::from_nanos(journal.now), ..journal.counters }
    }

    /// Takes what the chip has received since the last call.
    pub fn take_log(&self) -> Vec<LogEntry> {
        std::mem::take(&mut self.board().device.journal.log)
    }

    /// The log is on at first and grows until taken. Turn it off for long runs.
    pub fn set_logging(&self, on: bool) {
        self.board().device.journal.logging = on;
    }

    /// The rules that the driver has broken, up to the first 256.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().violations.clone()
    }

    /// As [`violations`](Self::violations), and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.board().violations)
    }

    /// Panics, naming the first violation, if there is one.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        if let [first, rest @ ..] = self.violations().as_slice() {
            panic!("{first} (and {} more)", rest.len());
        }
    }
}

/// # Faults
impl Emulator {
    /// Upsets the chip behind the driver's back.
    ///
    /// From then on a copy of the chip that no fault touches receives the same traffic. What
    /// that copy objects to is the driver's [`violations`](Self::violations); what only the upset
    /// chip objects to goes to [`take_excused`](Self::take_excused).
    pub fn inject(&self, fault: Fault) {
        self.board().inject(fault);
    }

    /// Takes the violations that happened only because of an injected fault, up to 256.
    pub fn take_excused(&self) -> Vec<Violation> {
        std::mem::take(&mut self.board().excused)
    }

    /// Makes one [operation](Counters::operations) fail with
    /// [`BusError::Injected`](crate::BusError::Injected): the next for `nth` 0, and so on.
    pub fn fail_operation(&self, nth: u64, when: When) {
        let number = self.counters().operations.saturating_add(nth);
        self.board().failure = Some((number, when));
    }

    /// Withdraws the failure asked for, and tells whether it was still to come.
    pub fn cancel_failure(&self) -> bool {
        self.board().failure.take().is_some()
    }

    /// Every async transfer and delay is `Pending` once. This sets how much of it has happened
    /// by then, and so what dropping the future leaves behind. At first it is [`When::Before`].
    pub fn set_await_point(&self, when: When) {
        self.board().await_point = when;
    }
}
