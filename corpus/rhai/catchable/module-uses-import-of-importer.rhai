//@ about: A module that uses an import of its importer either finds it, or fails in a way that can be caught.
//@ clauses: rhai.host.importer
//@ host: {"modules": {"base": "fn help() { print(\"helped\"); }", "tool": "base::help();\nfn run() {}"}}
//@ prints: after

import "base" as base;
try { import "tool" as tool; tool::run(); } catch (err) { print(err.error); }
print("after");
