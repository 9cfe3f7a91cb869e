//@ about: What a native function returns counts against the size limit.
//@ clauses: rhai.native.call rhai.fatal.data-size
//@ host: {"natives": [{"name": "load", "params": 0, "does": [{"return": {"array": [{"int": 1}, {"int": 2}, {"int": 3}, {"int": 4}]}}]}], "limits": {"array-size": 3}}
//@ output: []
//@ ending: fatal
//@ error: ErrorDataTooLarge

try { load(); } catch { print("caught"); }
