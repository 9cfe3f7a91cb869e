//@ about: A definition that is refused during compilation is a syntax error.
//@ clauses: rhai.hook.definition rhai.fatal.syntax
//@ host: {"on-def-var": {"taken": {"answer": {"throw": {"int": 1}}, "at-compilation": true}}}
//@ output: []
//@ ending: rejected
//@ error: ErrorParsing

print("early");
try { let taken = 1; } catch { print("caught"); }
