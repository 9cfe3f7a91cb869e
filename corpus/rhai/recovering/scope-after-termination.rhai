//@ about: The scope of a script that was stopped has nothing of its blocks.
//@ clauses: rhai.entry.scope rhai.fatal.terminated
//@ host: {"scope": [{"name": "count", "value": {"int": 1}, "constant": false}], "terminate-after": 2000}
//@ output: ["[host] scope: [[\"let count\", 2]]"]
//@ ending: fatal
//@ error: ErrorTerminated

count = 2;
try { let inner = 3; loop {} } catch {}
