//! The driver of the made-up chip. It plans its runs as the real drivers of each class do.

use std::marker::PhantomData;

use faceplate::{
    Class, Panel,
    controller::{Controller, PagePointer, Steps, Task, Tasks, Timing},
    refresh::{CellDiffer, ColorDiffer, Cost, Differ, Memory, MonoDiffer, Run},
};

use super::{DISPLAY_ON, GLYPH_ROW};

/// `D` is the differ for the panel's class.
pub(in crate::rig) struct IdealController<D> {
    panel: Panel,
    tasks: Tasks,
    differ: PhantomData<D>,
}

impl<D> IdealController<D> {
    pub(in crate::rig) fn new(panel: Panel) -> Self {
        Self { panel, tasks: Tasks::POWER_ON, differ: PhantomData }
    }
}

/// Names a kind of differ whatever the lifetime of its buffer.
pub(in crate::rig) trait DifferKind {
    type Of<'a>: Differ<'a>;
}

impl DifferKind for CellDiffer<'_> {
    type Of<'a> = CellDiffer<'a>;
}

impl DifferKind for MonoDiffer<'_> {
    type Of<'a> = MonoDiffer<'a>;
}

impl DifferKind for ColorDiffer<'_> {
    type Of<'a> = ColorDiffer<'a>;
}

impl<D: DifferKind> Controller for IdealController<D> {
    type Differ<'a> = D::Of<'a>;
    const ADDRESS_BYTES: u8 = 6;

    fn panel(&self) -> Panel {
        self.panel
    }

    fn timing(&self) -> Timing {
        Timing::new(u32::MAX, 0)
    }

    fn cost(&self, transfer: u16) -> Cost {
        match self.panel.class() {
            // An HD44780's address is one byte.
            Class::Cells => Cost::new(1, 1),
            Class::Mono => PagePointer::cost(transfer),
            // A TFT takes 6 bytes for new columns, and 11 for a whole window.
            _ => Cost::new(6, 11),
        }
    }

    fn tasks(&mut self) -> &mut Tasks {
        &mut self.tasks
    }

    fn stage(&self, task: Task, stage: u8, steps: &mut Steps) {
        if (task, stage) == (Task::Show, 0) {
            steps.command(DISPLAY_ON);
        }
    }

    fn address(&mut self, run: &Run<'_>, steps: &mut Steps) -> usize {
        let y = if run.memory() == Memory::Glyphs { GLYPH_ROW } else { run.y() };
        steps.command(&run.x().to_be_bytes()).command(&y.to_be_bytes());
        if self.panel.class() == Class::Color {
            steps.command(&run.width().to_be_bytes());
        }
        run.needed()
    }

    fn forget_addresses(&mut self) {}

    // A rig has no way to send its display to sleep.
    fn is_asleep(&self) -> bool {
        false
    }

    fn set_asleep(&mut self, _: bool) {}
}
