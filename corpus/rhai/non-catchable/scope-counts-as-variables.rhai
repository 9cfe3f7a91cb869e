//@ about: The host's variables count towards the limit.
//@ clauses: rhai.entry.scope rhai.fatal.variables
//@ host: {"scope": [{"name": "a", "value": {"int": 1}, "constant": false}, {"name": "b", "value": {"int": 2}, "constant": false}], "limits": {"variables": 2}}
//@ output: ["[host] scope: [[\"let a\", 1], [\"let b\", 2]]"]
//@ ending: fatal
//@ error: ErrorTooManyVariables

try { let c = a + b; print(c); } catch { print("caught"); }
