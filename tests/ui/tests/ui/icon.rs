//! Icons.

use faceplate::*;
use faceplate_simulator::{Module, Setup};
use faceplate_themes::icons::*;

use crate::support::{CELLS, CLASSES, MONO, Triplet, assert_picture, show};

#[test]
fn the_ready_symbols_match_their_pictures() {
    // The model is the page: a character LCD can show eight at a time.
    static ALL: Screen<usize> = Screen::new(&Column::new(&[
        &Row::new(&[
            &Icon::chosen(&BATTERY, |_| 0).role(Role::Alarm),
            &Icon::chosen(&BATTERY, |_| 1),
            &Icon::chosen(&BATTERY, |_| 2),
            &Icon::chosen(&BATTERY, |_| 3),
            &Icon::chosen(&BATTERY, |_| 4).role(Role::Good),
            &Icon::new(&USB),
        ])
        .visible_if(|page| *page & 1 != 0),
        &Row::new(&[
            &Icon::new(&LOCK),
            &Icon::new(&BELL),
            &Icon::new(&WARNING).role(Role::Warning),
            &Icon::new(&TICK).role(Role::Good),
            &Icon::new(&CROSS).role(Role::Alarm),
            &Icon::new(&LINK),
            &Label::new("Text"),
        ])
        .visible_if(|page| *page & 2 != 0),
        &Row::new(&[
            &Icon::new(&FLAME).role(Role::Warning),
            &Icon::new(&PLAY),
            &Icon::new(&PAUSE),
            &Icon::new(&STOP),
            &Icon::new(&THERMOMETER).role(Role::Accent),
        ])
        .visible_if(|page| *page & 4 != 0),
    ]));
    for module in [MONO, Module::Amg240128, Module::Dem170320] {
        assert_picture("icons", &show(&ALL, 7, Setup::new(module).strip()));
    }
    for row in 0..3 {
        assert_picture(&format!("icons-{row}"), &show(&ALL, 1 << row, CELLS));
    }
}

#[test]
fn a_symbol_of_one_form_is_doubled_on_tall_lines() {
    const CORNER: Symbol = Symbol::new([b"###", b"#.."], 'r');
    static HOME: Screen<()> = Screen::new(&Column::new(&[&Row::new(&[&Icon::new(&CORNER)])]));
    let art = |module, width, height| {
        let picture = show(&HOME, (), module).picture().crop(0, 0, width, height).to_string();
        picture.lines().filter(|row| row.contains('#')).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(art(CELLS, 5, 8), ".###. .#...");
    assert_eq!(art(MONO, 7, 10), "..###.. ..#....");
    assert_eq!(art(Module::Amg240128, 9, 18), "...###### ...###### ...##.... ...##....");
}

static STATUS: Screen<usize> = Screen::new(&Row::new(&[
    &Icon::new(&LOCK).blank_unless(|level| *level != 1),
    &Icon::chosen(&BATTERY, |level| *level),
    &Icon::chosen(&[], |level| *level),
    &Label::new("Cell"),
]));

#[test]
fn a_hidden_icon_keeps_its_place() {
    assert_eq!(show(&STATUS, 0, CELLS).rows()[0].trim_end(), "▒ ▒   Cell");
    assert_eq!(show(&STATUS, 1, CELLS).rows()[0].trim_end(), "  ▒   Cell");
}

#[test]
fn too_high_a_choice_shows_the_last_symbol() {
    assert_eq!(show(&STATUS, usize::MAX, MONO).picture(), show(&STATUS, 4, MONO).picture());
}

#[test]
fn changes_leave_no_stale_dot() {
    for module in CLASSES {
        let mut panels = Triplet::new(&STATUS, &0, module);
        for level in [4, 1, 1, 99, 0] {
            panels.each(|panel| *panel.model_mut() = level);
            panels.check_frame();
        }
    }
}
