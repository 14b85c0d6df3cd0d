//! From a picture to the runs of bytes that differ from the glass. For authors of backends.
//!
//! A display's driver owns a [`Differ`] and calls [`Differ::advance`] until it is idle, sending
//! each [`Run`] that comes up on the way.
//!
//! ```
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
//! use faceplate::refresh::{Cost, Differ, MonoDiffer, Progress};
//! use faceplate::{Buffer, MonoFrame, Panel};
//!
//! let panel = Panel::mono(16, 8);
//! let (mut memory, mut strip) = ([0; 32], [0; 32]);
//! let mut frame = MonoFrame::new(panel, &mut memory)?;
//! let mut differ = MonoDiffer::new(panel, Buffer::strip(&mut strip))?;
//! let mut flush = |frame: &mut MonoFrame| {
//!     let mut sent = Vec::new();
//!     while differ.advance(frame, Cost::new(3, 3)) != Ok(Progress::Idle) {
//!         if let Some(run) = differ.run(usize::MAX) {
//!             sent.push((run.x(), run.bytes().to_vec()));
//!             let length = run.bytes().len();
//!             differ.consume(length);
//!         }
//!     }
//!     sent
//! };
//! assert_eq!(flush(&mut frame), [(0, vec![0; 16])]);
//! Pixel(Point::new(5, 1), BinaryColor::On).draw(&mut frame)?;
//! assert_eq!(flush(&mut frame), [(5, vec![0b10])]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cells;
mod color;
mod compare;
pub(crate) mod frame;
mod mono;
pub(crate) mod runs;
pub(crate) mod scene;
mod slots;
pub(crate) mod test_picture;
mod walk;
mod windows;

use core::ops::Range;

pub use cells::CellDiffer;
pub use color::ColorDiffer;
pub use mono::MonoDiffer;

use self::scene::Scene;
use crate::{
    geometry::area::Area,
    style::{error::SetupError, panel::Panel},
};

/// The memory in which a display works out what to send.
///
/// | Class | [`Buffer::frame`] | [`Buffer::strip`] |
/// |---|---|---|
/// | Cells | twice [`Panel::picture_bytes`]: 192 for 16x2 | the same: there is always a frame |
/// | Mono | [`Panel::picture_bytes`] and at least 16 more; one more page is fastest | at least 32; two pages are fastest |
/// | Colour | [`Panel::picture_bytes`] and at least 64 more; 2,000 more is fast | at least 128; 3,500 is fast |
///
/// Both compare exactly, and send the same.
///
/// ```
/// use faceplate::{Buffer, Panel};
///
/// let mut memory = [0; Panel::mono(128, 64).picture_bytes() + 128];
/// let buffer = Buffer::frame(&mut memory);
/// ```
#[derive(Debug)]
pub struct Buffer<'a> {
    bytes: &'a mut [u8],
    holds_frame: bool,
}

impl<'a> Buffer<'a> {
    /// Keeps a copy of the glass, so each change is painted once.
    pub fn frame(bytes: &'a mut [u8]) -> Self {
        Self { bytes, holds_frame: true }
    }

    /// Keeps no copy of the glass: the old picture is painted again beside the new one.
    pub fn strip(bytes: &'a mut [u8]) -> Self {
        Self { bytes, holds_frame: false }
    }
}

/// What it costs to start a new run, in the time that this many data bytes take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cost {
    pub(crate) same_row: u16,
    other_row: u16,
}

impl Cost {
    /// The costs of moving on within a row or page, and of moving to another.
    pub const fn new(same_row: u16, other_row: u16) -> Self {
        Self { same_row, other_row }
    }
}

/// Which of a controller's memories a run is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Memory {
    /// Pixels, page bytes or character codes.
    Picture,
    /// The 64 rows of a character LCD's eight glyphs. `x` is eight times the slot, plus the row.
    Glyphs,
}

/// Bytes that fill a window of the display, row by row.
///
/// On a 1 bpp display `y` counts pages. Only on colour is a run ever higher than 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Run<'a> {
    memory: Memory,
    x: u16,
    y: u16,
    width: u16,
    height: u16,
    /// The bytes at the end that the glass already shows.
    spare: u16,
    bytes: &'a [u8],
}

impl<'a> Run<'a> {
    #[inline(always)]
    pub(crate) fn new(memory: Memory, window: Area, bytes: &'a [u8]) -> Self {
        let (x, y) = (window.left() as u16, window.top() as u16);
        let (width, height) =
            ((window.right() - window.left()) as u16, (window.bottom() - window.top()) as u16);
        Self { memory, x, y, width, height, spare: 0, bytes }
    }

    /// Where the bytes go.
    pub fn memory(&self) -> Memory {
        self.memory
    }

    /// The first column.
    pub fn x(&self) -> u16 {
        self.x
    }

    /// The first row or page.
    pub fn y(&self) -> u16 {
        self.y
    }

    /// The number of columns, at least 1.
    pub fn width(&self) -> u16 {
        self.width
    }

    /// The number of rows, at least 1.
    pub fn height(&self) -> u16 {
        self.height
    }

    /// The bytes, in one slice that suits DMA.
    pub fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// How many of the bytes must be sent. The rest end the last row, and are on the glass already.
    ///
    /// A chip that can leave a window unfinished may stop here, and the run counts as consumed.
    pub fn needed(&self) -> usize {
        self.bytes.len().saturating_sub(self.spare.into())
    }
}

/// What a call of [`Differ::advance`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Progress {
    /// The glass shows the scene.
    Idle,
    /// One strip was painted, or all the cells.
    Painted,
    /// A run waits in [`Differ::run`].
    Ready,
    /// A whole picture has been sent. The scene may already have the next.
    Finished,
}

/// Finds what differs between a [`Scene`] and the glass, a bounded piece at a time.
///
/// A new differ knows nothing of the glass, so its first picture is sent whole. So is the first
/// picture after a change of scene.
pub trait Differ<'a>: Sized + scene::Sealed {
    /// A differ for this panel.
    ///
    /// # Errors
    /// If the panel is of another class, or the buffer is too small.
    fn new(panel: Panel, buffer: Buffer<'a>) -> Result<Self, SetupError>;

    /// The panel that it was made for.
    fn panel(&self) -> Panel;

    /// Paints one strip or finds the next run. While a run waits, it does nothing.
    ///
    /// # Errors
    /// If the scene was made for another panel.
    fn advance(&mut self, scene: &mut dyn Scene, cost: Cost) -> Result<Progress, SetupError>;

    /// The start of the waiting run: at most `max_bytes`, but one pixel or cell at least.
    ///
    /// It waits until it is consumed, so after a bus error it is simply sent again.
    fn run(&mut self, max_bytes: usize) -> Option<Run<'_>>;

    /// Records that the run which [`Differ::run`] gave, of this many bytes, reached the glass.
    ///
    /// [`Run::needed`] bytes count as the whole run.
    fn consume(&mut self, bytes: usize);

    /// The number of parts for [`Differ::resend`]: rows, pages, or 8 glyphs and then text rows.
    fn parts(&self) -> u16;

    /// Sends these parts again, whether they changed or not.
    ///
    /// On pixel panels they are spread over the next pictures, so that none of them takes long.
    fn resend(&mut self, parts: Range<u16>);

    /// Whether parts that are to be sent again wait for a later picture.
    fn is_resending(&self) -> bool;

    /// Drops the picture in progress and sends the next one whole, as after a reset or a turn.
    ///
    /// # Errors
    /// If `panel` is of another class than before, or its pictures are of another length.
    fn restart(&mut self, panel: Panel) -> Result<(), SetupError>;
}

/// Parts that wait to be sent again, as one range around them all.
#[derive(Clone, Copy, Debug, Default)]
struct Resend {
    start: u16,
    end: u16,
}

impl Resend {
    const ALL: Self = Self { start: 0, end: u16::MAX };

    fn is_empty(self) -> bool {
        self.start >= self.end
    }

    fn add(&mut self, parts: Range<u16>) {
        if self.is_empty() {
            *self = Self { start: parts.start, end: parts.end };
        } else if !parts.is_empty() {
            *self = Self { start: self.start.min(parts.start), end: self.end.max(parts.end) };
        }
    }
}
