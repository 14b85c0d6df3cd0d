//! When a popup takes input, which one shows, and that it can be read on any panel.

use faceplate::{Event::*, *};
use faceplate_simulator::{Harness, Setup};

use crate::support::*;

static HOME: Screen<u8> = Screen::new(&Menu::new(
    "",
    &[&Action::new("Count", |count| *count += 1), &Action::show("Work", &BUSY)],
));
static HOT: Message = Message::new("Too hot").until_dismissed();
static FIRE: Message = Message::new("Fire").until_dismissed().role(Role::Alarm);
static BUSY: Message = Message::new("Busy").until_dismissed();
static SAVED: Message = Message::new("Saved");
static RESET: Dialog<u8> = Dialog::new("Reset?", |count| *count = 100);

fn raise(panel: &mut Harness<u8>, popup: &'static dyn Popup<u8>) {
    panel.with_ui(|ui, _| ui.show(popup));
    panel.frame().unwrap();
}

fn showing(popup: &'static dyn Popup<u8>, setup: impl Into<Setup>) -> Harness<u8> {
    let mut panel = show(&HOME, 0, setup);
    raise(&mut panel, popup);
    panel
}

#[test]
fn queued_events_do_nothing_before_the_popup_has_reached_the_glass() {
    for module in CLASSES {
        for (popup, text) in
            [(&HOT as &dyn Popup<u8>, "Too hot"), (&SAVED, "Saved"), (&RESET, "Reset?")]
        {
            let mut panel = show(&HOME, 0, module);
            panel.with_ui(|ui, count| {
                ui.show(popup);
                for event in [Turn(1), Select, Back, Select] {
                    ui.handle(event, count);
                    ui.update(count, 0);
                }
            });
            panel.frame().unwrap();
            panel.assert_shows(text);
            press(&mut panel, &[Select]);
            assert!(!panel.shows(text) && *panel.model() == 0);
        }
    }
}

#[test]
fn half_a_flush_lets_no_input_in_and_uses_up_none_of_a_notes_time() {
    use faceplate_bus::{Budget, Display, Spi, Status};
    let chip = faceplate_emulator::Emulator::new(faceplate_emulator::Module::displaytech_64128k());
    let (link, mut buffer, mut storage) =
        (Spi::new(chip.spi_device(), chip.dc()), [0; 256], [0; 512]);
    let driver = faceplate_st7565::St7565::displaytech_64128k();
    let mut lcd = Display::new(driver, link, chip.delay(), Buffer::strip(&mut buffer)).unwrap();
    let mut ui = Ui::new(&HOME, lcd.panel(), MONO.theme(), &mut storage).unwrap();
    ui.update(&0, 0);
    lcd.flush(&mut ui).unwrap();
    ui.show(&SAVED);
    ui.update(&0, 0);
    let mut flushes = 0;
    while lcd.flush_within(&mut ui, Budget::bytes(40)).unwrap() != Status::Complete {
        flushes += u32::from(!ui.takes_input());
        ui.update(&0, 1_000 * flushes);
    }
    ui.update(&0, 1_000 * flushes + 1_999);
    assert!(flushes > 5 && ui.takes_input() && ui.is_showing(&SAVED), "{flushes}");
}

#[test]
fn a_turn_under_way_does_not_close_a_lasting_message_but_a_new_one_does() {
    for module in CLASSES {
        let mut panel = showing(&HOT, module);
        for millis in [30, 30, 400, 400, 400] {
            panel.wait(millis);
            press(&mut panel, &[Turn(1)]);
            panel.assert_shows("Too hot");
        }
        panel.wait(500);
        press(&mut panel, &[Prev]);
        assert!(panel.picture() == show(&HOME, 0, module).picture());
    }
}

#[test]
fn a_lasting_message_is_back_after_a_note_or_a_question() {
    for module in CLASSES {
        let mut panel = showing(&HOT, module);
        raise(&mut panel, &SAVED);
        assert!(panel.shows("Saved") && !panel.shows("Too hot"));
        wait(&mut panel, 2_000);
        panel.assert_shows("Too hot");

        raise(&mut panel, &SAVED);
        panel.with_ui(|ui, count| [Select, Select].map(|event| ui.handle(event, count)));
        panel.frame().unwrap();
        panel.assert_shows("Too hot");

        raise(&mut panel, &RESET);
        press(&mut panel, &[Next, Select, Next]);
        assert!(panel.shows("Too hot") && *panel.model() == 100);
    }
}

#[test]
fn the_firmware_clears_an_alarm_whatever_is_on_top() {
    for module in CLASSES {
        let mut panel = showing(&HOT, module);
        raise(&mut panel, &SAVED);
        assert!(panel.with_ui(|ui, _| ui.is_showing(&HOT)));
        panel.with_ui(|ui, _| ui.withdraw(&HOT));
        wait(&mut panel, 1_999);
        panel.assert_shows("Saved");
        wait(&mut panel, 1);
        assert!(panel.picture() == show(&HOME, 0, module).picture());

        raise(&mut panel, &HOT);
        raise(&mut panel, &SAVED);
        panel.with_ui(|ui, _| ui.dismiss());
        panel.frame().unwrap();
        assert!(panel.picture() == show(&HOME, 0, module).picture());
    }
}

#[test]
fn only_an_alarm_waits_beneath_another_lasting_message() {
    let mut panel = showing(&FIRE, CELLS);
    for popup in [&BUSY, &HOT, &HOT] {
        raise(&mut panel, popup);
    }
    let texts = [(); 3].map(|()| {
        let text = panel.text().remove(0);
        press(&mut panel, &[Back]);
        text
    });
    assert_eq!(texts, ["Too hot", "Fire", "→Count"]);
}

#[test]
fn a_note_replaces_a_message_that_an_action_opened() {
    let mut panel = show(&HOME, 0, CELLS);
    press(&mut panel, &[Next, Select]);
    raise(&mut panel, &SAVED);
    assert!(!panel.with_ui(|ui, _| ui.is_showing(&BUSY)));
}

const SMALL: [Panel; 8] = [
    Panel::cells(16, 1, Rom::A00),
    Panel::cells(8, 2, Rom::A00),
    Panel::cells(20, 4, Rom::A00),
    Panel::mono(96, 16),
    Panel::mono(128, 32),
    Panel::mono(64, 48),
    Panel::color(160, 40),
    Panel::color(170, 320),
];

#[test]
fn the_text_and_the_answers_can_be_read_on_every_panel() {
    static WORDY: Dialog<u8> = Dialog::new("Erase all saved work now?", |_| {})
        .answers("Let it all be for me", "Go and do it");
    for panel in SMALL {
        showing(leak(Message::new("Hot")), panel).assert_shows("Hot");
        for (dialog, words) in
            [(&RESET, "Reset? No Yes"), (&WORDY, "Erase all saved work now? Let for me Go and do")]
        {
            let mut panel = showing(dialog, panel);
            let mut texts = texts_within(&mut panel, 20);
            press(&mut panel, &[Next]);
            texts.extend(texts_within(&mut panel, 20));
            let unread = words.split(' ').find(|word| !texts.concat().contains(word));
            assert_eq!(unread, None, "{:?}: {texts:?}", panel.rig().panel());
        }
    }
    for (name, panel) in [("96x16", SMALL[3]), ("128x32", SMALL[4]), ("170x320", SMALL[7])] {
        for (kind, popup) in
            [("message", &HOT as &dyn Popup<u8>), ("dialog", &RESET), ("wordy", &WORDY)]
        {
            showing(popup, panel)
                .picture()
                .assert_matches(format!("pictures/popup-{kind}-{name}.png"));
        }
    }
}

#[test]
fn on_one_line_the_answers_follow_the_question_or_show_at_a_turn() {
    static ERASE: Dialog<u8> = Dialog::new("Erase the log?", |_| {});
    assert_eq!(showing(&RESET, SMALL[0]).rows(), ["Reset? [No] Yes "]);
    assert_eq!(
        texts_within(&mut showing(&ERASE, SMALL[0]), 4),
        ["Erase the log?..", "[No] Yes", "Erase the log?.."]
    );
    let mut panel = showing(&ERASE, SMALL[0]);
    press(&mut panel, &[Next]);
    assert_eq!(panel.text(), ["No [Yes]"]);
}

#[test]
fn part_of_an_answer_never_passes_for_all_of_it() {
    static OVERWRITE: Dialog<u8> =
        Dialog::new("Save?", |_| {}).answers("Do not overwrite it", "Overwrite");
    for panel in [CELLS.panel(), SMALL[0], SMALL[3], SMALL[7]] {
        let texts = texts_within(&mut showing(&OVERWRITE, panel), 8).concat();
        assert!(
            texts.contains("..overwrite")
                && texts.matches("overwrite").count() == texts.matches("..overwrite").count(),
            "{texts}"
        );
    }
}

#[test]
fn the_turn_and_the_press_of_an_edit_do_not_answer_yes_to_a_question_that_interrupts_it() {
    let home =
        menu_of(Number::new("N", Binding::new(|count: &u8| *count, |count, new| *count = new)));
    let mut panel = show(home, 0, CELLS);
    press(&mut panel, &[Select, Next]);
    raise(&mut panel, &RESET);
    panel.wait(30);
    press(&mut panel, &[Next, Select]);
    assert_eq!(*panel.model(), 0);
}
