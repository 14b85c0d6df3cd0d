//! What a chart's builders set. It is not generic, so all charts share the code that uses it.

use crate::style::theme::Role;

pub(super) struct Options {
    /// The samples in a full history.
    pub(super) capacity: usize,
    pub(super) sweeps: bool,
    pub(super) role: Role,
}
