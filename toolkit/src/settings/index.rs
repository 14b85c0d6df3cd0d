//! Where the newest record of each id lies, for as many ids as a little RAM can hold.

/// Six bytes each. More ids than this take a pass over the flash for each such batch.
const SLOTS: usize = 128;

struct Slot {
    id: u16,
    /// As bytes, so that the slot needs no padding.
    address: [u8; 4],
}

/// It knows all about a run of ids, which gets shorter if they do not fit.
pub(super) struct Index {
    /// In the order of their ids.
    slots: heapless::Vec<Slot, SLOTS>,
    first: u16,
    last: u16,
}

impl Index {
    pub(super) const fn new() -> Self {
        Self { slots: heapless::Vec::new(), first: 0, last: u16::MAX }
    }

    /// Empties it for a pass that looks for this id and those after it.
    pub(super) fn restart(&mut self, first: u16) {
        self.slots.clear();
        self.first = first;
        self.last = u16::MAX;
    }

    pub(super) fn covers(&self, id: u16) -> bool {
        (self.first..=self.last).contains(&id)
    }

    /// The first id after those that it covers.
    pub(super) fn end(&self) -> u32 {
        u32::from(self.last) + 1
    }

    /// Takes note of a record that is newer than all before, if its key is an id that it covers.
    pub(super) fn note(&mut self, key: u32, address: u32) {
        let Some(id) = u16::try_from(key).ok().filter(|id| self.covers(*id)) else { return };
        let place = self.place(id);
        let address = address.to_ne_bytes();
        if let Some(slot) = self.slots.get_mut(place).filter(|slot| slot.id == id) {
            slot.address = address;
            return;
        }
        if self.slots.is_full() {
            let dropped = if place < SLOTS { self.slots.pop() } else { None };
            self.last = dropped.map_or(id, |slot| slot.id).saturating_sub(1);
        }
        // This fails only if it is the new id that was dropped.
        let _ = self.slots.insert(place, Slot { id, address });
    }

    /// The lowest id from this one on that has a record, and the record's address.
    pub(super) fn first_from(&self, id: u16) -> Option<(u16, u32)> {
        self.slots.get(self.place(id)).map(|slot| (slot.id, u32::from_ne_bytes(slot.address)))
    }

    fn place(&self, id: u16) -> usize {
        self.slots.partition_point(|slot| slot.id < id)
    }
}
