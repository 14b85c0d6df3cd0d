//! Smooth digits, drawn with a round pen along lines and arcs.

use crate::glyph::{Dots, Glyph, SOLID};

pub const HEIGHT: i32 = 24;
const ADVANCE: i32 = 18;
const PEN_RADIUS: f64 = 1.5;
/// Samples along each side of a dot.
const SAMPLES: i32 = 4;

/// In dots, from the top left corner of the character.
type Point = (f64, f64);

// The pen's centre keeps to these, so that straight edges fall between dots and stay sharp.
const LEFT: f64 = 2.5;
const MIDDLE: f64 = 8.5;
const RIGHT: f64 = 14.5;
const TOP: f64 = 1.5;
const BOTTOM: f64 = 22.5;

/// Part of an ellipse. Degrees count clockwise from three o'clock.
fn arc((x, y): Point, (rx, ry): Point, from: f64, to: f64) -> Vec<Point> {
    let angles = (0..=24).map(|step| (from + (to - from) * f64::from(step) / 24.0).to_radians());
    angles.map(|angle| (x + rx * angle.cos(), y + ry * angle.sin())).collect()
}

fn oval(radius: Point) -> Vec<Point> {
    let upper = arc((MIDDLE, TOP + radius.1), radius, 180.0, 360.0);
    let lower = arc((MIDDLE, BOTTOM - radius.1), radius, 0.0, 180.0);
    [&upper[..], &lower, &upper[..1]].concat()
}

fn six() -> Vec<Vec<Point>> {
    vec![
        arc((MIDDLE, 16.0), (6.0, 6.5), 0.0, 360.0),
        [arc((12.0, 12.5), (9.5, 11.0), 270.0, 180.0), vec![(LEFT, 16.0)]].concat(),
    ]
}

/// The paths of the pen, and the advance.
fn strokes(character: char) -> (Vec<Vec<Point>>, i32) {
    let dot = |y| arc((3.5, y), (0.7, 0.7), 0.0, 360.0);
    let dash = vec![(LEFT, 13.5), (10.5, 13.5)];
    let paths = match character {
        '0' => vec![oval((6.0, 7.0))],
        '1' => vec![vec![(4.5, 5.5), (9.7, TOP), (10.5, TOP), (10.5, BOTTOM)]],
        '2' => {
            let foot = vec![(LEFT, 22.0), (LEFT, BOTTOM), (RIGHT, BOTTOM)];
            vec![[arc((MIDDLE, 7.0), (5.8, 5.5), 190.0, 395.0), foot].concat()]
        }
        '3' => vec![
            [arc((8.3, 6.5), (5.5, 5.0), 200.0, 450.0), vec![(7.0, 11.5)]].concat(),
            arc((8.4, 17.0), (6.1, 5.5), 270.0, 520.0),
        ],
        '4' => vec![
            vec![(8.8, TOP), (2.0, 17.0), (2.0, 17.5), (15.0, 17.5)],
            vec![(12.5, 10.5), (12.5, BOTTOM)],
        ],
        '5' => {
            let flag = vec![(13.5, TOP), (4.0, TOP), (3.3, 11.6)];
            vec![[flag, arc((8.2, 16.0), (6.3, 6.5), 225.0, 513.0)].concat()]
        }
        '6' => six(),
        '7' => vec![vec![(LEFT, TOP), (RIGHT, TOP), (RIGHT, 2.0), (6.5, BOTTOM)]],
        '8' => vec![
            arc((MIDDLE, 6.5), (5.3, 5.0), 0.0, 360.0),
            arc((MIDDLE, 17.0), (6.0, 5.5), 0.0, 360.0),
        ],
        '9' => {
            let turn = |(x, y): &Point| (LEFT + RIGHT - x, TOP + BOTTOM - y);
            six().iter().map(|path| path.iter().map(turn).collect()).collect()
        }
        'O' => vec![oval((6.9, 8.5))],
        'L' => vec![vec![(3.5, TOP), (3.5, BOTTOM), (RIGHT, BOTTOM)]],
        '-' => return (vec![dash], 13),
        '+' => return (vec![dash, vec![(6.5, 9.5), (6.5, 17.5)]], 13),
        '.' => return (vec![dot(21.8)], 7),
        ':' => return (vec![dot(8.0), dot(18.0)], 7),
        _ => Vec::new(),
    };
    (paths, ADVANCE)
}

fn is_under_pen((x, y): Point, from: Point, to: Point) -> bool {
    let (x, y, dx, dy) = (x - from.0, y - from.1, to.0 - from.0, to.1 - from.1);
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1e-9)).clamp(0.0, 1.0);
    let (x, y) = (x - along * dx, y - along * dy);
    x * x + y * y <= PEN_RADIUS * PEN_RADIUS
}

pub fn glyph(character: char) -> Glyph {
    let (paths, advance) = strokes(character);
    let lines: Vec<_> = paths.iter().flat_map(|path| path.windows(2)).collect();
    let mut dots = Dots::default();
    for (x, y) in (0..advance).flat_map(|x| (0..HEIGHT).map(move |y| (x, y))) {
        let within = |dot, sample| f64::from(dot) + (f64::from(sample) + 0.5) / f64::from(SAMPLES);
        let covered = (0..SAMPLES * SAMPLES)
            .map(|sample| (within(x, sample % SAMPLES), within(y, sample / SAMPLES)))
            .filter(|at| lines.iter().any(|line| is_under_pen(*at, line[0], line[1])));
        let share = covered.count() as f64 / f64::from(SAMPLES * SAMPLES);
        dots.0.insert((x, y - HEIGHT), (share * f64::from(SOLID)).round() as u8);
    }
    Glyph::from_dots(dots, advance)
}
