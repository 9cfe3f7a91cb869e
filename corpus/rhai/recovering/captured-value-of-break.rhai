//@ about: A callback that gives a captured variable through `break` raises nothing under a size limit.
//@ clauses: rhai.host.no-panic rhai.core.control
//@ host: {"limits": {"array-size": 30}}
//@ output: ["[1]"]

let count = 1;
try { print([0].map(|item| loop { break count; })); } catch { print("caught"); }
