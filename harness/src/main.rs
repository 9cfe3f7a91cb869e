//! The `throwcheck` command.

fn main() -> std::process::ExitCode {
    throwcheck::internal::main()
}
