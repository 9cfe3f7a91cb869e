//@ about: Behind `=>` a minus is an operator, and applies to the whole chain.
//@ clauses: rhai.catchable.function rhai.core.operators
//@ caught: {"error": "ErrorFunctionNotFound"}

try { print(switch 1 { 1 => -64.to_hex() }); } catch (err) { print(err); }
