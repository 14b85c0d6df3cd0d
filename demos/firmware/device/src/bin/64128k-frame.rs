//! A 128x64 LCD on SPI, with a copy of the glass.

#![no_std]
#![no_main]

use faceplate::Buffer;
use faceplate_st7565::St7565;
use firmware_device::{display, run, spi_link};
use firmware_scene::memory::{MONO_FRAME, MONO_STORAGE};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut BUFFER: [u8; MONO_FRAME] = [0; MONO_FRAME];
    static mut STORAGE: [u8; MONO_STORAGE] = [0; MONO_STORAGE];

    let mut lcd = display(St7565::displaytech_64128k(), spi_link(), Buffer::frame(BUFFER));
    run(&mut lcd, &faceplate_themes::COMPACT, STORAGE)
}
