//! Prints a workload as a script: `cargo run -p faceplate-workloads --example script live`.

use std::process::ExitCode;

use faceplate_workloads::Workload;

fn main() -> ExitCode {
    let Some(workload) = std::env::args().nth(1).and_then(|name| Workload::from_name(&name)) else {
        eprintln!("name a workload: {}", Workload::ALL.map(Workload::name).join(", "));
        return ExitCode::FAILURE;
    };
    print!("{}", workload.script());
    ExitCode::SUCCESS
}
