//@ about: A rethrow keeps the layer of a file.
//@ clauses: rhai.hook.files rhai.rethrow.original
//@ host: {"file-resolver": "base-path", "modules": {"bad": "let = 1;"}}
//@ output: []
//@ ending: uncaught
//@ error: ErrorInModule

try { import "bad" as bad; bad::f(); } catch { throw; }
