//! Widgets and items from outside the toolkit. The first three are the manual's examples.

mod address;
mod captioned;
mod others;
mod pair;
mod slider;

use address::Address;
use captioned::Captioned;
use faceplate::{
    Event::*,
    extend::ItemBase,
    settings::{BlockingStore, RamFlash, Reason},
    *,
};
use faceplate_simulator::Module;
use pair::Pair;
use slider::Slider;

use crate::support::*;

#[derive(Clone, Debug, PartialEq)]
struct Mixer {
    volume: u8,
    address: u8,
}

const MIXER: Mixer = Mixer { volume: 40, address: 0x3C };

static HOME: Screen<Mixer> = Screen::new(&Column::new(&[
    &Captioned { caption: "Volume", child: &Slider(bind!(Mixer, volume)) },
    &Captioned {
        caption: "Codec",
        child: &Field::new(&Address {
            base: ItemBase::new("Address"),
            value: bind!(Mixer, address),
            id: 1,
        }),
    },
]));

#[test]
fn the_manual_shows_these_very_examples() {
    let page = include_str!("../../../../docs/writing-a-widget.md");
    for example in [
        include_str!("extend/slider.rs"),
        include_str!("extend/captioned.rs"),
        include_str!("extend/address.rs"),
    ] {
        assert!(page.contains(example) && example.lines().count() < 80, "{example}");
    }
    let screen = page.split("```").nth(1).unwrap().trim_start_matches("rust,ignore");
    assert!(include_str!("extend.rs").contains(screen), "{screen}");
    for (class, module) in [("cells", Module::Lcd2004), ("mono", MONO), ("color", COLOR)] {
        let mut panel = show(&HOME, MIXER, module);
        press(&mut panel, &[Next, Select]);
        let picture =
            if module == COLOR { panel.picture().crop(0, 0, 170, 96) } else { panel.rig().photo() };
        picture.assert_matches(format!("../../docs/pictures/extend-{class}.png"));
    }
}

#[test]
fn a_widget_and_an_item_of_ones_own_obey_the_editing_rules() {
    for module in CLASSES {
        let after = |events: &[Event]| {
            let mut panel = show(&HOME, Mixer { volume: 250, ..MIXER }, module);
            press(&mut panel, events);
            (panel.model().volume, panel.model().address)
        };
        assert_eq!(after(&[Next, Select, Select]), (250, 0x3C));
        assert_eq!(after(&[Next, Select, Turn(-3), Back]), (250, 0x3C));
        assert_eq!(after(&[Next, Select, Turn(-3), Select]), (85, 0x3C));
        assert_eq!(after(&[Turn(2), Select, Turn(999), Select]), (250, 0x77));
    }
}

#[test]
fn the_selection_is_scrolled_into_view_through_a_container_of_ones_own() {
    let mut panel = show(&HOME, MIXER, CELLS);
    press(&mut panel, &[Next, Select, Next]);
    assert_eq!(panel.rows(), ["Volume          ", "------#---------"]);
    press(&mut panel, &[Select, Next]);
    assert_eq!(panel.rows(), ["Codec           ", "→Address    0x3C"]);
}

#[test]
fn they_leave_no_stale_dot() {
    for module in CLASSES {
        let mut panels = Triplet::new(&HOME, &MIXER, module);
        for event in [Next, Select, Turn(7), Select, Next, Select, Prev, Back, Back] {
            panels.each(|panel| panel.send(event));
            panels.check_frame();
        }
    }
}

#[test]
fn an_item_of_ones_own_is_saved_from_within_a_container_of_ones_own() {
    let (mut store, mut loaded) =
        (BlockingStore::new(RamFlash::<1024>::new(), 0..1024).unwrap(), MIXER);
    assert!(store.save(&HOME, &Mixer { address: 0x50, ..MIXER }).unwrap().is_clean());
    let refused = store.save(&HOME, &Mixer { address: 0, ..MIXER }).unwrap();
    assert_eq!(refused.rejected()[0].reason, Reason::OutOfRange);
    assert!(store.load(&HOME, &mut loaded).unwrap().is_clean());
    assert_eq!(loaded.address, 0x50);
}

#[test]
fn a_container_of_ones_own_closes_the_gap_of_a_hidden_child() {
    static PAIR: Screen<Mixer> = Screen::new(&Column::new(&[
        &Pair([
            &Row::new(&[&Label::new("V"), &Bar::new(|it: &Mixer| it.volume)]),
            &Row::new(&[&Slider(bind!(Mixer, volume))]).visible_if(|it| it.address != 0),
        ]),
        &Label::new("Below"),
    ]));
    for module in CLASSES {
        let mut panels = Triplet::new(&PAIR, &MIXER, module);
        let mut changed = show(&PAIR, MIXER, module);
        let both = changed.picture();
        for address in [0, 1, 0] {
            panels.each(|panel| panel.model_mut().address = address);
            panels.check_frame();
            changed.model_mut().address = address;
            changed.frame().unwrap();
            assert!(changed.picture() == show(&PAIR, Mixer { address, ..MIXER }, module).picture());
            assert_eq!(changed.picture() == both, address != 0);
        }
    }
}
