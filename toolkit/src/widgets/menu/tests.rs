use crate::{widgets::picture::Preview, *};

struct Oven {
    celsius: u8,
    has_fan: bool,
}

const OVEN: Oven = Oven { celsius: 80, has_fan: true };
static SCREEN: Screen<Oven> = Screen::new(&Menu::new(
    "OVEN",
    &[
        &Number::new("SET", bind!(Oven, celsius)).range(20, 250),
        &Toggle::new("FAN", bind!(Oven, has_fan)),
        &Action::back("BACK"),
    ],
));

#[test]
fn the_first_row_is_selected_on_1_bpp() {
    Preview::mono(&SCREEN, OVEN, 52, 37).assert_dots(&[
        "   ##  #  # #### #  #                               ",
        "  #  # #  # #    ## #                               ",
        "  #  # #  # ###  ####                               ",
        "  #  # #  # #    # ##                               ",
        "  #  #  ##  #    # ##                               ",
        "   ##   ##  #### #  #                               ",
        "                                                    ",
        "                                                    ",
        "####################################################",
        "                                                    ",
        "####################################################",
        "###  ##    ##   #########################  #### ####",
        "## ## # ###### ######################### ## ## # ###",
        "### ###   #### ##########################  ### # ###",
        "#### ## ###### ######################### ## ## # ###",
        "## ## # ###### ######################### ## ## # ###",
        "###  ##    ### ##########################  #### ####",
        "####################################################",
        "####################################################",
        "                                                    ",
        "  ####  ##  #  #                          #######   ",
        "  #    #  # ## #                          #     #   ",
        "  ###  #  # ####                          # ### #   ",
        "  #    #### # ##                          # ### #   ",
        "  #    #  # # ##                          # ### #   ",
        "  #    #  # #  #                          #     #   ",
        "                                          #######   ",
        "                                                    ",
        "                                                    ",
        "  ###   ##   ##  #  #                               ",
        "  #  # #  # #  # # #                                ",
        "  ###  #  # #    ##                                 ",
        "  #  # #### #    # #                                ",
        "  #  # #  # #  # # #                                ",
        "  ###  #  #  ##  #  #                               ",
        "                                                    ",
        "                                                    ",
    ]);
}

#[test]
fn the_first_row_is_selected_on_cells() {
    Preview::cells(&SCREEN, OVEN, 12, 4).assert_text(&[
        "    OVEN    ",
        "→SET      80",
        " FAN      On",
        " BACK       ",
    ]);
}

#[test]
fn it_scrolls_to_the_selection_on_cells() {
    Preview::cells(&SCREEN, OVEN, 12, 2)
        .input(Event::Next)
        .input(Event::Next)
        .assert_text(&[" FAN      On", "→BACK       "]);
}
