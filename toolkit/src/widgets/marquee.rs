//! A line of text that slides when it is too long.

use crate::{
    Canvas, Cells, Extent, Role, Style, TextSize,
    area::Area,
    surface::Surface,
    text::{Text, text_constructors},
    widget::{Node, Placement, Sampling, head, head_mut, placement_builders},
};

/// The steps for which the text rests at each end.
const REST: u32 = 3;

/// A line of text that, if it is too long, slides to its end, rests, and starts again.
///
/// ```
/// use faceplate::*;
///
/// static HOME: Screen<()> = Screen::new(&Marquee::new("Close the lid before starting a run"));
/// ```
pub struct Marquee<M> {
    text: Text<M>,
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
    const fn with_text(text: Text<M>) -> Self {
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

    fn shown<'a>(&self, look: &'a [u8], style: Style) -> (&'a str, i32) {
        head::<Slide>(look).map_or(("", 0), |(slide, text)| {
            (self.text.shown_as_str(text, style), slide.offset.into())
        })
    }
}

crate::widget::opaque_debug!(Marquee<M>);

impl<M: 'static> Node for Marquee<M> {
    type Model = M;
    type Look = [u8];

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn look_size(&self, _: Style, _: Area) -> usize {
        size_of::<Slide>() + self.text.look_size()
    }

    fn measure(&self, style: Style) -> Extent {
        let mut extent = self.text.line_extent(TextSize::Body, style).grow_wider();
        extent.width.preferred = extent.width.least;
        extent
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]) {
        let Some((slide, text)) = head_mut::<Slide>(look) else { return };
        let style = sampling.style;
        self.text.sample(model, 0, style, text);
        let width = style.width(self.text.shown(text, style), TextSize::Body);
        if i32::from(slide.width) != width + 1 {
            (slide.width, slide.since) = ((width + 1) as i16, sampling.now);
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
        });
    }

    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) {
        let (text, offset) = self.shown(look, cells.style());
        cells.write(text, -offset, 0);
    }
}
