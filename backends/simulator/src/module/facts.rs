//! What is known of each module without running it.

use faceplate::{Panel, Rom};

use crate::Module;

pub(super) struct Facts {
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    pub(super) about: &'static str,
    pub(super) panel: Panel,
}

impl Module {
    pub(super) fn facts(self) -> Facts {
        let (name, title, about, panel) = match self {
            Self::Dem16227 => (
                "dem16227",
                "DEM 16227",
                "16x2 characters, HD44780, 8-bit with busy flag",
                Panel::cells(16, 2, Rom::A00),
            ),
            Self::Hy1602a => (
                "hy1602a",
                "HY-1602A",
                "16x2 characters, HD44780, 4-bit write-only",
                Panel::cells(16, 2, Rom::A00),
            ),
            Self::Lcd2004 => (
                "lcd2004",
                "LCD 2004",
                "20x4 characters, HD44780, 4-bit write-only",
                Panel::cells(20, 4, Rom::A00),
            ),
            Self::Displaytech64128k => {
                ("64128k", "64128K", "128x64 monochrome, ST7565R, SPI", Panel::mono(128, 64))
            }
            Self::Amg240128 => (
                "amg240128",
                "AMG240128PR",
                "240x128 monochrome, UC1608, SPI",
                Panel::mono(240, 128),
            ),
            Self::Dem170320 => {
                ("dem170320", "DEM 170320A", "170x320 colour, ST7789, SPI", Panel::color(170, 320))
            }
            Self::St7032 => (
                "st7032",
                "ST7032",
                "16x2 characters, ST7032, I2C",
                Panel::cells(16, 2, Rom::St7032),
            ),
            Self::St7032_8x2 => (
                "st7032-8x2",
                "ST7032",
                "8x2 characters, ST7032, I2C",
                Panel::cells(8, 2, Rom::St7032),
            ),
            Self::Ssd1306 => {
                ("ssd1306", "SSD1306", "128x64 OLED, SSD1306, I2C", Panel::mono(128, 64))
            }
            Self::Ssd1306_128x32 => {
                ("ssd1306-128x32", "SSD1306", "128x32 OLED, SSD1306, I2C", Panel::mono(128, 32))
            }
            Self::Ssd1306_96x16 => {
                ("ssd1306-96x16", "SSD1306", "96x16 OLED, SSD1306, I2C", Panel::mono(96, 16))
            }
            Self::Ssd1306_72x40 => {
                ("ssd1306-72x40", "SSD1306", "72x40 OLED, SSD1306, I2C", Panel::mono(72, 40))
            }
            Self::Ssd1306_64x48 => {
                ("ssd1306-64x48", "SSD1306", "64x48 OLED, SSD1306, I2C", Panel::mono(64, 48))
            }
            Self::Ssd1309 => {
                ("ssd1309", "SSD1309", "128x64 OLED, SSD1309, I2C", Panel::mono(128, 64))
            }
            Self::Sh1106 => ("sh1106", "SH1106", "128x64 OLED, SH1106, I2C", Panel::mono(128, 64)),
            Self::Ili9341 => {
                ("ili9341", "ILI9341", "240x320 colour, ILI9341, SPI", Panel::color(240, 320))
            }
            Self::St7735s => {
                ("st7735s", "ST7735S", "128x160 colour, ST7735S, SPI", Panel::color(128, 160))
            }
            Self::St7735s128x128 => (
                "st7735s-128x128",
                "ST7735S",
                "128x128 colour, ST7735S, SPI",
                Panel::color(128, 128),
            ),
            Self::St7735s80x160 => {
                ("st7735s-80x160", "ST7735S", "80x160 colour, ST7735S, SPI", Panel::color(80, 160))
            }
            Self::St7789 => {
                ("st7789", "ST7789", "240x320 colour, ST7789, SPI", Panel::color(240, 320))
            }
            Self::St7789_240x240 => {
                ("st7789-240x240", "ST7789", "240x240 colour, ST7789, SPI", Panel::color(240, 240))
            }
            Self::St7789_135x240 => {
                ("st7789-135x240", "ST7789", "135x240 colour, ST7789, SPI", Panel::color(135, 240))
            }
            Self::St7796s => {
                ("st7796s", "ST7796S", "320x480 colour, ST7796S, SPI", Panel::color(320, 480))
            }
            Self::AnyCells => {
                ("cells", "Characters", "characters of any size", Panel::cells(16, 2, Rom::A00))
            }
            Self::AnyMono => ("mono", "Monochrome", "monochrome of any size", Panel::mono(128, 64)),
            Self::AnyColor => ("color", "Colour", "colour of any size", Panel::color(320, 240)),
        };
        Facts { name, title, about, panel }
    }
}
