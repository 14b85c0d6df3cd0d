//! Random trees and texts on panels of any size, read from the glass against the fitting rules.
//!
//! Every text is made of a digit of its own and ends in a 0. So a run of a digit with no 0 after
//! it, or one that is shorter than it should be, has been cut and must have a mark beside it.

use faceplate::{Event::*, *};
use faceplate_simulator::{Harness, Rig};
use proptest::{prelude::*, sample::select};

use crate::support::*;

#[derive(Clone, Debug)]
enum Tree {
    /// The kind of widget, and the lengths of its two texts.
    Leaf(u8, usize, usize),
    Stack(u8, Vec<Tree>),
}

fn tree() -> impl Strategy<Value = Tree> {
    let length = || prop_oneof![1..6_usize, 1..45_usize];
    let leaf = (0..10_u8, length(), length())
        .prop_map(|(kind, first, second)| Tree::Leaf(kind, first, second));
    leaf.prop_recursive(3, 6, 3, |inner| {
        (0..3_u8, proptest::collection::vec(inner, 1..4))
            .prop_map(|(kind, children)| Tree::Stack(kind, children))
    })
}

/// The texts that a tree was built with.
#[derive(Default)]
struct Texts(Vec<&'static str>);

impl Texts {
    fn add(&mut self, length: usize) -> &'static str {
        if self.0.len() == 9 {
            return "x";
        }
        self.0.push(((self.0.len() + 1).to_string().repeat(length) + "0").leak());
        self.0[self.0.len() - 1]
    }

    fn choice(&mut self, label: usize, value: usize) -> &'static dyn MenuItem<u8> {
        leak(Choice::new(
            self.add(label),
            Binding::new(|it| *it, |_, _| {}),
            leak([(0, self.add(value))]),
        ))
    }

    fn build(&mut self, tree: &Tree) -> &'static dyn Widget<u8> {
        match *tree {
            Tree::Leaf(0, length, _) => leak(Label::new(self.add(length)).align(Align::End)),
            Tree::Leaf(1, length, _) => leak(Title::new(self.add(length))),
            Tree::Leaf(2, length, _) => leak(Marquee::new(self.add(length))),
            Tree::Leaf(3, length, _) => leak(Paragraph::new(self.add(length))),
            Tree::Leaf(4, length, _) => leak(Lamp::new(self.add(length), |_| true)),
            Tree::Leaf(5, length, _) => {
                leak(Readout::new(|_: &u8| f32::INFINITY).label(self.add(length)))
            }
            Tree::Leaf(6, length, _) => {
                leak(Readout::new(|_: &u8| f32::INFINITY).unit(self.add(length)))
            }
            Tree::Leaf(7, label, value) => leak(Field::new(self.choice(label, value))),
            Tree::Leaf(_, first, second) => {
                let items = [self.choice(first, second), leak(Heading::new(self.add(second)))];
                leak(Menu::new(self.add(first), leak(items)))
            }
            Tree::Stack(kind, ref children) => {
                let children =
                    children.iter().map(|child| self.build(child)).collect::<Vec<_>>().leak();
                match kind {
                    0 => leak(Row::new(children)),
                    1 => leak(Column::new(children)),
                    _ => leak(Flow::new(children)),
                }
            }
        }
    }

    /// A piece of a text that lacks the mark for a side where it was cut.
    fn unmarked(&self, line: &str) -> Option<String> {
        let line: Vec<char> = line.chars().collect();
        // The reader gives U+FFFD for a character that an edge runs through.
        let is_mark =
            |at: usize| line.get(at).is_some_and(|it| ['.', Rig::GLYPH, '\u{FFFD}'].contains(it));
        let mut start = 0;
        while start < line.len() {
            let Some(text) = line[start]
                .to_digit(10)
                .and_then(|digit| self.0.get((digit as usize).checked_sub(1)?))
            else {
                start += 1;
                continue;
            };
            let repeats = line[start..].iter().take_while(|it| **it == line[start]).count();
            let has_end = line.get(start + repeats) == Some(&'0');
            let is_marked = match has_end {
                true => repeats + 1 == text.len() || is_mark(start.wrapping_sub(1)),
                false => is_mark(start + repeats),
            };
            if !is_marked {
                return Some(line[start..start + repeats].iter().collect());
            }
            start += repeats;
        }
        None
    }
}

fn panel() -> impl Strategy<Value = Panel> {
    prop_oneof![
        6 => (8..41_u8, 1..5_u8).prop_map(|(columns, rows)| Panel::cells(columns, rows, Rom::A00)),
        1 => (64..160_u16, 2..7_u16).prop_map(|(width, pages)| Panel::mono(width, 8 * pages)),
        1 => (128..240_u16, 40..130_u16).prop_map(|(width, height)| Panel::color(width, height)),
    ]
}

fn lines<M>(panel: &Harness<M>) -> Vec<String> {
    if panel.rig().panel().class() == Class::Cells {
        return panel.rows();
    }
    // A marquee's marks stand at its edges, up to a character's width from the text.
    panel.text().iter().map(|line| line.replace(".. ", "..").replace(" ..", "..")).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn nothing_is_cut_without_a_mark(
        tree in tree(),
        panel in panel(),
        steps in proptest::collection::vec((select(&[Next, Next, Next, Prev, Select, Back][..]), 0..6_000_u32), 6),
    ) {
        let mut texts = Texts::default();
        let mut panel = show(leak(Screen::new(texts.build(&tree))), 0, panel);
        for (event, millis) in steps {
            for line in lines(&panel) {
                prop_assert_eq!(texts.unmarked(&line), None, "{:?}", lines(&panel));
            }
            panel.send(event);
            wait(&mut panel, millis);
        }
    }

    #[test]
    fn a_reading_is_true_to_its_last_digit_and_keeps_its_warning(
        value in prop_oneof![-2_000..2_000_i32, any::<i32>()],
        decimals in 0..5_u8,
        (unit, label) in (select(&["", "V", "%"][..]), select(&["", "Input"][..])),
        is_item: bool,
        columns in 4..20_u8,
    ) {
        let home = match is_item {
            true => menu_of(Value::new(label, |it: &i32| *it).decimals(decimals).unit(unit).warn_above(0)),
            false => {
                let readout = Readout::new(|it: &i32| *it).decimals(decimals).unit(unit).label(label);
                leak(Screen::new(leak(readout.warn_above(0))))
            }
        };
        let row = show(home, value, Panel::cells(columns, 1, Rom::A00)).rows().remove(0);
        prop_assert_eq!(row.contains('!'), value > 0, "{}", row);
        let Some(start) = row.find(|it: char| it.is_ascii_digit()) else {
            prop_assert!(["OL", "..", "▒"].iter().any(|mark| row.contains(mark)), "{}", row);
            return Ok(());
        };
        let digits: String = row[start..].chars().take_while(|it| it.is_ascii_digit() || *it == '.').collect();
        let rest = row[start + digits.len()..].trim_start_matches([' ', '!']);
        let prefix = rest.chars().next().and_then(|it| "kMG".find(it)).map_or(1.0, |at| 1e3_f64.powi(at as i32 + 1));
        let sign = if row[..start].ends_with('-') { -1.0 } else { 1.0 };
        let last_place = prefix / 10_f64.powi(digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32));
        if !digits.ends_with("..") && !rest.starts_with(Rig::GLYPH) {
            let error = sign * digits.parse::<f64>().unwrap() * prefix - f64::from(value) / 10_f64.powi(decimals.into());
            prop_assert!(error.abs() <= last_place * 0.500_1, "{}", row);
        }
    }

    #[test]
    fn all_of_the_selected_row_comes_into_view(label in 1..27_usize, value in 1..27_usize, columns in 6..25_u8) {
        let [label, value] = [('A', label), ('a', value)].map(|(first, length)| &*(first..).take(length).collect::<String>().leak());
        let item = Choice::new(label, Binding::new(|it: &u8| *it, |_, _| {}), leak([(0, value)]));
        let seen = texts_within(&mut show(menu_of(item), 0, Panel::cells(columns, 1, Rom::A00)), 22).concat();
        prop_assert!(label.chars().chain(value.chars()).all(|letter| seen.contains(letter)), "{}", seen);
    }
}
