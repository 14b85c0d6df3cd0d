use faceplate_workloads::Workload;

use crate::{Desk, PANELS};

/// Enough for the menu to scroll; the benchmarks play all 200.
const FRAMES: u32 = 14;

#[test]
fn every_workload_plays_on_every_panel_alike_with_a_frame_and_a_strip() {
    for workload in Workload::ALL {
        let actions = workload.first_paint().chain((0..FRAMES).flat_map(|at| workload.frame(at)));
        let script: String = actions.map(|action| format!("{action}\n")).collect();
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
