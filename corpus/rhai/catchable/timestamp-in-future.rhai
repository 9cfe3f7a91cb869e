//@ about: No time has elapsed since a timestamp in the future.
//@ clauses: rhai.core.clock
//@ caught: {"error": "ErrorArithmetic", "message": "Time-stamp is later than now"}

let later = timestamp() + 86400;
try {
    print(later.elapsed);
} catch (err) {
    print(err);
}
