//@ about: A compound assignment that makes a string of a character cannot store it.
//@ clauses: rhai.catchable.type rhai.core.empty-addend
//@ caught: {"error": "ErrorMismatchDataType", "requested": "char"}

let text = "a";
try { text[0] += ""; } catch (err) { print(err); }
