//! A 170x320 TFT on SPI, with no copy of the glass.

#![no_std]
#![no_main]

use faceplate::Buffer;
use faceplate_st7789::St7789;
use firmware_device::{run, spi_link};
use firmware_scene::memory::{COLOR_STORAGE, COLOR_STRIP};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut BUFFER: [u8; COLOR_STRIP] = [0; COLOR_STRIP];
    static mut STORAGE: [u8; COLOR_STORAGE] = [0; COLOR_STORAGE];

    run(St7789::dem170320(), spi_link(), Buffer::strip(BUFFER), &faceplate_themes::DARK, STORAGE)
}
