//@ about: The error of a static module's function points at its name.
//@ clauses: rhai.native.module rhai.position.call
//@ host: {"natives": [{"name": "app::load", "params": 1, "does": [{"fail": "ErrorArithmetic"}]}]}
//@ output: ["[\"ErrorArithmetic\", 12]"]

try { app::load(1); } catch (err) { print([err.error, err.position]); }
