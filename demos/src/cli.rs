//! The command line.

use std::path::PathBuf;

use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum, error::ErrorKind};
use faceplate_simulator::Setup;

use crate::{
    demo::Demo,
    theme::{self, Named},
};

const EXAMPLES: &str = "\
Examples:
  faceplate                                   the bench supply on five panels
  faceplate --panel 64128k --panel lcd2004    the same on two
  faceplate --panel ili9341@90 --theme amber  in landscape, with another theme
  faceplate --panel color:480x272,mono:96x16  on glass of any size
  faceplate --png view.png                    save the view, with no window
  faceplate list                              the panels, the themes and the demos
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
    /// List the panels, the themes and the demos
    List,
}

#[derive(Args)]
pub struct ShowOptions {
    /// The instrument to show
    #[arg(long, value_name = "NAME", default_value = Demo::DEFAULT, value_parser = Demo::find)]
    pub demo: &'static Demo,
    /// Show only this panel, such as ssd1306, ili9341@90 or color:480x272; repeat it, or use commas, for several
    #[arg(long = "panel", value_name = "NAME", value_delimiter = ',')]
    pub panels: Vec<Setup>,
    /// The theme for the panels of its class; repeat it, or use commas, for other classes
    #[arg(long = "theme", value_name = "NAME", value_delimiter = ',', value_parser = Named::find)]
    pub themes: Vec<Named>,
    /// Save the view as a PNG file, and open no window
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
}

#[derive(Args)]
pub struct PlayOptions {
    /// The script file
    pub script: PathBuf,
    /// The panel to play on, such as ssd1306, ili9341@90 or color:480x272; see `faceplate list`
    #[arg(long, value_name = "NAME")]
    pub panel: Setup,
    /// The theme, in place of the panel's usual one
    #[arg(long, value_name = "NAME", value_parser = Named::find)]
    pub theme: Option<Named>,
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

impl Cli {
    /// Reads the command line, or says what is wrong with it and exits.
    pub fn read() -> Self {
        let cli = Self::parse();
        let checked = match &cli.command {
            Some(Command::Play(options)) => {
                theme::check(options.theme.as_slice(), &[options.panel])
            }
            _ => theme::check(&cli.show.themes, &cli.show.panels),
        };
        if let Err(message) = checked {
            Self::command().error(ErrorKind::ArgumentConflict, message).exit();
        }
        cli
    }
}

impl PlayOptions {
    pub fn setup(&self) -> Setup {
        // The emulated bus has no cost for a transfer, so bytes are all that counts.
        let setup = self.panel.plan_for_bytes().log();
        let setup = self.theme.map_or(setup, |named| setup.theme(named.theme));
        let setup = if self.heal { setup.heal() } else { setup };
        match self.buffer {
            Buffer::Frame => setup,
            Buffer::Strip => setup.strip(),
        }
    }
}
