//@ about: The definition filter may be asked before or after the value is evaluated.
//@ clauses: rhai.hook.order
//@ host: {"on-def-var": {"taken": {"answer": {"return": {"bool": false}}}}}
//@ output: ["caught"]

try { let taken = print("value"); print(taken); } catch { print("caught"); }
