//@ about: A character in an array is interpolated alike whether or not the array is a literal.
//@ clauses: rhai.optimizer.same-result
//@ output: ["[a]"]

try { throw `${['a']}`; } catch (err) { print(err); }
