//! What does not fit is marked, and what is selected can be read whole.

use embedded_graphics::prelude::{Point, Size};
use faceplate::{Event::*, *};
use faceplate_simulator::Harness;

use crate::support::*;

fn row<M>(home: &'static Screen<M>, model: M) -> String {
    show(home, model, CELLS).rows().remove(0)
}

/// Whether each of these can be read at some time in the next seconds.
fn comes_to_show<M>(panel: &mut Harness<M>, parts: &[&str]) -> bool {
    let texts = texts_within(panel, 25).join("\n");
    parts.iter().all(|part| texts.contains(part))
}

#[test]
fn a_long_value_is_marked_keeps_its_label_and_slides_when_selected() {
    static NETWORK: Screen<()> = Screen::new(&Menu::new(
        "",
        &[
            &TextValue::new("Server", |_| "192.168.100.20:8080"),
            &TextValue::new("Serial", |_| "ABCDEFGHIJKLMN"),
        ],
    ));
    assert_eq!(show(&NETWORK, (), CELLS).rows(), ["→Serv. 192.168..", " Seri. ABCDEFG.."]);
    assert_pictures("cut-value", &NETWORK, (), &[]);
    for module in CLASSES {
        assert!(
            comes_to_show(&mut show(&NETWORK, (), module), &["Server", "192.168", ":8080"]),
            "{module}"
        );
    }
    let texts = texts_within(&mut show(&NETWORK, (), CELLS), 8);
    let first_rows: Vec<_> = texts.iter().map(|text| text.split('|').next().unwrap()).collect();
    assert_eq!(
        first_rows[1..5],
        ["→Server ▒", "→Serv. 192.168..", "→Serv. ...168...", "→Serv. ..168.1.."]
    );
    assert!(
        texts.iter().all(|text| text.ends_with("|Seri. ABCDEFG..")),
        "only the selected row slides"
    );
}

#[test]
fn names_that_differ_at_the_end_can_be_told_apart_even_beyond_what_a_look_holds() {
    static FILES: Screen<&str> = Screen::new(&Menu::new(
        "",
        &[&List::new(|_| 2, |stem: &&str, row, out| write!(out, "{stem}_v{}.gco", row + 1))],
    ));
    for module in CLASSES {
        for stem in ["bracket_left_0.2mm_PLA", "bracket_left_0.2mm_PLA_with_brim_and_supports"] {
            let mut panel = show(&FILES, stem, module);
            assert!(comes_to_show(&mut panel, &["bracket", "v1.gco"]), "{module}");
            press(&mut panel, &[Next]);
            assert!(comes_to_show(&mut panel, &["v2.gco"]), "{module}");
        }
    }
}

#[test]
fn a_slide_waits_a_second_and_starts_again_at_an_input_or_a_new_text() {
    static STATUS: Screen<&str> =
        Screen::new(&Menu::new("", &[&TextValue::new("", |text: &&str| text)]));
    for module in CLASSES {
        let mut panel = show(&STATUS, "Warming up the crystal oven", module);
        let at_rest = panel.picture();
        wait(&mut panel, 1_400);
        assert!(panel.picture() == at_rest);
        wait(&mut panel, 1_000);
        assert!(panel.picture() != at_rest);
        press(&mut panel, &[Next]);
        assert!(panel.picture() == at_rest);
        wait(&mut panel, 3_000);
        *panel.model_mut() = "FAULT";
        panel.frame().unwrap();
        panel.assert_shows("FAULT");
        assert_eq!(texts_within(&mut panel, 5).len(), 1, "what fits stands still");
    }
}

#[test]
fn each_step_of_a_choice_shows_where_long_options_differ() {
    static SENSOR: Screen<u8> = Screen::new(&Menu::new(
        "",
        &[&Choice::new(
            "Sensor",
            Binding::new(|it| *it, |it, new| *it = new),
            &[(0, "Grounded thermocouple, type J"), (1, "Grounded thermocouple, type K")],
        )],
    ));
    for module in CLASSES {
        let mut panel = show(&SENSOR, 0, module);
        assert!(comes_to_show(&mut panel, &["Sensor", "Ground", "type J"]), "{module}");
        press(&mut panel, &[Select, Next]);
        panel.assert_shows("type K");
        assert!(comes_to_show(&mut panel, &["Grounded"]), "{module}");
    }
}

const HERTZ: Number<i32, i32> = Number::new("F", Binding::new(|it| *it, |it, new| *it = new));

#[test]
fn a_row_makes_room_for_the_number_that_is_edited() {
    static PAIR: Screen<i32> =
        Screen::new(&Row::new(&[&Field::new(&HERTZ.by_digit()), &Field::new(&HERTZ.unit("Hz"))]));
    assert_pictures("widened", &PAIR, 14_200_000, &[Next, Select, Select, Select, Next]);
    for module in CLASSES {
        let mut panel = show(&PAIR, 14_200_000, module);
        press(&mut panel, &[Next]);
        let before = panel.picture();
        press(&mut panel, &[Select, Select, Select, Next]);
        panel.assert_shows("0024200000");
        if module == CELLS {
            wait(&mut panel, 600);
            assert!(panel.rows()[0].starts_with("→00_4200000"), "{:?}", panel.rows());
        }
        press(&mut panel, &[Back]);
        assert!(panel.picture() == before);
        press(&mut panel, &[Next, Select, Next]);
        panel.assert_shows("14200001 Hz");
    }
}

#[test]
fn on_a_panel_too_narrow_for_a_number_the_digit_that_changes_is_in_view() {
    let narrow = Panel::cells(8, 2, Rom::A00);
    let mut panel = show(menu_of(HERTZ.by_digit()), 1_234_567_890, narrow);
    let rows = [1, 6, 3].map(|selects| {
        press(&mut panel, &vec![Select; selects]);
        panel.rows().remove(0)
    });
    assert_eq!(rows, ["→12345..", "→..567..", "→..67890"]);
    let mut panel = show(menu_of(HERTZ), 1_234_567_890, narrow);
    press(&mut panel, &[Select, Next]);
    assert_eq!(panel.rows()[0], "→..67891");
    let mut panel = show(menu_of(HERTZ.step(100_000).unit("Hz")), 14_200_000, narrow);
    press(&mut panel, &[Select, Next]);
    assert_eq!(panel.rows()[0], "→14300..");
}

#[test]
fn a_number_in_a_label_is_whole_or_marked() {
    static REMAINING: Screen<&str> =
        Screen::new(&Row::new(&[&Label::new("Remaining:"), &Label::bound(|text: &&str| text)]));
    assert_eq!(
        ["1234567 s", "123 s"].map(|text| row(&REMAINING, text)),
        ["Remaining: 123..", "Remaining: 123 s"]
    );
    for module in CLASSES {
        let text = show(&REMAINING, "123456789012345 s", module).text().concat();
        assert!(text.ends_with(".."), "{module}: {text}");
    }
}

#[test]
fn every_widget_marks_the_text_that_it_cuts() {
    const LONG: &str = "Heater 1234567890123456789012345";
    struct Own;
    impl CustomWidget for Own {
        type Model = i32;
        type Look = i32;

        fn extent(&self, _: Style) -> Extent {
            Extent::new(Size::new(1, 1))
        }

        fn look(&self, x: &i32, _: &Sampling<'_>) -> i32 {
            *x
        }

        fn paint_cells(&self, x: &i32, cells: &mut Cells<'_, '_>) {
            cells.text(LONG, Point::new(*x, 0));
        }
    }
    static WIDGETS: [Screen<i32>; 7] = [
        Screen::new(&Label::new(LONG)),
        Screen::new(&Title::new(LONG)),
        Screen::new(&Lamp::new(LONG, |_| true)),
        Screen::new(&Marquee::new(LONG)),
        Screen::new(&Readout::new(|_: &i32| 1).label(LONG)),
        Screen::new(&Readout::new(|_: &i32| 1).unit(LONG)),
        Screen::new(&Menu::new("", &[&Heading::new(LONG)])),
    ];
    for (index, home) in WIDGETS.iter().enumerate() {
        for module in CLASSES {
            let text = show(home, 0, module).text().concat();
            assert!(text.contains("Heater") && text.contains(".."), "{index} on {module}: {text}");
        }
    }
    static OWN: Screen<i32> = Screen::new(&Own);
    assert_eq!(
        [0, -8, -20].map(|x| row(&OWN, x)),
        ["Heater 1234567..", "..456789012345..", "..6789012345    "]
    );
}

#[test]
fn a_number_that_is_broken_over_lines_is_marked_on_both() {
    static SERIAL: Screen<()> = Screen::new(&Paragraph::new("12345678901234567890"));
    assert_eq!(show(&SERIAL, (), CELLS).rows(), ["12345678901234..", "..567890        "]);
}

#[test]
fn a_label_with_no_room_leaves_its_mark() {
    const VOLTS: Readout<i32, i32> = Readout::new(|it: &i32| *it).decimals(3).unit("V");
    static READINGS: Screen<i32> =
        Screen::new(&Row::new(&[&VOLTS.label("In"), &VOLTS.label("Out")]));
    static FIELDS: Screen<i32> =
        Screen::new(&Row::new(&[&Field::new(&HERTZ), &Field::new(&HERTZ)]));
    static AT_START: Screen<i32> = Screen::new(&VOLTS.label("In").align(Align::Start));
    assert_eq!(row(&READINGS, 12_345), "▒12.35 V ▒12.3 V");
    assert_eq!(row(&FIELDS, 123_456), "▒123456 ▒ 123456");
    for module in CLASSES {
        show(&AT_START, 12_345, module).assert_shows("In 12.345 V");
    }
}

#[test]
fn a_warning_keeps_its_mark() {
    const COUNT: Readout<i32, i32> = Readout::new(|it: &i32| *it).warn_above(10);
    static AT_END: Screen<i32> = Screen::new(&Row::new(&[&Label::new("Count"), &COUNT]));
    static LARGE: Screen<i32> = Screen::new(&COUNT.large());
    let rows = [9, 99, 9_999].map(|count| row(&AT_END, count).trim_end().to_owned());
    assert_eq!(rows, ["Count    9", "Count  !99", "Count 10!k"]);
    assert!(row(&LARGE, 9_999).contains('!'));
    let flow = menu_of(
        Value::new("Flow", |it: &i32| *it).unit("litres a minute, on average").warn_above(10),
    );
    for module in CLASSES {
        let text = show(flow, 99, module).text().concat();
        assert!(text.contains("99") && text.ends_with("..!"), "{module}: {text}");
    }
}

#[test]
fn half_of_a_large_digit_is_never_shown() {
    static TALL: Screen<i32> = Screen::new(&Column::new(&[
        &Label::new("a"),
        &Readout::new(|it: &i32| *it).digits(3).large(),
        &Label::new("b"),
    ]));
    let mut panel = show(&TALL, 789, CELLS);
    assert_eq!(panel.text(), ["a", "789"]);
    press(&mut panel, &[Turn(2)]);
    assert_eq!(panel.text(), ["789", "b"]);
}

#[test]
fn an_overflowing_row_shows_that_there_is_more() {
    static STATUS: Screen<i32> = Screen::new(&Row::new(&[
        &Label::new("Out"),
        &Readout::new(|it: &i32| *it).unit("V"),
        &Label::new("Load"),
        &Readout::new(|it: &i32| *it).unit("A"),
        &Lamp::new("FAULT", |_| true),
    ]));
    assert_eq!(row(&STATUS, 12), "Out   12 V Load→");
    assert_pictures("row-more", &STATUS, 12, &[]);
    assert_pictures("row-more-scrolled", &STATUS, 12, &[Next]);
    for module in CLASSES {
        let mut panel = show(&STATUS, 12, module);
        press(&mut panel, &[Turn(9)]);
        panel.assert_shows("FAULT");
    }
    static JUST_FITS: Screen<()> = Screen::new(&Row::new(&[
        &Spacer::new(),
        &Readout::new(|_: &()| 1).digits(16),
        &Spacer::new(),
    ]));
    assert_eq!(row(&JUST_FITS, ()), "               1");
}

#[test]
fn short_labels_from_the_model_share_a_row() {
    static SHORT: Screen<()> = Screen::new(&Row::new(&[
        &Label::bound(|_| "CV").capacity(2),
        &Label::bound(|_| "24V").capacity(3),
    ]));
    static USUAL: Screen<()> =
        Screen::new(&Row::new(&[&Label::bound(|_| "CV"), &Label::bound(|_| "24V")]));
    for module in CLASSES {
        for home in [&SHORT, &USUAL] {
            show(home, (), module).assert_shows("CV 24V");
        }
    }
}

#[test]
fn a_large_label_has_one_size_unless_it_is_a_number_with_its_unit() {
    let ink = |text, size, module| {
        let picture =
            show(leak(Screen::new(leak(Label::<()>::new(text).size(size)))), (), module).picture();
        picture.dots().iter().filter(|dot| **dot != picture.dots()[0]).count()
    };
    for module in [MONO, COLOR] {
        let is_small =
            |text| ink(text, TextSize::Large, module) == ink(text, TextSize::Heading, module);
        assert_eq!(["OFF", "HOLD", "CH1", "5 Ohm"].map(is_small), [true; 4]);
        assert_eq!(["12.5", "12.5 V", "OL"].map(is_small), [false; 3]);
    }
}

#[test]
fn every_step_through_options_that_differ_in_several_places_is_visible() {
    const PORTS: &[(u8, &str)] = &[
        (0, "UART1 115200 baud 8N1"),
        (1, "UART1 115200 baud 8E1"),
        (2, "UART2 115200 baud 8E1"),
        (3, "UART2 115200 baud 8N1"),
    ];
    let home =
        menu_of(Choice::new("Port", Binding::new(|it: &u8| *it, |it, new| *it = new), PORTS));
    for module in CLASSES {
        let mut panel = show(home, 0, module);
        press(&mut panel, &[Select]);
        for event in [[Next; 4], [Prev; 4]].concat() {
            let before = panel.picture();
            press(&mut panel, &[event]);
            assert!(panel.picture() != before);
        }
    }
}

#[test]
fn a_reading_does_not_overload_for_the_sake_of_its_label() {
    static SPEED: Screen<i32> =
        Screen::new(&Readout::new(|it: &i32| *it).label("Speed").unit("rpm"));
    assert_eq!(show(&SPEED, 1_200, Panel::cells(8, 2, Rom::A00)).rows()[0], "1200 rpm");
}

#[test]
fn text_with_a_live_number_in_it_still_slides_to_its_end() {
    let home = menu_of(TextValue::formatted("", |count: &u8, out| {
        write!(out, "{count} packets sent, 7 lost")
    }));
    let mut panel = show(home, 9, CELLS);
    let seen = [10, 9].repeat(4).into_iter().flat_map(|count| {
        *panel.model_mut() = count;
        texts_within(&mut panel, 1)
    });
    assert!(seen.collect::<String>().contains("7 lost"));
}
