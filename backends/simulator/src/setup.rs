//! The choices that firmware would make about a module.

use faceplate::{Class, Theme};

use crate::Module;

/// The size of a strip that is fast on colour.
const COLOR_STRIP_BYTES: usize = 3_500;

/// A [`Module`] with its buffer, theme and driver options. A plain `Module` converts into one.
///
/// ```
/// use faceplate_simulator::{Module, Rig, Setup};
///
/// let rig = Rig::new(Setup::new(Module::Dem170320).strip().heal())?;
/// assert_eq!(rig.module(), Module::Dem170320);
/// # Ok::<(), faceplate_simulator::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub(crate) module: Module,
    pub(crate) theme: &'static Theme,
    /// None stands for a whole frame.
    pub(crate) strip_bytes: Option<usize>,
    pub(crate) heal: bool,
    pub(crate) plan_for_bytes: bool,
    pub(crate) log: bool,
}

impl Setup {
    /// The module with a whole frame, its usual theme, and the driver's defaults.
    pub fn new(module: Module) -> Self {
        let theme = module.theme();
        Self { module, theme, strip_bytes: None, heal: false, plan_for_bytes: false, log: false }
    }

    /// Uses another theme.
    #[must_use]
    pub fn theme(self, theme: &'static Theme) -> Self {
        Self { theme, ..self }
    }

    /// Uses a strip in place of a frame: two pages on 1 bpp, 3,500 bytes on colour.
    ///
    /// A character LCD always has a frame.
    #[must_use]
    pub fn strip(self) -> Self {
        let panel = self.module.panel();
        self.strip_of(match panel.class() {
            Class::Mono => 2 * usize::from(panel.width()),
            _ => COLOR_STRIP_BYTES,
        })
    }

    /// Uses a strip of this many bytes.
    #[must_use]
    pub fn strip_of(self, bytes: usize) -> Self {
        Self { strip_bytes: Some(bytes), ..self }
    }

    /// Turns healing on, with the driver's default period.
    #[must_use]
    pub fn heal(self) -> Self {
        Self { heal: true, ..self }
    }

    /// Plans for the fewest bytes, as if starting a transfer cost nothing.
    #[must_use]
    pub fn plan_for_bytes(self) -> Self {
        Self { plan_for_bytes: true, ..self }
    }

    /// Keeps what the chip receives, from power-on, for the [emulator](crate::Rig::emulator)'s
    /// `take_log`.
    #[must_use]
    pub fn log(self) -> Self {
        Self { log: true, ..self }
    }

    /// The size of the display's buffer, and whether it is a strip.
    pub(crate) fn buffer(&self) -> (usize, bool) {
        let panel = self.module.panel();
        match (panel.class(), self.strip_bytes) {
            (Class::Cells, _) => (2 * panel.picture_bytes(), false),
            (_, Some(bytes)) => (bytes, true),
            (Class::Mono, None) => (panel.picture_bytes() + usize::from(panel.width()), false),
            (_, None) => (panel.picture_bytes() + COLOR_STRIP_BYTES, false),
        }
    }
}

impl From<Module> for Setup {
    fn from(module: Module) -> Self {
        Self::new(module)
    }
}
