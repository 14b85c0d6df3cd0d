//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use faceplate_simulator::{Module, Setup};

use crate::demo::Demo;

const EXAMPLES: &str = "\
Examples:
  faceplate                                   the bench supply on five panels
  faceplate --panel 64128k --panel lcd2004    the same on two
  faceplate --png view.png                    save the view, with no window
  faceplate list                              the panels and the demos
  faceplate play menu.script --panel hy1602a --out frames";

const PLAY_EXAMPLES: &str = "\
Script lines:
  set NAME VALUE                    change the model; `faceplate list` gives the names
  next, prev, select, back, turn N  input; N is encoder detents, signed
  wait MS                           advance the time
  frame                             update, flush and record a picture
  fault noise|reset|strobe          upset the chip
  # text                            a comment

Examples:
  faceplate play menu.script --panel hy1602a --out frames
  faceplate play noise.script --panel dem170320 --buffer strip --heal --out frames";

/// Runs demo instruments on emulated LCD modules, each through its real driver.
///
/// With no command it opens a window. With no display it saves that view as a PNG.
#[derive(Parser)]
#[command(name = "faceplate", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub show: ShowOptions,
}

#[derive(Subcommand)]
pub enum Command {
    /// Play a script on one panel, and record its frames and bus bytes
    #[command(after_help = PLAY_EXAMPLES)]
    Play(PlayOptions),
    /// List the panels and the demos
    List,
}

#[derive(Args)]
pub struct ShowOptions {
    /// The instrument to show
    #[arg(long, value_name = "NAME", default_value = Demo::DEFAULT, value_parser = Demo::find)]
    pub demo: &'static Demo,
    /// Show only this panel; repeat it, or use commas, for several
    #[arg(long = "panel", value_name = "NAME", value_delimiter = ',')]
    pub panels: Vec<Module>,
    /// Save the view as a PNG file, and open no window
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
}

#[derive(Args)]
pub struct PlayOptions {
    /// The script file
    pub script: PathBuf,
    /// The panel to play on; see `faceplate list`
    #[arg(long, value_name = "NAME")]
    pub panel: Module,
    /// The folder for frame-0000.png and so on, and bus.log; those of an earlier run are removed
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// The instrument to play
    #[arg(long, value_name = "NAME", default_value = Demo::DEFAULT, value_parser = Demo::find)]
    pub demo: &'static Demo,
    /// The driver's buffer; character panels always use a frame
    #[arg(long, value_enum, default_value = "frame", ignore_case = true)]
    pub buffer: Buffer,
    /// Send settings and picture again a little at a time, which mends a fault
    #[arg(long)]
    pub heal: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Buffer {
    Frame,
    Strip,
}

impl PlayOptions {
    pub fn setup(&self) -> Setup {
        // The emulated bus has no cost for a transfer, so bytes are all that counts.
        let setup = Setup::new(self.panel).plan_for_bytes().log();
        let setup = if self.heal { setup.heal() } else { setup };
        match self.buffer {
            Buffer::Frame => setup,
            Buffer::Strip => setup.strip(),
        }
    }
}
