//! The output folder of `faceplate play`.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
};

use faceplate_simulator::{Error, Rig, script::Script};

const LOG: &str = "bus.log";

pub struct Recording {
    folder: PathBuf,
    log: BufWriter<File>,
    frames: usize,
}

impl Recording {
    /// Makes the folder, or clears it of an earlier recording.
    pub fn start(folder: &Path) -> Result<Self, Error> {
        if folder.exists() && !folder.is_dir() {
            return Err(at(folder)(io::Error::other("this is a file, but --out needs a folder")));
        }
        fs::create_dir_all(folder).map_err(at(folder))?;
        for entry in fs::read_dir(folder).map_err(at(folder))? {
            let entry = entry.map_err(at(folder))?;
            let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
            if !is_folder && entry.file_name().to_str().is_some_and(is_recorded) {
                fs::remove_file(entry.path()).map_err(at(&entry.path()))?;
            }
        }
        let log = File::create(folder.join(LOG)).map_err(at(&folder.join(LOG)))?;
        Ok(Self { folder: folder.into(), log: BufWriter::new(log), frames: 0 })
    }

    pub fn add_frame(&mut self, rig: &Rig) -> Result<(), Error> {
        rig.picture().save_png(self.folder.join(frame_name(self.frames)))?;
        self.frames += 1;
        let written = self.write_log(rig).and_then(|()| writeln!(self.log, "frame"));
        written.map_err(at(&self.folder.join(LOG)))
    }

    /// Adds whatever the chip received after the last frame.
    pub fn finish(mut self, rig: &Rig) -> Result<(), Error> {
        let written = self.write_log(rig).and_then(|()| self.log.flush());
        written.map_err(at(&self.folder.join(LOG)))
    }

    fn write_log(&mut self, rig: &Rig) -> io::Result<()> {
        rig.take_log().iter().try_for_each(|entry| writeln!(self.log, "{entry}"))
    }
}

fn at(path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| Error::File { path: path.into(), cause }
}

fn frame_name(index: usize) -> String {
    format!("frame-{index:04}.png")
}

/// Whether a run could have written a file of exactly this name.
fn is_recorded(name: &str) -> bool {
    let index =
        name.strip_prefix("frame-").and_then(|rest| rest.strip_suffix(".png")?.parse().ok());
    name == LOG
        || index.is_some_and(|index| index < Script::MAX_FRAMES && name == frame_name(index))
}
