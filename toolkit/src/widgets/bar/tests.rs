use crate::{widgets::picture::Preview, *};

static SCREEN: Screen<f32> = Screen::new(&Bar::new(|percent: &f32| *percent).warn_above(75.0));

#[test]
fn half_full_with_a_tick_at_its_limit_on_1_bpp() {
    Preview::mono(&SCREEN, 50.0, 28, 8).assert_dots(&[
        "                  #         ",
        "  ########################  ",
        "  #               #      #  ",
        "  # ##########    #      #  ",
        "  # ##########    #      #  ",
        "  #               #      #  ",
        "  ########################  ",
        "                  #         ",
    ]);
}

#[test]
fn no_reading_is_striped_on_1_bpp() {
    Preview::mono(&SCREEN, f32::NAN, 28, 8).assert_dots(&[
        "                  #         ",
        "  ########################  ",
        "  #               #      #  ",
        "  #  ##      ##   #  ##  #  ",
        "  # ##      ##    # ##   #  ",
        "  #               #      #  ",
        "  ########################  ",
        "                  #         ",
    ]);
}

#[test]
fn it_moves_dot_by_dot_on_cells() {
    Preview::cells(&SCREEN, 35.0, 4, 1).assert_dots(&[
        "..... ..... ....# .....",
        "##### ##... ..... .....",
        "##### ##... ..... .....",
        "##### ###.. ..#.. ..#..",
        "##### ##... ..... .....",
        "##### ##... ..... .....",
        "..... ..... ....# .....",
        "..... ..... ..... .....",
    ]);
}

#[test]
fn no_reading_is_dashes_on_cells() {
    Preview::cells(&SCREEN, f32::NAN, 4, 1).assert_text(&["----"]);
}

#[test]
fn three_of_five_segments_on_1_bpp() {
    static SCREEN: Screen<u8> = Screen::new(&Bar::new(|n: &u8| *n).range(0, 5).segments(5));
    Preview::mono(&SCREEN, 3, 28, 8).assert_dots(&[
        "                            ",
        "  #######################   ",
        "  #                     #   ",
        "  # ### ### ###         #   ",
        "  # ### ### ###         #   ",
        "  #                     #   ",
        "  #######################   ",
        "                            ",
    ]);
}

#[test]
fn a_negative_value_grows_left_from_zero_on_1_bpp() {
    static SCREEN: Screen<i8> = Screen::new(&Bar::new(|n: &i8| *n).range(-10, 10).from_zero());
    Preview::mono(&SCREEN, -5, 28, 8).assert_dots(&[
        "             #              ",
        "  ########################  ",
        "  #          #           #  ",
        "  #      #####           #  ",
        "  #      #####           #  ",
        "  #          #           #  ",
        "  ########################  ",
        "             #              ",
    ]);
}
