//! The `faceplate` command: the demo instruments on emulated LCD modules.

mod cli;
mod demo;
mod error;
mod list;
mod options;
mod play;
mod progress;
mod recording;
mod show;
mod theme;

use std::process::ExitCode;

use crate::cli::{Cli, Command};

fn main() -> ExitCode {
    let cli = Cli::read();
    let result = match cli.command {
        None => (cli.demo.show)(&cli.show),
        Some(Command::Play { demo, options }) => (demo.play)(&options),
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
