//@ about: A native function with other parameters is not found.
//@ clauses: rhai.native.call rhai.catchable.function
//@ host: {"natives": [{"name": "load", "params": 1, "does": [{"return": {"int": 1}}], "receiver": "string"}]}
//@ output: ["load (i64)", "ErrorFunctionNotFound"]

try { load(1); } catch (err) { print(err.function); }
try { load("a", 1); } catch (err) { print(err.error); }
