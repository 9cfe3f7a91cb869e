//@ about: With a base path, a module does not find the file beside it.
//@ clauses: rhai.hook.files rhai.catchable.module
//@ host: {"file-resolver": "base-path", "modules": {"lib/a": "try { import \"b\" as b; b::f(); } catch (err) { print(err.error); }", "lib/b": "fn f() {}"}}
//@ output: ["ErrorModuleNotFound", "after"]

import "lib/a" as a;
print("after");
