//! A number and its unit as one line of text, in the theme in force.

use super::{Style, theme::TextSize};
use crate::{
    geometry::area::FAR,
    text::{
        fit::Mark,
        number::{Decimal, DigitWidths, NumberFormat, Quantity, RoundedNumber},
        writer::TextWriter,
    },
};

impl Style {
    /// Rounds a value so that it fits `width` with its unit, as a [`Readout`](crate::Readout) does.
    ///
    /// Keep the result in a look, and write it with [`Self::write_number`]. A value that is being
    /// edited must not be rounded: give it `u32::MAX`.
    ///
    /// ```
    /// use faceplate::{Style, TextSize, TextWriter, extend::NumberFormat};
    ///
    /// const VOLTS: NumberFormat = NumberFormat::PLAIN.decimals(3).unit("V");
    ///
    /// fn write(style: Style, millivolts: i32, out: &mut TextWriter<'_>) {
    ///     let number = style.fit_number(millivolts, &VOLTS, 6, TextSize::Body);
    ///     style.write_number(number, &VOLTS, out);
    /// }
    /// ```
    pub fn fit_number<T: Quantity>(
        self,
        value: T,
        format: &NumberFormat,
        width: u32,
        size: TextSize,
    ) -> RoundedNumber {
        self.fit_decimal(value.decimal(format.decimals), format, width.min(FAR as u32) as i32, size)
    }

    /// Writes a number and its unit.
    pub fn write_number(
        self,
        number: RoundedNumber,
        format: &NumberFormat,
        out: &mut TextWriter<'_>,
    ) {
        self.write_padded_number(number, 0, format, out);
    }

    fn fit_decimal(
        self,
        value: Decimal,
        format: &NumberFormat,
        width: i32,
        size: TextSize,
    ) -> RoundedNumber {
        let ruler = self.ruler(size);
        let widths = DigitWidths::of(ruler, ruler);
        let prefix = if format.unit.prefix == 0 { 0 } else { widths.prefix.into() };
        let room = width - prefix - ruler.width(self.unit_gap());
        let (unit, mark) = (ruler.width(format.unit.base), Mark::Dots.width(ruler));
        let number = RoundedNumber::fit(value, format, &widths, room - unit);
        // A unit too long to leave room for any number is cut instead.
        if number.is_overload() && unit > mark {
            return RoundedNumber::fit(value, format, &widths, room - mark);
        }
        number
    }

    /// Pads with zeros to `least_digits`. Returns the length of the number without its unit.
    pub(crate) fn write_padded_number(
        self,
        number: RoundedNumber,
        least_digits: u8,
        format: &NumberFormat,
        out: &mut TextWriter<'_>,
    ) -> usize {
        out.push_bytes(number.characters(least_digits.into()).bytes());
        let length = out.len();
        number.write_unit(format.unit, self.unit_gap(), out);
        length
    }

    /// Cells are too few to spend one between a number and its unit.
    fn unit_gap(self) -> &'static str {
        if self.is_cells() { "" } else { " " }
    }
}
