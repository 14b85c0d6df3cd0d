use std::fs;

use crate::{Desk, PANELS};

const VERSION_1: &str = include_str!("fixtures/version-1.script");

#[test]
fn version_1_plays_on_every_panel() {
    let sizes = [(80, 16), (80, 16), (128, 64), (240, 128), (170, 320)];
    for (panel, size) in PANELS.into_iter().zip(sizes) {
        let desk = Desk::new();
        desk.play(VERSION_1, &format!("--panel {panel}"));
        assert_eq!((desk.files().len(), desk.bytes().len()), (6, 5));
        assert_eq!((desk.frame(0).width(), desk.frame(0).height()), size);
        for index in 1..5 {
            assert_ne!(desk.frame(index), desk.frame(index - 1), "{panel}, frame {index}");
        }
        let dashboard = desk.frame(3);
        desk.play(
            "set title Bench B\nset voltage 5\nset current 0.25\nframe",
            &format!("--panel {panel}"),
        );
        assert_eq!(desk.frame(0), dashboard, "{panel}");
    }
}

#[test]
fn frames_are_8_bit_rgb_and_the_log_has_four_kinds_of_line() {
    let desk = Desk::new();
    desk.play("frame\nframe", "--panel dem170320");
    let png = fs::read(desk.path("out/frame-0000.png")).unwrap();
    assert_eq!(png[24..26], [8, 2], "bit depth and colour type");

    let log = desk.log();
    assert!(log.contains("c 2a\nd 00 23 00 cc\n") && log.ends_with("\nframe\nframe\n"));
    let is_byte =
        |word: &str| u8::from_str_radix(word, 16).is_ok_and(|b| format!("{b:02x}") == word);
    for line in log.lines() {
        match line.split_once(' ') {
            Some(("c" | "d", bytes)) => assert!(bytes.split(' ').all(is_byte), "{line}"),
            Some(("w", micros)) => assert!(micros.parse::<u32>().is_ok(), "{line}"),
            _ => assert_eq!(line, "frame"),
        }
    }
}

#[test]
fn a_file_from_notepad_gives_the_clean_result() {
    let (clean, untidy) = (Desk::new(), Desk::new());
    clean.play("set title Prüfung\nset voltage 1.234\nframe\n", "--panel 64128k");
    let text = "\u{FEFF}SET Title\t„Prüfung“\r\n set VOLTAGE 1,234 \r\nFrame";
    let bytes: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    untidy.play(bytes, "--panel 64128K --demo Supply --buffer FRAME");
    assert_eq!((untidy.frame(0), untidy.log()), (clean.frame(0), clean.log()));

    let outcome =
        untidy.try_play(b"set title Pr\xFCfung\nset voltage 1.234\nframe", "--panel 64128k");
    assert!(outcome.stderr.contains("read as Windows-1252"), "{}", outcome.stderr);
    assert_eq!((outcome.code, untidy.frame(0)), (Some(0), clean.frame(0)));
}

#[test]
fn a_bad_script_writes_and_removes_nothing() {
    let desk = Desk::new();
    let outcome = desk.try_play("frame\nset voltage 1.234,5\n", "--panel hy1602a");
    assert_eq!(outcome.code, Some(1));
    assert!(outcome.stderr.starts_with("error: test.script: line 2: "), "{}", outcome.stderr);
    assert!(!desk.path("out").exists());

    desk.play("frame\nframe", "--panel hy1602a");
    for (script, cause) in [("frame\njump", "line 2"), ("# empty", "no `frame` line")] {
        let outcome = desk.try_play(script, "--panel hy1602a");
        assert!(outcome.code == Some(1) && outcome.stderr.contains(cause), "{}", outcome.stderr);
        assert_eq!(desk.files(), ["bus.log", "frame-0000.png", "frame-0001.png"]);
    }
}

#[test]
fn a_second_run_removes_stale_frames_and_nothing_else() {
    let desk = Desk::new();
    desk.play("frame\nframe\nframe", "--panel hy1602a");
    let mine =
        ["frame-+001.png", "frame-00001.png", "frame-0001.png.bak", "frame-1.png", "notes.txt"];
    for name in mine {
        fs::write(desk.path("out").join(name), "mine").unwrap();
    }
    desk.play("frame", "--panel hy1602a");
    let mut expected = [&mine[..], &["bus.log", "frame-0000.png"]].concat();
    expected.sort_unstable();
    assert_eq!(desk.files(), expected);
    assert_eq!(desk.bytes().len(), 1);
}

#[test]
fn what_cannot_be_found_is_named() {
    let desk = Desk::new();
    fs::write(desk.path("ok.script"), "frame").unwrap();
    let cases = [
        ("lost.script --panel hy1602a --out out", 1, "lost.script: "),
        ("ok.script --panel hy1602a --out ok.script", 1, "needs a folder"),
        ("ok.script --panel nokia --out out", 2, "dem16227, hy1602a"),
        ("ok.script --panel hy1602a --out out --demo toaster", 2, "the demos are supply"),
    ];
    for (arguments, code, cause) in cases {
        let outcome = desk.run(&format!("play {arguments}"));
        assert!(outcome.code == Some(code) && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}

#[test]
fn a_fault_lasts_unless_healing_is_on() {
    let five_seconds = "wait 500\nframe\n".repeat(10);
    let script = format!("frame\nfault strobe\nfault reset\nfault noise\n{five_seconds}");
    for panel in PANELS {
        let desk = Desk::new();
        desk.play(&script, &format!("--panel {panel}"));
        assert_ne!(desk.frame(10), desk.frame(0), "{panel}");
        desk.play(&script, &format!("--panel {panel} --heal"));
        assert_eq!(desk.frame(10), desk.frame(0), "{panel}");
    }
}
