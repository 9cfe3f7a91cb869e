//! Raw bytes into the judge, which reads printed values and messages to compare them by part.
#![cfg_attr(fuzzing, no_main)]

use throwcheck::internal::{Grading, compare};
use throwcheck_fuzz::fuzz_target;
use throwcheck_spec::{Ending, Outcome, Profile, Request};

fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let Some((one, other)) = text.split_once('\0') else {
        return;
    };
    let [one, other] = [one, other].map(|printed| {
        let mut outcome = Outcome::new(Ending::Finished);
        outcome.output.push(printed.to_owned());
        outcome
    });
    let request = Request::new(Profile::Rhai, "");
    assert_eq!(compare(&request, &one, &one, &Grading::default()), []);
    let differences = compare(&request, &one, &other, &Grading::default());
    // The place at which a count of operations ran out is the one thing that is not graded.
    if !text.contains("Too many operations") && !text.contains("Script terminated") {
        assert_eq!(differences.is_empty(), one == other);
    }
});
