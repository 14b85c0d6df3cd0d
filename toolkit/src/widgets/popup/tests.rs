use crate::{widgets::picture::Preview, *};

static SAVED: Message = Message::new("SAVED");
static ERASE: Dialog<()> = Dialog::new("ERASE?", |()| {});
static SCREEN: Screen<()> = Screen::new(&Label::new("READY"));

#[test]
fn a_message_hides_the_label_under_it_on_1_bpp() {
    Preview::mono(&SCREEN, (), 48, 24).show(&SAVED).assert_dots(&[
        "                                                ",
        "                                                ",
        "                                                ",
        "  ############################################  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  #         ##   ##  #  # #### ###           #  ",
        "  #        #  # #  # #  # #    #  #          #  ",
        "  #         #   #  # #  # ###  #  #          #  ",
        "  #          #  #### #  # #    #  #          #  ",
        "  #        #  # #  #  ##  #    #  #          #  ",
        "  #         ##  #  #  ##  #### ###           #  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  #                                          #  ",
        "  ############################################  ",
        "                                                ",
        "                                                ",
        "                                                ",
        "                                                ",
    ]);
}

#[test]
fn a_dialog_starts_on_no_on_1_bpp() {
    Preview::mono(&SCREEN, (), 60, 32).show(&ERASE).assert_dots(&[
        "                                                            ",
        "                                                            ",
        "  ########################################################  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  #            #### ###   ##   ##  ####   #              #  ",
        "  #            #    #  # #  # #  # #     # #             #  ",
        "  #            ###  #  # #  #  #   ###     #             #  ",
        "  #            #    ###  ####   #  #      #              #  ",
        "  #            #    #  # #  # #  # #                     #  ",
        "  #            #### #  # #  #  ##  ####   #              #  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  #     ####################                             #  ",
        "  #     ##### ## ###########      #   #                  #  ",
        "  #     #####  # ###########      #   #                  #  ",
        "  #     #####    ##  #######       # #  ##    ##         #  ",
        "  #     ##### #  # ## ######        #  # ##  ##          #  ",
        "  #     ##### #  # ## ######        #  ##      #         #  ",
        "  #     ##### ## ##  #######        #   ##   ##          #  ",
        "  #     ####################                             #  ",
        "  #     ####################                             #  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  #                                                      #  ",
        "  ########################################################  ",
        "                                                            ",
        "                                                            ",
        "                                                            ",
    ]);
}

#[test]
fn a_message_takes_the_whole_display_on_cells() {
    Preview::cells(&SCREEN, (), 12, 2).show(&SAVED).assert_text(&["   SAVED    ", "            "]);
}

#[test]
fn a_dialog_starts_on_no_on_cells() {
    Preview::cells(&SCREEN, (), 12, 2).show(&ERASE).assert_text(&["   ERASE?   ", " [No]  Yes  "]);
}

#[test]
fn turning_selects_yes_on_cells() {
    Preview::cells(&SCREEN, (), 12, 2)
        .show(&ERASE)
        .input(Event::Next)
        .assert_text(&["   ERASE?   ", "  No  [Yes] "]);
}
