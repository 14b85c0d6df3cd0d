//! Screens of any size, on panels of any size, sent to a sink with no driver.

use faceplate::{
    Bar, Binding, Buffer, Column, Menu, MenuItem, Number, Panel, Row, Screen, SetupError, Theme,
    Ui, Widget,
    refresh::{Cost, Differ, Progress},
};

/// A menu of this many numbers.
pub fn menu(items: usize) -> &'static Screen<i32> {
    static ITEM: Number<i32, i32> = Number::new("Item", Binding::new(|n| *n, |n, new| *n = new));
    let items = vec![&ITEM as &dyn MenuItem<i32>; items].leak();
    Box::leak(Box::new(Screen::new(Box::leak(Box::new(Menu::new("Menu", items))))))
}

/// This many rows of ten bars. Only the first bar follows the model.
pub fn bars(rows: usize) -> &'static Screen<i32> {
    static MOVING: Bar<i32, i32> = Bar::new(|percent| *percent);
    static STILL: Bar<i32, i32> = Bar::new(|_| 50);
    let row = |number| {
        let mut bars = [&STILL as &dyn Widget<i32>; 10];
        bars[0] = if number == 0 { &MOVING } else { &STILL };
        Box::leak(Box::new(Row::new(bars.to_vec().leak()))) as &dyn Widget<i32>
    };
    let column = Column::new((0..rows).map(row).collect::<Vec<_>>().leak());
    Box::leak(Box::new(Screen::new(Box::leak(Box::new(column)))))
}

/// A UI and a differ whose runs are only counted. Its memory is leaked.
#[derive(Debug)]
pub struct Sink<M: 'static, D> {
    /// The UI.
    pub ui: Ui<'static, M>,
    differ: D,
}

impl<M, D: Differ<'static>> Sink<M, D> {
    /// Puts one together, with the least storage that works.
    ///
    /// # Errors
    /// If the theme, the differ or the buffer does not suit the panel.
    pub fn new(
        home: &'static Screen<M>,
        panel: Panel,
        theme: &'static Theme,
        buffer: Buffer<'static>,
    ) -> Result<Self, SetupError> {
        let storage = vec![0; Ui::storage_needed(home, panel, theme)?].leak();
        Ok(Self { ui: Ui::new(home, panel, theme, storage)?, differ: D::new(panel, buffer)? })
    }

    /// Paints, compares and plans what changed. Returns the bytes of the runs, without addresses.
    pub fn flush(&mut self) -> usize {
        let mut bytes = 0;
        while self
            .differ
            .advance(&mut self.ui, Cost::new(6, 11))
            .is_ok_and(|step| step != Progress::Idle)
        {
            if let Some(length) = self.differ.run(usize::MAX).map(|run| run.bytes().len()) {
                self.differ.consume(length);
                bytes += length;
            }
        }
        bytes
    }

    /// Has the next flush paint the whole picture, and compare nothing.
    pub fn forget(&mut self) {
        self.differ.resend(0..u16::MAX);
    }
}
