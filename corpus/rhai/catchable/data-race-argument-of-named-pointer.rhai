//@ about: A pointer by name is not called with a closure that has captured the pointer itself.
//@ clauses: rhai.catchable.data-race
//@ output: ["ErrorDataRace"]

let pointer = Fn("to_string");
try { pointer.call(|| pointer); } catch (err) { print(err.error); }
