//@ about: A strict script knows parameters, loop variables, earlier functions, imports and `global`.
//@ clauses: rhai.strict.variable rhai.strict.module
//@ host: {"strict-variables": true, "modules": {"lib": "fn one() { 1 }"}}
//@ output: ["3"]

import "lib" as lib;
const TWO = 2;
fn fail(extra) { throw lib::one() + global::TWO + extra; }
let act = fail;
for (item, index) in [0] {
    try { call(act, item + index); } catch (err) { print(err); }
}
