//@ about: The text of an `eval` is held to the limit, and may fail catchably.
//@ clauses: rhai.depth.limit rhai.fatal.nested-syntax
//@ host: {"expression-depth": {"script": 20, "function": 0}}
//@ output: ["caught"]

try { print(eval("((((((((((((((((((((((1))))))))))))))))))))))")); } catch { print("caught"); }
