//@ about: A termination inside custom syntax cannot be caught.
//@ clauses: rhai.custom.passage rhai.fatal.terminated
//@ host: {"custom-syntax": true, "terminate-after": 500}
//@ ending: fatal
//@ error: ErrorTerminated

try { twice { loop { abs(1); } } } catch { print("caught"); }
print("after");
