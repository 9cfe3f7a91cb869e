//@ about: A block that ends with a declaration gives `()`, not the value before it.
//@ clauses: rhai.optimizer.same-result rhai.core.variables
//@ output: ["()"]

fn code() { 7 }
try { throw [{ code(); let unused = 0; }]; } catch (err) { print(type_of(err[0])); }
