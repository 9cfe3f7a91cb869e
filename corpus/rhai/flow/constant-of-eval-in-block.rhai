//@ about: A constant that `eval` declares inside a block is not global.
//@ clauses: rhai.core.functions rhai.travel.eval
//@ output: ["1"]

const LIMIT = 1;
fn limit() { global::LIMIT }

try { eval("const LIMIT = 2;"); } catch {}
print(limit());
