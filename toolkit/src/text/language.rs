//! Labels in another language.

/// Translations of the labels that the screens are written with.
///
/// A label that has no translation shows as it is.
///
/// ```
/// use faceplate::Language;
///
/// static GERMAN: Language = Language::new(&[("Setup", "Einstellungen"), ("On", "Ein")]);
/// assert_eq!(GERMAN.translate("Setup"), "Einstellungen");
/// assert_eq!(GERMAN.translate("Reset"), "Reset");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pairs: &'static [(&'static str, &'static str)],
}

impl Language {
    /// Pairs of a label and its translation, in any order.
    pub const fn new(pairs: &'static [(&'static str, &'static str)]) -> Self {
        Self { pairs }
    }

    /// The translation of `label`.
    pub fn translate<'a>(&self, label: &'a str) -> &'a str {
        self.pairs.iter().find(|(source, _)| *source == label).map_or(label, |(_, text)| text)
    }
}
