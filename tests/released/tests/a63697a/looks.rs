//! The storage that sufficed, and the pictures that were drawn.

use faceplate::{Event::*, *};
use faceplate_simulator::{Harness, Module, Picture, Setup};
use faceplate_themes::*;

use crate::screens::*;

#[test]
fn the_storage_still_suffices() {
    let screens = [&HOME, &SETUP, &RECIPES, &SERVICE];
    for (panel, theme, sizes) in [
        (Panel::cells(16, 2, Rom::A00), &CHARACTER, [315, 315, 315, 187]),
        (Panel::cells(20, 4, Rom::A02), &CHARACTER_ROM, [619, 619, 619, 363]),
        (Panel::mono(96, 16), &COMPACT, [267, 163, 163, 99]),
        (Panel::mono(128, 64), &COMPACT, [923, 923, 923, 451]),
        (Panel::mono(240, 128), &NORMAL, [1_075, 1_075, 1_075, 451]),
        (Panel::color(170, 320), &DARK, [1_987, 1_987, 1_987, 451]),
    ] {
        for (screen, size) in screens.into_iter().zip(sizes) {
            let result = Ui::new(screen, panel, theme, &mut vec![0; size]).map(drop);
            assert_eq!(result, Ok(()), "{panel:?}");
        }
    }
}

#[test]
fn each_widget_still_fits_its_storage() {
    static WIDGETS: [Screen<Chamber>; 12] = [
        Screen::new(&Label::new("a")),
        Screen::new(&Label::bound(|_| "a")),
        Screen::new(&Marquee::new("a")),
        Screen::new(&Paragraph::new("a")),
        Screen::new(&Readout::new(|c: &Chamber| c.celsius)),
        Screen::new(&Bar::new(|c: &Chamber| c.celsius)),
        Screen::new(&Gauge::new(|c: &Chamber| c.celsius)),
        Screen::new(&Trend::new(|c: &Chamber| &c.history)),
        Screen::new(&Row::new(&[&Lamp::new("a", |_| true), &Spacer::new()])),
        Screen::new(&Pages::new(&[&Label::new("a")])),
        Screen::new(&Field::new(&Number::new("a", bind!(Chamber, recipe)))),
        Screen::new(&Menu::new("a", &[&Number::new("a", bind!(Chamber, recipe)).by_digit()])),
    ];
    for (screen, size) in WIDGETS.iter().zip([3, 67, 19, 11, 51, 27, 27, 107, 43, 11, 27, 43]) {
        let result = Ui::new(screen, Panel::mono(128, 64), &COMPACT, &mut vec![0; size]).map(drop);
        assert_eq!(result, Ok(()));
    }
}

/// Not `assert_matches`, which could be told to accept a new picture.
fn assert_picture(name: &str, panel: &Harness<Chamber>) {
    let path = format!("tests/a63697a/pictures/{name}-{}.png", panel.rig().module().name());
    assert!(panel.picture() == Picture::load_png(&path).unwrap(), "{path} has changed");
}

#[test]
fn the_screens_look_the_same() {
    let tour: [(&str, &[Event]); 12] = [
        ("home", &[]),
        ("field", &[Next, Select, Turn(3)]),
        ("meters", &[Select, Next]),
        ("status", &[Next]),
        ("text", &[Next]),
        ("large", &[Next]),
        ("menu", &[Select]),
        ("digits", &[Turn(4), Select, Select, Next]),
        ("name", &[Back, Turn(5), Select]),
        ("dialog", &[Back, Next, Select, Next]),
        ("list", &[Back, Next, Select, Prev]),
        ("service", &[Back, Next, Select, Next, Select, Turn(2), Select]),
    ];
    for module in [Module::Hy1602a, Module::Displaytech64128k, Module::Dem170320] {
        let mut panel = Harness::new(&HOME, chamber(), Setup::new(module).strip()).unwrap();
        for (name, events) in tour {
            events.iter().for_each(|event| panel.send(*event));
            panel.frame().unwrap();
            assert_picture(name, &panel);
        }
    }
}

#[test]
fn the_other_themes_look_the_same() {
    for (name, module, theme) in [
        ("rom", Module::Lcd2004, &CHARACTER_ROM),
        ("normal", Module::Amg240128, &NORMAL),
        ("light", Module::Dem170320, &LIGHT),
        ("amber", Module::Dem170320, &AMBER),
        ("contrast", Module::Dem170320, &HIGH_CONTRAST),
    ] {
        let mut panel = Harness::new(&HOME, chamber(), Setup::new(module).theme(theme)).unwrap();
        panel.with_ui(|ui, _| {
            ui.set_language(Some(&GERMAN));
            ui.open(&SETUP).unwrap();
            ui.show(&DOOR);
        });
        panel.frame().unwrap();
        assert_picture(name, &panel);
    }
}
