use embedded_graphics::{prelude::*, primitives::Rectangle};
use faceplate::{extend::*, *};

/// A percentage that is set with the knob, in steps of five.
pub struct Slider<M>(pub Binding<M, u8>);

impl<M: 'static> Editable<M> for Slider<M> {
    fn get(&self, model: &M) -> i64 {
        self.0.read(model).into()
    }

    fn set(&self, model: &mut M, percent: i64) {
        self.0.write(model, percent as u8);
    }

    fn limits(&self, _: &M) -> (i64, i64) {
        (0, 100)
    }

    fn turned(&self, model: &M, turn: Adjustment<'_>) -> i64 {
        Steps::within(self.limits(model)).step(5).turned(turn)
    }
}

impl<M: 'static> Control<M> for Slider<M> {
    fn handle(&self, model: &mut M, input: Input, focus: &mut Focus) -> Option<Outcome<M>> {
        focus.edit(self, model, input)
    }
}

impl<M: 'static> Component for Slider<M> {
    type Model = M;
    /// The percentage, then 0 at rest, 1 while selected, or 2 while edited.
    type Look = [u8; 2];

    fn control(&self, _: &M) -> Option<&dyn Control<M>> {
        Some(self)
    }

    fn measure(&self, style: Style) -> Extent {
        let line = style.line_height(TextSize::Body);
        Extent::new(Size::new(6 * line, line)).grow_wider()
    }

    fn sample(&self, model: &M, sampling: &mut Sampling<'_>, look: &mut [u8; 2]) {
        let state = u8::from(sampling.is_selected()) + u8::from(sampling.is_editing());
        *look = [sampling.shown(self, model).min(100) as u8, state];
    }

    fn paint(&self, &[percent, state]: &[u8; 2], canvas: &mut Canvas<'_>) {
        let radius = canvas.style().line_height(TextSize::Body) * 2 / 5;
        let left = Point::new(2 * radius as i32, canvas.bounding_box().center().y);
        let length = canvas.size().width.saturating_sub(4 * radius);
        let Ok(()) = canvas.fill_solid(&Rectangle::new(left, Size::new(length, 1)), Role::Muted);
        let knob = left + Size::new(length * u32::from(percent) / 100, 0);
        let hole = [radius, radius / 2 + 1, 0][usize::from(state)];
        canvas.smooth_ring(knob, hole..=radius, Role::Accent);
    }

    fn paint_cells(&self, &[percent, state]: &[u8; 2], cells: &mut Cells<'_, '_>) {
        let width = cells.size().width as i32;
        (0..width).for_each(|x| cells.text("-", Point::new(x, 0)));
        let knob = Point::new((width - 1) * i32::from(percent) / 100, 0);
        cells.text(["o", "O", "#"][usize::from(state)], knob);
    }
}
