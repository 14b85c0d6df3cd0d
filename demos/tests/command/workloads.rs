use faceplate::Class;
use faceplate_instruments::{Instrument, script::DemoScript, supply::Supply};
use faceplate_simulator::{Harness, Module, Rotation, Setup};
use faceplate_workloads::Workload;

use crate::{Desk, PANELS};

/// Enough for the menu to scroll; the benchmarks play all 200.
const FRAMES: u32 = 14;

fn script(workload: Workload, frames: u32) -> String {
    let actions = workload.first_paint().chain((0..frames).flat_map(|at| workload.frame(at)));
    actions.map(|action| format!("{action}\n")).collect()
}

#[test]
fn every_workload_plays_on_every_panel_alike_with_a_frame_and_a_strip() {
    for workload in Workload::ALL {
        let script = script(workload, FRAMES);
        for panel in PANELS {
            let (frame, strip) = (Desk::new(), Desk::new());
            frame.play(&script, &format!("--panel {panel}"));
            strip.play(&script, &format!("--panel {panel} --buffer strip"));
            let (frame_bytes, strip_bytes) = (frame.bytes(), strip.bytes());
            let mut before = frame.frame(0);
            for index in 1..=FRAMES as usize {
                let (picture, case) = (frame.frame(index), (workload, panel, index));
                assert_eq!(picture, strip.frame(index), "{case:?}");
                let is_still = picture == before;
                assert_eq!(is_still, workload == Workload::Idle, "{case:?}");
                assert_eq!(
                    [frame_bytes[index] == 0, strip_bytes[index] == 0],
                    [is_still; 2],
                    "{case:?}"
                );
                before = picture;
            }
        }
    }
}

/// It plays as the command does, but writes no files, which would take most of the time.
#[test]
fn every_workload_plays_on_every_named_panel_in_every_rotation_with_no_violation() {
    let modules = Module::NAMED.iter().flat_map(|&module| {
        let count = if module.panel().class() == Class::Cells { 1 } else { 4 };
        Rotation::ALL.into_iter().take(count).map(move |by| (Setup::new(module).rotation(by), by))
    });
    let sizes = ["color:480x272", "mono:96x16", "cells:40x2", "cells:16x1"];
    for (setup, rotation) in
        modules.chain(sizes.map(|name| (name.parse().unwrap(), Rotation::Deg0)))
    {
        for workload in Workload::ALL {
            let is_upright = rotation == Rotation::Deg0;
            let text = script(workload, if is_upright { FRAMES } else { 2 });
            let setup = if is_upright { setup } else { setup.strip().heal() };
            let mut panel = Harness::new(Supply::home(), Supply::default(), setup).unwrap();
            let played =
                DemoScript::parse(text.as_bytes()).unwrap().play(&mut panel, |_, _| Ok(()));
            played.unwrap_or_else(|error| panic!("{setup} {workload:?}: {error}"));

            // Narrower glass has no room for three decimals.
            if workload == Workload::Idle && panel.picture().width() > 80 {
                panel.assert_shows("12.345 V");
            }

            // A first paint, on a chip that needs no turning, is the picture to end with.
            let mut fresh =
                Harness::new(Supply::home(), panel.model().clone(), setup.panel()).unwrap();
            if workload == Workload::Menu {
                fresh.send(faceplate::Event::Select);
            }
            fresh.frame().unwrap();
            assert_eq!(panel.picture(), fresh.picture(), "{setup} {workload:?}");
        }
    }
}
