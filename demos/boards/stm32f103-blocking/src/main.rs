//! An interval timer on a Blue Pill (STM32F103C8): a 16x2 LCD on four data lines, and three buttons.
//!
//! This is compiled and linted, but has not run on a board.
//!
//! | Pin | To |
//! |---|---|
//! | PB12 to PB15 | DB4 to DB7 of the LCD, whose R/W is tied to ground |
//! | PB10, PB11 | Its RS and E |
//! | PA0, PA1, PA2 | The up, down and select buttons, which close to ground |
//! | PC13 | The board's LED, which stands for the load |

#![no_std]
#![no_main]

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m_rt::{entry, exception};
use faceplate::{
    Action, Bar, Buffer, Column, Event, Menu, Number, Readout, Screen, Toggle, Ui, bind,
    input::{Button, ButtonPin},
};
use faceplate_bus::{Budget, Display, Healing, Parallel};
use faceplate_hd44780::Hd44780;
use panic_halt as _;
use stm32f1xx_hal::{pac, prelude::*, rcc, timer::SysEvent};

/// With the strobes, each flush waits for the LCD for half a millisecond at most. The time that the
/// processor takes to paint and to set the pins comes on top.
const SLICE: Budget = Budget::bytes(8).with_wait_us(400);

struct Interval {
    elapsed_ms: u32,
    period_s: u32,
    enabled: bool,
}

static HOME: Screen<Interval> = Screen::new(&Column::new(&[
    &Readout::new(|i: &Interval| i.elapsed_ms / 100).decimals(1).unit("s").label("Time"),
    &Bar::new(|i: &Interval| i.elapsed_ms / i.period_s).range(0, 1_000),
]))
.on_select(&SETUP);

static SETUP: Screen<Interval> = Screen::new(&Menu::new(
    "Setup",
    &[
        &Number::new("Period", bind!(Interval, period_s)).range(2, 600).unit("s"),
        &Toggle::new("Load", bind!(Interval, enabled)),
        &Action::back("Back"),
    ],
));

static NOW_MS: AtomicU32 = AtomicU32::new(0);

#[exception]
fn SysTick() {
    NOW_MS.fetch_add(1, Relaxed);
}

#[entry]
fn main() -> ! {
    static mut FRAME: [u8; 192] = [0; 192];
    static mut STORAGE: [u8; 256] = [0; 256];

    let core = cortex_m::Peripherals::take().expect("taken once");
    let chip = pac::Peripherals::take().expect("taken once");
    // The fastest that the internal oscillator gives.
    let clocks = rcc::Config::hsi().sysclk(64.MHz()).pclk1(32.MHz());
    let mut rcc = chip.RCC.freeze(clocks, &mut chip.FLASH.constrain().acr);
    let mut clock = core.SYST.counter_hz(&rcc.clocks);
    clock.start(1.kHz()).expect("1 kHz is within SysTick's range");
    clock.listen(SysEvent::Update);

    let mut a = chip.GPIOA.split(&mut rcc);
    let mut b = chip.GPIOB.split(&mut rcc);
    let mut c = chip.GPIOC.split(&mut rcc);
    let mut load = c.pc13.into_push_pull_output(&mut c.crh);
    let mut buttons = [
        (a.pa0.into_pull_up_input(&mut a.crl).erase(), Event::Up),
        (a.pa1.into_pull_up_input(&mut a.crl).erase(), Event::Down),
        (a.pa2.into_pull_up_input(&mut a.crl).erase(), Event::Select),
    ]
    .map(|(pin, event)| ButtonPin::active_low(pin, Button::new(event)));

    let data = (
        b.pb12.into_push_pull_output(&mut b.crh),
        b.pb13.into_push_pull_output(&mut b.crh),
        b.pb14.into_push_pull_output(&mut b.crh),
        b.pb15.into_push_pull_output(&mut b.crh),
    );
    let rs = b.pb10.into_push_pull_output(&mut b.crh);
    let e = b.pb11.into_push_pull_output(&mut b.crh);
    // This timer takes nanoseconds for microseconds. That does a character LCD no harm, but a
    // graphic one on a parallel bus needs a delay that counts cycles: see docs/firmware.md.
    let (link, delay) = (Parallel::m6800(data, rs, e), chip.TIM2.delay_us(&mut rcc));
    let mut lcd = Display::new(Hd44780::hy1602a(), link, delay, Buffer::frame(FRAME))
        .expect("the frame is large enough");
    let mut ui = Ui::new(&HOME, lcd.panel(), &faceplate_themes::CHARACTER, STORAGE)
        .expect("the storage is large enough");
    let mut interval = Interval { elapsed_ms: 0, period_s: 10, enabled: true };
    let mut healing = Healing::new();

    loop {
        let now = NOW_MS.load(Relaxed);
        interval.elapsed_ms = now % (interval.period_s * 1_000);
        // The LED lights when its pin is low.
        load.set_state((!(interval.enabled && interval.elapsed_ms < 1_000)).into());

        for button in &mut buttons {
            if let Ok(Some(event)) = button.poll(now) {
                ui.handle(event, &mut interval);
            }
        }
        ui.update(&interval, now);
        healing.update(&mut lcd, now);
        lcd.flush_within(&mut ui, SLICE).expect("these pins cannot fail");
    }
}
