//! What every widget can tell the row or column that holds it.

use super::extent::Span;

/// What a widget tells the container that holds it. Keep one in your widget, and return it from
/// [`Component::placement`](super::Component::placement).
pub struct Placement<M> {
    pub(crate) visible: Option<fn(&M) -> bool>,
    pub(crate) weight: Option<u8>,
    pub(crate) optional: bool,
}

impl<M> Placement<M> {
    /// Always shown, with the weight that its extent gives it.
    pub const DEFAULT: Self = Self { visible: None, weight: None, optional: false };

    /// Leaves it out when the others need the room. An optional widget takes no input.
    #[must_use]
    pub const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    /// Sets its share of the room that its row or column has left over.
    #[must_use]
    pub const fn weight(self, weight: u8) -> Self {
        Self { weight: Some(weight), ..self }
    }

    /// Shows it only while `visible` is true.
    #[must_use]
    pub const fn visible_if(self, visible: fn(&M) -> bool) -> Self {
        Self { visible: Some(visible), ..self }
    }

    /// Whether it may be left out.
    pub fn is_optional(&self) -> bool {
        self.optional
    }

    /// The span with the weight that was set here, if any.
    pub fn weigh(&self, span: Span) -> Span {
        Span {
            weight: self.weight.map_or(span.weight, |shares| i16::from(shares) * Span::SHARE),
            ..span
        }
    }

    /// Whether the model lets it show.
    pub fn is_visible(&self, model: &M) -> bool {
        self.visible.is_none_or(|visible| visible(model))
    }
}

crate::tree::opaque_debug!(Placement<M>);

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
