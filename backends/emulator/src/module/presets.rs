//! The modules that can be put on the bench.

use super::{ColourChip, ColourGlass, Geometry, Model, Module, OledChip, OledGlass, Rom, Wiring};

impl Module {
    const fn character(model: Model, wiring: Wiring) -> Self {
        Self::new(model, wiring, 1_000_000).i2c_hz(100_000).i2c_address(0x27)
    }

    /// DEM 16227 SYH-LY: an AIP31066L (HD44780) at its slowest clock, 16x2, on eight data lines.
    pub const fn dem16227() -> Self {
        Self::character(Model::Aip31066, Wiring::M6800)
    }

    /// HY-1602A: an SPLC780D1 (HD44780) at its worst case, 16x2, on four data lines.
    pub const fn hy1602a() -> Self {
        Self::character(Model::Splc780, Wiring::M6800x4)
    }

    /// Displaytech 64128K: an ST7565R, 128x64, on SPI at 10 MHz. Upright is `A0`, `C8`.
    pub const fn displaytech_64128k() -> Self {
        Self::new(Model::St7565, Wiring::Spi, 10_000_000)
    }

    /// Orient AMG240128PR: a UC1608, 240x128, on SPI (S8) at 7 MHz. Upright is `C8`.
    pub const fn amg240128() -> Self {
        Self::new(Model::Uc1608, Wiring::Spi, 7_000_000)
    }

    /// An ST7032, 16x2, at 3.3 V, on I2C at address `3E`.
    pub const fn st7032_16x2() -> Self {
        Self::new(Model::St7032, Wiring::I2c, 5_000_000).i2c_address(0x3e).rom(Rom::St7032)
    }

    /// An ST7032, 8x2, at 3.3 V, on I2C at address `3E`.
    pub const fn st7032_8x2() -> Self {
        Self::st7032_16x2().geometry(Geometry::C8x2)
    }

    const fn colour(chip: ColourChip, glass: ColourGlass) -> Self {
        let spi_hz = match chip {
            ColourChip::Ili9341 => 10_000_000,
            ColourChip::St7735s | ColourChip::St7796s => 15_000_000,
            ColourChip::St7789 => 62_500_000,
        };
        Self::new(Model::Colour(chip, glass), Wiring::Spi, spi_hz)
    }

    const fn st7789(size: (usize, usize), first: (usize, usize)) -> Self {
        let glass = ColourGlass { size, first, ips: true, ..ColourGlass::filling((240, 320)) };
        Self::colour(ColourChip::St7789, glass)
    }

    /// DEM 170320A: an ST7789, 170x320 from RAM column 35, on SPI at 62.5 MHz.
    /// Upright is MADCTL `00`; colours are true with inversion on.
    pub const fn dem170320() -> Self {
        Self::st7789((170, 320), (35, 0))
    }

    /// An ST7789 as in the [DEM 170320A](Self::dem170320), 135x240 from RAM column 52, row 40.
    pub const fn st7789_135x240() -> Self {
        Self::st7789((135, 240), (52, 40))
    }

    /// An ST7789 as in the [DEM 170320A](Self::dem170320), 240x240 from RAM column 0, row 0.
    pub const fn st7789_240x240() -> Self {
        Self::st7789((240, 240), (0, 0))
    }

    /// An ST7789 as in the [DEM 170320A](Self::dem170320), 240x320.
    pub const fn st7789_240x320() -> Self {
        Self::st7789((240, 320), (0, 0))
    }

    /// An ILI9341 on TN glass, 240x320, on SPI at 10 MHz. Upright is MADCTL `48`.
    pub const fn ili9341_240x320() -> Self {
        let glass =
            ColourGlass { reversed: (true, false), bgr: true, ..ColourGlass::filling((240, 320)) };
        Self::colour(ColourChip::Ili9341, glass)
    }

    /// An ST7796S on TN glass, 320x480, on SPI at 15 MHz. Upright is MADCTL `48`.
    pub const fn st7796s_320x480() -> Self {
        let glass =
            ColourGlass { reversed: (true, false), bgr: true, ..ColourGlass::filling((320, 480)) };
        Self::colour(ColourChip::St7796s, glass)
    }

    /// An ST7735S on TN glass, 128x160 in RAM of that size, on SPI at 15 MHz. Upright is MADCTL `C0`.
    pub const fn st7735s_128x160() -> Self {
        let glass = ColourGlass { reversed: (true, true), ..ColourGlass::filling((128, 160)) };
        Self::colour(ColourChip::St7735s, glass)
    }

    /// An ST7735S on TN glass, 128x128 in RAM of 132x132, on SPI at 15 MHz.
    /// Upright is MADCTL `C8`, from column 2, row 3.
    pub const fn st7735s_128x128() -> Self {
        let glass = ColourGlass {
            ram: (132, 132),
            first: (2, 1),
            size: (128, 128),
            reversed: (true, true),
            ips: false,
            bgr: true,
        };
        Self::colour(ColourChip::St7735s, glass)
    }

    /// An ST7735S on IPS glass, 80x160 in RAM of 132x162, on SPI at 15 MHz.
    /// Upright is MADCTL `C8`, from column 26, row 1; colours are true with inversion on.
    pub const fn st7735s_80x160() -> Self {
        let glass = ColourGlass {
            ram: (132, 162),
            first: (26, 1),
            size: (80, 160),
            reversed: (true, true),
            ips: true,
            bgr: true,
        };
        Self::colour(ColourChip::St7735s, glass)
    }

    const fn oled(chip: OledChip, size: (usize, usize), left: usize) -> Self {
        let spi_hz = if matches!(chip, OledChip::Sh1106) { 4_000_000 } else { 8_000_000 };
        Self::new(Model::Oled(chip, OledGlass { size, left }), Wiring::I2c, spi_hz)
    }

    /// An SSD1306 OLED, 128x64, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_128x64() -> Self {
        Self::oled(OledChip::Ssd1306, (128, 64), 0)
    }

    /// An SSD1306 OLED, 128x32, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_128x32() -> Self {
        Self::oled(OledChip::Ssd1306, (128, 32), 0)
    }

    /// An SSD1306 OLED, 96x16 from RAM column 0, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_96x16() -> Self {
        Self::oled(OledChip::Ssd1306, (96, 16), 0)
    }

    /// An SSD1306 OLED, 72x40 from RAM column 28, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_72x40() -> Self {
        Self::oled(OledChip::Ssd1306, (72, 40), 28)
    }

    /// An SSD1306 OLED, 64x48 from RAM column 32, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1306_64x48() -> Self {
        Self::oled(OledChip::Ssd1306, (64, 48), 32)
    }

    /// An SSD1309 OLED, 128x64, on I2C. Upright is `A1`, `C8`.
    pub const fn ssd1309_128x64() -> Self {
        Self::oled(OledChip::Ssd1309, (128, 64), 0)
    }

    /// An SH1106 OLED, 128x64 from RAM column 2, on I2C. Upright is `A1`, `C8`.
    pub const fn sh1106_128x64() -> Self {
        Self::oled(OledChip::Sh1106, (128, 64), 2)
    }

    /// An SH1106 OLED, 128x32 from RAM column 2, on I2C. Upright is `A1`, `C8`.
    pub const fn sh1106_128x32() -> Self {
        Self::oled(OledChip::Sh1106, (128, 32), 2)
    }
}
