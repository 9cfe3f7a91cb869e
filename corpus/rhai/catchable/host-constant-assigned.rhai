//@ about: The host's constant cannot be assigned to, even in a function.
//@ clauses: rhai.native.constant rhai.catchable.constant
//@ host: {"constants": {"MAX": {"int": 1}}}
//@ output: ["ErrorAssignmentToConstant", "1"]

fn raise() { try { MAX += 1; } catch (err) { print(err.error); } MAX }
print(raise());
