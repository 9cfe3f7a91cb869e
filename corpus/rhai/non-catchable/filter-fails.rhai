//@ about: A non-catchable error of the definition filter cannot be caught.
//@ clauses: rhai.hook.definition
//@ host: {"on-def-var": {"taken": {"answer": {"fail": "ErrorSystem"}}}}
//@ output: []
//@ ending: fatal
//@ error: ErrorSystem

try { let taken = 1; print(taken); } catch { print("caught"); }
