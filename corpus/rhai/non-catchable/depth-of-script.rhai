//@ about: An expression that is too deep rejects the script, even inside `try`.
//@ clauses: rhai.depth.limit rhai.fatal.syntax
//@ host: {"expression-depth": {"script": 20, "function": 0}}
//@ ending: rejected

print("start");
try { print(((((((((((((((((((((((1))))))))))))))))))))))); } catch { print("caught"); }
