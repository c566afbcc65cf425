//! Running programs.

use std::io::Write;
use std::process::{Command, Output, Stdio};

pub const GACLEX: &str = env!("CARGO_BIN_EXE_gaclex");
pub const EXAMPLE: &str = "-a 01_01 -b 01_00";

pub fn run(program: &str, arguments: &str, input: &[u8]) -> Output {
    feed(Command::new(program).args(arguments.split_whitespace()), input)
}

/// Runs the command with this as its standard input.
pub fn feed(command: &mut Command, input: &[u8]) -> Output {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| {
        panic!("{} is needed for this test: {error}", command.get_program().display())
    });
    // A program that refuses its arguments never reads its input.
    child.stdin.take().unwrap().write_all(input).ok();
    child.wait_with_output().unwrap()
}

pub fn gaclex(arguments: &str, input: &str) -> String {
    let output = run(GACLEX, arguments, input.as_bytes());
    assert!(
        output.status.success()
            && (output.stderr.is_empty() || output.stderr.starts_with(b"notice: ")),
        "{arguments}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// Zeros against zeros take a step for each α.
pub fn with_steps(steps: usize, format: &str) -> String {
    format!("trace -a {0} -b {0} --format {format}", "0".repeat(steps - 1))
}
