//! Status icons.

mod symbol;

pub use symbol::Symbol;

use crate::{
    draw::{canvas::Canvas, cells::Cells},
    style::{
        Style,
        theme::{Role, TextSize},
    },
    tree::widget::{Component, Extent, Placement, Sampling, Span, placement_builders},
};

/// A status icon, one line high. `faceplate_themes::icons` has ready [`Symbol`]s.
///
/// ```
/// use faceplate::*;
///
/// struct Logger { recording: bool, card_full: bool }
///
/// const DOT: Symbol = Symbol::new([b".###.", b"#####", b"#####", b"#####", b".###."], '*');
/// const RING: Symbol = Symbol::new([b".###.", b"#...#", b"#...#", b"#...#", b".###."], 'o');
///
/// static HOME: Screen<Logger> = Screen::new(&Row::new(&[
///     &Icon::chosen(&[RING, DOT], |l: &Logger| l.recording.into()),
///     &Icon::new(&DOT).blank_unless(|l: &Logger| l.card_full).role(Role::Alarm),
/// ]));
/// ```
pub struct Icon<M> {
    symbols: &'static [Symbol],
    choice: fn(&M) -> usize,
    is_shown: Option<fn(&M) -> bool>,
    role: Role,
    placement: Placement<M>,
}

impl<M> Icon<M> {
    /// Shows one symbol.
    pub const fn new(symbol: &'static Symbol) -> Self {
        Self::chosen(core::slice::from_ref(symbol), |_| 0)
    }

    /// Shows the symbol whose index `choice` gives, or the last one if that is too high.
    pub const fn chosen(symbols: &'static [Symbol], choice: fn(&M) -> usize) -> Self {
        Self { symbols, choice, is_shown: None, role: Role::Text, placement: Placement::DEFAULT }
    }

    /// Leaves its place blank unless `is_shown` is true. The others do not move.
    #[must_use]
    pub const fn blank_unless(mut self, is_shown: fn(&M) -> bool) -> Self {
        self.is_shown = Some(is_shown);
        self
    }

    /// Sets its colour.
    #[must_use]
    pub const fn role(mut self, role: Role) -> Self {
        self.role = role;
        self
    }

    placement_builders!();
}

crate::tree::opaque_debug!(Icon<M>);

impl<M: 'static> Component for Icon<M> {
    type Model = M;
    /// The index of the symbol; past the end for none.
    type Look = u32;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, style: Style) -> Extent {
        let row = style.row(TextSize::Body);
        let width = if style.is_cells() {
            1
        } else {
            let widths = self.symbols.iter().map(|symbol| symbol.mask(row).area.width());
            // On each side, the padding and one dot part it from its neighbours.
            widths.max().unwrap_or(0) + 2 * (style.padding() + 1)
        };
        Extent { width: Span::fixed(width), height: Span::fixed(row) }
    }

    fn sample(&self, model: &M, _: &mut Sampling<'_>, look: &mut u32) {
        *look = if self.is_shown.is_none_or(|is_shown| is_shown(model)) {
            (self.choice)(model).min(self.symbols.len().saturating_sub(1)) as u32
        } else {
            u32::MAX
        };
    }

    fn paint(&self, look: &u32, canvas: &mut Canvas<'_>) {
        let Some(symbol) = self.symbols.get(*look as usize) else { return };
        let area = canvas.area();
        let mut mask = symbol.mask(canvas.style().row(TextSize::Body));
        let left = (area.width() - mask.area.width()) / 2;
        let top = (area.height() - mask.area.height()) / 2;
        mask.area = mask.area.moved(left, top);
        canvas.draw_mask(&mask, area.right(), self.role);
    }

    fn paint_cells(&self, look: &u32, cells: &mut Cells<'_, '_>) {
        if let Some(symbol) = self.symbols.get(*look as usize) {
            let area = cells.area();
            cells.put_glyph(symbol.glyph(), (area.width() - 1) / 2, (area.height() - 1) / 2);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{widgets::picture::Preview, *};

    const UP: Symbol = Symbol::new([b"..#..", b".###.", b"#####"], '^');
    const DOWN: Symbol = Symbol::new([b"#####", b".###.", b"..#.."], 'v');
    static SCREEN: Screen<usize> = Screen::new(&Icon::chosen(&[UP, DOWN], |index: &usize| *index));

    #[test]
    fn the_first_symbol_on_1_bpp() {
        Preview::mono(&SCREEN, 0, 9, 9).assert_dots(&[
            "         ",
            "         ",
            "         ",
            "    #    ",
            "   ###   ",
            "  #####  ",
            "         ",
            "         ",
            "         ",
        ]);
    }

    #[test]
    fn the_second_symbol_on_cells() {
        Preview::cells(&SCREEN, 1, 1, 1)
            .assert_dots(&[".....", ".....", "#####", ".###.", "..#..", ".....", ".....", "....."]);
    }
}
