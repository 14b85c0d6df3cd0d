//! Measures display libraries on one scene: bus bytes, their floor, and instructions per frame.

mod bus;
mod chart;
mod glass;
mod measure;
mod scene;
mod systems;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::error::Error;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use faceplate_workloads::Workload;

use crate::measure::{CHILD_OPTION, Traffic};
use crate::systems::{ALL, Entry};

fn main() -> ExitCode {
    match run(&command().get_matches()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn command() -> Command {
    let flag = |name| Arg::new(name).long(name).action(ArgAction::SetTrue);
    let filter = |name, values: BTreeSet<&'static str>| {
        Arg::new(name)
            .long(name)
            .value_name("NAME,...")
            .help(format!("Only this {name}"))
            .value_delimiter(',')
            .action(ArgAction::Append)
            .value_parser(PossibleValuesParser::new(values))
    };
    Command::new("peers").bin_name("benches/peers/run").about(env!("CARGO_PKG_DESCRIPTION")).args([
        flag("csv").help("Print CSV instead of a table"),
        flag("all").help("Add the tuned variants of kolibri, st7565 and hd44780-driver"),
        filter("system", ALL.iter().map(|entry| entry.name).collect()),
        filter("panel", ALL.iter().map(|entry| entry.panel.name).collect()),
        filter("workload", Workload::ALL.map(Workload::name).into()),
        Arg::new("pictures")
            .long("pictures")
            .value_name("DIR")
            .value_parser(value_parser!(PathBuf))
            .help("Write each row's first counted frame as a PNG"),
        Arg::new("chart")
            .long("chart")
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf))
            .help("Draw the comparison on 170x320 as an SVG file"),
        flag(CHILD_OPTION).hide(true),
    ])
}

fn chosen_rows(options: &ArgMatches) -> Vec<(&'static Entry, Workload)> {
    let allows = |filter, name| {
        options
            .get_many::<String>(filter)
            .is_none_or(|mut names| names.any(|chosen| chosen == name))
    };
    let extras = options.get_flag("all") || options.contains_id("system");
    ALL.iter()
        .filter(|entry| extras || !entry.extra)
        .filter(|entry| allows("system", entry.name) && allows("panel", entry.panel.name))
        .flat_map(|entry| Workload::ALL.map(|workload| (entry, workload)))
        .filter(|(_, workload)| allows("workload", workload.name()))
        .collect()
}

fn run(options: &ArgMatches) -> Result<(), Box<dyn Error>> {
    let rows = chosen_rows(options);
    if rows.is_empty() {
        return Err("none of these systems runs on these panels".into());
    }
    if options.get_flag(CHILD_OPTION) {
        rows.into_iter().for_each(|(entry, workload)| measure::run_for_callgrind(entry, workload));
        return Ok(());
    }
    let pictures = options.get_one::<PathBuf>("pictures").map(PathBuf::as_path);
    if let Some(folder) = pictures {
        std::fs::create_dir_all(folder)
            .map_err(|error| format!("{}: {error}", folder.display()))?;
    }

    let (csv, mut out) = (options.get_flag("csv"), io::stdout());
    if csv {
        writeln!(out, "system,panel,workload,bytes,floor,instructions")?;
    } else {
        writeln!(
            out,
            "{}",
            table_line(["system", "panel", "workload", "bytes", "floor", "ratio", "instructions"])
        )?;
    }
    let mut measured = Vec::new();
    for (entry, workload) in rows {
        let Traffic { bytes, floor } = measure::traffic(entry, workload, pictures)?;
        let instructions = measure::instructions(entry, workload)?;
        let key = (entry.name, entry.panel.name, workload);
        measured.push(chart::Row { key, figures: [bytes, instructions] });
        let instructions = format!("{instructions:.0}");
        let (system, panel, workload) = (entry.name, entry.panel.name, workload.name());
        if csv {
            writeln!(out, "{system},{panel},{workload},{bytes},{floor},{instructions}")?;
        } else {
            let ratio = if floor > 0.0 { format!("{:.2}", bytes / floor) } else { "-".into() };
            let (bytes, floor) = (format!("{bytes:.1}"), format!("{floor:.1}"));
            writeln!(
                out,
                "{}",
                table_line([system, panel, workload, &bytes, &floor, &ratio, &instructions])
            )?;
        }
    }
    if let Some(file) = options.get_one::<PathBuf>("chart") {
        std::fs::write(file, chart::draw(&measured)?)
            .map_err(|error| format!("{}: {error}", file.display()))?;
    }
    Ok(())
}

fn table_line([system, panel, workload, bytes, floor, ratio, instructions]: [&str; 7]) -> String {
    format!(
        "{system:<22}{panel:<11}{workload:<9}{bytes:>10}{floor:>10}{ratio:>8}{instructions:>14}"
    )
}
