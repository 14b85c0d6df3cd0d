use faceplate_simulator::Picture;

use crate::{Desk, PANELS};

/// Elsewhere there is always a display, and the command would wait for its window to be closed.
#[cfg(target_os = "linux")]
#[test]
fn with_no_display_the_view_is_saved_and_its_path_printed() {
    let desk = Desk::new();
    let outcome = desk.run("");
    assert_eq!(outcome.code, Some(0), "{}", outcome.stderr);
    let view = Picture::load_png(outcome.stdout.trim_end()).unwrap();

    assert_eq!(desk.run("--png view.png").code, Some(0));
    assert_eq!(view, Picture::load_png(desk.path("view.png")).unwrap());
}

#[test]
fn fewer_panels_make_a_smaller_view() {
    let desk = Desk::new();
    let height = |panels: &str| {
        assert_eq!(desk.run(&format!("--png view.png {panels}")).code, Some(0));
        Picture::load_png(desk.path("view.png")).unwrap().height()
    };
    assert!(height("--panel hy1602a") < height("--panel hy1602a,lcd2004"));
}

#[test]
fn it_describes_itself() {
    let desk = Desk::new();
    let list = desk.run("list").stdout;
    assert!(PANELS.iter().chain(&["supply", "voltage"]).all(|name| list.contains(name)), "{list}");
    let more = ["ili9341", "st7735s", "st7796s", "ssd1306", "sh1106", "st7032", "color:480x272"];
    assert!(more.iter().chain(&["amber", "compact"]).all(|name| list.contains(name)), "{list}");
    assert_eq!(desk.run("--version").stdout, format!("faceplate {}\n", env!("CARGO_PKG_VERSION")));
    assert!(desk.run("--help").stdout.contains("Examples:"));
    assert!(desk.run("play --help").stdout.contains("set NAME VALUE"));
}
