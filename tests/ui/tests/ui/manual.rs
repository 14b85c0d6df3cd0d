//! The manual's pictures. `FACEPLATE_ACCEPT=1` makes them; otherwise they must be current.

use faceplate::Screen;
use faceplate_instruments::{Instrument, gallery, meter::Meter, oven::Oven, supply::Supply};
use faceplate_simulator::Preview;

use crate::support::*;

const FOLDER: &str = "../../docs/pictures";

fn assert_preview<I: Instrument>() {
    let preview = Preview::new(I::home(), I::default())
        .title(format!("Faceplate: {}", I::NAME))
        .on_update(|demo, ui, now| {
            demo.simulate(now);
            demo.apply(ui);
        });
    preview.picture().unwrap().assert_matches(format!("{FOLDER}/{}.png", I::NAME));
}

#[test]
fn the_demos_are_pictured() {
    assert_preview::<Supply>();
    assert_preview::<Meter>();
    assert_preview::<Oven>();
}

#[test]
fn each_gallery_page_is_pictured_on_each_class() {
    let names = ["readings", "bars", "gauges", "trends", "status", "text", "menu"];
    for (name, page) in names.into_iter().zip(gallery::PAGES) {
        let screen = Box::leak(Box::new(Screen::new(page)));
        for (class, module) in ["cells", "mono", "color"].into_iter().zip(CLASSES) {
            let photo = show(screen, gallery::Gallery::default(), module).rig().photo();
            photo.assert_matches(format!("{FOLDER}/{name}-{class}.png"));
        }
    }
}
