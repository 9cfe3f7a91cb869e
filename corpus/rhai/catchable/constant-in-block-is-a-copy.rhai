//@ about: A method may change the value of a block around a `global::` constant.
//@ clauses: rhai.core.variables rhai.catchable.constant
//@ output: ["1"]

fn clear() { this = 0; }

const LIMIT = 1;
try { ({ global::LIMIT }).clear(); } catch { print("caught"); }
print(LIMIT);
