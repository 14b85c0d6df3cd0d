//! Screens and the links between them.

use crate::{SetupError, Widget};

/// The most screens that can be reached from one; walking them takes a pointer each, on the stack.
const MOST_SCREENS: usize = 128;

/// A widget that fills the display. Screens may link to each other in cycles.
///
/// Declare each as a `static`, never a `const`: a screen is known by its address.
///
/// ```
/// use faceplate::*;
///
/// struct Pump { running: bool }
///
/// static HOME: Screen<Pump> = Screen::new(&Label::new("Pump")).on_select(&SETUP);
/// static SETUP: Screen<Pump> = Screen::new(&Menu::new("Setup", &[
///     &Toggle::new("Run", bind!(Pump, running)),
///     &Submenu::new("Home", &HOME),
/// ]));
/// ```
pub struct Screen<M: 'static> {
    pub(crate) root: &'static dyn Widget<M>,
    pub(crate) on_select: Option<&'static Screen<M>>,
}

impl<M> Screen<M> {
    /// A screen that shows this widget.
    pub const fn new(root: &'static dyn Widget<M>) -> Self {
        Self { root, on_select: None }
    }

    /// Opens another screen on a [`Select`](crate::Event::Select) that no widget takes.
    #[must_use]
    pub const fn on_select(mut self, screen: &'static Screen<M>) -> Self {
        self.on_select = Some(screen);
        self
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }

    /// Visits this screen and each that can be reached from it, once.
    #[inline(never)]
    pub(crate) fn walk(
        &'static self,
        visit: &mut dyn FnMut(&'static Self),
    ) -> Result<(), SetupError> {
        let mut found = heapless::Vec::<&'static Self, MOST_SCREENS>::new();
        let mut result = Ok(());
        let mut note = |found: &mut heapless::Vec<_, MOST_SCREENS>, link: Option<&'static Self>| {
            if let Some(link) = link
                && !found.iter().any(|known| link.is(*known))
                && found.push(link).is_err()
            {
                result = Err(SetupError::TooManyScreens);
            }
        };
        note(&mut found, Some(self));
        let mut next = 0;
        while let Some(&screen) = found.get(next) {
            visit(screen);
            note(&mut found, screen.on_select);
            screen.root.visit_items(&mut |item| note(&mut found, item.link()));
            next += 1;
        }
        result
    }
}

crate::widget::opaque_debug!(Screen<M>);
