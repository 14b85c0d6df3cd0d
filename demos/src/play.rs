//! `faceplate play`.

use faceplate_instruments::{self as instruments, Instrument, ValueKind};
use faceplate_simulator::{
    Error, Harness,
    script::{Kind, Script, Step, Value},
};

use crate::{Result, cli::PlayOptions, progress::Progress, recording::Recording};

pub fn play<I: Instrument>(options: &PlayOptions) -> Result {
    let in_script = |error| match error {
        Error::Script { .. } | Error::ScriptTooLarge => {
            format!("{}: {error}", options.script.display())
        }
        _ => error.to_string(),
    };
    let script = read::<I>(options).map_err(in_script)?;
    if script.frames() == 0 {
        let path = options.script.display();
        return Err(
            format!("{path}: there is no `frame` line, so nothing would be recorded").into()
        );
    }
    if script.encoding() == "windows-1252" {
        eprintln!("note: {} is not UTF-8, and is read as Windows-1252", options.script.display());
    }
    let theme = options.theme;
    let mut harness = Harness::new(I::home(), I::default(), options.setup())?.on_update(
        move |instrument, ui, _| {
            instrument.apply(ui);
            if let Some(named) = theme {
                named.enforce(ui);
            }
        },
    );

    let mut recording = Recording::start(&options.out)?;
    let mut progress = Progress::new(script.frames());
    let played = script.play(
        &mut harness,
        // `read` has seen every value accepted.
        |instrument, name, value| _ = set(instrument, name, value),
        |harness, _| {
            recording.add_frame(harness.rig())?;
            progress.advance();
            Ok(())
        },
    );
    drop(progress);
    // After a violation, the log's end shows what led to it.
    let finished = recording.finish(harness.rig());
    Ok(played.and(finished).map_err(in_script)?)
}

/// Reads the script, and tries its values on a spare model so that none fails half-way.
fn read<I: Instrument>(options: &PlayOptions) -> std::result::Result<Script, Error> {
    let kind = |kind| if matches!(kind, ValueKind::Text) { Kind::Text } else { Kind::Number };
    let names: Vec<_> = I::VALUES.iter().map(|&(name, of)| (name, kind(of))).collect();
    let script = Script::read(&options.script, &names)?;
    let mut spare = I::default();
    for (line, step) in script.steps() {
        if let Step::Set { name, value } = step {
            set(&mut spare, name, value)
                .map_err(|cause| Error::Script { line, cause: format!("`set {name}`: {cause}") })?;
        }
    }
    Ok(script)
}

fn set(instrument: &mut impl Instrument, name: &str, value: &Value) -> Result {
    let value = match value {
        Value::Number(number) => instruments::Value::Number(*number),
        Value::Text(text) => instruments::Value::Text(text),
        _ => return Err("the demos take only numbers and text".into()),
    };
    Ok(instrument.set(name, value)?)
}
