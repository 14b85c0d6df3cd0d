//! A 170x320 TFT on SPI, with no copy of the glass.

#![no_std]
#![no_main]

use core::mem::MaybeUninit;

use faceplate::Buffer;
use faceplate_bus::Display;
use faceplate_st7789::St7789;
use firmware_device::{Delay, SpiLink, display, run, spi_link};
use firmware_scene::memory::{COLOR_STORAGE, COLOR_STRIP};

type Lcd = Display<'static, St7789, SpiLink, Delay>;

/// Out of line, so that no copy of the display stays in the frame of `main`.
#[inline(never)]
fn set_up(place: &'static mut MaybeUninit<Lcd>, buffer: &'static mut [u8]) -> &'static mut Lcd {
    place.write(display(St7789::dem170320(), spi_link(), Buffer::strip(buffer)))
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut BUFFER: [u8; COLOR_STRIP] = [0; COLOR_STRIP];
    static mut STORAGE: [u8; COLOR_STORAGE] = [0; COLOR_STORAGE];
    static mut LCD: MaybeUninit<Lcd> = MaybeUninit::uninit();

    run(set_up(LCD, BUFFER), &faceplate_themes::DARK, STORAGE)
}
