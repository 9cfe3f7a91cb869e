//@ about: An error in a file has that file's path as its source.
//@ clauses: rhai.hook.files rhai.error.map
//@ host: {"file-resolver": "base-path", "modules": {"tools": "fn f() { try { 1 + nope; } catch (e) { print(e.source); } }"}}
//@ output: ["tools"]

import "tools" as tools;
tools::f();
