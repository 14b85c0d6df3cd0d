//! Which driver goes with which chip, and over which wires.

use embedded_hal::delay::DelayNs;
use faceplate::{
    Buffer, Class, Panel, Rom, SetupError,
    controller::Controller,
    refresh::{CellDiffer, ColorDiffer, MonoDiffer},
};
use faceplate_bus::{BlockingLink, Display, Parallel, Spi};
use faceplate_emulator::{self as emulator, BusError, Emulator, Geometry};
use faceplate_hd44780::{Hd44780, Layout};
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_uc1608::Uc1608;

use super::{
    chip::Chip,
    driver::Driver,
    ideal::{Ideal, IdealController},
};
use crate::{Module, Rotation, Setup};

type Wired<'a> = Result<(Chip, Box<dyn Driver + 'a>), SetupError>;

/// Powers the chip on and gives it its driver. A 1 bpp driver makes only the half turn, if any.
pub(super) fn connect<'a>(setup: &Setup, buffer: Buffer<'a>) -> Wired<'a> {
    use emulator::Module as Part;
    let bench = Bench { buffer, log: setup.log, plan_for_bytes: setup.plan_for_bytes };
    let half_turn = matches!(setup.rotation, Rotation::Deg180 | Rotation::Deg270);
    let rotation = match setup.rotation {
        Rotation::Deg0 => faceplate_st7789::Rotation::Deg0,
        Rotation::Deg90 => faceplate_st7789::Rotation::Deg90,
        Rotation::Deg180 => faceplate_st7789::Rotation::Deg180,
        Rotation::Deg270 => faceplate_st7789::Rotation::Deg270,
    };
    match setup.module {
        Module::Dem16227 => bench.emulate(Part::dem16227(), Hd44780::dem16227(), eight_bit),
        Module::Hy1602a => {
            bench.emulate(Part::hy1602a().rw_grounded(), Hd44780::hy1602a(), four_bit)
        }
        Module::Lcd2004 | Module::AnyCells => bench.characters(setup.glass),
        Module::Displaytech64128k => {
            let mut driver = St7565::displaytech_64128k();
            driver.set_turned(half_turn);
            bench.emulate(Part::displaytech_64128k(), driver, spi)
        }
        Module::Amg240128 => {
            let mut driver = Uc1608::amg240128();
            driver.set_turned(half_turn);
            bench.emulate(Part::amg240128(), driver, spi)
        }
        Module::Dem170320 => {
            bench.emulate(Part::dem170320(), St7789::dem170320().with_rotation(rotation), spi)
        }
        Module::AnyMono | Module::AnyColor => bench.make_up(setup.glass, emulator::Rom::A00),
    }
}

/// Any link to an emulated chip.
trait Wires: BlockingLink<BusError = BusError, PinError = BusError> + 'static {}

impl<L: BlockingLink<BusError = BusError, PinError = BusError> + 'static> Wires for L {}

fn four_bit(chip: &Emulator) -> impl Wires + use<> {
    Parallel::m6800(chip.data_pins::<4>(), chip.dc(), chip.e())
}

fn eight_bit(chip: &Emulator) -> impl Wires + use<> {
    Parallel::m6800(chip.data_pins::<8>(), chip.dc(), chip.e()).with_busy_flag(chip.rw())
}

fn spi(chip: &Emulator) -> impl Wires + use<> {
    Spi::new(chip.spi_device(), chip.dc()).with_reset(chip.reset())
}

/// What every display has, whatever its controller and link.
struct Bench<'a> {
    buffer: Buffer<'a>,
    log: bool,
    plan_for_bytes: bool,
}

impl<'a> Bench<'a> {
    fn emulate<L: Wires>(
        self,
        part: emulator::Module,
        controller: impl Controller + 'a,
        link: fn(&Emulator) -> L,
    ) -> Wired<'a> {
        let chip = Emulator::new(part);
        chip.set_logging(self.log);
        let driver = self.join(controller, link(&chip), chip.delay())?;
        Ok((Chip::Emulated(chip), driver))
    }

    /// An HD44780 for the sizes that its driver has, wired as the HY-1602A.
    fn characters(self, glass: Panel) -> Wired<'a> {
        let size = (glass.width() as u8, glass.height() as u8);
        let (rom, chip_rom) = match glass == Panel::cells(size.0, size.1, Rom::A02) {
            true => (Rom::A02, emulator::Rom::A02),
            false => (Rom::A00, emulator::Rom::A00),
        };
        let (layout, geometry) = match size {
            (16, 1) => (Layout::Split16x1, Geometry::C16x1Split),
            (16, 2) => (Layout::Cells16x2, Geometry::C16x2),
            (16, 4) => (Layout::Cells16x4, Geometry::C16x4),
            (20, 2) => (Layout::Cells20x2, Geometry::C20x2),
            (20, 4) => (Layout::Cells20x4, Geometry::C20x4),
            (40, 2) => (Layout::Cells40x2, Geometry::C40x2),
            _ => return self.make_up(glass, chip_rom),
        };
        let part = emulator::Module::hy1602a().rw_grounded().geometry(geometry).rom(chip_rom);
        self.emulate(part, Hd44780::new(layout).with_rom(rom), four_bit)
    }

    fn make_up(self, panel: Panel, rom: emulator::Rom) -> Wired<'a> {
        let chip = Ideal::new(panel, rom, self.log);
        let (link, delay) = (chip.clone(), chip.clone());
        let driver = match panel.class() {
            Class::Cells => self.join(IdealController::<CellDiffer>::new(panel), link, delay),
            Class::Mono => self.join(IdealController::<MonoDiffer>::new(panel), link, delay),
            _ => self.join(IdealController::<ColorDiffer>::new(panel), link, delay),
        };
        Ok((Chip::Ideal(chip), driver?))
    }

    fn join(
        self,
        controller: impl Controller + 'a,
        link: impl Wires,
        delay: impl DelayNs + 'a,
    ) -> Result<Box<dyn Driver + 'a>, SetupError> {
        let display = Display::new(controller, link, delay, self.buffer)?;
        Ok(Box::new(if self.plan_for_bytes { display.plan_for_bytes() } else { display }))
    }
}
