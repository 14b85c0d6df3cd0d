//! Rows, columns, pages and storage.

use faceplate::{Event::*, *};
use faceplate_simulator::Module;

use crate::support::*;

#[test]
fn spare_room_is_shared_by_weight() {
    static SHARED: Screen<()> = Screen::new(&Row::new(&[
        &Label::new("A"),
        &Spacer::new(),
        &Label::new("B"),
        &Spacer::new().weight(2),
        &Label::new("C"),
    ]));
    assert_eq!(show(&SHARED, (), CELLS).rows()[0], "A     B        C");
    assert_pictures("weights", &SHARED, (), &[]);
}

#[test]
fn a_stack_aligns_what_does_not_fill_it() {
    static CORNER: Screen<()> = Screen::new(
        &Column::new(&[&Row::new(&[&Label::new("A"), &Label::new("B")]).align(Align::End)])
            .align(Align::End),
    );
    assert_eq!(show(&CORNER, (), CELLS).rows(), ["                ", "             A B"]);
}

#[test]
fn optional_widgets_go_first_and_the_last_of_them_first_of_all() {
    static FIVE: Screen<()> = Screen::new(&Column::new(&[
        &Label::new("1").optional(),
        &Label::new("2"),
        &Label::new("3").optional(),
        &Label::new("4").optional(),
        &Label::new("5"),
    ]));
    let shown = |module| show(&FIVE, (), module).rows().concat().replace(' ', "");
    assert_eq!([shown(CELLS), shown(Module::Lcd2004)], ["25", "1235"]);
}

#[test]
fn a_hidden_widget_gives_its_room_to_the_others_however_deep_it_lies() {
    static NESTED: Screen<bool> = Screen::new(&Column::new(&[
        &Column::new(&[
            &Label::new("Fault").visible_if(|fault: &bool| *fault),
            &Label::new("Value"),
        ]),
        &Label::new("Hint").optional(),
    ]));
    let mut panel = show(&NESTED, false, CELLS);
    assert_eq!(panel.rows(), ["Value           ", "Hint            "]);
    *panel.model_mut() = true;
    panel.frame().unwrap();
    assert_eq!(panel.rows(), ["Fault           ", "Value           "]);
}

#[test]
fn what_does_not_fit_scrolls_and_then_the_page_turns() {
    static BOOK: Screen<()> = Screen::new(&Pages::new(&[
        &Column::new(&[&Label::new("a"), &Label::new("b"), &Label::new("c")]),
        &Label::new("never").visible_if(|_| false),
        &Label::new("d"),
    ]));
    let mut panel = show(&BOOK, (), CELLS);
    let seen = [Next, Next, Next, Prev, Prev].map(|event| {
        press(&mut panel, &[event]);
        panel.rows().concat().replace(' ', "")
    });
    assert_eq!(seen, ["bc", "d", "ab", "d", "ab"]);
    assert_pictures("pages", &BOOK, (), &[Prev]);
}

#[test]
fn a_scrolled_column_shows_how_far() {
    const LINE: &dyn Widget<()> = &Label::new("Line");
    static LONG: Screen<()> =
        Screen::new(&Column::new(&[&Column::new(&[LINE; 19]), &Label::new("End")]));
    static FLAT: Screen<()> = Screen::new(&Column::new(&[LINE; 20]));
    assert_pictures("scrolled", &FLAT, (), &[Turn(3)]);
    let mut panel = show(&LONG, (), CELLS);
    press(&mut panel, &[Turn(100)]);
    assert_eq!(panel.rows(), ["Line            ", "End             "]);
}

#[test]
fn too_little_storage_for_a_screen_far_away_is_an_error_at_once() {
    static HOME: Screen<()> = Screen::new(&Label::new("Home")).on_select(&MENU);
    static MENU: Screen<()> =
        Screen::new(&Menu::new("", &[&Submenu::new("Home", &HOME), &Submenu::new("Log", &LOG)]));
    static LOG: Screen<()> = Screen::new(&Paragraph::bound(|_| "").capacity(1_000));
    let (panel, theme) = (CELLS.panel(), CELLS.theme());
    let needed = Ui::storage_needed(&HOME, panel, theme).unwrap();
    assert!((2_000..2_032).contains(&needed), "{needed}");
    let mut storage = [0; 4_096];
    for start in 0..4 {
        let error =
            Ui::new(&HOME, panel, theme, &mut storage[start..start + needed - 1]).unwrap_err();
        assert_eq!(error, SetupError::TooSmall { needed, given: needed - 1 });
        assert!(Ui::new(&HOME, panel, theme, &mut storage[start..start + needed]).is_ok());
    }
    static ALONE: Screen<()> = Screen::new(&Label::new("Alone"));
    let mut ui = Ui::new(&ALONE, panel, theme, &mut storage[..16]).unwrap();
    assert_eq!(ui.open(&LOG), Err(SetupError::TooSmall { needed, given: 16 }));
    assert!(ui.is_open(&ALONE));
}

#[test]
fn a_row_that_scrolls_never_shows_part_of_a_reading() {
    static WIDE: Screen<()> = Screen::new(&Row::new(&[
        &Readout::new(|_: &()| 11_111).digits(5).unit("V"),
        &Readout::new(|_: &()| 22_222).digits(5).unit("A"),
        &Readout::new(|_: &()| 33_333).digits(5).unit("W"),
    ]));
    let mut panel = show(&WIDE, (), CELLS);
    assert_eq!(panel.rows()[0].trim(), "11111 V 22222 A→");
    press(&mut panel, &[Next]);
    assert_eq!(panel.rows()[0].trim(), "←22222 A 33333 W");
    static UNEVEN: Screen<()> = Screen::new(&Row::new(&[
        &Readout::new(|_: &()| 123_456_789).digits(9),
        &Readout::new(|_: &()| 987_654_321).digits(9),
    ]));
    let mut panel = show(&UNEVEN, (), CELLS);
    assert_eq!(panel.rows()[0], "123456789      →");
    press(&mut panel, &[Next]);
    assert_eq!(panel.rows()[0], "←      987654321");
}

#[test]
fn a_container_with_nothing_to_show_notices_when_it_has() {
    static STATUS: Screen<bool> = Screen::new(&Column::new(&[
        &Label::new("Value"),
        &Row::new(&[&Label::new("FAULT").visible_if(|fault: &bool| *fault)]),
    ]));
    let mut panel = show(&STATUS, false, CELLS);
    *panel.model_mut() = true;
    panel.frame().unwrap();
    assert_eq!(panel.rows()[1].trim(), "FAULT");
}

#[test]
fn a_spacer_in_a_row_does_not_make_the_row_taller() {
    static SPREAD: Screen<()> = Screen::new(&Column::new(&[
        &Row::new(&[&Label::new("a"), &Spacer::new(), &Label::new("b")]),
        &Label::new("c"),
    ]));
    assert_eq!(show(&SPREAD, (), Module::Lcd2004).rows()[1].trim(), "c");
}

#[test]
fn scrolling_skips_nothing_of_a_child_that_is_taller_than_the_glass() {
    static NESTED: Screen<()> = Screen::new(&Column::new(&[
        &Column::new(&[&Label::new("a"), &Label::new("b"), &Label::new("c"), &Label::new("d")]),
        &Label::new("e"),
    ]));
    let mut panel = show(&NESTED, (), CELLS);
    let seen = [Next; 4].map(|event| {
        press(&mut panel, &[event]);
        panel.rows().concat().replace(' ', "")
    });
    assert_eq!(seen, ["bc", "cd", "de", "de"]);
}
