//! Keeps an engine's panics and deep recursion from ending the process.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::Once;

/// The stack that a thread needs to run an engine at any limit that a case sets.
pub const STACK_BYTES: usize = 256 << 20;

/// Sets a smaller stack, in bytes, for scripts that are known to need little. An endless recursion
/// takes a second to fill the big one.
pub const STACK_VARIABLE: &str = "THROWCHECK_STACK_BYTES";

/// The stack for an engine in this process.
pub fn stack_bytes() -> usize {
    let given = std::env::var(STACK_VARIABLE).ok();
    given.and_then(|it| it.parse().ok()).unwrap_or(STACK_BYTES)
}

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    static CAUGHT: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `work`, or says where and why it panicked. Panics elsewhere are reported as before.
pub fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if CATCHING.get() {
                // A second panic may abort the process, and the first is then its last word.
                let first = CAUGHT.take().inspect(|first| eprintln!("{first}"));
                CAUGHT.set(first.or_else(|| Some(describe(info))));
            } else {
                previous(info);
            }
        }));
    });
    let was_catching = CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    CATCHING.set(was_catching);
    let caught = CAUGHT.take();
    result.map_err(|_| caught.unwrap_or_else(|| "panicked".to_owned()))
}

fn describe(info: &PanicHookInfo) -> String {
    let message = info.payload_as_str().unwrap_or("no message");
    match info.location() {
        Some(at) => format!(
            "panicked at {}:{}: {message}",
            within_crate(at.file()),
            at.line()
        ),
        None => format!("panicked: {message}"),
    }
}

/// A source path without the part that depends on where the crate was built.
fn within_crate(path: &str) -> String {
    let path = path.replace('\\', "/");
    let standard_library = path.rfind("/library/").filter(|_| path.contains("/rust"));
    match standard_library.or_else(|| path.rfind("/src/")) {
        Some(slash) => path[slash + 1..].to_owned(),
        None => path,
    }
}
