//! What every widget can tell the row or column that holds it.

use super::Span;

pub struct Placement<M> {
    pub(crate) visible: Option<fn(&M) -> bool>,
    pub(crate) weight: Option<u8>,
    pub(crate) optional: bool,
}

impl<M> Placement<M> {
    pub(crate) const DEFAULT: Self = Self { visible: None, weight: None, optional: false };

    /// The span with the weight that was set here, if any.
    pub(crate) fn weigh(&self, span: Span) -> Span {
        Span {
            weight: self.weight.map_or(span.weight, |shares| i16::from(shares) * Span::SHARE),
            ..span
        }
    }

    pub(crate) fn is_visible(&self, model: &M) -> bool {
        self.visible.is_none_or(|visible| visible(model))
    }
}

/// The builders for a widget with a field `placement`.
macro_rules! placement_builders {
    () => {
        /// Leaves it out when the others need the room. An optional widget takes no input.
        #[must_use]
        pub const fn optional(mut self) -> Self {
            self.placement.optional = true;
            self
        }

        /// Sets its share of the room that its row or column has left over.
        #[must_use]
        pub const fn weight(mut self, weight: u8) -> Self {
            self.placement.weight = Some(weight);
            self
        }

        /// Shows it only while `visible` is true. The others close the gap.
        #[must_use]
        pub const fn visible_if(mut self, visible: fn(&M) -> bool) -> Self {
            self.placement.visible = Some(visible);
            self
        }
    };
}

pub(crate) use placement_builders;
