//! The selection moves in reading order, and all that it reaches comes into view.

use faceplate::{Event::*, *};
use faceplate_simulator::{Harness, Module};
use proptest::prelude::*;

use crate::support::*;

const NAMES: [&str; 12] = ["Aa", "Bb", "Cc", "Dd", "Ee", "Ff", "Gg", "Hh", "Kk", "Mm", "Nn", "Pp"];

/// An action that sets the model to its number.
const fn item<const N: usize>() -> Action<usize> {
    Action::new(NAMES[N], |chosen| *chosen = N)
}

static ITEMS: [Action<usize>; 12] = [
    item::<0>(),
    item::<1>(),
    item::<2>(),
    item::<3>(),
    item::<4>(),
    item::<5>(),
    item::<6>(),
    item::<7>(),
    item::<8>(),
    item::<9>(),
    item::<10>(),
    item::<11>(),
];

/// The number of the selected item, which must be on the glass; 99 for none.
fn selected(panel: &mut Harness<usize>) -> usize {
    *panel.model_mut() = 99;
    press(panel, &[Select]);
    if let Some(name) = NAMES.get(*panel.model()) {
        assert!(panel.text().concat().contains(name), "{name} is not in {:?}", panel.text());
    }
    *panel.model()
}

fn walk(home: &'static Screen<usize>, module: Module, events: &[Event]) -> Vec<usize> {
    let mut panel = show(home, 99, module);
    let step = |event: &Event| {
        press(&mut panel, &[*event]);
        selected(&mut panel)
    };
    events.iter().map(step).collect()
}

#[track_caller]
fn assert_walk(home: &'static Screen<usize>, events: &[Event], expected: &[usize]) {
    for module in CLASSES {
        assert_eq!(walk(home, module, events), expected, "{module}");
    }
}

#[test]
fn fields_and_menus_are_selected_in_reading_order() {
    static MIXED: Screen<usize> = Screen::new(&Column::new(&[
        &Field::new(&ITEMS[0]),
        &Menu::new("", &[&ITEMS[1], &ITEMS[2]]),
        &Field::new(&ITEMS[3]),
        &Menu::new("", &[&ITEMS[4], &ITEMS[5]]),
    ]));
    assert_walk(&MIXED, &[Next; 5], &[2, 3, 4, 5, 5]);
    assert_walk(
        &MIXED,
        &[Turn(9), Prev, Prev, Prev, Prev, Prev, Prev, Next],
        &[5, 4, 3, 2, 1, 0, 0, 1],
    );
    static WRAPPING: Screen<usize> = Screen::new(&Column::new(&[
        &Field::new(&ITEMS[0]),
        &Menu::new("", &[&ITEMS[1], &ITEMS[2]]).wrap(),
    ]));
    assert_walk(&WRAPPING, &[Next, Next, Next, Prev], &[2, 0, 1, 0]);
}

#[test]
fn a_field_after_pages_comes_after_the_last_page() {
    static BOOK: Screen<usize> = Screen::new(&Column::new(&[
        &Pages::new(&[&Field::new(&ITEMS[0]), &Field::new(&ITEMS[1])]),
        &Field::new(&ITEMS[2]),
    ]));
    assert_walk(&BOOK, &[Next; 6], &[0, 99, 1, 2, 99, 0]);
}

#[test]
fn back_returns_to_the_menu_that_was_left() {
    static OTHER: Screen<usize> = Screen::new(&Label::new("Other"));
    static TWO: Screen<usize> = Screen::new(&Column::new(&[
        &Menu::new("", &[&ITEMS[0], &ITEMS[1]]),
        &Menu::new("", &[&ITEMS[2], &Submenu::new("Go", &OTHER)]),
    ]));
    for module in CLASSES {
        let mut panel = show(&TWO, 99, module);
        press(&mut panel, &[Turn(3)]);
        let left = panel.picture();
        press(&mut panel, &[Select, Back]);
        assert!(panel.picture() == left);
    }
}

#[derive(Clone, Debug)]
enum Tree {
    Label,
    Field,
    Menu(usize),
    Stack(bool, Vec<Tree>),
}

fn build(tree: &Tree, count: &mut usize) -> &'static dyn Widget<usize> {
    let mut take = |most: usize| {
        let items = ITEMS.iter().skip(*count).take(most).map(|item| item as &dyn MenuItem<usize>);
        let items = &*items.collect::<Vec<_>>().leak();
        *count += items.len();
        items
    };
    match tree {
        Tree::Label => leak(Label::new("text")),
        Tree::Field => take(1).first().map_or(leak(Spacer::new()), |item| leak(Field::new(*item))),
        Tree::Menu(rows) => leak(Menu::new("", take(*rows))),
        Tree::Stack(is_row, children) => {
            let children =
                children.iter().map(|child| build(child, count)).collect::<Vec<_>>().leak();
            if *is_row { leak(Row::new(children)) } else { leak(Column::new(children)) }
        }
    }
}

fn tree() -> impl Strategy<Value = Tree> {
    let leaf = prop_oneof![2 => Just(Tree::Label), 3 => Just(Tree::Field), 1 => (1..5_usize).prop_map(Tree::Menu)];
    leaf.prop_recursive(4, 20, 5, |inner| {
        (prop::bool::weighted(0.35), proptest::collection::vec(inner, 1..6))
            .prop_map(|(is_row, children)| Tree::Stack(is_row, children))
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_item_of_any_tree_is_reached_in_order_and_in_view(
        tree in tree(),
        panel in prop_oneof![
            8 => (16..25_u8, 1..5_u8).prop_map(|(columns, rows)| Panel::cells(columns, rows, Rom::A00)),
            2 => (2..7_u16).prop_map(|pages| Panel::mono(96, 8 * pages)),
            1 => (30..100_u16).prop_map(|height| Panel::color(170, height)),
        ],
    ) {
        let mut count = 0;
        let first = leak(Field::new(leak(Action::new("Top", |chosen: &mut usize| *chosen = 50))));
        let home = leak(Screen::new(leak(Column::new(leak([first as &dyn Widget<usize>, build(&tree, &mut count)])))));
        let mut panel = show(home, 99, panel);
        press(&mut panel, &[Next]);
        while selected(&mut panel) != 50 {
            press(&mut panel, &[Prev]);
        }
        for (event, expected) in (0..count).map(|at| (Next, at)).chain((0..count.saturating_sub(1)).rev().map(|at| (Prev, at))) {
            // What lies between two items that are far apart is scrolled through on the way.
            let left = selected(&mut panel);
            let mut reached = (0..40).map(|_| {
                press(&mut panel, &[event]);
                selected(&mut panel)
            });
            prop_assert_eq!(reached.find(|item| event == Prev || ![left, 99].contains(item)), Some(expected));
        }
    }

    #[test]
    fn every_row_of_a_menu_can_be_brought_into_view(is_heading in proptest::collection::vec(prop::bool::weighted(0.6), 1..12), rows in 1..5_u8, wraps: bool) {
        let items = is_heading.iter().zip(&ITEMS).zip(NAMES).map(|((is_heading, item), name)| {
            if *is_heading { leak(Heading::new(name)) as &dyn MenuItem<usize> } else { item }
        });
        let menu = Menu::new("", items.collect::<Vec<_>>().leak());
        let home = leak(Screen::new(leak(if wraps { menu.wrap() } else { menu })));
        let (mut panel, mut seen) = (show(home, 99, Panel::cells(16, rows, Rom::A00)), String::new());
        for event in [[Next; 12], [Prev; 12]].concat() {
            seen += &panel.rows().concat();
            press(&mut panel, &[event]);
        }
        prop_assert!(NAMES[..is_heading.len()].iter().all(|name| seen.contains(name)), "{}", seen);
    }
}

#[test]
fn what_scrolls_within_a_column_that_scrolls_is_read_to_its_end_first() {
    static NESTED: Screen<()> = Screen::new(&Column::new(&[
        &Row::new(&[&Readout::new(|_: &()| 1).digits(9), &Readout::new(|_: &()| 2).digits(9)]),
        &Label::new("a"),
        &Paragraph::new("b\nc\nd"),
        &Paragraph::new("e\nf\ng"),
    ]));
    let mut panel = show(&NESTED, (), CELLS);
    let seen = [Next; 7].map(|event| {
        press(&mut panel, &[event]);
        panel.rows().concat().replace(' ', "")
    });
    assert_eq!(seen, ["←2a", "ab", "bc", "cd", "ef", "fg", "fg"]);
}

#[test]
fn the_scroll_bar_counts_the_rows_that_there_are() {
    let list: &dyn MenuItem<u32> = leak(List::new(|_| 30, |_, _, out| write!(out, "Row")));
    let (row, hidden) =
        (leak(Action::back("Row")), leak(Action::back("Row").visible_if(|_| false)));
    let picture = |items: Vec<&'static dyn MenuItem<u32>>, module, turn| {
        let mut panel = show(leak(Screen::new(leak(Menu::new("", items.leak())))), 0, module);
        press(&mut panel, &[Turn(turn)]);
        panel.picture()
    };
    for module in [MONO, COLOR] {
        for turn in [0, 20, 49] {
            let plain = picture(vec![row; 50], module, turn);
            let with_hidden =
                [vec![hidden as _; 40], vec![row as _; 50], vec![hidden as _; 99]].concat();
            assert!(picture(with_hidden, module, turn) == plain);
            assert!(picture([vec![row as _; 20], vec![list]].concat(), module, turn) == plain);
        }
    }
}

#[test]
fn an_empty_menu_says_where_you_are() {
    static FILES: Screen<u32> = Screen::new(&Menu::new(
        "Files",
        &[&List::new(|count| *count, |_, _, out| write!(out, "File"))],
    ));
    for panel in [
        CELLS.panel(),
        MONO.panel(),
        COLOR.panel(),
        Panel::mono(96, 16),
        Panel::cells(16, 1, Rom::A00),
    ] {
        let mut panel = show(&FILES, 0, panel);
        let empty = panel.picture();
        panel.assert_shows("Files");
        *panel.model_mut() = 1;
        panel.frame().unwrap();
        panel.assert_shows("File");
        *panel.model_mut() = 0;
        panel.frame().unwrap();
        assert!(panel.picture() == empty);
    }
}

#[test]
fn going_home_goes_to_the_first_page() {
    static OTHER: Screen<()> = Screen::new(&Label::new("Other"));
    static HOME: Screen<()> =
        Screen::new(&Pages::new(&[&Label::new("One"), &Label::new("Two")])).on_select(&OTHER);
    for module in CLASSES {
        for away in [&[Next][..], &[Next, Select]] {
            let mut panel = show(&HOME, (), module);
            panel.with_ui(|ui, _| ui.return_home_after_ms(1_000));
            press(&mut panel, away);
            wait(&mut panel, 1_000);
            panel.assert_shows("One");
        }
        let mut panel = show(&HOME, (), module);
        press(&mut panel, &[Next, Select, Back]);
        panel.assert_shows("Two");
    }
}

#[test]
fn what_lies_between_two_fields_is_not_skipped() {
    static FAR: Screen<usize> = Screen::new(&Column::new(&[
        &Field::new(&ITEMS[0]),
        &Label::new("x"),
        &Label::new("FAULT"),
        &Label::new("y"),
        &Field::new(&ITEMS[1]),
    ]));
    let mut panel = show(&FAR, 99, CELLS);
    let seen = [Next; 3].map(|event| {
        press(&mut panel, &[event]);
        panel.text().join(" ")
    });
    assert_eq!(seen, ["→Aa x", "x FAULT", "y →Bb"]);
    panel.with_ui(|ui, _| ui.go_home());
    panel.frame().unwrap();
    assert_eq!(panel.text(), ["Aa", "x"]);
}
