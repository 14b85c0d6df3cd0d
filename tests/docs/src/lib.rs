//! Runs the code of these pages as doctests. `tests/manual` runs that of all the others.

macro_rules! pages {
    ($($module:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../../", $path))]
        mod $module {}
    )*};
}

pages! {
    readme: "README.md",
    firmware: "docs/firmware.md",
    writing_a_widget: "docs/writing-a-widget.md",
}
