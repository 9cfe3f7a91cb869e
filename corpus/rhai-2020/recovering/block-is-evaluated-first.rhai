//@ about: A block around a variable is evaluated in its turn, also as a first argument.
//@ clauses: rhai.optimizer.same-result
//@ output: ["0"]

fn first(left, right) { left }
let count = 0;
try { throw first({ count }, { count += 1; }); } catch (err) { print(err); }
