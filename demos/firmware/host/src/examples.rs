//! Compiles and lints the examples for real boards. It runs none.

use std::process::Command;

use anyhow::Result;

use crate::builds::{Cpu, cargo_build, root, succeed};

pub fn compile() -> Result<()> {
    for (package, cpu) in [("rp2040-embassy", Cpu::M0), ("stm32f103-blocking", Cpu::M3)] {
        let mut command = cargo_build(package, &[cpu]);
        succeed(command.env("LINT", "1").current_dir(root().join("examples")))?;
        println!("{package} ok");
    }
    let mut command = Command::new("cargo");
    command.args(["clippy", "--package", "linux-i2c", "--target-dir", "../target"]);
    succeed(command.args(["--", "-Dwarnings"]).current_dir(root().join("examples")))?;
    println!("linux-i2c ok");
    Ok(())
}
