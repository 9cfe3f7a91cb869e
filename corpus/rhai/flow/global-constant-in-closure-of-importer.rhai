//@ about: A closure sees the constants of its script, also while a module calls it.
//@ clauses: rhai.core.functions rhai.core.closures
//@ host: {"modules": {"lib": "fn run(task) { task.call() }"}}
//@ output: ["3"]

const RETRIES = 3;
import "lib" as lib;
try { lib::run(|| print(global::RETRIES)); } catch { print("caught"); }
