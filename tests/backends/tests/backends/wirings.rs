//! Every controller on every interface that it has.

use faceplate::controller::Controller;
use faceplate_bus::{
    ActiveHigh, AsyncLink, BlockingLink, I2c, Parallel, Pcf8574, PinMap, Port, Spi, Spi9, WholePort,
};
use faceplate_emulator::{Backpack, BusError, Delay, Emulator, Module, Pin, SpiDevice, Wiring};
use faceplate_hd44780::Hd44780;
use faceplate_mipi_dcs::{Ili9341, Rotation, St7735s, St7796s};
use faceplate_ssd1306::Ssd1306;
use faceplate_st7032::St7032;
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_uc1608::Uc1608;

use crate::{
    rig::{Rig, display},
    sheet::Sheet,
};

pub struct Setup {
    pub name: String,
    /// Whether one operation carries many bytes.
    pub is_serial: bool,
    build: Box<dyn Fn(Option<Sheet>) -> Rig>,
}

impl Setup {
    /// A module that was just powered on, and a picture for it.
    pub fn rig(&self) -> Rig {
        (self.build)(None)
    }

    /// The same with a picture that exists, as a sheet's memory is never freed.
    pub fn rig_with(&self, sheet: Option<Sheet>) -> Rig {
        (self.build)(sheet)
    }
}

pub fn setup<C, L>(
    name: &str,
    controller: C,
    (module, wiring): (Module, Wiring),
    link: impl Fn(&Emulator) -> L + 'static,
) -> Setup
where
    C: Controller + Clone + 'static,
    L: BlockingLink<BusError = BusError, PinError: std::fmt::Debug> + AsyncLink<Delay> + 'static,
{
    use Wiring::{I8080, I8080x4, M6800, M6800x4};
    let name = format!("{name} on {wiring:?}");
    let build = Box::new({
        let name = name.clone();
        move |sheet: Option<Sheet>| {
            let chip = Emulator::new(module.wiring(wiring));
            chip.set_logging(false);
            let lcd = Box::new(display(&chip, controller.clone(), link(&chip)));
            let sheet = sheet.unwrap_or_else(|| Sheet::scribbled(lcd.panel()));
            Rig { name: name.clone(), sheet, chip, lcd }
        }
    });
    Setup { name, is_serial: !matches!(wiring, I8080 | I8080x4 | M6800 | M6800x4), build }
}

pub fn spi(chip: &Emulator) -> Spi<SpiDevice, Pin, Pin> {
    Spi::new(chip.spi_device(), chip.dc()).with_reset(chip.reset())
}

pub fn four_bit(chip: &Emulator) -> Parallel<[Pin; 4], Pin, Pin, Strap, Strap> {
    Parallel::m6800(chip.data_pins(), chip.dc(), chip.e())
}

type Strap = faceplate_bus::NoPin<BusError>;

fn byte_port(chip: &Emulator) -> impl Port<Error = BusError> + use<> {
    let mut port = chip.port();
    WholePort::eight_bit(move |byte| port.write(byte))
}

fn nibble_port(chip: &Emulator) -> impl Port<Error = BusError> + use<> {
    let mut port = chip.port();
    WholePort::four_bit(move |nibble| port.write(nibble))
}

pub fn hd44780() -> Vec<Setup> {
    let dem = (Module::dem16227(), Hd44780::dem16227);
    let hy = (Module::hy1602a(), Hd44780::hy1602a);
    let mut setups = vec![
        setup("DEM 16227, polled", dem.1(), (dem.0, Wiring::M6800), |chip| {
            Parallel::m6800(chip.data_pins::<8>(), chip.dc(), chip.e()).with_busy_flag(chip.rw())
        }),
        setup("DEM 16227, polled", dem.1(), (dem.0, Wiring::M6800x4), |chip| {
            let pins: (Pin, Pin, Pin, Pin) = chip.data_pins().into();
            Parallel::m6800(pins, chip.dc(), chip.e()).with_busy_flag(chip.rw())
        }),
        setup("HY-1602A", hy.1(), (hy.0, Wiring::M6800x4), four_bit),
        setup("HY-1602A", hy.1(), (hy.0, Wiring::M6800), |chip| {
            let pins: (_, _, _, _, _, _, _, _) = chip.data_pins().into();
            Parallel::m6800(pins, chip.dc(), chip.e())
        }),
    ];
    for (backpack, map, hz) in [
        (Backpack::Common, PinMap::COMMON, 100_000),
        (Backpack::Lcm1602, PinMap::LCM1602, 400_000),
        (Backpack::Mjkdz, PinMap::MJKDZ, 180_000),
        (Backpack::Lcdxio, PinMap::LCDXIO, 100_000),
    ] {
        let link = move |chip: &Emulator| Pcf8574::new(chip.i2c(), 0x27, map).with_clock_hz(hz);
        setups.push(setup("HY-1602A", hy.1(), (hy.0.i2c_hz(hz), Wiring::Backpack(backpack)), link));
    }
    setups
}

pub fn st7565() -> Vec<Setup> {
    let (module, lcd) = (Module::displaytech_64128k(), St7565::displaytech_64128k);
    vec![
        setup("64128K", lcd(), (module, Wiring::Spi), spi),
        setup("64128K, no reset pin", lcd(), (module, Wiring::Spi), |chip| {
            Spi::new(chip.spi_device(), chip.dc())
        }),
        setup("64128K", lcd(), (module, Wiring::I8080), |chip| {
            let link = Parallel::i8080(byte_port(chip), chip.dc(), chip.wr());
            link.with_chip_select(chip.cs()).with_reset(chip.reset())
        }),
        setup("64128K", lcd(), (module.cs_tied(), Wiring::M6800), |chip| {
            Parallel::m6800(byte_port(chip), chip.dc(), chip.e())
        }),
    ]
}

pub fn uc1608() -> Vec<Setup> {
    let (module, lcd) = (Module::amg240128(), Uc1608::amg240128);
    let tied = module.cs_tied();
    vec![
        setup("AMG240128", lcd(), (module, Wiring::Spi), spi),
        setup("AMG240128", lcd(), (tied, Wiring::Spi8uc), spi),
        setup("AMG240128", lcd(), (module, Wiring::Spi9), |chip| {
            Spi9::new(chip.spi_device()).with_reset(chip.reset())
        }),
        setup("AMG240128", lcd(), (module, Wiring::I8080), |chip| {
            let link = Parallel::i8080(byte_port(chip), chip.dc(), chip.wr());
            link.with_chip_select(ActiveHigh::new(chip.cs())).with_reset(chip.reset())
        }),
        setup("AMG240128", lcd(), (tied, Wiring::M6800), |chip| {
            Parallel::m6800(byte_port(chip), chip.dc(), chip.e())
        }),
        setup("AMG240128", lcd(), (tied, Wiring::I8080x4), |chip| {
            Parallel::i8080(nibble_port(chip), chip.dc(), chip.wr())
        }),
        setup("AMG240128", lcd(), (module, Wiring::M6800x4), |chip| {
            let link = Parallel::m6800(nibble_port(chip), chip.dc(), chip.e());
            link.with_chip_select(ActiveHigh::new(chip.cs()))
        }),
    ]
}

pub fn st7789_8080(name: &str, controller: St7789) -> Setup {
    tft_8080(name, controller, Module::dem170320())
}

fn tft_8080(name: &str, controller: impl Controller + Clone + 'static, module: Module) -> Setup {
    setup(name, controller, (module, Wiring::I8080), |chip| {
        let link = Parallel::i8080(byte_port(chip), chip.dc(), chip.wr());
        link.with_chip_select(chip.cs()).with_reset(chip.reset())
    })
}

pub fn st7789() -> Vec<Setup> {
    vec![
        setup("DEM 170320A", St7789::dem170320(), (Module::dem170320(), Wiring::Spi), spi),
        // A whole picture is 326,400 pin operations, too many to repeat for every fault.
        st7789_8080("a corner of the DEM 170320A", St7789::new(24, 16, 35, 0)),
    ]
}

/// Most drive a corner, which has every kind of command in a small part of the bytes.
pub fn other_tfts() -> Vec<Setup> {
    let (ili9341, st7796s) = (Module::ili9341_240x320(), Module::st7796s_320x480());
    let st7735s = Module::st7735s_80x160();
    vec![
        setup("ST7735S", St7735s::tft_80x160(), (st7735s, Wiring::Spi), spi),
        setup("a corner of the ILI9341", Ili9341::new(64, 40, 0, 0), (ili9341, Wiring::Spi), spi),
        setup("a corner of the ST7796S", St7796s::new(64, 40, 0, 0), (st7796s, Wiring::Spi), spi),
        tft_8080("a corner of the ILI9341", Ili9341::new(24, 16, 0, 0), ili9341),
    ]
}

/// Every colour preset on the whole of its glass, turned.
pub fn whole_tfts(rotation: Rotation) -> Vec<Setup> {
    macro_rules! presets {
        ($($chip:ident::$preset:ident on $module:ident,)*) => {vec![$({
            let tft = $chip::$preset().with_rotation(rotation);
            setup(stringify!($module), tft, (Module::$module(), Wiring::Spi), spi)
        }),*]};
    }
    presets![
        Ili9341::tft_240x320 on ili9341_240x320,
        St7735s::tft_128x160 on st7735s_128x160,
        St7735s::tft_128x128 on st7735s_128x128,
        St7735s::tft_80x160 on st7735s_80x160,
        St7789::tft_135x240 on st7789_135x240,
        St7789::tft_240x240 on st7789_240x240,
        St7789::tft_240x320 on st7789_240x320,
        St7796s::tft_320x480 on st7796s_320x480,
    ]
}

pub fn whole_tfts_on_8080() -> Vec<Setup> {
    vec![
        tft_8080("ILI9341", Ili9341::tft_240x320(), Module::ili9341_240x320()),
        tft_8080("ST7735S", St7735s::tft_128x160(), Module::st7735s_128x160()),
        tft_8080("ST7796S", St7796s::tft_320x480(), Module::st7796s_320x480()),
    ]
}

pub fn st7032() -> Vec<Setup> {
    let i2c = |chip: &Emulator| I2c::new(chip.i2c(), 0x3E);
    vec![
        setup("ST7032", St7032::lcd_16x2(), (Module::st7032_16x2(), Wiring::I2c), i2c),
        setup("ST7032", St7032::lcd_16x2(), (Module::st7032_16x2(), Wiring::Spi), spi),
        setup("8x2", St7032::lcd_8x2(), (Module::st7032_8x2(), Wiring::I2c), |chip| {
            I2c::new(chip.i2c(), 0x3E).with_reset(chip.reset())
        }),
    ]
}

pub fn ssd1306() -> Vec<Setup> {
    let i2c = |chip: &Emulator| I2c::new(chip.i2c(), 0x3C);
    let (ssd, sh) = (Module::ssd1306_128x64(), Module::sh1106_128x64());
    let ssd1309 = Module::ssd1309_128x64();
    vec![
        setup("SSD1306", Ssd1306::oled_128x64(), (ssd, Wiring::I2c), i2c),
        setup("SSD1306", Ssd1306::oled_128x64(), (ssd, Wiring::Spi), spi),
        setup("128x32", Ssd1306::oled_128x32(), (Module::ssd1306_128x32(), Wiring::I2c), |chip| {
            I2c::new(chip.i2c(), 0x3C).with_reset(chip.reset())
        }),
        setup("SH1106", Ssd1306::sh1106_128x64(), (sh, Wiring::I2c), i2c),
        setup("SH1106", Ssd1306::sh1106_128x64(), (sh, Wiring::Spi), spi),
        setup("96x16", Ssd1306::oled_96x16(), (Module::ssd1306_96x16(), Wiring::I2c), i2c),
        setup("72x40", Ssd1306::oled_72x40(), (Module::ssd1306_72x40(), Wiring::I2c), i2c),
        setup("64x48", Ssd1306::oled_64x48(), (Module::ssd1306_64x48(), Wiring::Spi), spi),
        setup("SSD1309", Ssd1306::ssd1309_128x64(), (ssd1309, Wiring::I2c), i2c),
        setup("SSD1309", Ssd1306::ssd1309_128x64(), (ssd1309, Wiring::Spi), spi),
    ]
}

pub fn all() -> impl Iterator<Item = Setup> {
    [hd44780, st7032, st7565, uc1608, st7789, other_tfts, ssd1306]
        .into_iter()
        .flat_map(|family| family())
}
