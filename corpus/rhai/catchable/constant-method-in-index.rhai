//@ about: A method that would change a constant fails inside an index too, or changes a copy.
//@ clauses: rhai.catchable.constant rhai.optimizer.constant-copy
//@ caught: {"error": "ErrorNonPureMethodCallOnConstant"}

const ORDER = [0];
try { print([5][ORDER.pop()]); } catch (err) { print(err); }
