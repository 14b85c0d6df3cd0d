//! Finds the runs in which two rows differ.

use core::ops::Range;

/// The first run from `from` on, joined across gaps of up to `gap` equal units.
pub(crate) fn next_run<U: PartialEq>(
    old: &[U],
    new: &[U],
    from: usize,
    gap: usize,
) -> Option<Range<usize>> {
    let (old, new) = (old.get(from..)?, new.get(from..)?);
    let start = old.iter().zip(new).position(|(old, new)| old != new)?;
    // Looking from the far side of a gap first skips most of a solid run.
    let (mut last, mut probe) = (start, start + gap + 1);
    while probe > last {
        if matches!((old.get(probe), new.get(probe)), (Some(old), Some(new)) if old != new) {
            (last, probe) = (probe, probe + gap + 1);
        } else {
            probe -= 1;
        }
    }
    Some(from + start..from + last + 1)
}
