//! Which driver goes with which chip, and over which wires.

use faceplate::{Buffer, Scene, SetupError, controller::Controller};
use faceplate_bus::{BlockingLink, Display, Healing, Parallel, Spi};
use faceplate_emulator::{self as emulator, BusError, Delay, Emulator, Geometry};
use faceplate_hd44780::{Hd44780, Layout};
use faceplate_st7565::St7565;
use faceplate_st7789::St7789;
use faceplate_uc1608::Uc1608;

use crate::{Error, Module, Setup};

/// A `Display` without its types.
pub(super) trait Driver {
    fn flush(
        &mut self,
        scene: &mut dyn Scene,
        healing: Option<&mut Healing>,
        now: u32,
    ) -> Result<(), Error>;
}

impl<C: Controller, L> Driver for Display<'_, C, L, Delay>
where
    L: BlockingLink<BusError = BusError, PinError = BusError>,
{
    fn flush(
        &mut self,
        scene: &mut dyn Scene,
        healing: Option<&mut Healing>,
        now: u32,
    ) -> Result<(), Error> {
        if let Some(healing) = healing {
            healing.update(self, now);
        }
        Display::flush(self, scene).map_err(|error| match error {
            faceplate_bus::Error::Setup(error) => Error::Setup(error),
            error => Error::Driver(error.to_string()),
        })
    }
}

pub(super) fn chip(module: Module) -> emulator::Module {
    match module {
        Module::Dem16227 => emulator::Module::dem16227(),
        Module::Hy1602a => emulator::Module::hy1602a().rw_grounded(),
        Module::Lcd2004 => chip(Module::Hy1602a).geometry(Geometry::C20x4),
        Module::Displaytech64128k => emulator::Module::displaytech_64128k(),
        Module::Amg240128 => emulator::Module::amg240128(),
        Module::Dem170320 => emulator::Module::dem170320(),
    }
}

pub(super) fn driver<'a>(
    setup: &Setup,
    chip: &Emulator,
    buffer: Buffer<'a>,
) -> Result<Box<dyn Driver + 'a>, SetupError> {
    let four_bit = || Parallel::m6800(chip.data_pins::<4>(), chip.dc(), chip.e());
    let eight_bit = || Parallel::m6800(chip.data_pins::<8>(), chip.dc(), chip.e());
    let spi = || Spi::new(chip.spi_device(), chip.dc()).with_reset(chip.reset());
    let parts = Parts { delay: chip.delay(), buffer, plan_for_bytes: setup.plan_for_bytes };
    match setup.module {
        Module::Dem16227 => parts.join(Hd44780::dem16227(), eight_bit().with_busy_flag(chip.rw())),
        Module::Hy1602a => parts.join(Hd44780::hy1602a(), four_bit()),
        Module::Lcd2004 => parts.join(Hd44780::new(Layout::Cells20x4), four_bit()),
        Module::Displaytech64128k => parts.join(St7565::displaytech_64128k(), spi()),
        Module::Amg240128 => parts.join(Uc1608::amg240128(), spi()),
        Module::Dem170320 => parts.join(St7789::dem170320(), spi()),
    }
}

/// What every display has, whatever its controller and link.
struct Parts<'a> {
    delay: Delay,
    buffer: Buffer<'a>,
    plan_for_bytes: bool,
}

impl<'a> Parts<'a> {
    fn join(
        self,
        controller: impl Controller + 'a,
        link: impl BlockingLink<BusError = BusError, PinError = BusError> + 'a,
    ) -> Result<Box<dyn Driver + 'a>, SetupError> {
        let display = Display::new(controller, link, self.delay, self.buffer)?;
        Ok(Box::new(if self.plan_for_bytes { display.plan_for_bytes() } else { display }))
    }
}
