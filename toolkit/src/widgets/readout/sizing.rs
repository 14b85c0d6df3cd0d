//! The room that a readout asks for, and the size of digits that it takes in the room it gets.

use super::{
    dimensions::{DigitSize, Dimensions},
    options::Options,
};
use crate::{
    geometry::area::Area,
    style::{Style, theme::TextSize},
    tree::widget::{Extent, Span},
};

pub(super) fn measure(options: &Options, style: Style) -> Extent {
    let normal = Dimensions::new(options, DigitSize::NORMAL, style);
    let preferred = Dimensions::new(options, preferred_size(options, style), style);
    let margins = 2 * style.margin();
    let mut label = style.width(style.translate(options.label), TextSize::Body);
    if label > 0 {
        // The width of a digit parts it from the number.
        label += i32::from(normal.advances.digit);
    }
    let asks_for_caption = !style.is_cells() && style.is_color();
    let caption = if asks_for_caption { options.caption_height(style) } else { 0 };
    let takes_spare_height = !style.is_cells() && preferred.digit_size == DigitSize::LARGE;
    Extent {
        width: Span::new(
            least_width(options, &normal, style) + margins,
            i32::from(preferred.width) + label + margins,
            0,
        ),
        height: Span {
            weight: takes_spare_height.into(),
            ..Span::new(normal.height.into(), i32::from(preferred.height) + caption, 0)
        },
    }
}

pub(super) fn largest_that_fits(options: &Options, area: Area, style: Style) -> Dimensions {
    let mut size = preferred_size(options, style);
    loop {
        let dimensions = Dimensions::new(options, size, style);
        let fits = i32::from(dimensions.width) + 2 * style.margin() <= area.right()
            && i32::from(dimensions.height) <= area.bottom();
        if fits {
            return dimensions;
        }
        size = match size {
            DigitSize::LARGE if style.is_cells() => DigitSize::NARROW,
            DigitSize::LARGE | DigitSize::NARROW => DigitSize::NORMAL,
            _ => return with_short_unit(options, dimensions, area, style),
        };
    }
}

fn preferred_size(options: &Options, style: Style) -> DigitSize {
    let is_large = options.put_large.is_some() || (!style.is_cells() && options.label.is_empty());
    if is_large { DigitSize::LARGE } else { DigitSize::NORMAL }
}

/// Cuts a long unit before the number has to give way. The unit keeps what the number leaves, but
/// at least half of the room and about two letters.
fn with_short_unit(
    options: &Options,
    mut dimensions: Dimensions,
    area: Area,
    style: Style,
) -> Dimensions {
    let room = area.right() - 2 * style.margin();
    let unit = i32::from(dimensions.unit_width);
    let number = least_width(options, &dimensions, style) - unit;
    let two_letters =
        i32::from(dimensions.unit_gap(style)) + 2 * i32::from(dimensions.advances.digit);
    let allowed = (room - number).max(room / 2).max(two_letters);
    let excess = (unit - allowed).max(0) as u16;
    dimensions.unit_width -= excess;
    dimensions.width = dimensions.width.saturating_sub(excess);
    dimensions
}

/// Rather than scroll, a readout can round to one decimal and cut its label.
fn least_width(options: &Options, normal: &Dimensions, style: Style) -> i32 {
    let spare_digits = options.format.shown_decimals().min(options.digit_count()).saturating_sub(1);
    let spare_width = i32::from(spare_digits) * i32::from(normal.advances.digit);
    i32::from(normal.width) - spare_width + options.least_label_width(style)
}
