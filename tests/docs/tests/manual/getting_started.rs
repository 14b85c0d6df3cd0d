//! `docs/getting-started.md`.

use faceplate::{Event::*, Ui};
use faceplate_simulator::Module;

use crate::support::*;

mod extractor {
    example!("docs/getting-started.md#describe-the-screens");
}

fn fan(rpm: u16) -> extractor::Fan {
    extractor::Fan { rpm, duty: 40, boost: false }
}

#[test]
fn the_screens_are_pictured() {
    let home = &extractor::HOME;
    assert_pictures("getting-started/home", home, || fan(1_200), |it| it.assert_shows("1200 rpm"));
    assert_pictures("getting-started/setup", home, || fan(1_200), |it| press(it, &[Select]));
}

#[test]
fn the_stated_storage_is_true() {
    let [cells, mono, color] = [Module::Hy1602a, Module::Displaytech64128k, Module::Dem170320]
        .map(|it| Ui::storage_needed(&extractor::HOME, it.panel(), it.theme()).unwrap());
    let row = format!("| This fan | {cells} | {mono} | {color} |");
    let page = include_str!("../../../../docs/getting-started.md");
    assert!(page.contains(&row), "the page should say: {row}");
}

#[allow(dead_code, reason = "`main` would open a window")]
mod preview {
    use super::{assert_picture, extractor};
    example!("docs/getting-started.md#preview-it");

    #[test]
    fn it_is_pictured() {
        assert_picture("getting-started/preview", &preview().picture().unwrap());
    }
}

mod test {
    use super::extractor;
    example!("docs/getting-started.md#test-it");
}

mod board {
    use faceplate_emulator::{Emulator, Module};

    use super::*;
    example!("docs/getting-started.md#run-it-on-a-board");

    #[test]
    fn the_loop_shows_what_the_harness_does() {
        let events = [Select, Select, Turn(2), Select];
        let (chip, mut queue) = (Emulator::new(Module::displaytech_64128k()), events.into_iter());
        run_for(10, |millis| {
            run(chip.spi_device(), chip.dc(), chip.reset(), chip.delay(), millis, || queue.next())
        });
        let mut panel = show(&HOME, fan(0), super::Module::Displaytech64128k);
        press(&mut panel, &events);
        assert!(chip.picture() == panel.rig().emulator().picture());
        chip.assert_no_violations();
    }
}

mod storage {
    use super::extractor;
    example!("docs/getting-started.md#size-the-storage");
}
