//@ about: The error of the definition filter points at the keyword.
//@ clauses: rhai.hook.definition
//@ host: {"on-def-var": {"taken": {"answer": {"fail": "ErrorArithmetic"}}}}
//@ output: ["[\"ErrorArithmetic\", 7]"]

try { const taken = 1; print("on"); } catch (err) { print([err.error, err.position]); }
