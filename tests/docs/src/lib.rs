//! Compiles and runs the code in the README and the manual.

macro_rules! pages {
    ($($module:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../../", $path))]
        mod $module {}
    )*};
}

pages! {
    readme: "README.md",
    bring_up: "docs/bring-up.md",
    firmware: "docs/firmware.md",
    flushing: "docs/flushing.md",
    getting_started: "docs/getting-started.md",
    input: "docs/input.md",
    menus: "docs/menus.md",
    settings: "docs/settings.md",
    simulator: "docs/simulator.md",
    themes: "docs/themes.md",
    widgets: "docs/widgets.md",
    writing_a_backend: "docs/writing-a-backend.md",
    writing_a_widget: "docs/writing-a-widget.md",
    displaytech_64128k: "docs/modules/64128k.md",
    amg240128: "docs/modules/amg240128.md",
    dem16227: "docs/modules/dem16227.md",
    dem170320: "docs/modules/dem170320.md",
    hy1602a: "docs/modules/hy1602a.md",
    ssd1306: "docs/modules/ssd1306.md",
    st7032: "docs/modules/st7032.md",
    tft: "docs/modules/tft.md",
}
