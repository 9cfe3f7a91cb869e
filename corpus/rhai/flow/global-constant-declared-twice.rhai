//@ about: `global::` gives the later of two constants of one name.
//@ clauses: rhai.core.functions rhai.core.variables
//@ output: ["2"]

const CODE = 1;
const CODE = 2;
fn fail() { throw global::CODE; }
try { fail(); } catch (err) { print(err); }
