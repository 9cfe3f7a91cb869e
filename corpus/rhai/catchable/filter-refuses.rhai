//@ about: A definition that the filter refuses is a catchable error at its keyword.
//@ clauses: rhai.hook.definition
//@ host: {"on-def-var": {"taken": {"answer": {"return": {"bool": false}}}}}
//@ output: ["[\"ErrorForbiddenVariable\", \"taken\", 7]"]

try { let taken = 1; print(taken); } catch (err) { print([err.error, err.variable, err.position]); }
