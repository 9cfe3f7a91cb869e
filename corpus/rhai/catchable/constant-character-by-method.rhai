//@ about: A method cannot change a character of a constant string.
//@ clauses: rhai.catchable.constant
//@ caught: {"error": "ErrorNonPureMethodCallOnConstant"}

const WORD = "ab";
try { WORD[0].make_upper(); } catch (err) { print(err); }
