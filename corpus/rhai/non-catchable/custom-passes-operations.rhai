//@ about: The operations in custom syntax count, and their limit cannot be caught.
//@ clauses: rhai.custom.passage rhai.fatal.operations
//@ host: {"custom-syntax": true, "limits": {"operations": 1000}}
//@ ending: fatal
//@ error: ErrorTooManyOperations

try { for i in 0..100 { attempt { for j in 0..100 { abs(j); } } } } catch { print("caught"); }
print("after");
