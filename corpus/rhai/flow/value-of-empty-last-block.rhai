//@ about: A block that ends with an empty block has the value `()`, and throws that.
//@ clauses: rhai.optimizer.same-result rhai.core.variables
//@ output: ["()"]

fn code() { 1; {} }
try { throw code(); } catch (err) { print(type_of(err)); }
