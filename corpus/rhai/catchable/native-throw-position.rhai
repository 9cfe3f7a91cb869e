//@ about: The throw of a native method points at its name.
//@ clauses: rhai.native.throw
//@ host: {"natives": [{"name": "load", "params": 2, "does": [{"throw": {"int": 1}}]}]}
//@ ending: uncaught
//@ error: ErrorRuntime

let path = "a";
path.load(2);
