//! The report of sizes and pictures.

use std::cmp::Reverse;

use anyhow::{Context, Result, bail, ensure};
use firmware_scene::{
    message::{self, tag},
    parts::PARTS,
};

use crate::{
    builds::{self, Build, Cpu, Sink, elf_path},
    image::Image,
    limits::{self, Figures},
    pictures,
    qemu::{self, Record},
};

const STACK_PAINT: [u8; 4] = [0xcc; 4];

/// Prints a line for each build, with the sizes of the last processor, and checks the limits.
pub fn report(builds: &[Build], cpus: &[Cpu], bless: bool) -> Result<()> {
    builds.iter().try_for_each(|build| build.glass.check_storage())?;
    builds::compile(builds, cpus, Sink::Trace)?;
    let (mut measured, mut faults) = (Vec::new(), Vec::new());
    for &build in builds {
        measured
            .push((build, measure(build, cpus, &mut faults).with_context(|| build.to_string())?));
    }
    let compiler = builds::compiler_version(cpus)?;
    if bless && faults.is_empty() {
        limits::write(&compiler, &measured)?;
    } else if cpus.contains(&Cpu::M3) {
        faults.extend(limits::excesses(&compiler, &measured)?);
    }
    ensure!(faults.is_empty(), faults.join("\n       "));
    Ok(())
}

fn measure(build: Build, cpus: &[Cpu], faults: &mut Vec<String>) -> Result<Figures> {
    let tour = pictures::tour();
    let expected = pictures::expected(build.glass, &tour)?;
    let (mut sizes, mut panics, mut picture) = ([0; 4], 0, "ok");
    for &cpu in cpus {
        let elf = elf_path(build, cpu, Sink::Trace);
        let image = Image::read(&elf)?;
        if let Some(symbol) = image.allocator() {
            faults.push(format!("{build} on {cpu:?}: an allocator is linked: {symbol}"));
        }
        for (caller, callee) in image.panic_paths() {
            eprintln!("panic path in {build} on {cpu:?}: {caller} -> {callee}");
            panics += 1;
        }
        let records = qemu::run(&elf, cpu, tour.iter().copied().flat_map(message::encode))?;
        if let Err(error) = pictures::check(build.glass, &records, &expected) {
            faults.push(format!("{build} on {cpu:?}: {error}"));
            picture = "wrong";
        }
        sizes = [image.flash(), image.fonts(), image.ram(), peak_stack(&records)?];
    }
    let [flash, fonts, ram, stack] = sizes;
    println!("{build} flash={flash} fonts={fonts} ram={ram} stack={stack} picture={picture}");
    Ok([("flash", flash), ("fonts", fonts), ("ram", ram), ("stack", stack), ("panics", panics)])
}

fn peak_stack(records: &[Record]) -> Result<u64> {
    let stack =
        records.iter().find(|record| record.tag == tag::STACK).context("no stack arrived")?;
    let words = stack.bytes.as_chunks::<4>().0;
    match words.iter().take_while(|word| **word == STACK_PAINT).count() {
        0 => bail!("the stack ran into the statics"),
        untouched => Ok(4 * (words.len() - untouched) as u64),
    }
}

/// Prints each build's flash as the supply's parts are added, one after another.
pub fn parts(builds: &[Build], cpu: Cpu) -> Result<()> {
    let mut rows = Vec::new();
    for (index, (name, _)) in PARTS.iter().enumerate() {
        builds::compile_parts(builds, &[cpu], Sink::Trace, Some(index))?;
        let mut row = format!("{name:<24}");
        for &build in builds {
            row += &format!("{:>16}", Image::read(&elf_path(build, cpu, Sink::Trace))?.flash());
        }
        rows.push(row);
    }
    let names: String = builds.iter().map(|build| format!("{build:>16}")).collect();
    println!("{:<24}{names}\n{}", "flash with", rows.join("\n"));
    Ok(())
}

/// Prints what each build's flash and RAM figures are made of, the largest first.
pub fn symbols(builds: &[Build], cpu: Cpu) -> Result<()> {
    builds::compile(builds, &[cpu], Sink::Trace)?;
    for &build in builds {
        let image = Image::read(&elf_path(build, cpu, Sink::Trace))?;
        let named =
            image.total(|symbol| !(symbol.is_in_ram() || symbol.is_font() || symbol.is_rig()));
        let mut rows =
            vec![(image.flash() - named, "flash", "(no name: widgets, vtables, text, padding)")];
        for symbol in &image.symbols {
            let kind = match symbol {
                _ if symbol.is_rig() => "rig",
                _ if symbol.is_font() => "fonts",
                _ if symbol.is_in_ram() => "ram",
                _ => "flash",
            };
            rows.push((symbol.size, kind, &symbol.name));
        }
        rows.sort_by_key(|&(size, kind, _)| (kind, Reverse(size)));
        let rows = rows.iter().map(|(size, kind, name)| format!("{size:>6} {kind:<5} {name}\n"));
        let text =
            format!("{build} on {cpu:?}: flash={}\n{}", image.flash(), rows.collect::<String>());
        // A reader such as `head` may close the pipe.
        if std::io::Write::write_all(&mut std::io::stdout(), text.as_bytes()).is_err() {
            break;
        }
    }
    Ok(())
}
