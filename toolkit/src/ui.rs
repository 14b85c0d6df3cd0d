//! The running UI: which screen is open, and the looks of its widgets.

pub(crate) mod edit;
pub(crate) mod focus;
pub(crate) mod input;
mod navigation;
mod view;

use focus::{Focus, Place};
use view::View;

use crate::{
    Language, Panel, Popup, Screen, SetupError, Style, Theme,
    math::{part_mut, split_mut},
    popup::PopupLook,
    widget::{LOOK_ALIGN, Sampling},
};

/// How many screens `Back` can return through.
const HISTORY: usize = 7;

/// A set of screens, running on one panel.
///
/// Give it events and the model, then flush it to a display. It never needs telling what changed.
///
/// ```
/// use faceplate::*;
///
/// struct Oven { celsius: i32 }
///
/// static HOME: Screen<Oven> = Screen::new(&Readout::new(|o: &Oven| o.celsius).unit("°C"));
/// static THEME: Theme = Theme::cells(GlyphSet::EMPTY);
///
/// let mut oven = Oven { celsius: 180 };
/// let mut storage = [0; 64];
/// let mut ui = Ui::new(&HOME, Panel::cells(16, 2, Rom::A00), &THEME, &mut storage)?;
///
/// ui.handle(Event::Select, &mut oven);
/// ui.update(&oven, 0);
/// // lcd.flush(&mut ui)?;
/// # Ok::<(), SetupError>(())
/// ```
pub struct Ui<'a, M: 'static> {
    /// What the next sample will show.
    current: View<M>,
    /// The last sample, whose looks are the first half of `looks`.
    wanted: View<M>,
    /// What the glass shows, whose looks are the second half.
    shown: View<M>,
    looks: &'a mut [u8],
    panel: Panel,
    /// Whether a display is part-way through sending `wanted`.
    is_sending: bool,
    is_changed: bool,
    /// These two make the next `update` restart a timer, as only it is told the time.
    had_input: bool,
    popup_is_new: bool,
    pictures: u16,
    last_input: u32,
    popup_since: u32,
    home_after: Option<core::num::NonZeroU32>,
    focus: Focus,
    /// The screens below the current one, the home screen first.
    history: heapless::Vec<(&'static Screen<M>, Place), HISTORY>,
}

impl<'a, M> Ui<'a, M> {
    /// A UI that starts on `home`. Nothing is shown until the first [`Ui::update`].
    ///
    /// # Errors
    /// If `storage` is too small for any screen that `home` leads to (the error says how much is
    /// needed), or the theme is for another class of display.
    pub fn new(
        home: &'static Screen<M>,
        panel: Panel,
        theme: &'static Theme,
        storage: &'a mut [u8],
    ) -> Result<Self, SetupError> {
        SetupError::check_size(Self::storage_needed(home, panel, theme)?, storage.len())?;
        let view = View::blank(home, Style { theme, language: None });
        // Always giving up the same bytes makes the size needed independent of the address.
        let usable = storage.len().saturating_sub(LOOK_ALIGN - 1);
        let skipped = storage.as_ptr().addr().wrapping_neg() % LOOK_ALIGN;
        Ok(Self {
            current: view,
            wanted: view,
            shown: view,
            looks: part_mut(storage, skipped, usable),
            panel,
            is_sending: false,
            is_changed: false,
            had_input: true,
            popup_is_new: false,
            pictures: 0,
            last_input: 0,
            popup_since: 0,
            home_after: None,
            focus: Focus::default(),
            history: heapless::Vec::new(),
        })
    }

    /// The least storage for `home` and every screen that it leads to.
    ///
    /// # Errors
    /// If the theme is for another class of display, or more than 128 screens are linked.
    pub fn storage_needed(
        home: &'static Screen<M>,
        panel: Panel,
        theme: &'static Theme,
    ) -> Result<usize, SetupError> {
        if theme.class() != panel.class() {
            return Err(SetupError::WrongTheme);
        }
        panel.check_class(theme.class())?;
        let (style, mut largest) = (Style { theme, language: None }, 0);
        home.walk(&mut |screen| largest = screen.root.look_size(style, panel.area()).max(largest))?;
        Ok(2 * largest + LOOK_ALIGN - 1)
    }

    /// Samples the model. `now` is in milliseconds and may wrap.
    ///
    /// While a budgeted or cancelled flush is part-way through a picture, that picture stays as
    /// it is, so no number is ever torn.
    #[inline(never)]
    pub fn update(&mut self, model: &M, now: u32) {
        self.run_timers(now);
        if self.is_sending {
            return;
        }
        let (wanted, shown) = halves(self.looks);
        let (root, style, panel) =
            (self.current.screen.root, self.current.style, self.panel.area());
        let is_new = !self.wanted.has_layout_of(&self.current);
        let size = if is_new { root.look_size(style, panel) } else { self.wanted.look_size() };
        self.wanted = self.current.sampled(size);
        let wanted = part_mut(wanted, 0, size);
        if is_new {
            wanted.fill(0);
        }
        let focus = &mut self.focus;
        let mut sampling = Sampling {
            style,
            panel: self.panel,
            area: panel,
            now,
            lays_out: is_new,
            wants_layout: false,
            selected_look: 0,
            focus,
        };
        loop {
            sampling.focus.begin_sampling();
            (sampling.area, sampling.selected_look) = (panel, 0);
            root.sample(model, &mut sampling, wanted);
            sampling.lays_out = core::mem::take(&mut sampling.wants_layout) && !sampling.lays_out;
            if !sampling.lays_out && sampling.focus.end_sampling() {
                break;
            }
        }
        self.is_changed = !self.wanted.is_same(&self.shown) || wanted != part_mut(shown, 0, size);
    }

    /// Switches to another theme for the same class of display.
    ///
    /// # Errors
    /// If it is for another class, or its smaller rows need more storage. The old theme stays.
    pub fn set_theme(&mut self, theme: &'static Theme) -> Result<(), SetupError> {
        if !core::ptr::eq(theme, self.current.style.theme) {
            let open = self.history.iter().map(|(screen, _)| *screen);
            open.chain([self.current.screen])
                .try_for_each(|screen| self.check_fit(screen, theme))?;
            self.current.style.theme = theme;
        }
        Ok(())
    }

    /// Translates the labels, or with `None` shows them as they are written.
    pub fn set_language(&mut self, language: Option<&'static Language>) {
        self.current.style.language = language;
    }

    /// Shows a [`Message`](crate::Message) or a [`Dialog`](crate::Dialog), in place of any other.
    ///
    /// Call it once, when its cause appears: a popup takes the input for as long as it shows.
    pub fn show(&mut self, popup: &'static dyn Popup<M>) {
        (self.current.popup, self.current.popup_look) = (Some(popup), PopupLook::default());
        self.popup_is_new = true;
        // A question gets the full idle time before it is given up.
        self.had_input |= popup.is_question();
    }

    /// Closes the popup, if there is one. A dialog counts as answered with no.
    pub fn dismiss(&mut self) {
        self.current.popup = None;
    }

    /// Whether this popup, which must be a `static`, is showing.
    pub fn is_showing(&self, popup: &dyn Popup<M>) -> bool {
        self.current.popup.is_some_and(|shown| core::ptr::addr_eq(shown, popup))
    }

    /// Returns to the home screen after this many milliseconds without input; 0 turns that off.
    pub fn return_home_after_ms(&mut self, millis: u32) {
        self.home_after = core::num::NonZeroU32::new(millis);
    }

    /// The panel that it was made for.
    pub fn panel(&self) -> Panel {
        self.panel
    }

    /// Whether a value is being edited.
    pub fn is_editing(&self) -> bool {
        self.focus.editor.is_active()
    }

    fn check_fit(
        &self,
        screen: &'static Screen<M>,
        theme: &'static Theme,
    ) -> Result<(), SetupError> {
        let needed = Self::storage_needed(screen, self.panel, theme)?;
        SetupError::check_size(needed, self.looks.len() + LOOK_ALIGN - 1)
    }

    #[inline(never)]
    fn run_timers(&mut self, now: u32) {
        if core::mem::take(&mut self.had_input) {
            self.last_input = now;
        }
        if self.popup_is_new {
            // Its time does not run until it has been sampled.
            (self.popup_since, self.popup_is_new) = (now, self.is_sending);
        }
        if let Some(popup) = self.current.popup {
            match popup.page_at(
                now.wrapping_sub(self.popup_since),
                self.current.style,
                self.panel.area(),
            ) {
                Some(page) => self.current.popup_look.page = page,
                None => self.dismiss(),
            }
        }
        let idle = now.wrapping_sub(self.last_input);
        self.focus.cursor_dark = idle & 0x200 != 0;
        if self.home_after.is_some_and(|millis| idle >= millis.get()) {
            self.go_home();
        }
    }
}

/// The looks of the wanted picture and of the shown one.
fn halves(looks: &mut [u8]) -> (&mut [u8], &mut [u8]) {
    split_mut(looks, looks.len() / (2 * LOOK_ALIGN) * LOOK_ALIGN)
}

impl<M> core::fmt::Debug for Ui<'_, M> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Ui").field("panel", &self.panel).finish_non_exhaustive()
    }
}
