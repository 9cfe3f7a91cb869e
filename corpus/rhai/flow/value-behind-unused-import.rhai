//@ about: An `import` that nothing uses may go, and the `try` around it may keep its value or not.
//@ clauses: rhai.optimizer.eliminated rhai.try.value
//@ caught: {"error": "ErrorMismatchDataType"}

try { import 0; 0; } catch (err) { print(err); }
