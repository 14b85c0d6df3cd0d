//! An indicator lamp.

use crate::{
    draw::{
        canvas::{
            Canvas,
            round::{Center, Ring},
        },
        cells::Cells,
    },
    geometry::align::Align,
    style::{
        Style,
        glyph::Glyph,
        theme::{Role, TextSize},
    },
    text::fit::Mark,
    tree::widget::{Component, Extent, Placement, Sampling, Span, placement_builders},
};

const LIT: Glyph = Glyph::new([0, 0x0E, 0x1F, 0x1F, 0x1F, 0x0E, 0, 0], '*');
const DARK: Glyph = Glyph::new([0, 0x0E, 0x11, 0x11, 0x11, 0x0E, 0, 0], 'o');

/// An indicator lamp with a label.
///
/// ```
/// use faceplate::*;
///
/// struct Oven { heating: bool }
///
/// static HOME: Screen<Oven> = Screen::new(&Lamp::new("Heat", |o: &Oven| o.heating).role(Role::Warning));
/// ```
pub struct Lamp<M> {
    label: &'static str,
    is_lit: fn(&M) -> bool,
    role: Role,
    placement: Placement<M>,
}

impl<M> Lamp<M> {
    /// A lamp that is lit, in [`Role::Good`], while `is_lit` is true.
    pub const fn new(label: &'static str, is_lit: fn(&M) -> bool) -> Self {
        Self { label, is_lit, role: Role::Good, placement: Placement::DEFAULT }
    }

    /// Sets its colour when lit.
    #[must_use]
    pub const fn role(mut self, role: Role) -> Self {
        self.role = role;
        self
    }

    placement_builders!();
}

crate::tree::opaque_debug!(Lamp<M>);

fn radius(style: Style) -> i32 {
    i32::from(style.metrics(TextSize::Body).capital) / 2
}

/// Where the label starts.
fn indent(style: Style) -> i32 {
    if style.is_cells() { 1 } else { style.margin() + 2 * radius(style) + style.padding() + 3 }
}

impl<M: 'static> Component for Lamp<M> {
    type Model = M;
    type Look = u8;

    fn placement(&self) -> &Placement<M> {
        &self.placement
    }

    fn measure(&self, style: Style) -> Extent {
        let label = style.width(style.translate(self.label), TextSize::Body);
        let least = indent(style) + label.min(Mark::least_width(style.ruler(TextSize::Body)));
        let width = Span::new(least, indent(style) + label + style.padding(), 0);
        Extent { width, height: Span::fixed(style.row(TextSize::Body)) }
    }

    fn sample(&self, model: &M, _: &mut Sampling<'_>, look: &mut u8) {
        *look = (self.is_lit)(model).into();
    }

    fn paint(&self, look: &u8, canvas: &mut Canvas<'_>) {
        let (style, area) = (canvas.style(), canvas.area());
        let (radius, baseline) =
            (radius(style), style.metrics(TextSize::Body).baseline(area.height()));
        let center = Center { x: style.margin() + radius, y: baseline - radius - 1 };
        if *look == 0 {
            canvas.ring(&Ring { center, inner: radius, outer: radius, role: Role::Muted });
        } else {
            canvas.disc(center, radius, self.role);
        }
        let (label, role) =
            (style.translate(self.label), if *look == 0 { Role::Muted } else { Role::Text });
        canvas.line(
            label,
            area.columns(indent(style), area.right()),
            TextSize::Body,
            role,
            Align::Start,
        );
    }

    fn paint_cells(&self, look: &u8, cells: &mut Cells<'_, '_>) {
        cells.put_glyph(if *look == 0 { &DARK } else { &LIT }, 0, 0);
        let area = cells.area();
        cells.line(
            cells.style().translate(self.label),
            area.columns(1, area.right()),
            Align::Start,
        );
    }
}

#[cfg(test)]
mod tests {
    use crate::{widgets::picture::Preview, *};

    static SCREEN: Screen<bool> = Screen::new(&Lamp::new("HEAT", |is_on: &bool| *is_on));

    #[test]
    fn lit_on_1_bpp() {
        Preview::mono(&SCREEN, true, 36, 9).assert_dots(&[
            "    ###                             ",
            "   #####    #  # ####  ##   ###     ",
            "  #######   #  # #    #  #   #      ",
            "  #######   #### ###  #  #   #      ",
            "  #######   #  # #    ####   #      ",
            "   #####    #  # #    #  #   #      ",
            "    ###     #  # #### #  #   #      ",
            "                                    ",
            "                                    ",
        ]);
    }

    #[test]
    fn unlit_on_1_bpp() {
        Preview::mono(&SCREEN, false, 36, 9).assert_dots(&[
            "    ###                             ",
            "   #   #    #  # ####  ##   ###     ",
            "  #     #   #  # #    #  #   #      ",
            "  #     #   #### ###  #  #   #      ",
            "  #     #   #  # #    ####   #      ",
            "   #   #    #  # #    #  #   #      ",
            "    ###     #  # #### #  #   #      ",
            "                                    ",
            "                                    ",
        ]);
    }

    #[test]
    fn lit_on_cells() {
        Preview::cells(&SCREEN, true, 6, 1).assert_dots(&[
            "..... ..... ..... ..... ..... .....",
            ".###. #..#. ####. .##.. .###. .....",
            "##### #..#. #.... #..#. ..#.. .....",
            "##### ####. ###.. #..#. ..#.. .....",
            "##### #..#. #.... ####. ..#.. .....",
            ".###. #..#. #.... #..#. ..#.. .....",
            "..... #..#. ####. #..#. ..#.. .....",
            "..... ..... ..... ..... ..... .....",
        ]);
    }

    #[test]
    fn unlit_on_cells() {
        Preview::cells(&SCREEN, false, 6, 1).assert_dots(&[
            "..... ..... ..... ..... ..... .....",
            ".###. #..#. ####. .##.. .###. .....",
            "#...# #..#. #.... #..#. ..#.. .....",
            "#...# ####. ###.. #..#. ..#.. .....",
            "#...# #..#. #.... ####. ..#.. .....",
            ".###. #..#. #.... #..#. ..#.. .....",
            "..... #..#. ####. #..#. ..#.. .....",
            "..... ..... ..... ..... ..... .....",
        ]);
    }
}
