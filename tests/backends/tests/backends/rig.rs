//! A display of any type beside its emulator.

use std::{
    fmt::Debug,
    pin::Pin,
    task::{Context, Waker},
};

use faceplate::{Buffer, Class, Panel, Scene, controller::Controller};
use faceplate_bus::{AsyncLink, BlockingLink, Budget, Display, Healing, Status};
use faceplate_emulator::{Delay, Emulator, LogEntry, Module, Settings};

use crate::sheet::Sheet;

/// An error as `Debug` prints it, as its type depends on the link.
pub type Outcome<T> = Result<T, String>;
pub type Flush<'a> = Pin<Box<dyn Future<Output = Outcome<()>> + 'a>>;

pub trait Lcd {
    fn panel(&self) -> Panel;
    fn is_showing(&self) -> bool;
    fn set_asleep(&mut self, asleep: bool);
    fn tick(&mut self, now_ms: u32);
    fn heal(&mut self, healing: &mut Healing, now_ms: u32);
    /// With no scene, an init.
    fn send(&mut self, scene: Option<&mut dyn Scene>) -> Outcome<()>;
    fn send_async<'a>(&'a mut self, scene: Option<&'a mut dyn Scene>) -> Flush<'a>;
    fn send_within(&mut self, scene: &mut dyn Scene, budget: Budget) -> Outcome<Status>;
}

fn describe(error: impl Debug) -> String {
    format!("{error:?}")
}

impl<C: Controller, L> Lcd for Display<'static, C, L, Delay>
where
    L: BlockingLink<BusError: Debug, PinError: Debug> + AsyncLink<Delay>,
{
    fn panel(&self) -> Panel {
        self.panel()
    }

    fn is_showing(&self) -> bool {
        self.is_showing()
    }

    fn set_asleep(&mut self, asleep: bool) {
        self.set_asleep(asleep);
    }

    fn tick(&mut self, now_ms: u32) {
        self.tick(now_ms);
    }

    fn heal(&mut self, healing: &mut Healing, now_ms: u32) {
        healing.update(self, now_ms);
    }

    fn send(&mut self, scene: Option<&mut dyn Scene>) -> Outcome<()> {
        match scene {
            Some(scene) => self.flush(scene).map_err(describe),
            None => self.init().map_err(describe),
        }
    }

    fn send_async<'a>(&'a mut self, scene: Option<&'a mut dyn Scene>) -> Flush<'a> {
        Box::pin(async move {
            match scene {
                Some(scene) => self.flush_async(scene).await.map_err(describe),
                None => self.init_async().await.map_err(describe),
            }
        })
    }

    fn send_within(&mut self, scene: &mut dyn Scene, budget: Budget) -> Outcome<Status> {
        self.flush_within(scene, budget).map_err(describe)
    }
}

pub fn leak(length: usize) -> &'static mut [u8] {
    vec![0; length].leak()
}

/// A display with a frame on cells and on 128-dot glass, and a strip on the larger ones.
pub fn display<C: Controller, L: BlockingLink>(
    chip: &Emulator,
    controller: C,
    link: L,
) -> Display<'static, C, L, Delay> {
    let panel = controller.panel();
    let buffer = match (panel.class(), panel.width()) {
        (Class::Cells, _) => Buffer::frame(leak(2 * panel.picture_bytes())),
        (Class::Mono, 128) => Buffer::frame(leak(panel.picture_bytes() + 128)),
        (Class::Mono, _) => Buffer::strip(leak(480)),
        _ => Buffer::strip(leak(3_500)),
    };
    Display::new(controller, link, chip.delay(), buffer).unwrap()
}

/// Polls a future until it is ready, or drops it at its `awaits`th await, counted from 0.
pub fn run_until(mut future: Flush<'_>, awaits: u64) -> Option<Outcome<()>> {
    let mut context = Context::from_waker(Waker::noop());
    (0..=awaits).find_map(|_| match future.as_mut().poll(&mut context) {
        std::task::Poll::Ready(outcome) => Some(outcome),
        std::task::Poll::Pending => None,
    })
}

/// A display whose type is kept, for tests of one controller's own functions.
pub struct Bench<C: Controller, L> {
    pub chip: Emulator,
    pub lcd: Display<'static, C, L, Delay>,
    pub sheet: Sheet,
}

impl<C: Controller, L: BlockingLink<BusError: Debug, PinError: Debug>> Bench<C, L> {
    /// It plans for bytes, and has sent a blank picture.
    pub fn new(module: Module, controller: C, link: impl FnOnce(&Emulator) -> L) -> Self {
        let chip = Emulator::new(module);
        let lcd = display(&chip, controller, link(&chip)).plan_for_bytes();
        let mut bench = Self { sheet: Sheet::blank(lcd.panel()), chip, lcd };
        bench.flush();
        bench
    }

    /// Lets a whole period of healing pass, so that the next flush sends all of it.
    pub fn make_healing_due(&mut self) {
        let mut healing = Healing::new();
        healing.update(&mut self.lcd, 0);
        healing.update(&mut self.lcd, 5_000);
    }

    /// Flushes, and returns the bytes that the chip received.
    #[track_caller]
    pub fn flush(&mut self) -> String {
        self.lcd.flush(self.sheet.scene()).unwrap();
        self.chip.assert_no_violations();
        let log = self.chip.take_log();
        let bytes = log.iter().filter(|entry| !matches!(entry, LogEntry::Wait(_)));
        bytes.map(LogEntry::to_string).collect::<Vec<_>>().join(", ")
    }

    /// Fills a rectangle, flushes and checks the glass.
    #[track_caller]
    pub fn fill(&mut self, (x, y): (i32, i32), (width, height): (u32, u32), ink: u16) -> String {
        self.sheet.fill_at(x, y, width, height, ink);
        let log = self.flush();
        assert_eq!(self.sheet.first_mismatch(&self.chip), None);
        log
    }

    /// Changes a setting and flushes. Making the same change again must send nothing.
    #[track_caller]
    pub fn set(&mut self, change: impl Fn(&mut C)) -> Settings {
        let before = self.chip.counters();
        change(self.lcd.controller_mut());
        assert_eq!(self.chip.counters(), before);
        self.flush();
        change(self.lcd.controller_mut());
        assert_eq!(self.flush(), "");
        self.chip.settings()
    }
}

pub struct Rig {
    pub name: String,
    pub chip: Emulator,
    pub lcd: Box<dyn Lcd>,
    pub sheet: Sheet,
}

impl Rig {
    pub fn flush(&mut self) {
        let outcome = self.lcd.send(Some(self.sheet.scene()));
        assert_eq!(outcome, Ok(()), "{}", self.name);
    }

    /// The rig with its first picture on the glass.
    pub fn lit(mut self) -> Self {
        self.flush();
        self
    }

    #[track_caller]
    pub fn assert_right(&self, when: impl Debug) {
        let (name, broken) = (&self.name, self.chip.violations());
        assert!(broken.is_empty(), "{name}, {when:?}: {}", broken[0]);
        assert_eq!(self.sheet.first_mismatch(&self.chip), None, "{name}, {when:?}");
    }
}
