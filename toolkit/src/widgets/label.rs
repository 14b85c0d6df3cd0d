//! One line of text.

use crate::{
    draw::{canvas::Canvas, cells::Cells},
    geometry::align::Align,
    style::{
        Style,
        panel::Panel,
        theme::{Role, TextSize},
    },
    tree::{
        text_source::{TextSource, text_constructors},
        widget::{Component, Measuring, Placement, Sampling, Span, placement_builders},
    },
};

/// One line of text, fixed or from the model.
///
/// ```
/// use faceplate::*;
///
/// struct Pump { running: bool, hours: u32 }
///
/// static HOME: Screen<Pump> = Screen::new(&Column::new(&[
///     &Label::new("Feed pump").role(Role::Muted),
///     &Label::bound(|p: &Pump| if p.running { "Running" } else { "Stopped" }),
///     &Label::formatted(|p: &Pump, out| write!(out, "{} h", p.hours)).align(Align::End),
/// ]));
/// ```
pub struct Label<M> {
    text: TextSource<M>,
    size: TextSize,
    role: Role,
    align: Align,
    placement: Placement<M>,
}

impl<M> Label<M> {
    const fn with_text(text: TextSource<M>) -> Self {
        let placement = Placement::DEFAULT;
        Self { text, size: TextSize::Body, role: Role::Text, align: Align::Start, placement }
    }

    text_constructors!();

    /// Sets the size of the text.
    #[must_use]
    pub const fn size(mut self, size: TextSize) -> Self {
        self.size = size;
        self
    }

    /// Sets the colour of the text.
    #[must_use]
    pub const fn role(mut self, role: Role) -> Self {
        self.role = role;
        self
    }

    /// Sets where the text sits in the line.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    placement_builders!();
}

crate::tree::opaque_debug!(Label<M>);

impl<M: 'static> Component for Label<M> {
    type Model = M;
    type Look = [u8];

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn look_size(&self, _: Style, _: Panel) -> usize {
        self.text.look_size()
    }

    fn span(&self, measuring: &Measuring<'_, M>) -> Span {
        self.text.line_span(self.text.line_extent(self.size, measuring.style), self.size, measuring)
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8]) {
        self.text.sample(model, sampling.style, look);
    }

    fn paint(&self, look: &[u8], canvas: &mut Canvas<'_>) {
        let (style, area) = (canvas.style(), canvas.area());
        let text = self.text.shown(look, style);
        canvas.line(text, area.inset(style.margin(), 0), self.size, self.role, self.align);
    }

    fn paint_cells(&self, look: &[u8], cells: &mut Cells<'_, '_>) {
        cells.line(self.text.shown(look, cells.style()), cells.area(), self.align);
    }
}

#[cfg(test)]
mod tests {
    use crate::{widgets::picture::Preview, *};

    static SCREEN: Screen<()> = Screen::new(&Label::new("PUMP 2").align(Align::End));

    #[test]
    fn it_is_aligned_on_1_bpp() {
        Preview::mono(&SCREEN, (), 42, 9).assert_dots(&[
            "                                          ",
            "          ###  #  # #  # ###        ##    ",
            "          #  # #  # #### #  #      #  #   ",
            "          #  # #  # #### #  #         #   ",
            "          ###  #  # #  # ###        ##    ",
            "          #    #  # #  # #         #      ",
            "          #     ##  #  # #         ####   ",
            "                                          ",
            "                                          ",
        ]);
    }

    #[test]
    fn it_is_aligned_on_cells() {
        Preview::cells(&SCREEN, (), 8, 1).assert_text(&["  PUMP 2"]);
    }

    #[test]
    fn it_shows_that_it_was_cut_on_cells() {
        Preview::cells(&SCREEN, (), 4, 1).assert_text(&["PU.."]);
    }
}
