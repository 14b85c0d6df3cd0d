//! `--panel` with sizes and rotations, and `--theme`.

use faceplate_simulator::{Picture, THEMES};

use crate::Desk;

const READING: &str = "set voltage 12.345\nframe\nset voltage 12.346\nframe";

#[test]
fn play_takes_every_kind_of_name() {
    let panels = [
        ("ili9341", 240, 320),
        ("ILI9341@90", 320, 240),
        ("st7735s", 128, 160),
        ("st7796s@270", 480, 320),
        ("ssd1306", 128, 64),
        ("sh1106@180", 128, 64),
        ("st7032", 80, 16),
        ("color:480x272", 480, 272),
        ("mono:96x16", 96, 16),
        ("cells:40x2", 200, 16),
        ("cells:16x1", 80, 8),
        ("cells:24x2", 120, 16),
    ];
    for (panel, width, height) in panels {
        let desk = Desk::new();
        desk.play(READING, &format!("--panel {panel}"));
        assert_eq!((desk.frame(0).width(), desk.frame(0).height()), (width, height), "{panel}");
        assert_ne!(desk.frame(0), desk.frame(1), "{panel}");
        let bytes = desk.bytes();
        assert!(0 < bytes[1] && bytes[1] < bytes[0] / 4, "{panel}: {bytes:?}");
    }
}

#[test]
fn play_draws_in_the_theme_that_is_named() {
    let theme = |wanted| THEMES.iter().find(|(name, _)| *name == wanted).unwrap().1;
    let desk = Desk::new();
    desk.play(READING, "--panel amg240128 --theme compact");
    assert!(desk.frame(1).shows("12.346 V", theme("compact")));
    assert!(!desk.frame(1).shows("12.346 V", theme("normal")));

    // The oven has a setting of its own for the theme.
    for demo in ["supply", "oven"] {
        let [usual, light, contrast] =
            ["", "--theme light", "--theme HIGH_CONTRAST"].map(|option| {
                desk.play("frame", &format!("--panel st7735s --demo {demo} {option}"));
                desk.frame(0)
            });
        assert!(usual != light && light != contrast && contrast != usual, "{demo}");
    }
}

#[test]
fn in_the_window_a_theme_goes_to_the_panels_of_its_class() {
    let desk = Desk::new();
    let view = |options: &str| {
        let outcome = desk.run(&format!("--png view.png --panel st7735s@90,mono:96x32 {options}"));
        assert_eq!(outcome.code, Some(0), "{}", outcome.stderr);
        Picture::load_png(desk.path("view.png")).unwrap()
    };
    let (usual, amber) = (view(""), view("--theme amber"));
    assert_ne!(usual, amber);
    assert_eq!(amber, view("--theme compact,amber"));
    assert_ne!(amber, view("--theme normal --theme amber"));
}

#[test]
fn an_impossible_panel_or_theme_is_refused_before_anything_is_written() {
    let cases = [
        ("--panel color:0x272", "each side must be from 1 to 4096 dots"),
        ("--panel cells:300x2", "each side must be from 1 to 255 cells"),
        ("--panel mono:96", "as in `mono:96x16`"),
        ("--panel ili9341@45", "must be 0, 90, 180 or 270"),
        ("--panel st7032@90", "cannot turn its characters"),
        ("--panel ili9341 --theme pink", "the themes are dark, light"),
        ("--panel ssd1306 --theme amber", "is for colour panels; `ssd1306` takes normal, compact"),
    ];
    let desk = Desk::new();
    for (options, cause) in cases {
        for outcome in [desk.try_play("frame", options), desk.run(&format!("--png out {options}"))]
        {
            assert!(
                outcome.code == Some(2) && outcome.stderr.contains(cause),
                "{}",
                outcome.stderr
            );
            assert!(!desk.path("out").exists());
        }
    }
    let outcome = desk.run("--png out --theme dark,light");
    assert!(outcome.code == Some(2) && outcome.stderr.contains("both"), "{}", outcome.stderr);
}
