//! The list of demos.

use faceplate_instruments::{Instrument, ValueKind, gallery, meter, oven, supply};
use faceplate_simulator::Preview;

use crate::{
    Result,
    cli::{PlayOptions, ShowOptions},
    play::play,
};

/// Every demo. The first is the default.
pub const DEMOS: &[Demo] = &[
    Demo::of::<supply::Supply>(),
    Demo::of::<meter::Meter>(),
    Demo::of::<oven::Oven>(),
    Demo::of::<gallery::Gallery>(),
];

/// An [`Instrument`] without its type.
pub struct Demo {
    pub name: &'static str,
    pub about: &'static str,
    pub values: &'static [(&'static str, ValueKind)],
    pub show: fn(&ShowOptions) -> Result,
    pub play: fn(&PlayOptions) -> Result,
}

impl Demo {
    pub const DEFAULT: &str = DEMOS[0].name;

    const fn of<I: Instrument>() -> Self {
        Self { name: I::NAME, about: I::ABOUT, values: I::VALUES, show: show::<I>, play: play::<I> }
    }

    pub fn find(name: &str) -> std::result::Result<&'static Self, String> {
        DEMOS.iter().find(|demo| demo.name.eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = DEMOS.iter().map(|demo| demo.name).collect();
            format!("unknown demo `{name}`; the demos are {}", names.join(", "))
        })
    }
}

fn show<I: Instrument>(options: &ShowOptions) -> Result {
    let themes = options.themes.clone();
    let mut preview = Preview::new(I::home(), I::default())
        .title(format!("Faceplate: {}", I::NAME))
        .on_update(move |instrument, ui, now| {
            instrument.simulate(now);
            instrument.apply(ui);
            themes.iter().for_each(|named| named.enforce(ui));
        });
    for named in &options.themes {
        preview = preview.theme(named.theme);
    }
    if !options.panels.is_empty() {
        preview = preview.modules(options.panels.iter().copied());
    }
    match &options.png {
        Some(path) => preview.picture()?.save_png(path)?,
        None => preview.run()?,
    }
    Ok(())
}
