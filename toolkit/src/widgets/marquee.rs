//! A line of text that slides when it is too long.

use core::ops::Range;

use crate::{
    draw::{canvas::Canvas, cells::Cells, view::HasView},
    geometry::math::{from, part},
    style::{
        Style,
        panel::Panel,
        theme::{Role, TextSize},
    },
    text::{
        fit::{Mark, splits_number},
        utf8::after_characters,
    },
    tree::{
        text_source::{TextSource, text_constructors},
        widget::{
            Component, Extent, Placement, Sampling, placement_builders, split_look, split_look_mut,
        },
    },
};

/// The steps for which the text rests at each end.
const REST: u32 = 3;

/// A line of text that, if it is too long, slides to its end, rests, and starts again.
///
/// Where an edge cuts through a number, two dots say so.
///
/// ```
/// use faceplate::*;
///
/// static HOME: Screen<()> = Screen::new(&Marquee::new("Close the lid before starting a run"));
/// ```
pub struct Marquee<M> {
    text: TextSource<M>,
    step_ms: u16,
    placement: Placement<M>,
}

/// The look is this, then the text.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Slide {
    since: u32,
    offset: i16,
    /// One more than the width of the text. When it changes, the slide starts again.
    width: i16,
}

impl<M> Marquee<M> {
    const fn with_text(text: TextSource<M>) -> Self {
        Self { text, step_ms: 400, placement: Placement::DEFAULT }
    }

    text_constructors!();

    /// Sets the time to move by about one character. The default, 400, lets a slow glass settle.
    #[must_use]
    pub const fn step_ms(mut self, millis: u16) -> Self {
        self.step_ms = millis;
        self
    }

    placement_builders!();

    fn shown<'a>(&self, look: &'a [u8], style: Style) -> (&'a [u8], i32) {
        split_look::<Slide>(look)
            .map_or((&[], 0), |(slide, text)| (self.text.shown(text, style), slide.offset.into()))
    }
}

crate::tree::opaque_debug!(Marquee<M>);

/// Where the marks lie in a window of this width on the text, and the columns that each clears.
fn marks(
    text: &[u8],
    offset: i32,
    width: i32,
    style: Style,
) -> impl Iterator<Item = (i32, Range<i32>)> {
    let (room, mark) =
        (style.room(width, TextSize::Body), Mark::Dots.width(style.ruler(TextSize::Body)));
    let cuts_number = |edge: i32| {
        let at = room.bytes_within(text, edge);
        // On pixels, the edge may run through the character at `at`.
        edge > 0 && (splits_number(text, at) || (!style.is_cells() && splits_number(text, at + 1)))
    };
    // A mark clears whole characters.
    let column = |bytes: usize| style.width(part(text, 0, bytes), TextSize::Body) - offset;
    let left = cuts_number(offset).then(|| {
        let last_covered = from(text, room.bytes_within(text, offset + mark - 1));
        (0, 0..column(text.len() - after_characters(last_covered, 1).len()))
    });
    let right = cuts_number(offset + width)
        .then(|| (width - mark, column(room.bytes_within(text, offset + width - mark))..width));
    left.into_iter().chain(right)
}

impl<M: 'static> Component for Marquee<M> {
    type Model = M;
    type Look = [u8];

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn look_size(&self, _: Style, _: Panel) -> usize {
        size_of::<Slide>() + self.text.look_size()
    }

    fn measure(&self, style: Style) -> Extent {
        let mut extent = self.text.line_extent(TextSize::Body, style).grow_wider();
        extent.width.preferred = extent.width.least;
        extent
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]) {
        let Some((slide, text)) = split_look_mut::<Slide>(look) else { return };
        let style = sampling.style;
        self.text.sample(model, style, text);
        let width = style.width(self.text.shown(text, style), TextSize::Body);
        if i32::from(slide.width) != width + 1 {
            slide.width = (width + 1) as i16;
            slide.since = sampling.now;
        }
        let excess = (width + 2 * style.margin() - sampling.area.width()).max(0) as u32;
        // Colour glass is fast enough to slide in finer steps.
        let parts = if style.is_color() { 4 } else { 1 };
        let stride = (style.width("n", TextSize::Body) as u32 / parts).max(1);
        let elapsed = sampling.now.wrapping_sub(slide.since);
        let steps = elapsed / (u32::from(self.step_ms) / parts).max(1);
        let phase = steps.checked_rem(excess.div_ceil(stride) + 2 * REST * parts).unwrap_or(0);
        slide.offset = (phase.saturating_sub(REST * parts) * stride).min(excess) as i16;
    }

    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) {
        let (style, area) = (canvas.style(), canvas.area());
        let (text, offset) = self.shown(look, style);
        let baseline = style.metrics(TextSize::Body).baseline(area.height());
        canvas.within(area.inset(style.margin(), 0), |window| {
            window.write(text, -offset, baseline, TextSize::Body, Role::Text);
            for (x, cleared) in marks(text, offset, window.area().width(), style) {
                window.fill(window.area().columns(cleared.start, cleared.end), Role::Background);
                window.write(Mark::Dots.text(), x, baseline, TextSize::Body, Role::Text);
            }
        });
    }

    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) {
        let (text, offset) = self.shown(look, cells.style());
        cells.put_characters(text, -offset, 0);
        for (x, _) in marks(text, offset, cells.area().width(), cells.style()) {
            cells.put_mark(Mark::Dots, x, 0);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{widgets::picture::Preview, *};

    static SCREEN: Screen<()> = Screen::new(&Marquee::new("CLOSE THE LID").step_ms(100));

    #[test]
    fn it_starts_at_the_left_on_1_bpp() {
        Preview::mono(&SCREEN, (), 39, 9).assert_dots(&[
            "                                       ",
            "   ##  #     ##   ##  ####       ###   ",
            "  #  # #    #  # #  # #           #    ",
            "  #    #    #  #  #   ###         #    ",
            "  #    #    #  #   #  #           #    ",
            "  #  # #    #  # #  # #           #    ",
            "   ##  ####  ##   ##  ####        #    ",
            "                                       ",
            "                                       ",
        ]);
    }

    #[test]
    fn it_has_slid_on_1_bpp() {
        Preview::mono(&SCREEN, (), 39, 9).wait_ms(600).assert_dots(&[
            "                                       ",
            "   ##  ####       ### #  # ####        ",
            "  #  # #           #  #  # #           ",
            "   #   ###         #  #### ###         ",
            "    #  #           #  #  # #           ",
            "  #  # #           #  #  # #           ",
            "   ##  ####        #  #  # ####        ",
            "                                       ",
            "                                       ",
        ]);
    }

    #[test]
    fn it_starts_at_the_left_on_cells() {
        Preview::cells(&SCREEN, (), 8, 1).assert_text(&["CLOSE TH"]);
    }

    #[test]
    fn it_has_slid_on_cells() {
        Preview::cells(&SCREEN, (), 8, 1).wait_ms(600).assert_text(&["SE THE L"]);
    }
}
