//! A Linux board's temperature on a 128x64 SSD1306 OLED: `linux-i2c /dev/i2c-1`.
//!
//! This is compiled and linted, but has not run on a board.

use std::{
    env,
    error::Error,
    fs, thread,
    time::{Duration, Instant},
};

use faceplate::{Bar, Buffer, Column, Readout, Screen, Title, Ui};
use faceplate_bus::{Display, Healing, I2c};
use faceplate_ssd1306::Ssd1306;
use linux_embedded_hal::{Delay, I2cdev};

const ADDRESS: u8 = 0x3c;
const SENSOR: &str = "/sys/class/thermal/thermal_zone0/temp";

struct Board {
    millidegrees: i32,
}

static HOME: Screen<Board> = Screen::new(&Column::new(&[
    &Title::new("Processor"),
    &Readout::new(|b: &Board| b.millidegrees / 100).decimals(1).unit("°C"),
    &Bar::new(|b: &Board| b.millidegrees).range(20_000, 90_000),
]));

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args().nth(1).ok_or("name the I2C bus, such as /dev/i2c-1")?;
    let bus = I2cdev::new(&path).map_err(|error| format!("cannot open {path}: {error}"))?;

    let (link, mut frame) = (I2c::new(bus, ADDRESS), [0; 1_024 + 128]);
    let mut oled = Display::new(Ssd1306::oled_128x64(), link, Delay, Buffer::frame(&mut frame))?;
    let theme = &faceplate_themes::NORMAL;
    let mut storage = vec![0; Ui::storage_needed(&HOME, oled.panel(), theme)?];
    let mut ui = Ui::new(&HOME, oled.panel(), theme, &mut storage)?;
    let (started, mut healing) = (Instant::now(), Healing::new());

    loop {
        let text = fs::read_to_string(SENSOR).map_err(|error| format!("{SENSOR}: {error}"))?;
        let now = started.elapsed().as_millis() as u32;
        ui.update(&Board { millidegrees: text.trim().parse()? }, now);
        healing.update(&mut oled, now);
        // The next flush sends again what an error lost.
        if let Err(error) = oled.flush(&mut ui) {
            eprintln!("{path}: {error}");
        }
        thread::sleep(Duration::from_millis(250));
    }
}
