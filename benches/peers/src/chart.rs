//! The headline comparison, on 170x320, as an SVG bar chart.

use std::fmt::Write;

use faceplate_workloads::Workload;

const PANEL: &str = "dem170320";
/// Each system's name in the table, its name in the chart, and its colour.
const SYSTEMS: [(&str, &str, &str); 4] = [
    ("faceplate-strip", "Faceplate", "#0a84c6"),
    ("lvgl-tuned", "LVGL, tuned", "#6e7781"),
    ("lvgl-everyday", "LVGL, everyday", "#98a1ab"),
    ("kolibri", "Kolibri", "#c2c8cf"),
];
const WORKLOADS: [(Workload, &str); 4] = [
    (Workload::Digit, "One digit changes"),
    (Workload::Live, "Readings, bar and needle move"),
    (Workload::Menu, "A menu's selection moves"),
    (Workload::Full, "The screen changes"),
];
const LONGEST_BAR: f64 = 270.0;

/// Bytes and instructions per frame, for one row of the table.
pub struct Row {
    pub key: (&'static str, &'static str, Workload),
    pub figures: [f64; 2],
}

/// Each group of bars is scaled to its own longest.
pub fn draw(rows: &[Row]) -> Result<String, Box<dyn std::error::Error>> {
    let mut svg = String::from(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="840" height="450" font-family="sans-serif" font-size="12">
<rect width="840" height="450" fill="#fff"/>
<text x="130" y="24" font-size="15" font-weight="bold">Bus bytes per frame, 170x320</text>
<text x="490" y="24" font-size="15" font-weight="bold">Instructions per frame, x86-64</text>
"##,
    );
    for ((workload, title), top) in WORKLOADS.into_iter().zip((50..).step_by(100)) {
        writeln!(svg, r#"<text x="12" y="{top}" font-weight="bold">{title}</text>"#)?;
        let mut group = Vec::new();
        for (system, ..) in SYSTEMS {
            let row = rows.iter().find(|row| row.key == (system, PANEL, workload));
            group.push(row.ok_or(format!("the chart needs {system} on {PANEL}"))?.figures);
        }
        for ((figures, (_, name, colour)), y) in
            group.iter().zip(SYSTEMS).zip((top + 8..).step_by(18))
        {
            writeln!(svg, r#"<text x="122" y="{}" text-anchor="end">{name}</text>"#, y + 11)?;
            for (column, x) in [130.0, 490.0].into_iter().enumerate() {
                let longest = group.iter().map(|figures| figures[column]).fold(1.0, f64::max);
                let width = figures[column] / longest * LONGEST_BAR;
                writeln!(
                    svg,
                    r#"<rect x="{x}" y="{y}" width="{width:.1}" height="14" fill="{colour}"/>"#
                )?;
                let (x, y, figure) = (x + width + 6.0, y + 11, grouped(figures[column]));
                writeln!(svg, r#"<text x="{x:.1}" y="{y}">{figure}</text>"#)?;
            }
        }
    }
    Ok(svg + "</svg>\n")
}

fn grouped(figure: f64) -> String {
    match figure.round() as u64 {
        whole @ ..1_000 => whole.to_string(),
        whole => format!("{},{:03}", grouped((whole / 1_000) as f64), whole % 1_000),
    }
}
