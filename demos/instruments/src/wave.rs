//! Made-up measurements.

/// A smooth wave between -1 and 1 that repeats every `period` milliseconds.
pub(crate) fn wave(now: u32, period: u32) -> f32 {
    let phase = (now % period) as f32 / period as f32 * 2.0 - 1.0;
    -4.0 * phase * (1.0 - phase.abs())
}
