//! A display without its types.

use std::{convert::Infallible, fmt::Debug};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;
use faceplate::{
    Buffer, MonoFrame, Panel, Scene, SetupError, controller::Controller, refresh::MonoDiffer,
};
use faceplate_bus::{BlockingLink, Display, Healing};
use faceplate_draw_target::Adapter;
use faceplate_emulator::BusError;

use crate::Error;

pub(super) trait Driver {
    fn flush(
        &mut self,
        scene: &mut dyn Scene,
        healing: Option<&mut Healing>,
        now: u32,
    ) -> Result<(), Error>;
}

impl<C: Controller, L, D: DelayNs> Driver for Display<'_, C, L, D>
where
    L: BlockingLink<BusError = BusError, PinError: Debug>,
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

/// A 1 bpp display with a quarter turn, which none of their chips can make.
///
/// As firmware would have to, it draws sideways on a frame and flushes that.
pub(super) struct QuarterTurn<'a> {
    adapter: Adapter<Sideways<'a>, MonoDiffer<'a>>,
    display: Box<dyn Driver + 'a>,
}

impl<'a> QuarterTurn<'a> {
    const STRIP_BYTES: usize = 256;

    pub(super) fn bytes_needed(glass: Panel) -> usize {
        Self::STRIP_BYTES + MonoFrame::bytes_needed(glass)
    }

    pub(super) fn new(
        display: Box<dyn Driver + 'a>,
        glass: Panel,
        memory: &'a mut [u8],
    ) -> Result<Self, SetupError> {
        let (strip, frame) = memory.split_at_mut(Self::STRIP_BYTES);
        let frame = Sideways(MonoFrame::new(glass, frame)?);
        Ok(Self { adapter: Adapter::mono(frame, Buffer::strip(strip))?, display })
    }
}

impl Driver for QuarterTurn<'_> {
    fn flush(
        &mut self,
        scene: &mut dyn Scene,
        healing: Option<&mut Healing>,
        now: u32,
    ) -> Result<(), Error> {
        self.adapter.flush(scene).map_err(|error| match error {
            faceplate_draw_target::Error::Setup(error) => Error::Setup(error),
            error => Error::Driver(error.to_string()),
        })?;
        self.display.flush(&mut self.adapter.target_mut().0, healing, now)
    }
}

struct Sideways<'a>(MonoFrame<'a>);

impl OriginDimensions for Sideways<'_> {
    fn size(&self) -> Size {
        Size::new(self.0.size().height, self.0.size().width)
    }
}

impl DrawTarget for Sideways<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let last = self.0.size().width as i32 - 1;
        let turn = |Pixel(at, color): Pixel<_>| Pixel(Point::new(last - at.y, at.x), color);
        self.0.draw_iter(pixels.into_iter().map(turn))
    }
}
