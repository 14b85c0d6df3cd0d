//! The made-up chip borrows its characters from the emulated HD44780.

use embedded_hal::delay::DelayNs;
use faceplate::controller::{Step, Timing};
use faceplate_bus::{BlockingLink, Parallel};
use faceplate_emulator::{Cell, Emulator, Module, Rom};

const EIGHT_BIT_TWO_LINES: u8 = 0x38;
const DISPLAY_ON: u8 = 0x0C;
const FIRST_CELL: u8 = 0x80;

/// Shows all 256 codes, a row at a time, and reads them off the glass.
pub(super) fn read(rom: Rom) -> Vec<Cell> {
    let chip = Emulator::new(Module::dem16227().rom(rom).rw_grounded());
    let mut link = Parallel::m6800(chip.data_pins::<8>(), chip.dc(), chip.e());
    let (mut delay, timing) = (chip.delay(), Timing::new(0, 500).with_execution_us(100));
    delay.delay_ms(50);
    let codes: Vec<u8> = (0..=u8::MAX).collect();
    let mut cells = Vec::new();
    for row in codes.chunks(16) {
        for step in [Step::Command(&[EIGHT_BIT_TWO_LINES, DISPLAY_ON, FIRST_CELL]), Step::Data(row)]
        {
            link.send(step, timing, &mut delay).expect("emulated pins fail only when told to");
        }
        cells.append(&mut chip.cells()[0]);
    }
    cells
}
