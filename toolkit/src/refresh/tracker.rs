//! Keeps track of which picture the glass shows, and of the parts that must be sent again.

use core::{mem, ops::Range};

use super::scene::{PictureId, Scene};
use crate::style::{error::SetupError, panel::Panel};

/// The bookkeeping that every differ needs, whatever its panel.
#[derive(Debug)]
pub(super) struct Tracker {
    panel: Panel,
    /// The picture that was begun last.
    picture: PictureId,
    /// One range around all the parts that wait to be sent again.
    resend: Range<u16>,
    /// Whether that picture is still being sent.
    in_progress: bool,
    /// Whether nothing is known of the glass, so that the next picture must be sent whole.
    is_glass_unknown: bool,
}

impl Tracker {
    pub(super) fn new(panel: Panel) -> Self {
        Self {
            panel,
            picture: PictureId::default(),
            resend: 0..0,
            in_progress: false,
            is_glass_unknown: true,
        }
    }

    pub(super) fn panel(&self) -> Panel {
        self.panel
    }

    /// Drops the picture in progress if `scene` is not the one that began it.
    pub(super) fn check_scene(&mut self, scene: &dyn Scene) -> Result<(), SetupError> {
        if scene.picture_id() != self.picture {
            if scene.panel() != self.panel {
                return Err(SetupError::WrongPanel);
            }
            self.is_glass_unknown = true;
            self.in_progress = false;
        }
        Ok(())
    }

    pub(super) fn in_progress(&self) -> bool {
        self.in_progress
    }

    pub(super) fn is_glass_unknown(&self) -> bool {
        self.is_glass_unknown
    }

    pub(super) fn is_idle(&self, scene: &dyn Scene) -> bool {
        !self.in_progress && !self.is_glass_unknown && !self.is_resending() && !scene.changed()
    }

    /// Begins the scene's next picture, and returns those of its `parts` that are to be sent
    /// without comparing: all for an unknown glass, or else at most `most_resent`.
    pub(super) fn begin(
        &mut self,
        scene: &mut dyn Scene,
        parts: u16,
        most_resent: u16,
    ) -> Range<u16> {
        scene.begin();
        self.picture = scene.picture_id();
        self.in_progress = true;
        if mem::take(&mut self.is_glass_unknown) {
            self.resend = 0..0;
            return 0..parts;
        }
        let start = self.resend.start.min(parts);
        let end = self.resend.end.min(parts);
        let postponed = end.min(start.saturating_add(most_resent));
        self.resend = postponed..end;
        start..postponed
    }

    pub(super) fn finish(&mut self, scene: &mut dyn Scene) {
        scene.finish();
        self.in_progress = false;
    }

    pub(super) fn resend(&mut self, parts: Range<u16>) {
        if self.resend.is_empty() {
            self.resend = parts;
        } else if !parts.is_empty() {
            self.resend = self.resend.start.min(parts.start)..self.resend.end.max(parts.end);
        }
    }

    pub(super) fn is_resending(&self) -> bool {
        !self.resend.is_empty()
    }

    pub(super) fn restart(&mut self, panel: Panel) -> Result<(), SetupError> {
        if panel.class() != self.panel.class()
            || panel.picture_bytes() != self.panel.picture_bytes()
        {
            return Err(SetupError::WrongPanel);
        }
        self.panel = panel;
        // No scene has this id, so the next `check_scene` starts afresh.
        self.picture = PictureId::default();
        Ok(())
    }
}
