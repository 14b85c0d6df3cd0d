//! A voltmeter on a Raspberry Pi Pico: a 170x320 ST7789 on SPI with DMA, and a push encoder.
//!
//! This is compiled and linted, but has not run on a board.
//!
//! | GPIO | To |
//! |---|---|
//! | 18, 19 | SCL and SDA of the display |
//! | 17, 16, 20, 21 | Its CS, D/C, reset and backlight switch |
//! | 2, 3, 4 | A, B and the switch of the encoder, which close to ground |
//! | 26 | The voltage, 0 to 3.3 V |

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::{
    adc::{self, Adc},
    bind_interrupts, dma,
    gpio::{Input, Level, Output, Pull},
    peripherals::DMA_CH0,
    spi,
};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, channel::Channel};
use embassy_time::{Delay, Duration, Instant, Ticker, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use faceplate::{
    Action, Buffer, Column, Event, Gauge, Menu, Number, Readout, Screen, Title, Toggle, Ui, bind,
    input::{Button, ButtonPin, CountsPerDetent, Encoder, EncoderPins},
};
use faceplate_bus::{Budget, Display, Healing, Spi, Status};
use faceplate_st7789::St7789;
use panic_halt as _;

const SPI_HZ: u32 = 62_500_000;
/// Painting does not await, so the budget lets the encoder's task run after every strip.
const SLICE: Budget = Budget::bytes(4_096).with_strips(1);

#[derive(Default)]
struct Meter {
    millivolts: i32,
    offset_mv: i32,
    hold: bool,
}

static HOME: Screen<Meter> = Screen::new(&Column::new(&[
    &Title::new("Voltmeter"),
    &Readout::new(|m: &Meter| m.millivolts).decimals(3).unit("V"),
    &Gauge::new(|m: &Meter| m.millivolts).range(0, 3_300).optional(),
]))
.on_select(&SETUP);

static SETUP: Screen<Meter> = Screen::new(&Menu::new(
    "Setup",
    &[
        &Number::new("Offset", bind!(Meter, offset_mv)).range(-99, 99).unit("mV"),
        &Toggle::new("Hold", bind!(Meter, hold)),
        &Action::back("Back"),
    ],
));

static EVENTS: Channel<ThreadModeRawMutex, Event, 16> = Channel::new();

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

fn now_ms() -> u32 {
    Instant::now().as_millis() as u32
}

#[embassy_executor::task]
async fn controls(a: Input<'static>, b: Input<'static>, push: Input<'static>) {
    let mut knob = EncoderPins::new(a, b, Encoder::new(CountsPerDetent::Four));
    let mut select = ButtonPin::active_low(push, Button::new(Event::Select));
    let mut ticker = Ticker::every(Duration::from_millis(1));
    loop {
        ticker.next().await;
        let now = now_ms();
        let (Ok(turn), Ok(press)) = (knob.poll(now), select.poll(now));
        for event in [turn, press].into_iter().flatten() {
            // A full queue drops the newest event.
            let _ = EVENTS.try_send(event);
        }
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let (a, b) = (Input::new(p.PIN_2, Pull::Up), Input::new(p.PIN_3, Pull::Up));
    spawner.spawn(controls(a, b, Input::new(p.PIN_4, Pull::Up)).expect("spawned once"));
    let mut adc = Adc::new_blocking(p.ADC, adc::Config::default());
    let mut probe = adc::Channel::new_pin(p.PIN_26, Pull::None);

    let mut config = spi::Config::default();
    config.frequency = SPI_HZ;
    let bus = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let Ok(device) = ExclusiveDevice::new(bus, Output::new(p.PIN_17, Level::High), Delay);
    let link = Spi::new(device, Output::new(p.PIN_16, Level::Low))
        .with_reset(Output::new(p.PIN_20, Level::High))
        // A guess at the time that DMA and the executor take for each transfer. Measure yours.
        .with_speed(SPI_HZ, 10_000);
    let mut backlight = Output::new(p.PIN_21, Level::Low);

    // The locals of a task are static memory, not stack.
    let (mut strip, mut storage) = ([0; 3_500], [0; 1_024]);
    let mut lcd = Display::new(St7789::dem170320(), link, Delay, Buffer::strip(&mut strip))
        .expect("the strip is large enough");
    let mut ui = Ui::new(&HOME, lcd.panel(), &faceplate_themes::DARK, &mut storage)
        .expect("the storage is large enough");
    let (mut meter, mut healing) = (Meter::default(), Healing::new());

    loop {
        while let Ok(event) = EVENTS.try_receive() {
            ui.handle(event, &mut meter);
        }
        if let (false, Ok(counts)) = (meter.hold, adc.blocking_read(&mut probe)) {
            meter.millivolts = i32::from(counts) * 3_300 / 4_095 + meter.offset_mv;
        }
        ui.update(&meter, now_ms());
        healing.update(&mut lcd, now_ms());
        let pause_us = match lcd.flush_within_async(&mut ui, SLICE).await {
            Ok(Status::Pending) => 0,
            // After an error, the next flush sends again what was lost.
            Ok(Status::Complete) | Err(_) => 20_000,
        };
        backlight.set_level(lcd.is_showing().into());
        // A timer yields once even if it is due, so other tasks run between any two slices.
        Timer::after_micros(pause_us).await;
    }
}
