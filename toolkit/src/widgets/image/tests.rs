use crate::{widgets::picture::Preview, *};

/// A BMP file of 8x6 dots and one bit a dot.
#[rustfmt::skip]
static FLAG: Bitmap = bitmap!(&[
    b'B', b'M', 56, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0, // The file's length and its pixels' offset
    12, 0, 0, 0, 8, 0, 6, 0, 1, 0, 1, 0, // An OS/2 header
    255, 255, 255, 0, 0, 0, // The palette: white, black
    0b1000_0000, 0, 0, 0, // The bottom row
    0b1000_0000, 0, 0, 0,
    0b1111_1111, 0, 0, 0,
    0b1111_1100, 0, 0, 0,
    0b1111_0000, 0, 0, 0,
    0b1100_0000, 0, 0, 0,
]);
static SCREEN: Screen<()> = Screen::new(&Image::new(&FLAG));

#[test]
fn it_is_centred_on_1_bpp() {
    Preview::mono(&SCREEN, (), 12, 8).assert_dots(&[
        "            ",
        "  ##        ",
        "  ####      ",
        "  ######    ",
        "  ########  ",
        "  #         ",
        "  #         ",
        "            ",
    ]);
}

#[test]
fn it_is_cut_into_glyphs_on_cells() {
    Preview::cells(&SCREEN, (), 2, 1).assert_dots(&[
        "..... .....",
        ".##.. .....",
        ".#### .....",
        ".#### ##...",
        ".#### ####.",
        ".#... .....",
        ".#... .....",
        "..... .....",
    ]);
}
