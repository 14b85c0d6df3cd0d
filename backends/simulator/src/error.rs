//! What can go wrong in the simulator.

use std::{fmt, io, path::PathBuf};

use faceplate::SetupError;

use crate::{Module, script::Script};

/// Why a simulation could not start or go on.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The UI or the display could not be set up.
    Setup(SetupError),
    /// The driver gave an error.
    Driver(String),
    /// The emulated chip saw its timing or protocol broken.
    Violation(String),
    /// No module has this name.
    UnknownModule(String),
    /// There can be no such panel.
    Panel {
        /// The panel that was asked for, such as `mono:0x64`.
        name: String,
        /// Why it is impossible.
        cause: String,
    },
    /// A line of a script is wrong, or could not be played.
    Script {
        /// The line's number, counted from 1.
        line: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// A script is larger than [`Script::MAX_BYTES`].
    ScriptTooLarge,
    /// A file could not be read or written.
    File {
        /// The file.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// The window failed after it had opened.
    Window(String),
}

impl Error {
    pub(crate) fn file(path: impl Into<PathBuf>, cause: io::Error) -> Self {
        Self::File { path: path.into(), cause }
    }
}

impl From<SetupError> for Error {
    fn from(error: SetupError) -> Self {
        Self::Setup(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setup(error) => write!(f, "cannot set up: {error}"),
            Self::Driver(cause) => write!(f, "the driver failed: {cause}"),
            Self::Violation(cause) => write!(f, "violation at the chip: {cause}"),
            Self::UnknownModule(name) => {
                let names: Vec<&str> = Module::NAMED.iter().map(|module| module.name()).collect();
                write!(f, "unknown panel `{name}`; there are {}", names.join(", "))?;
                f.write_str(". A `Setup` or `--panel` also takes any size, as in ")?;
                f.write_str("color:480x272, mono:96x16 or cells:40x2")
            }
            Self::Panel { name, cause } => write!(f, "there can be no panel `{name}`: {cause}"),
            Self::Script { line, cause } => write!(f, "line {line}: {cause}"),
            Self::ScriptTooLarge => {
                write!(f, "a script may be {} MiB at most", Script::MAX_BYTES >> 20)
            }
            Self::File { path, cause } => write!(f, "{}: {cause}", path.display()),
            Self::Window(cause) => write!(f, "the window failed: {cause}"),
        }
    }
}

impl std::error::Error for Error {}
