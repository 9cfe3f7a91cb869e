//@ about: A value that a native function throws arrives as itself, through a function too.
//@ clauses: rhai.native.throw rhai.native.call
//@ host: {"natives": [{"name": "load", "params": 1, "does": [{"throw": {"map": {"code": {"array": [{"int": 4}]}}}}]}]}
//@ output: ["#{\"code\": [4]}"]

fn open() { load("a") }
try { open(); } catch (err) { print(err); }
