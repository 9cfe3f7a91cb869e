//@ about: Behind custom syntax that declares, an assignment to a constant fails catchably.
//@ clauses: rhai.custom.scope rhai.catchable.constant
//@ host: {"custom-syntax": true}
//@ caught: {"error": "ErrorAssignmentToConstant"}

const LIMIT = 1;
declare extra = 2;
try { LIMIT = extra; } catch (err) { print(err); }
