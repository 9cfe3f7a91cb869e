//! The text of this crate, from which an installed harness builds adapters on demand.

macro_rules! sources {
    ($($path:literal,)+) => { &[$(($path, include_str!($path))),+] };
}

/// Each file but this one, by its path in `src/`.
pub const SOURCES: &[(&str, &str)] = sources![
    "containment.rs",
    "driver/application.rs",
    "driver/calls.rs",
    "driver/compat.rs",
    "driver/files.rs",
    "driver/gadget.rs",
    "driver/hooks.rs",
    "driver/library.rs",
    "driver/limits.rs",
    "driver/mod.rs",
    "driver/modules.rs",
    "driver/natives.rs",
    "driver/report.rs",
    "driver/setup.rs",
    "driver/syntax.rs",
    "driver/values.rs",
    "lib.rs",
    "release.rs",
    "server.rs",
];
