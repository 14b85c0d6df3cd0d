//! Finds the values that are saved, on all linked screens.

use super::Error;
use crate::tree::{screen::Screen, setting::Setting};

type Found<M> = (u16, &'static dyn Setting<M>);

/// The persistent items in the order of their ids. Each step walks the screens, so that there is
/// no list to hold in RAM.
pub(super) struct Settings<M: 'static> {
    home: &'static Screen<M>,
    last: Option<u16>,
}

impl<M> Settings<M> {
    pub(super) fn new(home: &'static Screen<M>) -> Self {
        Self { home, last: None }
    }

    /// Finds the faults of the screens before the model or the flash is touched.
    pub(super) fn check<E>(home: &'static Screen<M>) -> Result<(), Error<E>> {
        let mut settings = Self::new(home);
        let mut dependents = 0;
        while let Some((_, setting)) = settings.next()? {
            dependents += usize::from(setting.with_moving_limits().is_some());
        }
        if dependents > super::dependent::MOST { Err(Error::TooManyBoundRanges) } else { Ok(()) }
    }

    pub(super) fn next<E>(&mut self) -> Result<Option<Found<M>>, Error<E>> {
        let mut lowest = None::<Found<M>>;
        let mut is_shared = false;
        let mut note = |found: Option<Found<M>>| {
            let Some((id, setting)) = found else { return };
            match lowest {
                _ if Some(id) <= self.last => {}
                Some((low, _)) if id > low => {}
                Some((low, other)) if id == low => {
                    is_shared |= !core::ptr::addr_eq(setting, other);
                }
                _ => {
                    lowest = Some((id, setting));
                    is_shared = false;
                }
            }
        };
        let walked = self.home.walk(&mut |screen| {
            screen.root.visit_all(&mut |widget| {
                note(widget.setting());
                widget.items().iter().for_each(|item| note(item.setting()));
            });
        });
        walked.map_err(Error::Setup)?;
        let Some((id, _)) = lowest else { return Ok(None) };
        self.last = Some(id);
        if is_shared { Err(Error::DuplicateId(id)) } else { Ok(lowest) }
    }
}
