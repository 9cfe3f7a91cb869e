//@ about: The variables that a function has declared before it fails are kept, if the host says so.
//@ clauses: rhai.entry.function
//@ host: {"scope": [], "calls": [{"function": {"name": "work", "args": [], "keep-variables": true}}]}
//@ output: ["[host] call 1 uncaught", "[host] scope: [[\"let own\", 1]]"]
//@ ending: uncaught

fn work() { let own = 1; throw own; }
