//@ about: An unbound `this` fails in its turn as a first argument.
//@ clauses: rhai.state.order
//@ output: ["caught"]

fn larger() { max(this, { print("second"); 1 }) }
try { larger(); } catch { print("caught"); }
