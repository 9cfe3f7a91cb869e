//@ about: A constant of the scope cannot be assigned to, and a function does not see the scope.
//@ clauses: rhai.entry.scope rhai.catchable.constant
//@ host: {"scope": [{"name": "MAX", "value": {"int": 1}, "constant": true}]}
//@ output: ["ErrorAssignmentToConstant", "peek", "[host] scope: [[\"const MAX\", 1]]"]

fn peek() { MAX }
try { MAX = 2; } catch (err) { print(err.error); }
try { print(peek()); } catch (err) { print(err.function); }
