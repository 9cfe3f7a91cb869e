//@ about: A `return` out of a catch block leaves the catch variable out of the scope.
//@ clauses: rhai.entry.scope rhai.catch.scope
//@ host: {"scope": []}
//@ output: ["[host] scope: [[\"let kept\", 1]]"]

let kept = 1;
try { throw 2; } catch (err) { if kept == 1 { return; } }
