//! The `faceplate` command: the demo instruments on emulated LCD modules.

mod cli;
mod demo;
mod list;
mod play;
mod progress;
mod recording;
mod theme;

use std::{error::Error, process::ExitCode};

use crate::cli::{Cli, Command};

/// Every error ends as a message, so none needs a type of its own.
type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let cli = Cli::read();
    let result = match cli.command {
        None => (cli.show.demo.show)(&cli.show),
        Some(Command::Play(options)) => (options.demo.play)(&options),
        Some(Command::List) => list::print(),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
