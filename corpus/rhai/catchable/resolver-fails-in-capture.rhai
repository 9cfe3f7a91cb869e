//@ about: The variable resolver is asked when a closure is made.
//@ clauses: rhai.hook.variable rhai.catchable.variable
//@ host: {"on-var": {"secret": {"throw": {"int": 4}}}}
//@ output: ["4"]

try { let peek = || secret; print(peek); } catch (err) { print(err); }
