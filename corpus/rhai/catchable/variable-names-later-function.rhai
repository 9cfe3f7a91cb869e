//@ about: A closure may name a function that is declared after it.
//@ clauses: rhai.core.functions rhai.core.closures
//@ output: ["Fn(later)"]

try { print(call(|| later)); } catch { print("caught"); }
fn later() {}
