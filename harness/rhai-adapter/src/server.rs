//! Speaks the adapter protocol for a driver.

use std::io::{self, Write};
use std::process::ExitCode;

use throwcheck_spec::Profile;
use throwcheck_spec::protocol::{Greeting, Message, Reply, VERSION};

use crate::containment::stack_bytes;
use crate::driver::{self, Driver};

/// Serves the driver that `start` makes, on a thread whose stack is big enough for it.
pub fn serve(
    start: impl FnOnce() -> Result<(Driver, Greeting), String> + Send + 'static,
) -> ExitCode {
    let work = || {
        let (driver, greeting) = start().map_err(io::Error::other)?;
        answer(driver, &greeting)
    };
    let thread = std::thread::Builder::new().stack_size(stack_bytes());
    match thread.spawn(work).map(|thread| thread.join()) {
        Ok(Ok(Ok(()))) => ExitCode::SUCCESS,
        Err(error) | Ok(Ok(Err(error))) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        // The panic has been reported.
        Ok(Err(_)) => ExitCode::FAILURE,
    }
}

/// The `main` of an adapter that is built on demand. Its arguments are the back end and the optimizer
/// level. The harness knows the release, having built it.
pub fn serve_stock() -> ExitCode {
    serve(|| match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [backend, opt] => Ok((Driver::stock(backend, opt)?, greeting())),
        _ => Err("expected a back end and an optimizer level".to_owned()),
    })
}

fn answer(mut driver: Driver, greeting: &Greeting) -> io::Result<()> {
    for line in io::stdin().lines() {
        let mut reply = match serde_json::from_str(&line?) {
            Ok(Message::Hello { .. }) => serde_json::to_vec(greeting),
            Ok(Message::Run { id, request }) => {
                let before = driver.engine_time();
                let mut reply = Reply::new(id, driver.run(&request.source, &request.host));
                reply.seconds = Some((driver.engine_time() - before).as_secs_f64());
                serde_json::to_vec(&reply)
            }
            Err(error) => {
                let error = format!("not a request: {error}");
                serde_json::to_vec(&serde_json::json!({ "error": error }))
            }
        }?;
        reply.push(b'\n');
        io::stdout().write_all(&reply)?;
    }
    Ok(())
}

fn greeting() -> Greeting {
    let mut greeting = Greeting::default();
    greeting.protocol = VERSION;
    greeting.name = "rhai".to_owned();
    greeting.profiles = vec![match cfg!(feature = "no_object") {
        true => Profile::RhaiNoObject,
        false => Profile::Rhai,
    }];
    greeting.abilities = driver::abilities().map(str::to_owned).collect();
    greeting
}

/// What an application's engine says of itself.
#[cfg(not(rhai_before = "1.12"))]
pub fn application_greeting(engine: &rhai::Engine) -> Greeting {
    let mut greeting = greeting();
    match crate::release::version() {
        Some(version) => {
            let build = if cfg!(feature = "no_object") {
                "-no-object"
            } else {
                ""
            };
            greeting.known_failures = Some(format!("rhai-{version}{build}"));
            greeting.version = version;
        }
        None => greeting.version = "(release unknown: set THROWCHECK_RHAI_VERSION)".to_owned(),
    }
    let settings = [("backend", "walker"), ("opt", driver::level_of(engine))];
    greeting.settings = settings
        .map(|(key, value)| (key.into(), value.into()))
        .into();
    greeting.application = Some(driver::limits::of(engine));
    greeting
}
