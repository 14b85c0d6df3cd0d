//! The bring-up sequence, as the glass shows it.

use faceplate::{Class, TestPicture};
use faceplate_emulator::Picture;
use faceplate_mipi_dcs::Rotation;

use crate::wirings::{self, Setup};

fn sequence(setup: &Setup) -> [(Picture, Vec<String>); 4] {
    let mut rig = setup.rig();
    let mut picture = TestPicture::new(rig.lcd.panel());
    [(); 4].map(|()| {
        rig.lcd.send(Some(&mut picture)).unwrap();
        let before = rig.chip.counters();
        rig.lcd.send(Some(&mut picture)).unwrap();
        assert_eq!(rig.chip.counters(), before);
        rig.chip.assert_no_violations();
        picture.advance();
        (rig.chip.picture(), rig.chip.rows())
    })
}

fn corner(picture: &Picture, left: usize, width: usize, height: usize) -> Vec<String> {
    let text = picture.to_string();
    text.lines().take(height).map(|line| line[left..left + width].into()).collect()
}

#[test]
fn the_border_is_one_dot_wide_and_the_sequence_comes_round() {
    let whole = wirings::all().filter(|setup| !setup.name.contains("corner"));
    for setup in whole.chain(wirings::whole_tfts(Rotation::Deg0)) {
        let [(border, _), .., (again, _)] = sequence(&setup);
        let ink = if setup.rig().lcd.panel().class() == Class::Color { [255; 3] } else { [0; 3] };
        let (width, height) = (border.width(), border.height());
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let depth = x.min(y).min(width - 1 - x).min(height - 1 - y);
            if depth < 2 || x > width / 4 || y > height / 2 {
                assert_eq!(border.dot(x, y) == ink, depth == 0, "{}: {x}, {y}", setup.name);
            }
        }
        assert_eq!(again, border);
    }
}

#[test]
fn on_cells() {
    let [(border, _), (_, letters), (ramps, _), _] = sequence(&wirings::hd44780()[0]);
    let mark = ["######", "#.....", "#.###.", "#.#...", "#.##..", "#.#...", "#.#...", "#....."];
    assert_eq!(corner(&border, 0, 6, 8), mark);
    assert_eq!(letters, ["ABCDEFGHIJKLMNOP", "QRSTUVWXYZ012345"]);
    let stairs = corner(&ramps, 0, 45, 8);
    assert_eq!(stairs[0], "...................................####......");
    assert_eq!(stairs[6], ".....####.####.####.####.####.####.####......");
}

#[test]
fn on_one_bit() {
    let [(border, _), (stripes, _), (ramp, _), _] = sequence(&wirings::st7565()[0]);
    let mark: Vec<_> = corner(&border, 3, 8, 15).into_iter().skip(4).step_by(2).collect();
    assert_eq!(mark, [".######.", ".##.....", ".####...", ".##.....", ".##.....", "........"]);
    let thirds = [0, 60, 100].map(|left| corner(&stripes, left, 4, 2));
    assert_eq!(thirds, [["#.#.", "#.#."], ["####", "...."], ["#.#.", ".#.#"]]);
    let dark = |left| corner(&ramp, left, 4, 4).concat().matches('#').count();
    assert_eq!([0, 64, 124].map(dark), [0, 8, 16]);
}

#[test]
fn on_colour() {
    let [_, (primaries, _), (ramps, _), _] = sequence(&wirings::st7789()[0]);
    let (red, green, blue) = ([255, 0, 0], [0, 255, 0], [0, 0, 255]);
    assert_eq!([0, 85, 169].map(|x| primaries.dot(x, 100)), [red, green, blue]);
    for (y, end) in [(0, [255; 3]), (80, red), (160, green), (319, blue)] {
        let row: Vec<_> = (0..170).map(|x| ramps.dot(x, y)).collect();
        assert!(row.is_sorted() && (row[0], row[169]) == ([0; 3], end), "row {y}");
    }
}
