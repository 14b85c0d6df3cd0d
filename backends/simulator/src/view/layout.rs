//! Packs the cards of the view into columns.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// What a 1366x768 screen leaves beside a title bar and a task bar.
pub(super) const SCREEN: Size = Size::new(1360, 700);
const MARGIN: Size = Size::new(16, 12);
const GAP: u32 = 16;

pub(super) struct Layout {
    pub(super) size: Size,
    pub(super) cards: Vec<Rectangle>,
}

impl Layout {
    /// Fills a column from the top for as long as the screen is high, then starts the next.
    pub(super) fn new(sizes: &[Size]) -> Self {
        let height = |column: &[Size]| column.iter().map(|card| card.height + GAP).sum::<u32>();
        let mut columns: Vec<Vec<Size>> = Vec::new();
        for &size in sizes {
            let room = SCREEN.height - 2 * MARGIN.height;
            match columns.last_mut() {
                Some(column) if height(column) + size.height <= room => column.push(size),
                _ => columns.push(vec![size]),
            }
        }
        let tallest = columns.iter().map(|column| height(column)).max().unwrap_or(GAP);
        let (mut left, mut cards) = (MARGIN.width, Vec::new());
        for column in &columns {
            let width = column.iter().map(|card| card.width).max().unwrap_or(0);
            // Spare room widens the gaps up to a point; the rest goes above and below.
            let (spare, gaps) = (tallest - height(column), column.len() as u32 - 1);
            let extra = spare.checked_div(gaps).unwrap_or(0).min(7 * GAP);
            let mut top = MARGIN.height + (spare - extra * gaps) / 2;
            for &card in column {
                let corner = Point::zero() + Size::new(left + (width - card.width) / 2, top);
                cards.push(Rectangle::new(corner, card));
                top += card.height + GAP + extra;
            }
            left += width + GAP;
        }
        Self {
            size: Size::new(left + MARGIN.width - GAP, tallest + 2 * MARGIN.height - GAP),
            cards,
        }
    }
}
