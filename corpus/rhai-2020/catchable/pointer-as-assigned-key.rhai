//@ about: A function pointer is no key of a map in an assignment either.
//@ clauses: rhai-2020.catchable.type
//@ output: ["caught"]

let table = #{};
try { table[Fn("key")] = 0; } catch { print("caught"); }
