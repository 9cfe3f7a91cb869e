//! The reference interpreters: a second opinion on what a script must do.
//!
//! They depend on no engine and do no I/O. What they do not implement ends as `unsupported`.

mod choices;
mod course;
mod cursor;
#[doc(hidden)]
pub mod hazards;
mod outline;
mod position;
#[doc(hidden)]
pub mod predict;
pub mod rhai;
mod stack;
mod suneido;
mod trident;

pub use course::{Features, Step, Trace};
pub use outline::{Node, Outline, Role};

use course::Course;
use throwcheck_spec::{Ending, Expectation, Outcome, Profile, Request};

/// The longest script that is run, in bytes.
pub const MAX_SOURCE_BYTES: usize = 1 << 20;

/// What each language provides.
struct Interpreter {
    run: fn(&Request, &mut Course) -> Outcome,
    outline: fn(Profile, &str) -> Option<Outline>,
    /// The names of its quirks.
    quirks: fn() -> Vec<&'static str>,
}

fn interpreter(profile: Profile) -> Option<Interpreter> {
    match profile.language().name {
        "rhai" => Some(Interpreter {
            run: rhai::run,
            outline: rhai::outline,
            quirks: rhai::quirks,
        }),
        "suneido" => Some(Interpreter {
            run: suneido::run,
            outline: suneido::outline,
            quirks: suneido::quirks,
        }),
        "trident" => Some(Interpreter {
            run: trident::run,
            outline: trident::outline,
            quirks: trident::quirks,
        }),
        _ => None,
    }
}

fn follow(request: &Request, course: &mut Course) -> Outcome {
    if request.source.len() > MAX_SOURCE_BYTES {
        let reason = format!("a script of more than {MAX_SOURCE_BYTES} bytes");
        return Outcome::because(Ending::Unsupported, reason);
    }
    match interpreter(request.profile) {
        Some(interpreter) => (interpreter.run)(request, course),
        None => Outcome::because(
            Ending::Unsupported,
            format!("the profile {}", request.profile),
        ),
    }
}

/// Runs a script, taking the first choice of every open clause.
pub fn run(request: &Request) -> Outcome {
    follow(request, &mut Course::default())
}

/// Every outcome that the specification permits for a script.
pub fn expect(request: &Request) -> Expectation {
    course::explore(None, |course| follow(request, course))
}

/// Like [`expect`], but `None` if the script is unsupported, takes more than about `steps` steps
/// of evaluation, or takes one that an engine is known never to end.
pub fn expect_within(request: &Request, steps: u64) -> Option<Expectation> {
    let expectation = course::explore(Some(steps), |course| follow(request, course));
    (expectation.outcome.ending != Ending::Unsupported).then_some(expectation)
}

/// What [`run`] goes through on a script.
pub fn trace(request: &Request) -> Trace {
    Trace {
        steps: steps(request),
        hazards: hazards::reached(request),
    }
}

/// The clauses alone that [`run`] applies to a script.
#[doc(hidden)]
pub fn steps(request: &Request) -> Vec<Step> {
    let mut course = Course::traced();
    follow(request, &mut course);
    course.into_trace().steps
}

/// The features that a script may use and an earlier release may lack, other than syntax.
pub fn features(request: &Request) -> Features {
    Course::features_of(|course| follow(request, course))
}

/// The tokens and syntax tree of a script, or `None` if it does not parse.
pub fn outline(profile: Profile, source: &str) -> Option<Outline> {
    let interpreter = interpreter(profile).filter(|_| source.len() <= MAX_SOURCE_BYTES)?;
    (interpreter.outline)(profile, source)
}
