//! A running preview: its modules, and the view that is kept up with them.

use faceplate::Event;

use crate::{
    Error, Fault, Harness,
    view::{Switches, View},
};

/// How long a frame's count and sent dots stay up if nothing more is sent, so that they are seen.
const HOLD_MS: u32 = 700;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "window"), allow(dead_code, reason = "only the window has keys"))]
pub(super) enum Input {
    Event(Event),
    Fault(Fault),
    ToggleSent,
    ToggleHealing,
}

pub(super) struct Bench<M: 'static> {
    stations: Vec<Station<M>>,
    view: View,
    switches: Switches,
    /// Whether the view has changed in a way that no flush will tell of.
    is_stale: bool,
}

struct Station<M: 'static> {
    harness: Harness<M>,
    /// Of the last frame that sent anything, until it is too long ago.
    bytes: usize,
    sent_dots: Vec<bool>,
    quiet_ms: u32,
}

impl<M> Station<M> {
    /// Runs a frame, and tells whether there is something new to show.
    fn advance(&mut self, ms: u32) -> Result<bool, Error> {
        self.harness.wait(ms);
        let bytes = self.harness.frame()?.bytes;
        self.quiet_ms = if bytes > 0 { 0 } else { self.quiet_ms.saturating_add(ms) };
        let is_new = bytes > 0 || (self.bytes > 0 && self.quiet_ms >= HOLD_MS);
        if is_new {
            self.bytes = bytes;
            self.sent_dots = self.harness.rig().take_written();
        }
        Ok(is_new)
    }
}

impl<M> Bench<M> {
    pub(super) fn new(title: &str, harnesses: Vec<Harness<M>>, healing: bool) -> Self {
        let setups: Vec<_> = harnesses.iter().map(|harness| harness.rig().setup()).collect();
        let station = |harness| Station { harness, bytes: 0, sent_dots: Vec::new(), quiet_ms: 0 };
        Self {
            stations: harnesses.into_iter().map(station).collect(),
            view: View::new(title, &setups),
            switches: Switches { show_sent: false, healing },
            is_stale: true,
        }
    }

    pub(super) fn view(&self) -> &View {
        &self.view
    }

    pub(super) fn handle(&mut self, input: Input) {
        let harnesses = self.stations.iter_mut().map(|station| &mut station.harness);
        match input {
            Input::Event(event) => return harnesses.for_each(|harness| harness.send(event)),
            Input::Fault(fault) => harnesses.for_each(|harness| harness.rig_mut().inject(fault)),
            Input::ToggleSent => self.switches.show_sent ^= true,
            Input::ToggleHealing => {
                self.switches.healing ^= true;
                harnesses.for_each(|harness| harness.rig_mut().set_healing(self.switches.healing));
            }
        }
        self.is_stale = true;
    }

    /// Lets time pass and runs a frame on every module. Tells whether the view was redrawn.
    pub(super) fn advance(&mut self, ms: u32) -> Result<bool, Error> {
        let is_stale = std::mem::take(&mut self.is_stale);
        if is_stale {
            self.view.draw_legend(self.switches);
        }
        let mut redrawn = is_stale;
        for (card, station) in self.stations.iter_mut().enumerate() {
            if station.advance(ms)? || is_stale {
                let sent = if self.switches.show_sent { &station.sent_dots[..] } else { &[] };
                self.view.draw_dots(card, &station.harness.picture(), sent);
                self.view.draw_caption(card, station.bytes);
                redrawn = true;
            }
        }
        Ok(redrawn)
    }
}
