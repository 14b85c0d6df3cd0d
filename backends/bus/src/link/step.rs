//! What a step asks of a link that has no D/C pin, and sends that bit on the bus instead.

use embedded_hal::digital::OutputPin;
use faceplate::controller::Step;

/// Sets the reset pin if the step says so. Returns whether its bytes are data, and those bytes.
pub(super) fn prepare<'a, RST: OutputPin>(
    step: Step<'a>,
    reset: &mut RST,
) -> Result<(bool, &'a [u8]), RST::Error> {
    match step {
        Step::Command(bytes) | Step::Strobes(bytes) => return Ok((false, bytes)),
        Step::Data(bytes) => return Ok((true, bytes)),
        Step::Reset(held) => reset.set_state((!held).into())?,
        _ => {}
    }
    Ok((false, &[]))
}
