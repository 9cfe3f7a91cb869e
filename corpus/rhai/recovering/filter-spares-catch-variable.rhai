//@ about: The definition filter is not asked about a catch variable.
//@ clauses: rhai.hook.definition rhai.catch.variable
//@ host: {"on-def-var": {"taken": {"answer": {"return": {"bool": false}}}}}
//@ output: ["1"]

try { throw 1; } catch (taken) { print(taken); }
