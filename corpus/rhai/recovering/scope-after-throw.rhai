//@ about: The scope keeps what top-level code has done before an error, and nothing of its blocks.
//@ clauses: rhai.entry.scope
//@ host: {"scope": [{"name": "count", "value": {"int": 1}, "constant": false}]}
//@ output: ["[host] scope: [[\"let count\", 2], [\"let seen\", 5]]"]
//@ ending: uncaught
//@ error: ErrorRuntime

count += 1;
let seen = 5;
for item in [1] { let inner = 2; try { throw 1; } catch (err) { throw; } }
