//! The committed sizes, which a build may not exceed.

use std::{fmt::Write, fs};

use anyhow::{Context, Result};

use crate::builds::{Build, root};

const FILE: &str = "limits.txt";
const HEADER: &str = "# The most that each build may take. `run --bless` rewrites this file.";

/// Each figure of one build, by name.
pub type Figures = [(&'static str, u64); 5];

/// How far another compiler may move a figure.
fn slack(figure: &str, limit: u64) -> u64 {
    match figure {
        // rustup's `memcpy` and division come built for speed, not size.
        "flash" => limit * 5 / 100 + 1_536,
        "stack" => limit * 15 / 100,
        _ => 0,
    }
}

pub fn write(compiler: &str, measured: &[(Build, Figures)]) -> Result<()> {
    let mut text = format!("{HEADER}\nrustc {compiler}\n");
    for (build, figures) in measured {
        let figures = figures.map(|(name, value)| format!("{name}={value}"));
        writeln!(text, "{build} {}", figures.join(" "))?;
    }
    Ok(fs::write(root().join(FILE), text)?)
}

/// A sentence for each figure that is over its limit.
pub fn excesses(compiler: &str, measured: &[(Build, Figures)]) -> Result<Vec<String>> {
    let text =
        fs::read_to_string(root().join(FILE)).with_context(|| format!("cannot read {FILE}"))?;
    compare(&text, compiler, measured)
}

fn compare(text: &str, compiler: &str, measured: &[(Build, Figures)]) -> Result<Vec<String>> {
    let line = |start: &str| text.lines().find_map(|line| line.strip_prefix(start));
    let is_same_compiler = line("rustc ") == Some(compiler);
    let mut excesses = Vec::new();
    for (build, figures) in measured {
        for (name, value) in figures {
            let limit: u64 = line(&build.to_string())
                .and_then(|line| line.split(' ').find_map(|field| field.strip_prefix(name)))
                .and_then(|field| field.strip_prefix('=')?.parse().ok())
                .with_context(|| format!("{FILE} has no {name} for {build}"))?;
            let limit = limit + if is_same_compiler { 0 } else { slack(name, limit) };
            if *value > limit {
                excesses.push(format!("{build}: {name}={value} is over the limit of {limit}"));
            }
        }
    }
    Ok(excesses)
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIMITS: &str =
        "rustc 1.0.0\nhy1602a frame flash=1000 fonts=50 ram=300 stack=400 panics=0\n";

    fn count(compiler: &str, flash: u64, ram: u64, panics: u64) -> usize {
        let figures =
            [("flash", flash), ("fonts", 50), ("ram", ram), ("stack", 400), ("panics", panics)];
        compare(LIMITS, compiler, &[(Build::ALL[0], figures)]).unwrap().len()
    }

    #[test]
    fn the_same_compiler_may_not_add_a_byte() {
        assert_eq!([999, 1_000, 1_001].map(|flash| count("1.0.0", flash, 300, 0)), [0, 0, 1]);
    }

    #[test]
    fn another_compiler_has_slack_on_flash_but_not_on_ram_or_panics() {
        assert_eq!([2_586, 2_587].map(|flash| count("1.1.0", flash, 300, 0)), [0, 1]);
        assert_eq!(count("1.1.0", 1_000, 301, 1), 2);
    }

    #[test]
    fn a_build_without_limits_is_an_error() {
        assert!(compare(LIMITS, "1.0.0", &[(Build::ALL[1], [("flash", 1); 5])]).is_err());
    }
}
