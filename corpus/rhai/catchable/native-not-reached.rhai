//@ about: A native function is not called if an argument fails.
//@ clauses: rhai.native.call rhai.state.order
//@ host: {"natives": [{"name": "save", "params": 2, "does": [], "logs": true}]}
//@ output: ["caught", "[host] native save: [1, 2]"]

try { save(1, 1 / 0); } catch { print("caught"); }
save(1, 2);
