//@ about: `is_def_fn` with one argument is a missing function.
//@ clauses: rhai.catchable.function
//@ output: ["ErrorFunctionNotFound"]

try { print(is_def_fn("helper")); } catch (err) { print(err.error); }
