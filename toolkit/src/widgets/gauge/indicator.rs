//! What a needle and an arc have in common.

use core::panic::RefUnwindSafe;

use super::{dial::Dial, look::GaugeLook};
use crate::{
    draw::{canvas::Canvas, damage::Damage},
    text::number::{Decimal, NumberFormat},
    tree::{limits::Level, widget::Sampling},
};

/// What shows the value on a dial. A firmware links only the kinds that it uses.
pub(super) trait Indicator: Sync + RefUnwindSafe {
    /// Whether it takes a wide band at the rim, and the middle for a number.
    fn is_arc(&self) -> bool;

    /// Sets what it needs in the look beside the step.
    fn sample(
        &self,
        _reading: &dyn Fn() -> (Decimal, Level),
        _format: &NumberFormat,
        _sampling: &Sampling<'_>,
        _look: &mut GaugeLook,
    ) {
    }

    fn damage(&self, dial: &Dial, old: &GaugeLook, new: &GaugeLook, damage: &mut Damage<'_>);

    /// Paints on the band, under the zones and the ticks.
    fn paint_band(&self, _dial: &Dial, _look: &GaugeLook, _canvas: &mut Canvas<'_>) {}

    /// Paints within the ticks, the unit included.
    fn paint_middle(
        &self,
        dial: &Dial,
        look: &GaugeLook,
        format: &NumberFormat,
        canvas: &mut Canvas<'_>,
    );
}
