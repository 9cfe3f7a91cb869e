//@ about: A module that calls a function of its importer either finds it, or fails in a way that can be caught.
//@ clauses: rhai.host.importer
//@ host: {"modules": {"tool": "helper();\nfn run() {}"}}
//@ prints: after

fn helper() { print("helped"); }
try { import "tool" as tool; tool::run(); } catch (err) { print(err.error); }
print("after");
