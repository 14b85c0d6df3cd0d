//! Any size of each class, and any rotation.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use faceplate::{Bar, Class, ColorFrame, Column, Label, Panel, Readout, Rom, Screen};
use faceplate_simulator::{Error, Fault, Harness, Module, Picture, Rig, Rotation, Setup};

static HOME: Screen<i32> = Screen::new(&Column::new(&[
    &Readout::new(|value: &i32| *value).unit("°C"),
    &Bar::new(|value: &i32| *value).range(0, 100),
    &Label::new("é→"),
]));

/// The picture after a first frame and a change.
fn picture(setup: impl Into<Setup>) -> Picture {
    let mut panel = Harness::new(&HOME, 10, setup).unwrap();
    panel.frame().unwrap();
    *panel.model_mut() = 57;
    panel.frame().unwrap();
    assert_eq!(panel.frame().unwrap().bytes, 0);
    panel.picture()
}

fn named(name: &str) -> Setup {
    name.parse().unwrap()
}

#[test]
fn each_module_in_each_rotation_shows_what_a_made_up_chip_of_that_size_does() {
    for &module in Module::NAMED.iter().filter(|module| module.panel().class() != Class::Cells) {
        for rotation in Rotation::ALL {
            let setup = Setup::new(module).rotation(rotation);
            assert_eq!(picture(setup.strip()), picture(setup.panel()), "{setup}");
        }
    }
}

#[test]
fn the_driver_turns_the_picture_clockwise_on_the_glass() {
    let corners = [(0, 0), (169, 0), (169, 319), (0, 319)];
    for (rotation, (x, y)) in Rotation::ALL.into_iter().zip(corners) {
        let mut rig = Rig::new(Setup::new(Module::Dem170320).rotation(rotation)).unwrap();
        let mut memory = vec![0; ColorFrame::bytes_needed(rig.panel())];
        let mut frame = ColorFrame::new(rig.panel(), &mut memory).unwrap();
        Pixel(Point::zero(), Rgb565::RED).draw(&mut frame).unwrap();
        rig.flush(&mut frame).unwrap();
        assert_eq!(rig.emulator().picture().dot(x, y), [255, 0, 0], "{rotation:?}");
    }
}

#[test]
fn a_made_up_character_chip_shows_what_a_real_one_does() {
    static TEXT: Screen<()> = Screen::new(&Label::new("é→ 5°Ω¥"));
    for rom in [Rom::A00, Rom::A02, Rom::St7032] {
        let [real, made_up] = [16, 17].map(|columns| {
            let mut panel = Harness::new(&TEXT, (), Panel::cells(columns, 2, rom)).unwrap();
            panel.frame().unwrap();
            (panel.rows()[0].trim().to_owned(), panel.picture().crop(0, 0, 80, 16))
        });
        assert!(real.0.contains("→ 5°Ω¥"), "{}", real.0);
        assert_eq!(real, made_up);
    }
}

#[test]
fn odd_and_extreme_sizes_work_with_a_frame_and_a_strip() {
    let sizes = [
        ("color:480x272", 480, 272),
        ("color:1x1", 1, 1),
        ("color:4096x3", 4096, 3),
        ("color:33x50@270", 50, 33),
        ("mono:96x16", 96, 16),
        ("mono:1x1", 1, 1),
        ("mono:3x4096", 3, 4096),
        ("mono:122x37@90", 37, 122),
        ("cells:16x1", 80, 8),
        ("cells:40x2", 200, 16),
        ("cells:40x4", 200, 32),
        ("cells:1x1", 5, 8),
        ("cells:255x255", 1275, 2040),
    ];
    for (name, width, height) in sizes {
        let shown = picture(named(name));
        assert_eq!((shown.width(), shown.height()), (width, height), "{name}");
        assert_eq!(shown, picture(named(name).strip()), "{name}");
        assert_eq!(named(name).to_string(), name);
    }
    assert_eq!(named("SSD1306:128x32@180").to_string(), "ssd1306-128x32@180");
    assert_eq!(named("ili9341-240x320").to_string(), "ili9341");
    assert_eq!(named(" Colour: 480 × 272 @ 90° ").to_string(), "color:480x272@90");
}

#[test]
fn a_fault_on_a_made_up_chip_lasts_until_it_is_healed() {
    for name in ["color:200x120", "mono:100x50", "cells:24x2"] {
        for fault in [Fault::Noise, Fault::Reset, Fault::Strobe] {
            let mut panel = Harness::new(&HOME, 10, named(name)).unwrap();
            panel.frame().unwrap();
            panel.rig_mut().inject(fault);
            *panel.model_mut() = 57;
            panel.frame().unwrap();
            assert_ne!(panel.picture(), picture(named(name)), "{name} {fault:?}");
            panel.rig_mut().set_healing(true);
            for _ in 0..=10 {
                panel.frame().unwrap();
                panel.wait(500);
            }
            assert_eq!(panel.picture(), picture(named(name)), "{name} {fault:?}");
        }
    }
}

#[test]
fn an_impossible_panel_says_why() {
    let cases = [
        ("color:0x10", "from 1 to 4096 dots"),
        ("mono:128x4097", "from 1 to 4096 dots"),
        ("mono:99999999999999999999x8", "from 1 to 4096 dots"),
        ("cells:256x2", "from 1 to 255 cells"),
        ("cells:16", "as in `cells:40x2`"),
        ("color:-480x272", "as in `color:480x272`"),
        ("color:480x272x16", "as in `color:480x272`"),
        ("mono:", "as in `mono:96x16`"),
        ("grey:256x64", "color:480x272, mono:96x16 or cells:40x2"),
        ("ssd1306:128x48", "ssd1306-128x32"),
        ("color", "as in `color:480x272`"),
        ("dem170320@45", "0, 90, 180 or 270"),
        ("hy1602a@180", "cannot turn"),
    ];
    for (name, cause) in cases {
        let message = name.parse::<Setup>().unwrap_err().to_string();
        assert!(message.contains(name) && message.contains(cause), "{message}");
    }
    assert!(matches!(Harness::new(&HOME, 0, Panel::mono(0, 64)), Err(Error::Panel { .. })));
    let turned = Setup::new(Module::Lcd2004).rotation(Rotation::Deg90);
    assert!(matches!(Rig::new(turned), Err(Error::Panel { .. })));
}
