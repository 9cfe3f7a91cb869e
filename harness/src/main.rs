//! The `throwcheck` command.

// The linked engine spends a fifth of its time in the system's allocator.
#[cfg(feature = "linked-rhai")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    throwcheck::internal::main()
}
