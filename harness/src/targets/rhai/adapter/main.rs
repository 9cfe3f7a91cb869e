//! The adapter that is built on demand around another release or a fork of Rhai.
//!
//! The harness does not compile this file: it writes it into a project of its own, beside
//! `wire.rs`, `containment.rs` and the `driver` folder. The arguments are the back end and the optimizer level.

// The user's RUSTFLAGS may deny warnings, and which arise depends on the release.
#![allow(warnings)]

// The driver asks the specification's crate for its types. Here, this crate stands in for it.
extern crate self as throwcheck_spec;

mod containment;
mod driver;
mod wire;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use driver::Driver;
pub use wire::*;

fn main() -> ExitCode {
    let thread = std::thread::Builder::new().stack_size(containment::STACK_BYTES);
    let served = thread.spawn(|| serve().map_err(|error| eprintln!("{error}")));
    match served.expect("a thread can be started").join() {
        Ok(Ok(())) => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}

fn serve() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [backend, opt] = &arguments[..] else {
        return Err("expected a back end and an optimizer level".into());
    };
    let mut driver = Driver::stock(backend, opt)?;
    for line in io::stdin().lines() {
        let mut reply = match serde_json::from_str(&line?)? {
            // The harness knows the rest, having built this program.
            Message::Hello => br#"{"protocol":1,"name":"rhai","profiles":["rhai"]}"#.to_vec(),
            Message::Run { id, source, host } => {
                let before = driver.engine_time();
                let outcome = driver.run(&source, &host);
                let seconds = (driver.engine_time() - before).as_secs_f64();
                serde_json::to_vec(&Reply { id, outcome, seconds })?
            }
        };
        reply.push(b'\n');
        io::stdout().write_all(&reply)?;
    }
    Ok(())
}
