//! A 16x2 character LCD on four data lines.

#![no_std]
#![no_main]

use faceplate::Buffer;
use faceplate_hd44780::Hd44780;
use firmware_device::{display, four_bit_link, run};
use firmware_scene::memory::{CELLS_FRAME, CELLS_STORAGE};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut BUFFER: [u8; CELLS_FRAME] = [0; CELLS_FRAME];
    static mut STORAGE: [u8; CELLS_STORAGE] = [0; CELLS_STORAGE];

    let mut lcd = display(Hd44780::hy1602a(), four_bit_link(), Buffer::frame(BUFFER));
    run(&mut lcd, &faceplate_themes::CHARACTER, STORAGE)
}
