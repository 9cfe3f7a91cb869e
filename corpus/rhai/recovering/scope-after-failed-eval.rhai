//@ about: The scope keeps what top-level code has declared before an `eval` fails.
//@ clauses: rhai.entry.scope rhai.travel.eval
//@ host: {"scope": []}
//@ output: ["[host] scope: [[\"let seen\", 5]]"]
//@ ending: uncaught

let seen = 5;
eval("throw seen");
