//@ about: A module is held to the limit, and may fail catchably.
//@ clauses: rhai.depth.limit rhai.fatal.nested-syntax
//@ host: {"expression-depth": {"script": 20, "function": 0}, "modules": {"lib": "export const ONE = ((((((((((((((((((((((1))))))))))))))))))))));"}}
//@ output: ["caught"]

try { import "lib" as lib; print(lib::ONE); } catch { print("caught"); }
