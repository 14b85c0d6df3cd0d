//! The committed sizes, and how far a build may exceed them.

use std::{fmt::Write, fs};

use anyhow::{Context, Result};

use crate::builds::{Build, root};

const FILE: &str = "limits.txt";
const HEADER: &str =
    "# The size of each build. Flash and stack may be 2% over. `run --bless` rewrites this file.";

/// Each figure of one build, by name.
pub type Figures = [(&'static str, u64); 5];

/// The most that a figure may be, given its committed value.
fn limit(figure: &str, committed: u64, is_same_compiler: bool) -> u64 {
    let percent = |percent| committed * percent / 100;
    let slack = match figure {
        // Code should not have to be bent to win back a few bytes.
        "flash" | "stack" if is_same_compiler => percent(2),
        // rustup's `memcpy` and division come built for speed, not size.
        "flash" => percent(5) + 1_536,
        "stack" => percent(15),
        _ => 0,
    };
    committed + slack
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
            let committed: u64 = line(&build.to_string())
                .and_then(|line| line.split(' ').find_map(|field| field.strip_prefix(name)))
                .and_then(|field| field.strip_prefix('=')?.parse().ok())
                .with_context(|| format!("{FILE} has no {name} for {build}"))?;
            let limit = limit(name, committed, is_same_compiler);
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

    const COMMITTED: Figures =
        [("flash", 1_000), ("fonts", 50), ("ram", 300), ("stack", 400), ("panics", 0)];

    /// Checks that each figure passes at its value in `most`, and fails at one more.
    #[track_caller]
    fn assert_limits(compiler: &str, most: [u64; 5]) {
        for (index, most) in most.into_iter().enumerate() {
            let excesses = |value| {
                let mut figures = COMMITTED;
                figures[index].1 = value;
                compare(LIMITS, compiler, &[(Build::ALL[0], figures)]).unwrap()
            };
            let (name, over) = (COMMITTED[index].0, most + 1);
            assert_eq!(excesses(most), [""; 0]);
            assert_eq!(
                excesses(over),
                [format!("hy1602a frame: {name}={over} is over the limit of {most}")]
            );
        }
    }

    #[test]
    fn the_same_compiler_may_add_two_percent_of_flash_and_stack_and_nothing_else() {
        assert_limits("1.0.0", [1_020, 50, 300, 408, 0]);
    }

    #[test]
    fn another_compiler_may_add_more_flash_and_stack_and_nothing_else() {
        assert_limits("1.1.0", [2_586, 50, 300, 460, 0]);
    }

    #[test]
    fn a_build_without_limits_is_an_error() {
        assert!(compare(LIMITS, "1.0.0", &[(Build::ALL[1], [("flash", 1); 5])]).is_err());
    }
}
