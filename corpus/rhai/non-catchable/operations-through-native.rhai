//@ about: The end of the operations that a native function passes on cannot be caught.
//@ clauses: rhai.native.callback rhai.fatal.operations
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "pass", "args": []}}]}], "limits": {"operations": 2000}}
//@ output: []
//@ ending: fatal
//@ error: ErrorTooManyOperations

try { run(|| { loop {} }); } catch { print("caught"); }
