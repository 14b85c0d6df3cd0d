//! The `faceplate` command: the demo instruments on emulated LCD modules.

mod cli;
mod demo;
mod play;
mod progress;
mod recording;

use std::{
    error::Error,
    io::{self, Write},
    process::ExitCode,
};

use clap::Parser;
use faceplate_simulator::Module;

use crate::{
    cli::{Cli, Command},
    demo::DEMOS,
};

/// Every error ends as a message, so none needs a type of its own.
type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let result = match cli.command {
        None => (cli.show.demo.show)(&cli.show),
        Some(Command::Play(options)) => (options.demo.play)(&options),
        Some(Command::List) => list(),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn list() -> Result {
    let mut text = String::from("Panels:\n");
    for module in Module::ALL {
        text += &format!("  {module:<11}{}\n", module.about());
    }
    text += "\nDemos, and the values that a script can set:\n";
    for demo in DEMOS {
        text += &format!("  {:<11}{}\n", demo.name, demo.about);
        let values: Vec<&str> = demo.values.iter().map(|(name, _)| *name).collect();
        if !values.is_empty() {
            text += &format!("  {:<11}{}\n", "", values.join(", "));
        }
    }
    match io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` has seen enough.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => Ok(written?),
    }
}
