//@ about: A non-catchable error of a static module's function cannot be caught.
//@ clauses: rhai.native.module rhai.native.error
//@ host: {"natives": [{"name": "app::load", "params": 0, "does": [{"fail": "ErrorSystem"}]}]}
//@ output: []
//@ ending: fatal
//@ error: ErrorSystem

try { app::load(); } catch { print("caught"); }
