//! Images. `bitmaps/make` draws the files.

use std::fs;

use embedded_graphics::pixelcolor::{Rgb565, Rgb888, RgbColor};
use faceplate::*;
use faceplate_simulator::{Module, Picture, Setup};
use proptest::prelude::*;

use crate::support::{CELLS, COLOR, MONO, assert_pictures, seeded, show};

const FILES: [&str; 14] = [
    "v3-1", "v3-4", "v3-8", "v3-rle8", "v3-24", "v5-4", "v5-24", "v5-555", "v5-565", "v5-1555",
    "v5-32", "os2-1", "os2-4", "os2-24",
];

fn file(name: &str) -> Vec<u8> {
    fs::read(format!("bitmaps/{name}.bmp")).unwrap()
}

fn patched(name: &str, offset: usize, bytes: &[u8]) -> Vec<u8> {
    let mut file = file(name);
    file[offset..][..bytes.len()].copy_from_slice(bytes);
    file
}

/// A file with a header of `length` bytes. `table` follows its first 40: masks or a palette.
fn build(
    length: u32,
    size: (i32, i32),
    format: (u32, u32),
    table: &[u32],
    pixels: &[u8],
) -> Vec<u8> {
    let (depth, compression) = format;
    let colors = if depth <= 8 { table.len() as u32 } else { 0 };
    let mut header = vec![length, size.0 as u32, size.1 as u32, depth << 16 | 1, compression];
    header.extend([0, 0, 0, colors, 0].iter().chain(table));
    header.resize(header.len().max(length as usize / 4), 0);
    let start = 14 + 4 * header.len() as u32;
    let words = [start + pixels.len() as u32, 0, start].into_iter().chain(header);
    b"BM".iter().copied().chain(words.flat_map(u32::to_le_bytes)).chain(pixels.to_vec()).collect()
}

fn parse(bytes: Vec<u8>) -> Result<Bitmap, BitmapError> {
    Bitmap::parse(bytes.leak())
}

fn glass(image: Image<()>, module: Module) -> Picture {
    let home = Box::leak(Box::new(Screen::new(Box::leak(Box::new(image)))));
    show(home, (), Setup::new(module).strip()).picture()
}

fn image(bytes: Vec<u8>) -> Image<()> {
    Image::new(Box::leak(Box::new(parse(bytes).unwrap())))
}

/// The part of the glass that the file covers.
fn shown(bytes: Vec<u8>, module: Module) -> Picture {
    let size = parse(bytes.clone()).unwrap().size();
    let glass = glass(image(bytes), module);
    let (x, y) = ((glass.width() - size.width) / 2, (glass.height() - size.height) / 2);
    glass.crop(x, y, size.width, size.height)
}

#[test]
fn every_file_shows_what_imagemagick_reads() {
    let background = Rgb565::new(1, 3, 2);
    for name in FILES {
        let expected = fs::read(format!("bitmaps/{name}.rgba")).unwrap();
        let picture = shown(file(name), COLOR);
        assert_eq!(4 * picture.dots().len(), expected.len());
        for (at, (dot, rgba)) in picture.dots().iter().zip(expected.chunks(4)).enumerate() {
            let color = Rgb888::new(rgba[0], rgba[1], rgba[2]).into();
            let color = if rgba[3] == 0 { background } else { color };
            assert_eq!(Rgb565::from(*dot), color, "dot {at} of {name}");
        }
    }
}

#[test]
fn forms_that_imagemagick_does_not_write_are_read() {
    const WHITE: u32 = 0xFF_FFFF;
    let bits = [0b0110_0000, 0, 0, 0, 0b1011_1000, 0, 0, 0];
    let words = |pixels: [u32; 2]| pixels.map(u32::to_le_bytes).concat();
    let rle4 = [5, 0x10, 0, 0, 0, 5, 0x11, 0x01, 0x10, 0, 0, 0, 0, 2, 3, 1, 2, 0x11, 0, 1];
    let masks_565 = [0xF800, 0x07E0, 0x001F];
    let masks_rgba = [0xFF00_0000, 0xFF_0000, 0xFF00, 0xFF];
    let masks_10 = [0x3FF0_0000, 0xF_FC00, 0x3FF];
    for (bytes, art) in [
        (build(40, (5, 2), (1, 0), &[WHITE, 0], &bits), "#.###\n.##..\n"),
        (build(40, (5, 2), (1, 0), &[0, WHITE], &bits), ".#...\n#..##\n"),
        (build(40, (5, -2), (1, 0), &[WHITE, 0], &bits), ".##..\n#.###\n"),
        (build(40, (5, 4), (4, 2), &[WHITE, 0], &rle4), "...##\n.....\n##.##\n#.#.#\n"),
        // Paint's 32 bits: the fourth byte is not alpha.
        (build(40, (2, 1), (32, 0), &[], &words([0, WHITE])), "#.\n"),
        (build(108, (2, 1), (32, 3), &masks_rgba, &words([0, 0xFF])), ".#\n"),
        (build(56, (2, 1), (32, 3), &masks_rgba, &words([0xFF, 0])), "#.\n"),
        (build(40, (2, 1), (32, 3), &masks_10, &words([0, 0x3FFF_FFFF])), "#.\n"),
    ] {
        assert_eq!(shown(bytes, MONO).to_string(), art);
    }
    let masks_after_header = build(40, (2, 1), (16, 3), &masks_565, &[0xE0, 0x07, 0x00, 0xF8]);
    assert_eq!(shown(masks_after_header, COLOR).dots(), [Rgb888::GREEN, Rgb888::RED]);
}

#[test]
fn greys_are_dithered_in_proportion() {
    for (grey, dark) in [(0, 16), (64, 12), (128, 8), (192, 4), (255, 0)] {
        let art = shown(build(40, (4, 4), (24, 0), &[], &[grey; 48]), MONO).to_string();
        assert_eq!(art.matches('#').count(), dark, "{art}");
    }
}

#[test]
fn a_badge_matches_its_pictures() {
    static BADGE: Bitmap = bitmap!(include_bytes!("../../bitmaps/badge.bmp"));
    static HOME: Screen<()> = Screen::new(&Image::new(&BADGE).transparent(Rgb888::MAGENTA));
    assert_pictures("image", &HOME, (), &[]);
}

#[test]
fn cells_show_a_small_picture_dot_for_dot() {
    let art = glass(image(file("v3-1")).alt("Logo"), CELLS).crop(31, 0, 13, 7);
    assert_eq!(art, shown(file("v3-1"), MONO));
}

#[test]
fn a_big_picture_is_cropped_on_pixels_and_is_text_on_cells() {
    let black = build(40, (256, 256), (1, 0), &[0], &[0; 32 * 256]);
    assert!(!glass(image(black.clone()), MONO).to_string().contains('.'));
    let home = Box::leak(Box::new(Screen::new(Box::leak(Box::new(image(black).alt("Acme"))))));
    assert_eq!(show(home, (), CELLS).rows()[0], "      Acme      ");
}

#[test]
fn errors_name_what_is_unsupported() {
    use BitmapError::*;
    for (bytes, error) in [
        (patched("v3-24", 0, b"BA"), NotBmp),
        (patched("v3-24", 10, &[20]), Corrupt),
        (patched("v3-24", 14, &[64]), UnsupportedHeader(64)),
        (patched("v3-24", 18, &[0]), UnsupportedSize),
        (patched("v3-24", 18, &i32::MAX.to_le_bytes()), UnsupportedSize),
        (patched("v3-24", 22, &i32::MIN.to_le_bytes()), UnsupportedSize),
        (patched("v3-24", 28, &[2]), UnsupportedDepth(2)),
        (patched("os2-24", 24, &[64]), UnsupportedDepth(64)),
        (patched("v3-24", 28, &[0, 0, 5]), UnsupportedCompression(5)),
        (patched("v3-24", 30, &[1]), UnsupportedCompression(1)),
        (patched("v3-8", 46, &[0xFF; 4]), Corrupt),
        (patched("v5-565", 54, &[1]), UnsupportedMasks),
    ] {
        assert_eq!(parse(bytes).err(), Some(error));
    }
    assert_eq!(
        UnsupportedCompression(5).to_string(),
        "unsupported BMP compression: PNG (method 5)"
    );
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for name in FILES {
        let whole: &'static [u8] = file(name).leak();
        for length in 2..whole.len() {
            let error = Bitmap::parse(&whole[..length]).err();
            assert_eq!(error, Some(BitmapError::Truncated), "{length} bytes of {name}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_corrupt_file_is_refused_or_stays_in_its_area(
        name in prop::sample::select(&FILES[..]),
        changes in prop::collection::vec((any::<bool>(), 2..70_usize, any::<u8>()), 1..4),
    ) {
        let mut bytes = file(name);
        for (from_end, at, byte) in changes {
            let at = at % bytes.len();
            let at = if from_end { bytes.len() - 1 - at } else { at };
            bytes[at] = byte;
        }
        if parse(bytes.clone()).is_ok() {
            let dark = |picture: Picture| picture.to_string().matches('#').count();
            let size = parse(bytes.clone()).unwrap().size();
            let on_glass = dark(glass(image(bytes.clone()), MONO));
            if size.width <= 128 && size.height <= 64 {
                prop_assert_eq!(on_glass, dark(shown(bytes.clone(), MONO)));
            }
            prop_assert!(dark(glass(image(bytes), CELLS)) <= 8 * 40);
        }
    }
}
